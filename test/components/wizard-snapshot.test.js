import { expect } from 'chai';
import '../../components/define.ts';
import { click, field, fill, focused, labelled, mount } from '../support/dom.js';
import { input, lazy, page, spyPage } from '../support/pages.js';
import { openWizard, PROJECT, step } from '../support/wizards.js';

// Frozen: every later release must restore these files as they are.
const V1 = await (await fetch('/test/fixtures/wizard-snapshot-v1.json')).text();
const V2 = await (await fetch('/test/fixtures/wizard-snapshot-v2.json')).text();

const altered = (change) => {
  const snapshot = JSON.parse(V1);
  change(snapshot);
  return snapshot;
};

describe("a wizard's snapshot", () => {
  it('of version 1 is restored whole, from text or as data, abandoned branch included', async () => {
    for (const snapshot of [V1, `\uFEFF${V1}`, JSON.parse(V1)]) {
      const wizard = await openWizard(PROJECT);
      wizard.restore(snapshot);
      expect(wizard.path).to.deep.equal(['kind', 'server', 'review']);
      const { answers, ...rest } = JSON.parse(V1);
      expect(wizard.snapshot()).to.deep.include({ ...rest, version: 2, askAgain: [] });
      expect(wizard.snapshot().answers).to.have.deep.members(answers);
      await labelled(wizard, 'dd', 'Application');
      expect(await wizard.finish()).to.equal(true);
      expect(wizard.values).to.deep.equal({
        title: 'Café “shop”',
        kind: 'app',
        server: { port: 8080 },
      });
      wizard.restore(snapshot);
      await wizard.goTo('kind');
      await click(wizard.querySelector('[value=library]'));
      await wizard.next();
      expect((await field(wizard, 'registry')).value).to.equal('private');
      wizard.remove();
    }
  });

  it('of version 2 is what is written, and is restored with its step to ask again', async () => {
    const first = await openWizard(PROJECT);
    await fill(field(first, 'title'), 'Shop');
    await first.next();
    await fill(field(first, 'port'), '8080');
    await fill(field(first, 'secret'), 'hunter2');
    await first.next();
    expect(first.snapshot()).to.deep.equal(JSON.parse(V2));
    first.remove();
    const wizard = await openWizard(PROJECT);
    wizard.restore(V2);
    expect(wizard.snapshot()).to.deep.equal(JSON.parse(V2));
    expect([await wizard.finish(), wizard.current]).to.deep.equal([false, 'server']);
    await fill(field(wizard, 'secret'), 'again');
    await wizard.next();
    expect([await wizard.finish(), wizard.values]).to.deep.equal([
      true,
      { title: 'Shop', kind: 'app', server: { port: 8080, secret: 'again' } },
    ]);
  });

  const refusals = {
    'is cut short': [V1.slice(0, 200), 'it is damaged'],
    'is nothing': [undefined, 'it is damaged'],
    'is some other JSON': ['[1]', 'its version is damaged'],
    'is from a later version': [altered((s) => (s.version = 3)), 'its version, 3, is later'],
    'asks again for an unknown step': [
      altered((s) => Object.assign(s, { version: 2, askAgain: [{ step: 'x', round: 0 }] })),
      'steps to ask again is damaged',
    ],
    'is for a machine with another exit': [
      altered((s) => (s.machine.server.next = 'publish')),
      'step "server" has changed',
    ],
    'is for a machine with another step': [
      altered((s) => (s.machine.extra = {})),
      'step "extra" has changed',
    ],
    'has no path': [altered((s) => (s.path = [])), 'its path is damaged'],
    'has a path that the machine lacks': [
      altered((s) => s.path.splice(1, 1)),
      'its path is damaged',
    ],
    'has an answer without a key': [altered((s) => (s.answers[0].key = [])), 'answers is damaged'],
    'has an answer from an unknown step': [
      altered((s) => (s.answers[0].step = 'x')),
      'answers is damaged',
    ],
  };
  for (const [fault, [snapshot, cause]] of Object.entries(refusals)) {
    it(`that ${fault} is refused, and the wizard stays as it was`, async () => {
      const wizard = await openWizard(PROJECT);
      await fill(field(wizard, 'title'), 'Mine');
      await wizard.next();
      const before = wizard.snapshot();
      expect(() => wizard.restore(snapshot)).to.throw(cause);
      expect([wizard.current, wizard.snapshot()]).to.deep.equal(['server', before]);
    });
  }

  it('can be restored before the wizard is put under its scope', async () => {
    const wizard = Object.assign(document.createElement('fsm-wizard'), {
      innerHTML: PROJECT.join(''),
    });
    wizard.restore(V1);
    const dialog = mount(`<panel-dialog data='{"owner": "me"}'></panel-dialog>`);
    dialog.append(wizard);
    const result = dialog.show();
    await wizard.finish();
    expect(await result).to.deep.include({ owner: 'me', server: { port: 8080 } });
  });

  it('still fits after labels have changed', async () => {
    const wizard = await openWizard(PROJECT.map((html) => html.replace('label="', 'label="New ')));
    wizard.restore(V1);
    expect(wizard.current).to.equal('review');
  });

  it('does not get an invalid answer past Finish', async () => {
    const wizard = await openWizard(PROJECT);
    wizard.restore(V1.replace('8080', '80'));
    expect([await wizard.finish(), wizard.current, focused().name]).to.deep.equal([
      false,
      'server',
      'port',
    ]);
  });

  it('does not get an invalid answer in a hidden tab past Finish', async () => {
    const tabs = `<tabbed-panel>${page('one')}${page('two', lazy(input('x', 'type="number" max="5"')))}</tabbed-panel>`;
    const steps = [step('a', lazy(tabs))];
    const first = await openWizard(steps);
    await first.querySelector('tabbed-panel').select('two');
    await fill(field(first, 'x'), '9');
    const second = await openWizard(steps);
    second.restore(first.snapshot());
    expect([await second.finish(), focused().value]).to.deep.equal([false, '9']);
  });

  it('leaves out passwords, even revealed or stored by a page, and Finish asks for them again', async () => {
    const hooks = {
      html: '<input type="password" aria-label="Token">',
      onExit(context) {
        context.put('login', { user: 'me', token: this.firstChild.value });
      },
    };
    const steps = [
      step('a', input('pin', 'type="password" required')),
      step('b', '', `element="${spyPage('b', [], hooks)}"`),
      step('c'),
    ];
    const wizard = await openWizard(steps);
    (await field(wizard, 'pin')).type = 'text';
    await fill(field(wizard, 'pin'), 'first-secret');
    await wizard.next();
    await fill(wizard.querySelector('[aria-label=Token]'), 'second-secret');
    await wizard.next();
    await wizard.back();
    await fill(wizard.querySelector('[aria-label=Token]'), 'third-secret');
    expect(JSON.stringify(wizard.snapshot())).not.to.contain('secret');
    await wizard.next();
    const snapshot = wizard.snapshot();
    expect(snapshot.answers.map(({ value }) => value)).to.deep.equal([{}]);
    wizard.restore(snapshot);
    expect([wizard.current, await wizard.finish(), focused().name]).to.deep.equal([
      'c',
      false,
      'pin',
    ]);
  });

  it('leaves out what JSON cannot hold, and keeps removals and __proto__', async () => {
    const onExit = (context) => {
      context.put('file', new File([], 'a'));
      context.put('__proto__', { list: [1, null] });
      context.remove('old');
    };
    const steps = (hooks) => [step('a', '', `element="${spyPage('a', [], hooks)}"`), step('b')];
    const first = await openWizard(steps({ onExit }), { data: { old: 1 } });
    await first.next();
    const second = await openWizard(steps({}), { data: { old: 1 } });
    second.restore(JSON.stringify(first.snapshot()));
    expect([await second.finish(), second.current]).to.deep.equal([false, 'a']);
    await second.next();
    await second.finish();
    expect(Object.entries(second.values)).to.deep.equal([['__proto__', { list: [1, null] }]]);
  });
});
