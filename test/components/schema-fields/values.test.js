import { expect } from 'chai';
import { Namespace, TraversalError } from '../../../index.ts';
import {
  all,
  buttonOf,
  click,
  field,
  fill,
  focused,
  frame,
  mount,
  press,
  record,
  textOf,
  until,
  visible,
} from '../../support/dom.js';
import { keysIn, named, open, problemsIn, rowOf } from '../../support/schema-fields.js';

const SIZE = { type: 'integer', minimum: 6, default: 12 };
const NAME = { type: 'string' };
const EXCLUDE = {
  type: 'object',
  additionalProperties: { type: 'boolean' },
  default: { a: true, b: true },
};

const inLayers = (user, project, more = {}) => ({
  layers: [
    { name: 'user', label: 'User', data: user, ...more },
    { name: 'project', label: 'Project', data: project },
  ],
});

describe('what <schema-fields> saves', () => {
  for (const [where, given] of [
    ['in data', (data) => ({ data })],
    ['in a layer', (data) => inLayers({}, data)],
  ]) {
    it(`shows defaults and writes none, and takes a value edited back for no edit, ${where}`, async () => {
      const data = { unknown: 1 };
      const { panel, fields } = await open(
        {
          size: SIZE,
          name: NAME,
          on: { type: 'boolean' },
          exclude: EXCLUDE,
          list: { type: 'array', items: NAME },
        },
        given(data),
      );
      expect((await field(fields, 'size')).value).to.equal('12');
      for (const text of ['14', '12']) await fill(field(fields, 'size'), text);
      for (const text of ['x', '']) await fill(field(fields, 'name'), text);
      for (const name of ['on', 'on', 'exclude.a', 'exclude.a']) await click(field(fields, name));
      await click(named(fields, 'Add to List'));
      await click(named(fields, 'Remove List, item 1'));
      expect(panel.dirty).to.equal(false);
      expect(await panel.apply()).to.equal(true);
      expect(data).to.deep.equal({ unknown: 1 });
    });

    it(`writes one member without those of the default, ${where}`, async () => {
      const data = {};
      const { panel, fields } = await open({ exclude: EXCLUDE }, given(data));
      await click(field(fields, 'exclude.b'));
      await panel.apply();
      expect(data).to.deep.equal({ exclude: { b: false } });
      expect((await field(fields, 'exclude.a')).checked).to.equal(true);
    });

    it(`keeps a stored value that is edited to the default, ${where}`, async () => {
      const data = { size: 14 };
      const { panel, fields } = await open({ size: SIZE }, given(data));
      await fill(field(fields, 'size'), '12');
      await panel.apply();
      expect(data).to.deep.equal({ size: 12 });
    });
  }

  it('keeps a required member of an item that is edited back to its default', async () => {
    const data = {};
    const items = { type: 'object', required: ['size'], properties: { size: SIZE } };
    const { panel, fields } = await open({ fonts: { type: 'array', items } }, { data });
    await click(named(fields, 'Add to Fonts'));
    await fill(field(fields, 'fonts.0.size'), '12');
    await panel.apply();
    expect(data).to.deep.equal({ fonts: [{ size: 12 }] });
  });

  it('takes the default of a required member for its value, in a settings panel too', async () => {
    const data = {};
    const font = { type: 'object', required: ['size'], properties: { name: NAME, size: SIZE } };
    const schema = { contributes: { configuration: { properties: { 'app.font': font } } } };
    const panel = mount('<settings-panel></settings-panel>', (element) =>
      Object.assign(element, { data, schema }),
    );
    await fill(field(panel, 'app.font.name'), 'x');
    expect(await panel.apply()).to.equal(true);
    expect(data).to.deep.equal({ 'app.font': { name: 'x' } });
  });

  it('copies no inherited member, and writes the default over an inherited value', async () => {
    const project = {};
    const { panel, fields } = await open(
      { size: SIZE, exclude: EXCLUDE },
      inLayers({ size: 20, exclude: { c: true, d: true } }, project),
    );
    expect(textOf(rowOf(fields, 'size'))).to.include('From User');
    expect(all(fields, '.remove').length).to.equal(0);
    await fill(field(fields, 'size'), '12');
    await click(field(fields, 'exclude.c'));
    await panel.apply();
    expect(project).to.deep.equal({ size: 12, exclude: { c: false } });
  });

  it('marks what the layer sets, and Reset uncovers the inherited value', async () => {
    const project = { size: 30 };
    const { panel, fields } = await open({ size: SIZE }, inLayers({ size: 20 }, project));
    expect(rowOf(fields, 'size').matches('.set')).to.equal(true);
    await click(named(fields, 'Reset Size'));
    expect([focused().name, focused().value]).to.deep.equal(['size', '20']);
    expect(rowOf(fields, 'size').matches('.set')).to.equal(false);
    await panel.apply();
    expect(project).to.deep.equal({});
  });

  it('says what overrides a value, and disables a read-only layer', async () => {
    const { panel, fields } = await open(
      { size: SIZE },
      inLayers({ size: 20 }, { size: 30 }, { readonly: true }),
    );
    panel.layer = 'user';
    await until(() => textOf(rowOf(fields, 'size')).includes('Overridden by Project'));
    const size = await field(fields, 'size');
    expect([size.value, size.disabled, all(fields, 'button').length]).to.deep.equal([
      '20',
      true,
      0,
    ]);
    expect(await panel.reveal('size')).to.equal(true);
  });

  it('does not carry text that is no value into another layer', async () => {
    const { panel, fields } = await open({ size: SIZE }, inLayers({ size: 20 }, {}));
    await fill(field(fields, 'size'), 'x');
    await click(visible(panel, '[name=layer]')[0]);
    await until(() => focused().name === 'size');
    expect(panel.layer).to.equal('project');
  });

  it('shows stored values that do not fit as they are, keeps them, and lets other edits through', async () => {
    const stored = { size: 'big', on: 'yes', mode: 3, list: 'a', sizes: [1, 7] };
    const data = structuredClone(stored);
    const { panel, fields } = await open(
      {
        size: SIZE,
        on: { type: 'boolean' },
        mode: { enum: ['a', 'b'] },
        list: { type: 'array', items: NAME },
        sizes: { type: 'array', items: SIZE },
      },
      { data },
    );
    expect((await field(fields, 'size')).value).to.equal('"big"');
    expect(textOf(rowOf(fields, 'on'))).to.include('"yes"');
    expect(textOf((await field(fields, 'mode')).selectedOptions[0])).to.equal('3');
    expect((await field(fields, 'list')).value).to.equal('"a"');
    expect([problemsIn(fields).length, all(fields, '[role=alert]').length]).to.deep.equal([5, 0]);
    await fill(field(fields, 'sizes.1'), '8');
    expect(await panel.apply()).to.equal(true);
    expect(data).to.deep.equal({ ...stored, sizes: [1, 8] });
  });

  it('refuses to leave an edited value that does not fit, and says so once', async () => {
    const { panel, fields } = await open({ size: SIZE, name: NAME });
    await fill(field(fields, 'size'), '2');
    await click(field(fields, 'name'));
    await click(all(panel, '[role=treeitem]')[1]);
    await until(() => focused().name === 'size');
    await panel.updateComplete;
    expect(problemsIn(panel)).to.deep.equal(['Enter 6 or more.']);
    expect(focused().ariaInvalid).to.equal('true');
  });

  it("shows the host's refusal by the setting that it names, until that is edited", async () => {
    const { panel, fields } = await open({ name: NAME, 'a.size': SIZE });
    panel.addEventListener('pw-apply', (event) =>
      event.waitUntil(Promise.reject(new TraversalError('Too big here.', { field: 'a.size' }))),
    );
    await fill(field(fields, 'name'), 'x');
    expect(await panel.apply()).to.equal(false);
    await panel.updateComplete;
    expect([focused().name, problemsIn(panel)]).to.deep.equal(['a.size', ['Too big here.']]);
    await press('ArrowDown');
    expect(problemsIn(panel)).to.deep.equal([]);
  });

  for (const [how, wipe] of [
    ['Cancel', (panel) => panel.cancel()],
    ['Reset', (panel) => click(named(panel, 'Reset Size'))],
    ['reset()', (panel) => panel.reset('size')],
    ['Restore Defaults', (panel) => panel.restoreDefaults()],
  ]) {
    it(`counts text that is no value as an edit, until ${how}`, async () => {
      const { panel, fields } = await open({ size: SIZE });
      await fill(field(fields, 'size'), 'x');
      const apply = await buttonOf(panel, 'Apply');
      expect(apply.ariaDisabled).to.equal('false');
      await wipe(panel);
      await until(() => visible(fields, 'input')[0].value === '12');
      await until(() => apply.ariaDisabled === 'true');
      expect(problemsIn(panel)).to.deep.equal([]);
    });
  }

  it("follows the host's changes", async () => {
    const { panel, fields } = await open({ size: SIZE }, { data: { size: 7 } });
    panel.data = { size: 9 };
    await until(() => visible(fields, 'input')[0].value === '9');
  });

  it('shows a deprecated setting only where it is set or asked for, and keeps it under the hands', async () => {
    const old = { type: 'string', deprecationMessage: 'Use Name.' };
    const { panel, fields } = await open(
      { name: NAME, unset: old, mine: old, theirs: old },
      inLayers({ theirs: 'a' }, { mine: 'b' }),
    );
    expect(keysIn(fields)).to.deep.equal(['name', 'mine', 'theirs']);
    expect(textOf(rowOf(fields, 'mine'))).to.include('Use Name.');
    await click(named(fields, 'Reset Mine'));
    expect(await panel.reveal('unset')).to.equal(true);
    expect([focused().name, keysIn(fields)]).to.deep.equal([
      'unset',
      ['name', 'unset', 'mine', 'theirs'],
    ]);
  });

  it('takes Enter in a field for OK in a dialog', async () => {
    const data = {};
    const dialog = mount(
      '<panel-dialog><panel-page label="A"><schema-fields schema=\'{"properties":{"name":{"type":"string"}}}\'></schema-fields></panel-page></panel-dialog>',
    );
    dialog.data = data;
    const closed = dialog.show();
    await fill(field(dialog, 'name'), 'x');
    await press('Enter');
    await closed;
    expect(data).to.deep.equal({ name: 'x' });
  });
});

