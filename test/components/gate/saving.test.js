// What Apply hands to the host, and into which data it writes.
import { expect } from 'chai';
import '../../../components/define.ts';
import { TraversalError } from '../../../index.ts';
import {
  alerts,
  buttonOf,
  click,
  deferred,
  expectAccessible,
  field,
  fill,
  focused,
  frame,
  mount,
  press,
  record,
  until,
} from '../../support/dom.js';
import { input, lazy, page, spyPage } from '../../support/pages.js';
import { openWizard, step } from '../../support/wizards.js';

async function open(pages, properties = {}) {
  const panel = mount(`<tabbed-panel with-buttons>${pages}</tabbed-panel>`, (element) =>
    Object.assign(element, properties),
  );
  await frame();
  return { panel, applied: record(panel, 'pw-apply') };
}

/** Makes each save wait, and gives the function that ends the oldest. */
function holdSaves(panel) {
  const saves = [];
  panel.addEventListener('pw-apply', (event) =>
    event.waitUntil(saves[saves.push(deferred()) - 1].promise),
  );
  return async () => (await until(() => saves.shift())).resolve();
}

describe('the defaults in the HTML', () => {
  const radios =
    input('mode', 'type="radio" value="a"') + input('mode', 'type="radio" value="b" checked');
  const FIELDS = [
    input('on', 'type="checkbox" checked'),
    input('size', 'type="number" value="4"'),
    '<select name="theme"><option>light</option><option selected>dark</option></select>',
    radios,
    input('stored', 'value="default"'),
    input('off', 'type="checkbox"'),
    input('blank'),
    input('slider', 'type="range"'),
    input('colour', 'type="color"'),
    input('disabled', 'value="x" disabled'),
    `<div data-pw-shown-if="off">${input('hidden', 'value="x"')}</div>`,
  ].join('');
  const SENT = { on: true, size: 4, theme: 'dark', mode: 'b', stored: 'mine' };
  const nested = `<tabbed-panel>${page('x')}${page('y', lazy(FIELDS))}</tabbed-panel>`;

  for (const [where, pages] of [
    ['the shown page', page('a', FIELDS)],
    ['a tab that was never opened', page('a') + page('b', FIELDS)],
    ['a template', page('a') + page('b', lazy(FIELDS))],
    ['a nested tab', page('a') + page('b', lazy(nested))],
  ]) {
    it(`are saved as a form sends them, from ${where}`, async () => {
      const data = { stored: 'mine' };
      const { panel, applied } = await open(pages, { data });
      expect([panel.dirty, await panel.apply(), panel.dirty]).to.deep.equal([false, true, false]);
      expect([applied[0].values, data]).to.deep.equal([SENT, SENT]);
      await panel.apply();
      expect(applied[1].changes).to.deep.equal({});
    });
  }

  it('are answers on a tab in a wizard that was never opened', async () => {
    const wizard = await openWizard([step('a', nested)], { data: { stored: 'mine' } });
    expect([await wizard.finish(), wizard.values]).to.deep.equal([
      true,
      { ...SENT, slider: 50, colour: '#000000' },
    ]);
  });

  it('count for each page that has radios of one name', async () => {
    const { panel } = await open(
      ['a', 'b'].map((name) => page(name, lazy(radios), `scope="${name}"`)).join(''),
      { data: {} },
    );
    await panel.apply();
    expect(panel.values).to.deep.equal({ a: { mode: 'b' }, b: { mode: 'b' } });
    expect(panel.querySelector('[name=a] [value=b]').checked).to.equal(true);
  });

  it('leave no edit behind when the save fails, and build no page that has none', async () => {
    const { panel } = await open(page('a', FIELDS) + page('b', lazy(input('plain'))), { data: {} });
    panel.addEventListener('pw-apply', (event) => event.preventDefault());
    expect([await panel.apply(), panel.dirty, panel.data]).to.deep.equal([false, false, {}]);
    expect(panel.querySelector('[name=plain]')).to.equal(null);
  });

  it('are not saved if they are invalid, or into a layer', async () => {
    const { panel } = await open(
      page('a') + page('b', input('size', 'type="number" min="1" value="0"')),
      { data: {} },
    );
    const { panel: layered } = await open(page('a', FIELDS), {
      layers: [{ name: 'user', data: {} }],
    });
    expect([await panel.apply(), await layered.apply()]).to.deep.equal([true, true]);
    expect([panel.values, layered.values]).to.deep.equal([{}, {}]);
  });
});

