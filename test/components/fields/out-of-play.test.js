import { expect } from 'chai';
import { z } from 'zod';
import '../../../components/define.ts';
import {
  alerts,
  click,
  field,
  fill,
  focused,
  frame,
  isVisible,
  mount,
  record,
  textOf,
  until,
  visible,
} from '../../support/dom.js';
import { KINDS, openPanel, openSteps, options, saved } from '../../support/forms.js';
import { input, lazy, page, spyPage } from '../../support/pages.js';
import { openWizard, step } from '../../support/wizards.js';

const PORT = input('port', 'type="number" max="65535"');
const TICK = input('on', 'type="checkbox"');

/** The ways of taking the port out of play when the box is unticked. */
const WAYS = {
  disabled: [PORT, (box, on) => (box.querySelector('input').disabled = !on)],
  'in a disabled fieldset': [
    `<fieldset>${PORT}</fieldset>`,
    (box, on) => (box.firstChild.disabled = !on),
  ],
  removed: [PORT, (box) => box.replaceChildren()],
  hidden: [PORT, (box, on) => (box.hidden = !on)],
  'hidden by a style': [PORT, (box, on) => (box.style.display = on ? '' : 'none')],
  'under data-pw-shown-if': [`<p data-pw-shown-if="on">${PORT}</p>`],
  'under data-pw-enabled-if': [`<p data-pw-enabled-if="on">${PORT}</p>`],
};

async function typeThenUntick(open, way, text, data = { on: true, port: 80 }) {
  const [html, toggle] = WAYS[way];
  const container = await open(`${TICK}<div>${html}</div>`, data);
  const tick = await field(container, 'on');
  tick.onchange = () => toggle?.(container.querySelector('div'), tick.checked);
  await fill(field(container, 'port'), text);
  await click(tick);
  return container;
}

describe('a field that is out of play', () => {
  for (const way of Object.keys(WAYS)) {
    for (const [kind, open] of Object.entries(KINDS)) {
      it(`${way}: an invalid edit is dropped in a ${kind}`, async () => {
        const container = await typeThenUntick(open, way, '999999');
        expect(await saved(container)).to.deep.equal({ on: false, port: 80 });
      });
    }

    it(`${way}: a valid edit stays in a panel`, async () => {
      const panel = await typeThenUntick(openPanel, way, '443');
      expect(await saved(panel)).to.deep.equal({ on: false, port: 443 });
    });

    const counts = way.startsWith('hidden');
    it(`${way}: a valid edit is ${counts ? 'an' : 'no'} answer in a wizard`, async () => {
      const wizard = await typeThenUntick(openSteps, way, '443', { on: true });
      expect(await saved(wizard)).to.deep.equal({ on: false, ...(counts && { port: 443 }) });
    });

    if (way === 'removed') continue;
    it(`${way}: the answer counts again when the field is back, also after Next and Back`, async () => {
      const wizard = await typeThenUntick(openSteps, way, '443', { on: true });
      await wizard.next();
      await wizard.back();
      await click(field(wizard, 'on'));
      expect((await field(wizard, 'port')).value).to.equal('443');
      expect(await saved(wizard)).to.deep.equal({ on: true, port: 443 });
    });
  }

  it('shows the old value once its invalid edit has been dropped', async () => {
    const panel = await typeThenUntick(openPanel, 'disabled', '999999');
    await saved(panel);
    expect([(await field(panel, 'port')).value, panel.dirty]).to.deep.equal(['80', false]);
  });

  it('is left out of a snapshot and of the summary', async () => {
    const wizard = await typeThenUntick(openSteps, 'disabled', '443', { on: true });
    expect(JSON.stringify(wizard.snapshot())).not.to.contain('443');
    await wizard.next();
    await until(() => visible(wizard, 'dt').length);
    expect(visible(wizard, 'dt').map(textOf)).to.deep.equal(['on']);
  });

  it('drops an edit that the schema refuses, without stopping the user', async () => {
    const panel = await typeThenUntick(openPanel, 'disabled', '1', { on: true, port: 8080 });
    panel.firstElementChild.schema = z.object({ port: z.number().min(1024) });
    await frame();
    expect(await saved(panel)).to.deep.equal({ on: false, port: 8080 });
  });

  it('keeps the value that a step has put in a disabled field', async () => {
    const tag = spyPage('a', [], {
      html: input('id', 'disabled'),
      onEntry: (context) => context.put('id', 'made'),
    });
    expect(await saved(await openSteps(`<${tag}></${tag}>`))).to.deep.equal({ id: 'made' });
  });

  it('keeps the answer when a framework replaces the field with another of its name', async () => {
    const wizard = await openSteps(`<div>${input('title')}</div>`);
    await fill(field(wizard, 'title'), 'typed');
    wizard.querySelector('div').innerHTML = input('title');
    expect(await saved(wizard)).to.deep.equal({ title: 'typed' });
  });

  it('keeps the answer of the one that is enabled, of two with one name', async () => {
    const wizard =
      await openSteps(`${TICK}<p data-pw-shown-if="on"><select name="city">${options('Rome')}</select></p>
      <p data-pw-shown-if="!on">${input('city')}</p>`);
    await fill(field(wizard, 'city'), 'Oslo');
    expect(await saved(wizard)).to.deep.equal({ city: 'Oslo' });
  });
});