describe('<schema-fields> in a wizard', () => {
  const html = `<fsm-wizard>
    <wizard-step name="ask" label="Ask"><schema-fields></schema-fields></wizard-step>
    <wizard-step name="end" label="End"><wizard-summary></wizard-summary></wizard-step>
  </fsm-wizard>`;

  it('stops Next at a required setting, and words the answers in the summary', async () => {
    const { panel, fields } = await open(
      {
        userName: NAME,
        plan: { enum: ['t'], enumItemLabels: ['Team'] },
        size: SIZE,
        secret: { type: 'string', format: 'password' },
        proxy: { type: 'object', properties: { hostName: NAME } },
      },
      {},
      { html, required: ['userName', 'size'] },
    );
    expect(problemsIn(panel)).to.deep.equal([]);
    (await field(fields, 'plan')).focus();
    await press('T');
    await fill(field(fields, 'secret'), 'hush');
    await fill(field(fields, 'proxy.hostName'), 'gate');
    await click(buttonOf(panel, 'Next'));
    await until(() => focused().name === 'userName');
    expect(problemsIn(panel)).to.deep.equal(['This setting needs a value.']);
    await fill(focused(), 'Ada');
    await click(buttonOf(panel, 'Next'));
    await until(() => visible(panel, 'dt').length);
    expect(visible(panel, 'dt, dd').map(textOf)).to.deep.equal([
      'User Name',
      'Ada',
      'Plan',
      'Team',
      'Host Name',
      'gate',
    ]);
    expect(JSON.stringify(panel.snapshot())).not.to.include('hush');
  });
});