describe('data that is replaced under edits', () => {
  const PAGE = page('a', input('name') + input('city'));
  const QUESTION = 'It may be another record now.';
  const ann = () => ({ id: 1, name: 'Ann', city: 'Oslo' });
  const bob = () => ({ id: 2, name: 'Bob', city: 'Rome' });
  async function edited() {
    const opened = await open(PAGE, { data: ann() });
    await fill(field(opened.panel, 'name'), 'Anna');
    return opened;
  }

  it('keeps the edits on screen, and Apply asks first', async () => {
    const { panel, applied } = await edited();
    panel.data = bob();
    await click(buttonOf(panel, 'Apply'));
    await until(() => alerts(panel).includes(QUESTION) && focused().role === 'alert');
    await expectAccessible(panel);
    await press('Enter');
    expect([await panel.apply(), applied.length, panel.data]).to.deep.equal([false, 0, bob()]);
    expect((await field(panel, 'name')).value).to.equal('Anna');
    await click(buttonOf(panel, 'Apply anyway'));
    await until(() => !panel.dirty && alerts(panel) === '');
    expect(panel.data).to.deep.equal({ ...bob(), name: 'Anna' });
  });

  it('lets the user discard them', async () => {
    const { panel } = await edited();
    panel.data = bob();
    await panel.apply();
    await click(buttonOf(panel, 'Discard'));
    expect([panel.dirty, (await field(panel, 'name')).value]).to.deep.equal([false, 'Bob']);
    await fill(field(panel, 'name'), 'Rob');
    expect(await panel.apply()).to.equal(true);
  });

  it('goes on with OK in a dialog, and asks for a scope around it too', async () => {
    const scope = mount(
      `<namespace-scope><panel-dialog>${input('name')}</panel-dialog></namespace-scope>`,
      (element) => (element.data = ann()),
    );
    const dialog = scope.firstChild;
    const result = dialog.show();
    await fill(field(dialog, 'name'), 'Anna');
    scope.data = bob();
    await click(buttonOf(dialog, 'OK'));
    await click(buttonOf(dialog, 'Apply anyway'));
    expect(await result).to.deep.equal({ ...bob(), name: 'Anna' });
  });

  for (const [what, change] of [
    ['an equal copy', (panel) => (panel.data = ann())],
    [
      'the same object with another value',
      (panel) => (panel.data = Object.assign(panel.data, { city: 'Bern' })),
    ],
    ['an echo of the edit', (panel) => (panel.data = { ...ann(), name: 'Anna' })],
    [
      'another record and then the first again',
      (panel) => [bob(), ann()].forEach((data) => (panel.data = data)),
    ],
  ]) {
    it(`does not ask after ${what}`, async () => {
      const { panel } = await edited();
      await fill(field(panel, 'city'), 'Kiel');
      change(panel);
      expect([await panel.apply(), panel.values]).to.deep.equal([
        true,
        { id: 1, name: 'Anna', city: 'Kiel' },
      ]);
    });
  }

  it('does not ask of a nested panel that got its data while another was edited', async () => {
    const { panel } = await edited();
    const inner = Object.assign(document.createElement('tabbed-panel'), {
      innerHTML: page('x', input('port')),
      data: { port: '1' },
    });
    panel.firstChild.append(inner);
    await field(panel, 'port');
    inner.data = { port: '2' };
    await fill(field(panel, 'port'), '3');
    expect([await panel.apply(), inner.data]).to.deep.equal([true, { port: '3' }]);
  });

  it('does not ask of edits that were made afterwards', async () => {
    const { panel } = await edited();
    await fill(field(panel, 'name'), 'Ann');
    panel.data = bob();
    await fill(field(panel, 'name'), 'Rob');
    expect(await panel.apply()).to.equal(true);
  });

  for (const [what, given, isDirty] of [
    ['another record', bob(), false],
    ["the server's answer", { ...ann(), name: 'ANNA', at: 1 }, false],
    ['data that lacks the edit', { ...ann(), id: 3 }, true],
  ]) {
    it(`writes nothing into ${what}, which came during the save`, async () => {
      const { panel } = await edited();
      const endSave = holdSaves(panel);
      const applying = panel.apply();
      await frame();
      panel.data = { ...given };
      await endSave();
      expect([await applying, panel.data, panel.dirty]).to.deep.equal([true, given, isDirty]);
    });
  }

  it('does not ask after the saved values have come back while the user typed on', async () => {
    const { panel, applied } = await edited();
    const endSave = holdSaves(panel);
    const applying = panel.apply();
    await fill(field(panel, 'name'), 'Annabel');
    panel.data = applied[0].values;
    await endSave();
    await applying;
    void endSave();
    expect([await panel.apply(), panel.data.name]).to.deep.equal([true, 'Annabel']);
  });
});