describe('which fields are checked', () => {
  const stops = async (content) => !(await (await openSteps(content)).next());

  it('not a required field that the page hides', async () => {
    for (const way of ['hidden', 'style="display: none"', 'style="visibility: hidden"']) {
      expect(await stops(`<div ${way}>${input('a', 'required')}</div>`), way).to.equal(false);
    }
  });

  it('a required tick with no name', async () => {
    const wizard = await openSteps('<label><input type="checkbox" required> I agree</label>');
    expect(await wizard.next()).to.equal(false);
    expect(focused()).to.equal(wizard.querySelector('input'));
    await click(focused());
    expect(await saved(wizard)).to.deep.equal({});
  });

  it('a tick that is hidden behind its own label', async () => {
    expect(
      await stops('<label><input type="checkbox" name="a" required hidden> I agree</label>'),
    ).to.equal(true);
  });

  it('not the nameless field of a form that has its own submit button', async () => {
    expect(await stops('<form><input required><button>Add</button></form>')).to.equal(false);
  });

  it('a field in closed details, which are opened', async () => {
    const wizard = await openSteps(
      `<details><summary>More</summary>${input('a', 'required')}</details>`,
    );
    expect(await wizard.next()).to.equal(false);
    expect([wizard.querySelector('details').open, focused().name]).to.deep.equal([true, 'a']);
  });

  it('a field on another tab, which is shown', async () => {
    const wizard = await openSteps(`<button role="tab" aria-controls="more">More</button>
      <div role="tabpanel" id="more" hidden>${input('a', 'required')}</div>`);
    wizard.querySelector('button').onclick = () => (wizard.querySelector('div').hidden = false);
    expect(await wizard.next()).to.equal(false);
    expect(focused().name).to.equal('a');
  });
});

