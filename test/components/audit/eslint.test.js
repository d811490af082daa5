// The built analyzer, since a worker cannot load the source.
import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import fc from 'fast-check';
import '../../../components/define.ts';
import { eslintAnalyzer } from '../../../dist/browser/eslint.js';
import { Auditor, Profile } from '../../../index.ts';
import { controlOf, openPanel, rowOf } from '../../support/audit.js';
import {
  alerts,
  click,
  fill,
  press,
  rejection,
  textOf,
  until,
  visible,
} from '../../support/dom.js';

const SAMPLE = { name: 'a.js', text: await (await fetch('/test/support/audit.js')).text() };
const VALUES = {
  spinbutton: ['-1', '0', '2.5', '7'],
  text: ['', '(', '[', 'a b', '*'],
  textarea: ['{', '{}', '[1]', '{"(": "("}'],
};

async function select(panel, id) {
  const search = panel.shadowRoot.querySelector('[part=search]');
  search.value = id;
  search.dispatchEvent(new Event('input'));
  await panel.updateComplete;
  const rowOfRule = () =>
    visible(panel, '.row').find((row) => textOf(row.querySelector('.label')) === id);
  const tree = panel.shadowRoot.querySelector('.tree');
  for (tree.scrollTop = 0; !rowOfRule(); await new Promise(requestAnimationFrame))
    tree.scrollTop += 200;
  rowOfRule().click();
  await panel.updateComplete;
}

/** Changes the sheet's `index`th control to its `choice`th value. Real keys would take an hour. */
function poke(panel, [index, choice]) {
  const controls = visible(panel, '.sheet h3 ~ * :is(input, select, textarea, button)');
  const control = controls[index % controls.length];
  if (!control) return;
  if (control.matches('button, [type=checkbox]')) return control.click();
  const values =
    VALUES[control.role ?? control.type] ?? [...control.options].map(({ value }) => value);
  control.value = values[choice % values.length];
  control.dispatchEvent(new Event('change'));
}

describe('the ESLint analyzer', () => {
  it('runs in a worker, and can be cancelled in a rule that never ends', async () => {
    const profile = new Profile('audit', 'Stuck', {
      settings: { 'id-match': { enabled: true, options: ['^(a+)+$'] } },
    });
    const release = new AbortController();
    const auditor = new Auditor(profile);
    const run = auditor.run([SAMPLE, { name: 'b.js', text: `let ${'a'.repeat(60)}b;` }], {
      signal: release.signal,
      onProgress: ({ done }) =>
        done === 1 && requestAnimationFrame(() => requestAnimationFrame(() => release.abort())),
    });
    expect((await rejection(run)).name).to.equal('AbortError');
    const { violations } = await auditor.run([{ name: 'c.js', text: 'debugger;' }]);
    expect(violations.map(({ rule }) => rule)).to.deep.equal(['no-debugger']);
  });

  it('refuses a pattern that fits the schema and would stop ESLint', async () => {
    const panel = await openPanel();
    await fill(visible(panel, '[part=search]')[0], 'id-match');
    await click(rowOf(panel, 'id-match'));
    await fill(controlOf(panel, 'Option 1'), '(');
    await press('Tab');
    await until(() => alerts(panel).includes("rule 'id-match'"));
    expect(panel.profile.modified).to.equal(false);
  });

  it('does not make up an earlier option for the sake of a later one', async () => {
    const panel = await openPanel();
    await select(panel, 'indent');
    await fill(controlOf(panel, 'Switch Case'), '1');
    await press('Tab');
    await until(() => alerts(panel).includes('Set option 1 too'));
    expect(panel.profile.modified).to.equal(false);
    visible(panel, '[aria-label="Form of Option 1"]')[0].focus();
    await press('t');
    await until(() => panel.profile.modified);
    expect(panel.profile.settings.get('indent').options).to.deep.equal(['tab', { SwitchCase: 1 }]);
  });

  it("offers a rule's keywords in one list, with the fields that go with the chosen one", async () => {
    const panel = await openPanel();
    const lists = () => visible(panel, '.sheet h3 ~ * select');
    const optionsAre = (id, expected) =>
      until(() => JSON.stringify(panel.profile.getBean(id).options) === JSON.stringify(expected));
    await select(panel, 'eqeqeq');
    expect([...lists()[0].options].map(textOf)).to.deep.equal([
      'Default',
      'always',
      'smart',
      'allow-null',
    ]);
    expect(lists()).to.deep.equal([lists()[0], await controlOf(panel, 'Null')]);
    lists()[0].focus();
    await press('s');
    await optionsAre('eqeqeq', ['smart']);
    expect(lists().map(({ selectedOptions }) => textOf(selectedOptions[0]))).to.deep.equal([
      'smart',
    ]);

    panel.profile.set('curly', { options: ['multi', 'consistent'] });
    await select(panel, 'curly');
    lists()[0].focus();
    await press('ArrowDown');
    await optionsAre('curly', ['multi-line', 'consistent']);
  });

  it('has a sheet for every rule, and no use of a sheet gives options that ESLint rejects', async function () {
    this.timeout(240_000);
    const panel = await openPanel();
    const pokes = fc.sample(
      fc.array(fc.tuple(fc.nat(40), fc.nat(20)), { minLength: 5, maxLength: 5 }),
      {
        seed: 20261220,
        numRuns: eslintAnalyzer.rules.length,
      },
    );
    for (const [at, { id, schema }] of eslintAnalyzer.rules.entries()) {
      await select(panel, id);
      expect(textOf(visible(panel, '.sheet h2')[0])).to.equal(id);
      expect(visible(panel, '.sheet h3 ~ *').length > 0, id).to.equal(Boolean(schema));
      for (const each of schema ? pokes[at] : []) {
        poke(panel, each);
        await panel.onExit({}).catch(() => undefined);
        await select(panel, id);
      }
    }
    const settings = Object.fromEntries(panel.profile.settings);
    const all = Profile.allEnabled('audit', 'All', { settings });
    const { violations, failures } = await new Auditor(all).run([SAMPLE]);
    expect(failures.map(({ error }) => error.message)).to.deep.equal([]);
    const configOf = ({ id }) => [id, [2, ...(settings[id]?.options ?? [])]];
    const rules = Object.fromEntries(eslintAnalyzer.rules.map(configOf));
    const real = await executeServerCommand('real-eslint', { text: SAMPLE.text, rules });
    const ours = violations.map(({ rule, line, column }) => `${line + 1}:${column + 1} ${rule}`);
    expect(ours.sort()).to.deep.equal(real.sort());
    expect(Object.keys(settings).length).to.be.above(100);
  });
});
