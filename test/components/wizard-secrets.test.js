import { expect } from 'chai';
import '../../components/define.ts';
import { bindField, Namespace } from '../../index.ts';
import {
  alerts,
  all,
  buttonOf,
  click,
  field,
  fill,
  frame,
  textOf,
  until,
  visible,
} from '../support/dom.js';
import { input, lazy, spyPage } from '../support/pages.js';
import { open } from '../support/schema-fields.js';
import { openWizard, step } from '../support/wizards.js';

const REVIEW = step('review', '<wizard-summary></wizard-summary>');
const LEFT_OUT = 'were not kept';
const PASSWORD = input('password', 'type="password"');

const scripted = (name, hooks) => step(name, '', `element="${spyPage(name, [], hooks)}"`);
const stored = (wizard) =>
  Object.fromEntries(wizard.snapshot().answers.map(({ key, value }) => [key.join('.'), value]));
const asked = (wizard) => wizard.snapshot().askAgain.map(({ step }) => step);

async function summaryOf(wizard) {
  await wizard.goTo('review');
  await until(() => visible(wizard, 'dd').length);
  return visible(wizard, 'dt, dd').map(textOf).join('|');
}

async function reload(wizard, steps) {
  const text = JSON.stringify(wizard.snapshot());
  wizard.remove();
  const other = await openWizard(steps);
  other.restore(text);
  return other;
}

describe("a wizard's secrets", () => {
  it('go by key: a user name that equals the password is kept and shown, on any step', async () => {
    const wizard = await openWizard([
      step('a', input('user') + PASSWORD),
      step('b', input('db')),
      REVIEW,
    ]);
    await fill(field(wizard, 'user'), 'postgres');
    await fill(field(wizard, 'password'), 'postgres');
    await wizard.next();
    await fill(field(wizard, 'db'), 'postgres');
    expect(await summaryOf(wizard)).to.equal('user|postgres|password|••••••••|db|postgres');
    expect([stored(wizard), asked(wizard)]).to.deep.equal([
      { user: 'postgres', db: 'postgres' },
      ['a'],
    ]);
  });

  it("include whatever a page's code makes of a password on its step, also one that was revealed", async () => {
    const hooks = {
      html: `${input('user')}<input type="password" aria-label="Token"><button type="button">Show</button>`,
      onExit(context) {
        context.put('token', [...this.children[1].value].reverse().join(''));
      },
    };
    const wizard = await openWizard([scripted('a', hooks), REVIEW]);
    const token = await until(() => wizard.querySelector('[aria-label=Token]'));
    const show = await buttonOf(wizard, 'Show');
    show.onclick = () => (token.type = 'text');
    await click(show);
    await fill(token, 'hunter2');
    await fill(field(wizard, 'user'), 'me');
    expect(await summaryOf(wizard)).to.equal('user|me');
    expect(stored(wizard)).to.deep.equal({ user: 'me' });
  });

  const copies = {
    'as it is': (password) => password,
    'in a URL': (password) => `postgres://me:${encodeURIComponent(password)}@db`,
    'in JSON': (password) => JSON.stringify({ password }),
    'in a header': (password) => `Basic ${btoa(`me:${password}`)}`,
  };
  for (const [how, copyOf] of Object.entries(copies)) {
    it(`include a password that a later step passes on ${how}`, async () => {
      const wizard = await openWizard([
        step('a', PASSWORD),
        scripted('b', {
          onExit: (context) => context.put('copy', copyOf(context.find('password'))),
        }),
        scripted('c', { onExit: (context) => context.put('tag', 'x') }),
        REVIEW,
      ]);
      await fill(field(wizard, 'password'), 'p@ss"word');
      expect(await summaryOf(wizard)).to.equal('password|••••••••|tag|x');
      expect([stored(wizard), asked(wizard)]).to.deep.equal([{ tag: 'x' }, ['a', 'b']]);
    });
  }

  it('include a widget around a password field', async () => {
    const wizard = await openWizard([
      step('a', '<div aria-label="Key"><input type="password"></div>'),
      REVIEW,
    ]);
    const inner = wizard.querySelector('input');
    const binding = bindField(inner.parentElement, 'key', () => undefined);
    inner.oninput = () => binding.set(inner.value);
    await fill(inner, 'hunter2');
    expect([await summaryOf(wizard), stored(wizard)]).to.deep.equal(['Key|••••••••', {}]);
  });

  it("include a schema's writeOnly and password settings, at any depth", async () => {
    const text = { type: 'string' };
    const secret = { type: 'string', writeOnly: true };
    const object = (properties) => ({ type: 'object', properties });
    const html = `<fsm-wizard>${step('a', '<schema-fields></schema-fields>')}${REVIEW}</fsm-wizard>`;
    const properties = {
      user: text,
      password: { type: 'string', format: 'password' },
      token: secret,
      pin: { type: 'integer', writeOnly: true },
      proxy: object({ key: secret }),
      vault: { ...object({ code: text }), writeOnly: true },
      servers: { type: 'array', items: object({ url: text, key: secret }) },
      env: { type: 'object', additionalProperties: secret },
      auth: { anyOf: [{ type: 'boolean' }, object({ key: secret })] },
    };
    const data = { servers: [{ url: 'u', key: 'k' }], env: { A: 'a' }, auth: { key: 'k' } };
    const { panel: wizard, fields } = await open(properties, { data }, { html });
    wizard.style.height = '1600px';
    const names = [
      'user',
      'password',
      'token',
      'proxy.key',
      'vault.code',
      'servers.0.key',
      'env.A',
      'auth.key',
    ];
    for (const name of names) {
      const control = await until(() => all(fields, `[name="${name}"]`)[0]);
      control.scrollIntoView();
      await fill(control, name === 'user' ? 'postgres' : `postgres-${name}`);
    }
    await fill(field(fields, 'pin'), '987654');
    const summary = await summaryOf(wizard);
    expect(summary).to.contain('User|postgres');
    expect(stored(wizard)).to.include({ user: 'postgres' });
    expect(summary + JSON.stringify(wizard.snapshot())).not.to.match(/postgres-|987654/);
    expect(asked(wizard)).to.deep.equal(['a']);
    await wizard.finish();
    expect(wizard.values).to.deep.include({ pin: 987654, env: { A: 'postgres-env.A' } });
  });
});