describe('conditions', () => {
  const CASES = [
    ['x', [true, 'a', 1, ['a']], [false, '', 0, null, undefined, []]],
    ['!x', [false, undefined], [true]],
    ['x=a', ['a', ['b', 'a']], ['b', 'ab', undefined]],
    ['x=a|b', ['a', 'b'], ['c']],
    ['x=2', [2, '2'], [3]],
    ['x=false', [false], [true]],
    ['x.y=a', [{ y: 'a' }], [{ y: 'b' }]],
  ];

  for (const [condition, met, unmet] of CASES) {
    it(`"${condition}" follows the data`, async () => {
      const panel = await openPanel(
        `<p data-pw-shown-if="${condition}" style="display: flex">Text</p>`,
      );
      for (const x of [...met, ...unmet]) {
        panel.data = { x };
        await frame();
        expect(isVisible(panel.querySelector('p')), JSON.stringify(x)).to.equal(met.includes(x));
      }
    });
  }

  it('follow the draft, and Cancel', async () => {
    const panel = await openPanel(
      `${TICK}<div data-pw-enabled-if="on">${PORT}<button>Test</button></div>`,
      { on: false },
    );
    const disabled = () =>
      [...panel.querySelectorAll('div :is(input, button)')].map((each) => each.disabled);
    expect(disabled()).to.deep.equal([true, true]);
    await click(field(panel, 'on'));
    expect(disabled()).to.deep.equal([false, false]);
    panel.cancel();
    expect(disabled()).to.deep.equal([true, true]);
  });

  it('go by what a field shows while its key has no value', async () => {
    const panel = await openPanel(
      `<p data-pw-shown-if="on">Text</p>${input('on', 'type="checkbox" checked')}`,
    );
    expect(isVisible(panel.querySelector('p'))).to.equal(true);
    await click(field(panel, 'on'));
    expect(isVisible(panel.querySelector('p'))).to.equal(false);
  });

  it('leave a field disabled that the page, or another condition, has disabled', async () => {
    const content = `<div data-pw-enabled-if="a">${input('own', 'disabled')}<input name="both" data-pw-enabled-if="b"></div>`;
    const panel = await openPanel(content, { a: false, b: false });
    const disabled = () => [...panel.querySelectorAll('input')].map((each) => each.disabled);
    panel.data = { a: true, b: false };
    expect(disabled()).to.deep.equal([true, true]);
    panel.data = { a: true, b: true };
    expect(disabled()).to.deep.equal([true, false]);
  });

  it('read a key that was edited on another page, through links and scopes', async () => {
    const second = page(
      'b',
      lazy('<p data-pw-shown-if="wanted">Text</p>'),
      'scope="inner" links="wanted:on"',
    );
    const panel = mount(
      `<tabbed-panel data='{"on":true}'>${page('a', TICK)}${second}</tabbed-panel>`,
    );
    await panel.select('b');
    await until(() => isVisible(panel.querySelector('p')));
    await panel.select('a');
    await click(field(panel, 'on'));
    await panel.select('b');
    expect(isVisible(panel.querySelector('p'))).to.equal(false);
  });

  it('hide, in a wizard, what hangs on an answer that is itself hidden', async () => {
    const wizard =
      await openSteps(`${TICK}<div data-pw-shown-if="on">${input('auth', 'type="checkbox"')}</div>
      <div data-pw-shown-if="auth">${input('user', 'required')}</div>`);
    for (const name of ['on', 'auth']) await click(field(wizard, name));
    await fill(field(wizard, 'user'), 'me');
    await click(field(wizard, 'on'));
    expect(isVisible(wizard.querySelector('[name=user]'))).to.equal(false);
    expect(await saved(wizard)).to.deep.equal({});
  });

  const under = (condition, content, attribute = 'shown') =>
    `<div data-pw-${attribute}-if="${condition}">${content}</div>`;
  const tick = (name, attributes = '') => input(name, `type="checkbox" ${attributes}`);
  const usable = (root) => visible(root, 'input:enabled').map(({ name }) => name);

  for (const [kind, open] of Object.entries(KINDS)) {
    for (const attribute of ['shown', 'enabled']) {
      it(`follow a chain of ${attribute}-if to its end, in a ${kind}`, async () => {
        const links = [
          under('!d', input('user', 'required'), attribute),
          under('c', tick('d'), attribute),
          under('b', tick('c', 'checked'), attribute),
          under('a', tick('b', 'checked'), attribute),
          under('on', tick('a'), attribute),
        ];
        const container = await open(links.join('') + TICK, { on: false, a: true });
        expect(usable(container)).to.deep.equal(['on']);
        await click(field(container, 'on'));
        expect(usable(container)).to.deep.equal(['user', 'd', 'c', 'b', 'a', 'on']);
        await click(field(container, 'on'));
        expect(usable(container)).to.deep.equal(['on']);
        expect(await saved(container)).to.deep.equal({ on: false, a: true });
      });
    }

    it(`let two fields exclude each other, in a ${kind}`, async () => {
      const pair = under('!b', tick('a')) + under('!a', tick('b'));
      const container = await open(TICK + under('on', pair) + under('a', PORT), { on: true });
      await click(field(container, 'a'));
      expect(usable(container)).to.deep.equal(['on', 'a', 'port']);
      await click(field(container, 'on'));
      expect(usable(container)).to.deep.equal(['on']);
      await click(field(container, 'on'));
      await click(field(container, 'a'));
      expect(usable(container)).to.deep.equal(['on', 'a', 'b']);
    });
  }

  it('follow a chain in each row, and one that starts around the list', async () => {
    const row = tick('auth') + under('auth', tick('own')) + under('own', input('key', 'required'));
    const list = `<field-list name="rows">${lazy(row + under('proxy', input('via')))}</field-list>`;
    const rows = [
      { auth: false, own: true },
      { auth: true, own: true, key: 'k' },
    ];
    const panel = await openPanel(under('on', tick('proxy')) + list, { proxy: true, rows });
    expect(usable(panel)).to.deep.equal(['auth', 'auth', 'own', 'key']);
    expect((await saved(panel)).rows).to.deep.equal(rows);
  });

  it('hold while one field of their key is left, or the page itself has disabled it', async () => {
    const twice = under('on', tick('a')) + under('!on', tick('a')) + under('a', PORT);
    const fixed = tick('b', 'disabled') + under('b', input('user'));
    const panel = await openPanel(twice + fixed, { a: true, b: true });
    expect(usable(panel)).to.deep.equal(['a', 'port', 'user']);
  });

  it('take the answer of a later step away when an earlier one changes', async () => {
    const wizard = await openWizard([
      step('a', TICK),
      step('m', `<p data-pw-shown-if="on">${PORT}</p>`),
      step('b'),
    ]);
    await click(field(wizard, 'on'));
    await wizard.next();
    await fill(field(wizard, 'port'), '443');
    await wizard.back();
    await click(field(wizard, 'on'));
    expect(await saved(wizard)).to.deep.equal({});
  });

  it('put a nested container out of play', async () => {
    const inner = `<tabbed-panel data-pw-shown-if="on">${page('inner', input('user', 'required'))}</tabbed-panel>`;
    const wizard = await openSteps(TICK + inner, { on: true });
    expect(await wizard.next()).to.equal(false);
    await fill(field(wizard, 'user'), 'me');
    await click(field(wizard, 'on'));
    expect(await saved(wizard)).to.deep.equal({ on: false });
  });

  it('report text that is no condition, evaluate nothing and hide nothing', async () => {
    const panel = await openPanel('');
    const errors = record(panel, 'pw-error');
    panel.firstElementChild.innerHTML = '<p data-pw-shown-if="a == (window.ran = 1)">Text</p>';
    await until(() => errors.length);
    expect(errors[0].error.message).to.contain('is not a condition');
    expect([isVisible(panel.querySelector('p')), window.ran, alerts(panel)]).to.deep.equal([
      true,
      undefined,
      '',
    ]);
  });
});