describe('<schema-fields> outside a page', () => {
  function inScope(schema, scope = new Namespace()) {
    const holder = mount(
      '<namespace-scope><schema-fields></schema-fields></namespace-scope>',
      (element) => {
        element.scope = scope;
        element.firstChild.schema = schema;
      },
    );
    return holder.firstChild;
  }

  it('edits the scope at once, with valid values only', async () => {
    const data = new Namespace({});
    const fields = inScope({ properties: { size: SIZE } }, data);
    await fill(field(fields, 'size'), '2');
    expect([data.get('size'), problemsIn(fields)]).to.deep.equal([undefined, ['Enter 6 or more.']]);
    await press('0');
    expect(data.get('size')).to.equal(20);
    await fill(focused(), '12');
    expect(data.contains('size')).to.equal(false);
    data.put('size', 40);
    await until(() => focused().value === '40');
  });

  it('makes headings of the pages of a schema', async () => {
    const page = { type: 'object', properties: { name: NAME } };
    const fields = inScope({ properties: { editor: page, files: page } });
    await fields.updateComplete;
    expect(all(fields, '[role=heading]').map(textOf)).to.deep.equal(['Editor', 'Files']);
  });

  for (const schema of ['{"properties": ', 5]) {
    it(`shows and reports that ${schema} is no schema, and recovers`, async () => {
      const fields = inScope(schema);
      const errors = record(fields, 'pw-error');
      await fields.updateComplete;
      expect(errors).to.have.length(1);
      expect(problemsIn(fields)[0]).to.include(errors[0].error.message);
      fields.schema = { properties: { name: NAME } };
      await field(fields, 'name');
      expect(problemsIn(fields)).to.deep.equal([]);
    });
  }

  it('shows the last schema that it was given, though an earlier one resolves later', async () => {
    let release;
    const fields = inScope(undefined);
    fields.resolveSchema = () => new Promise((resolve) => (release = resolve));
    fields.schema = { properties: { early: { $ref: 'https://example.com/early.json' } } };
    await until(() => release);
    fields.schema = { properties: { late: NAME } };
    await field(fields, 'late');
    release(NAME);
    await frame();
    expect(keysIn(fields)).to.deep.equal(['late']);
  });
});