describe('a step whose answers were left out of a snapshot', () => {
  const put = (value) => () => scripted('a', { onExit: (context) => context.put('x', value) });
  const inner = `<fsm-wizard label="Inner">${step('one', '', 'final next="two"')}${step('two')}</fsm-wizard>`;
  const cases = {
    'an optional password': [
      () => step('a', lazy(PASSWORD)),
      (wizard) => fill(field(wizard, 'password'), 'x'),
    ],
    'a password that its page keeps to itself': [
      () => scripted('a', { html: '<input type="password" aria-label="Token">' }),
      (wizard) => fill(wizard.querySelector('input'), 'x'),
    ],
    'a file': [put(new File([], 'a'))],
    'a date in an object': [put({ at: new Date(0) })],
    'a set in an array': [put([1, new Set(), 3])],
    'a number that JSON lacks': [put(Infinity)],
    "a nested wizard's path": [
      () => step('a', inner),
      (wizard) => wizard.querySelector('fsm-wizard').next(),
    ],
    'an answer to a scope of its own': [
      () => step('a', `<namespace-scope>${input('own')}</namespace-scope>`),
      async (wizard) => {
        wizard.querySelector('namespace-scope').scope = new Namespace();
        await frame();
        await fill(field(wizard, 'own'), 'x');
      },
    ],
  };
  for (const [what, [first, answer]] of Object.entries(cases)) {
    it(`is asked again for ${what}`, async () => {
      const steps = [step('start'), first(), step('b'), step('c')];
      const before = await openWizard(steps);
      await before.next();
      await answer?.(before);
      await before.goTo('c');
      // The reminder outlasts a second reload.
      const wizard = await reload(await reload(before, steps), steps);
      expect([wizard.current, await wizard.finish(), wizard.current]).to.deep.equal([
        'c',
        false,
        'a',
      ]);
      await until(() => alerts(wizard).includes(LEFT_OUT));
      expect([await wizard.goTo('c'), alerts(wizard), await wizard.finish()]).to.deep.equal([
        true,
        '',
        true,
      ]);
    });
  }

  it('is asked again for text that its page has yet to store, and stops Finish once', async () => {
    const steps = [scripted('a', { html: '<input aria-label="Note">' })];
    const before = await openWizard(steps);
    await fill(before.querySelector('input'), 'typed');
    const wizard = await reload(before, steps);
    await until(() => alerts(wizard).includes(LEFT_OUT));
    expect(await wizard.finish()).to.equal(false);
    await until(() => alerts(wizard).includes('press Finish again'));
    expect(await wizard.finish()).to.equal(true);
  });

  it('finishes at once when it is the last and has been answered again', async () => {
    const steps = [step('a', PASSWORD)];
    const before = await openWizard(steps);
    await fill(field(before, 'password'), 'old');
    const wizard = await reload(before, steps);
    await fill(field(wizard, 'password'), 'new');
    expect([await wizard.finish(), wizard.values]).to.deep.equal([true, { password: 'new' }]);
  });

  it('stops a jump, also on a branch that had been abandoned', async () => {
    const steps = [step('a'), step('b', PASSWORD), step('c')];
    const before = await openWizard(steps);
    await before.next();
    await fill(field(before, 'password'), 'x');
    await before.back();
    const wizard = await reload(before, steps);
    expect([await wizard.goTo('c'), wizard.current]).to.deep.equal([false, 'b']);
  });

  it('is not one whose password was left blank, or is that of the starting data', async () => {
    const content = input('rows.0.url') + input('rows.0.key', 'type="password"') + PASSWORD;
    const data = { rows: [{ url: 'a', key: 'hunter2' }] };
    const wizard = await openWizard([step('a', content), step('b')], { data });
    await fill(field(wizard, 'rows.0.url'), 'b');
    await wizard.next();
    const snapshot = wizard.snapshot();
    expect(JSON.stringify(snapshot)).not.to.contain('hunter2');
    wizard.restore(snapshot);
    expect([await wizard.finish(), wizard.values]).to.deep.equal([
      true,
      { rows: [{ url: 'b', key: 'hunter2' }] },
    ]);
  });
});

describe('a wizard that is given another scope', () => {
  it('keeps the answers that JSON cannot hold', async () => {
    const file = new File([], 'a');
    const wizard = await openWizard([
      scripted('a', { onExit: (context) => context.put('file', file) }),
      step('b'),
    ]);
    await wizard.next();
    wizard.scope = new Namespace();
    await wizard.finish();
    expect(wizard.values.file).to.equal(file);
  });
});