describe('apply() during a save', () => {
  it('saves the later edits too, and is true only then', async () => {
    const { panel, applied } = await open(page('a', input('x')), { data: {} });
    const endSave = holdSaves(panel);
    await fill(field(panel, 'x'), 'first');
    const first = panel.apply();
    await fill(field(panel, 'x'), 'later');
    const later = Promise.all([panel.apply(), panel.apply()]);
    await endSave();
    await endSave();
    expect([await first, await later, panel.dirty]).to.deep.equal([true, [true, true], false]);
    expect(applied.map(({ values }) => values.x)).to.deep.equal(['first', 'later']);
  });

  it('is false if they are invalid, and saves no second time if there are none', async () => {
    for (const [text, expected] of [
      ['', false],
      [undefined, true],
    ]) {
      const { panel, applied } = await open(page('a', input('x', 'required')), { data: {} });
      const endSave = holdSaves(panel);
      await fill(field(panel, 'x'), 'first');
      void panel.apply();
      await until(() => applied.length === 1);
      if (text !== undefined) await fill(field(panel, 'x'), text);
      const later = panel.apply();
      await endSave();
      expect([await later, applied.length]).to.deep.equal([expected, 1]);
    }
  });
});

describe('a nested panel with data of its own', () => {
  const INNER = `<tabbed-panel data='{ "port": 1, "host": "a" }'>${page('x', input('port', 'type="number"'))}</tabbed-panel>`;
  async function edited() {
    const opened = await open(page('a', input('name') + INNER), {
      data: Object.freeze({ name: '' }),
    });
    await fill(field(opened.panel, 'name'), 'n');
    await fill(field(opened.panel, 'port'), '2');
    return { ...opened, inner: opened.panel.querySelector('tabbed-panel') };
  }

  it('gets pw-apply with its own values and changes, and pw-cancel', async () => {
    const { panel, applied, inner } = await edited();
    const [own, cancelled] = [record(inner, 'pw-apply'), record(inner, 'pw-cancel')];
    await panel.apply();
    expect([own[0].values, own[0].changes, applied[0].values]).to.deep.equal([
      { port: 2, host: 'a' },
      { port: 2 },
      { name: 'n' },
    ]);
    panel.cancel();
    expect([own.length, cancelled.length]).to.deep.equal([1, 1]);
  });

  it('can stop the whole Apply', async () => {
    const { panel, inner } = await edited();
    inner.addEventListener('pw-apply', (event) =>
      event.waitUntil(Promise.reject(new Error('Full.'))),
    );
    expect([await panel.apply(), panel.values, inner.values.port]).to.deep.equal([
      false,
      { name: '' },
      1,
    ]);
  });

  it("gets it on a wizard's Finish", async () => {
    const wizard = await openWizard([step('a', INNER)], { data: {} });
    const own = record(wizard.querySelector('tabbed-panel'), 'pw-apply');
    await fill(field(wizard, 'port'), '2');
    await wizard.finish();
    expect(own.map(({ values }) => values.port)).to.deep.equal([2]);
  });
});

describe('Back from a step whose onExit refuses', () => {
  for (const redraws of [false, true]) {
    it(`keeps what was typed${redraws ? ', though onEntry draws the fields afresh' : ''}`, async () => {
      const html =
        '<p></p><input class="host" aria-label="Host"><input type="checkbox" aria-label="Secure">';
      const element = spyPage('code', [], {
        html,
        onEntry(context) {
          if (redraws) this.innerHTML = html;
          this.querySelector('p').textContent = context.find('name');
          this.querySelector('.host').value = context.find('host') ?? '';
          this.querySelector('[type=checkbox]').checked = false;
        },
        onExit(context) {
          const { value } = this.querySelector('.host');
          if (!value.includes('.')) throw new TraversalError('Unknown host.');
          context.put('host', value);
        },
      });
      const wizard = await openWizard(
        [step('a', input('name')), step('b', '', `element="${element}"`)],
        { data: {} },
      );
      const shown = () =>
        [...wizard.querySelector(element).children].map((each) =>
          each.type === 'checkbox' ? each.checked : (each.value ?? each.textContent),
        );
      await wizard.next();
      await fill(wizard.querySelector('.host'), 'half');
      await click(wizard.querySelector('[type=checkbox]'));
      for (const name of ['one', 'two']) {
        expect(await wizard.back()).to.equal(true);
        await fill(field(wizard, 'name'), name);
        await wizard.next();
        expect(shown()).to.deep.equal([name, 'half', true]);
      }
      await wizard.back();
      wizard.restart();
      await wizard.next();
      expect(shown()).to.deep.equal(['', '', false]);
    });
  }
});
