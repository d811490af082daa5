import { expect } from 'chai';
import '../../components/define.ts';
import { Namespace } from '../../index.ts';
import {
  alerts,
  all,
  click,
  deferred,
  expectAccessible,
  fill,
  focused,
  frame,
  mount,
  press,
  record,
  textOf,
  until,
  visible,
} from '../support/dom.js';

const PAGES = `
  <panel-page name="editor" label="Editor">
    <label>Tab size <input name="tabSize" type="number" min="1" value="8"></label>
    <label>Family <input name="font.family"></label>
    <label>Size <input name="font.size" type="number"></label>
  </panel-page>
  <panel-page name="files" label="Files"><template>
    <label><input name="autoSave" type="checkbox"> Save by itself</label>
    <field-list name="hosts" label="Hosts"><template><input name="." aria-label="Host"></template></field-list>
  </template></panel-page>`;

const TEXT = '\ufeff{\r\n\t// Narrow\r\n\t"tabSize": 2,\r\n\t"other": 1.0\r\n}\r\n';

const layersOf = () => [
  {
    name: 'team',
    label: 'Team',
    data: { tabSize: 4, font: { family: 'Mono', size: 12 }, hosts: ['a', 'b'] },
    readonly: true,
  },
  { name: 'user', label: 'User', data: { font: { size: 14 } } },
  { name: 'project', label: 'Project', text: TEXT },
];

async function open(tag = 'mdd-panel', pages = PAGES, layers = layersOf()) {
  const panel = mount(
    `<${tag} with-buttons>${pages}</${tag}>`,
    (element) => (element.layers = layers),
  );
  await until(() => panel.pwContainer.current?.entered);
  await frame();
  return { panel, layers, applied: record(panel, 'pw-apply') };
}

const field = (panel, name) => visible(panel, `input[name="${name}"]`)[0];
const buttonOf = (panel, text) => visible(panel, 'button').find((each) => textOf(each) === text);
async function edit(panel, layer) {
  panel.layer = layer;
  await frame();
}

const shown = (panel, ...names) => names.map((name) => field(panel, name).value);
const noteOf = (panel, name) => field(panel, name)?.getAttribute('aria-description');
const layerNamed = (panel, label) =>
  all(panel, '[part~=layer]').find((layer) => textOf(layer) === label);

for (const tag of ['mdd-panel', 'tabbed-panel']) {
  describe(`layers in <${tag}>`, () => {
    it('show what is in effect at the edited layer, and where it comes from', async () => {
      const { panel } = await open(tag);
      const names = ['tabSize', 'font.family', 'font.size'];
      expect([panel.layer, ...shown(panel, ...names)]).to.deep.equal([
        'project',
        '2',
        'Mono',
        '14',
      ]);
      expect(names.map((name) => noteOf(panel, name))).to.deep.equal([
        'Set in this layer',
        'From Team',
        'From User',
      ]);
      await expectAccessible(panel);
      await click(layerNamed(panel, 'User'));
      await until(() => noteOf(panel, 'font.size') === 'Set in this layer');
      expect([panel.layer, ...shown(panel, 'tabSize')]).to.deep.equal(['user', '4']);
      const notes = all(panel, '[part=field-note]');
      expect(notes.map(textOf)).to.deep.equal([
        'From TeamOverridden by Project',
        'From Team',
        'Reset',
      ]);
      notes.forEach((note, index) => {
        const { top, bottom, right } = field(panel, names[index]).getBoundingClientRect();
        const box = note.firstElementChild.getBoundingClientRect();
        expect(box.left).to.be.above(right);
        expect(box.bottom).to.be.within(top, bottom + 40);
      });
      expect([panel.values, panel.dirty]).to.deep.equal([
        { tabSize: 2, font: { family: 'Mono', size: 14 }, hosts: ['a', 'b'], other: 1 },
        false,
      ]);
    });

    it('apply the edits to several together, and copy nothing down', async () => {
      const { panel, layers, applied } = await open(tag);
      await fill(field(panel, 'font.family'), 'Sans');
      await edit(panel, 'user');
      await fill(field(panel, 'tabSize'), '3');
      await click(buttonOf(panel, 'Apply'));
      await until(() => !panel.dirty);
      const text = TEXT.replace('1.0', '1.0,\r\n\t"font": {\r\n\t\t"family": "Sans"\r\n\t}');
      const font = { family: 'Sans' };
      expect(applied[0].layers).to.deep.equal({
        user: { values: { font: { size: 14 }, tabSize: 3 }, changes: { tabSize: 3 } },
        project: { values: { tabSize: 2, other: 1, font }, changes: { font }, text },
      });
      expect(applied[0].changes).to.deep.equal({ tabSize: 2, font: { ...font, size: 14 } });
      expect([applied[0].values, layers[1].data.tabSize, layers[2].text]).to.deep.equal([
        panel.values,
        3,
        text,
      ]);
      expect(layers[0]).to.deep.equal(layersOf()[0]);
    });

    it('reset a field and a page in the draft', async () => {
      const { panel, applied } = await open(tag);
      await click(all(panel, '[aria-label="Reset Tab size"]')[0]);
      expect([...shown(panel, 'tabSize'), focused().name, panel.values.tabSize]).to.deep.equal([
        '4',
        'tabSize',
        2,
      ]);
      await edit(panel, 'user');
      await click(await until(() => buttonOf(panel, 'Restore defaults')));
      expect(shown(panel, 'font.size')).to.deep.equal(['12']);
      await panel.apply();
      expect(applied[0].layers.project.text).to.equal(TEXT.replace('\t"tabSize": 2,', ''));
      expect(applied[0].layers.user.values).to.deep.equal({ font: {} });
    });
  });
}

describe('layers', () => {
  it('are not dirty once a value is edited back to the inherited one', async () => {
    const { panel } = await open();
    await fill(field(panel, 'font.size'), '9');
    await until(() => noteOf(panel, 'font.size') === 'Set in this layer');
    await fill(field(panel, 'font.size'), '14');
    expect([panel.dirty, noteOf(panel, 'font.size')]).to.deep.equal([false, 'From User']);
  });

  it('take a whole array when one of its items is edited', async () => {
    const { panel, layers } = await open();
    await edit(panel, 'user');
    await panel.select('files');
    await fill(await until(() => all(panel, 'field-list input')[1]), 'c');
    await click(buttonOf(panel, 'Add'));
    await press('d');
    await panel.apply();
    expect([layers[0].data.hosts, layers[1].data.hosts]).to.deep.equal([
      ['a', 'b'],
      ['a', 'c', 'd'],
    ]);
    expect([panel.reset('hosts.1'), panel.reset('hosts')]).to.deep.equal([true, false]);
    expect(all(panel, 'field-list input').map(({ value }) => value)).to.deep.equal(['a', 'b']);
  });

  it('write none if the save fails, and Cancel undoes all', async () => {
    const { panel, layers } = await open();
    await fill(field(panel, 'tabSize'), '5');
    await edit(panel, 'user');
    await fill(field(panel, 'tabSize'), '6');
    panel.addEventListener('pw-apply', (event) =>
      event.waitUntil(Promise.reject(new Error('Disk full'))),
    );
    expect(await panel.apply()).to.equal(false);
    await until(() => alerts(panel).includes('Disk full'));
    expect([layers, ...shown(panel, 'tabSize')]).to.deep.equal([layersOf(), '6']);
    panel.cancel();
    panel.layer = 'project';
    expect([panel.dirty, ...shown(panel, 'tabSize')]).to.deep.equal([false, '2']);
  });

  it('keep what is typed during a save for the next one', async () => {
    const { panel, applied } = await open();
    const saving = deferred();
    panel.addEventListener('pw-apply', (event) => event.waitUntil(saving.promise), { once: true });
    await fill(field(panel, 'tabSize'), '5');
    const first = panel.apply();
    await until(() => applied.length === 1);
    await fill(field(panel, 'tabSize'), '6');
    saving.resolve();
    await first;
    await panel.apply();
    expect(applied.map(({ layers }) => layers.project.text)).to.deep.equal(
      ['5', '6'].map((size) => TEXT.replace('2', size)),
    );
  });

  it('keep a value that is edited back during a save, though the host gives the saved text', async () => {
    const { panel, layers, applied } = await open();
    const saving = deferred();
    const echo = ({ project }) =>
      (panel.layers = layers.with(2, { name: 'project', text: project.text }));
    panel.addEventListener('pw-apply', (event) =>
      event.waitUntil(saving.promise.then(() => echo(event.layers))),
    );
    await fill(field(panel, 'tabSize'), '5');
    const first = panel.apply();
    await until(() => applied.length === 1);
    await fill(field(panel, 'tabSize'), '2');
    saving.resolve();
    await first;
    expect([panel.values.tabSize, ...shown(panel, 'tabSize'), panel.dirty]).to.deep.equal([
      5,
      '2',
      true,
    ]);
  });

  it('revert a page only in the layer that it shows', async () => {
    const { panel, applied } = await open();
    await fill(field(panel, 'tabSize'), '5');
    await edit(panel, 'user');
    expect(buttonOf(panel, 'Revert page') === undefined).to.equal(true);
    await fill(field(panel, 'tabSize'), '6');
    await click(until(() => buttonOf(panel, 'Revert page')));
    await until(() => field(panel, 'tabSize').value === '4');
    await panel.apply();
    expect([Object.keys(applied[0].layers), panel.values.tabSize]).to.deep.equal([['project'], 5]);
  });

  it('stay on a layer while a field is invalid', async () => {
    const { panel } = await open();
    await fill(field(panel, 'tabSize'), '0');
    await click(layerNamed(panel, 'User'));
    await until(() => alerts(panel) && panel.layer === 'project');
    await frame();
    expect([layerNamed(panel, 'Project').control.checked, focused().name]).to.deep.equal([
      true,
      'tabSize',
    ]);
  });

  it('are switched by the arrow keys, and a read-only one takes no edit', async () => {
    const { panel } = await open();
    layerNamed(panel, 'Project').control.focus();
    await press('ArrowLeft', 'ArrowLeft');
    await until(() => field(panel, 'font.size').value === '12');
    expect([panel.layer, field(panel, 'tabSize').disabled, panel.reset('tabSize')]).to.deep.equal([
      'team',
      true,
      false,
    ]);
    expect([buttonOf(panel, 'Reset'), panel.dirty]).to.deep.equal([undefined, false]);
    await press('ArrowRight');
    await until(() => !field(panel, 'tabSize').disabled);
  });

  it('never overwrite text that does not parse, and say where it fails', async () => {
    const layers = layersOf();
    layers[2].text = '{\n "a": 1\n "b": 2 }';
    const { panel, applied } = await open('mdd-panel', PAGES, layers);
    expect(alerts(panel)).to.match(/Project.*Line 3/);
    expect([field(panel, 'tabSize').disabled, ...shown(panel, 'tabSize')]).to.deep.equal([
      true,
      '4',
    ]);
    await edit(panel, 'user');
    await fill(field(panel, 'tabSize'), '3');
    await panel.apply();
    expect([Object.keys(applied[0].layers), layers[2].text]).to.deep.equal([
      ['user'],
      '{\n "a": 1\n "b": 2 }',
    ]);
  });

  it('keep the edits when the host gives new text, and drop those of a layer that goes', async () => {
    const { panel, layers, applied } = await open();
    await fill(field(panel, 'font.family'), 'Sans');
    await edit(panel, 'user');
    await fill(field(panel, 'font.size'), '20');
    panel.layers = [layers[0], { name: 'project', text: '{"tabSize":7}' }];
    await until(() => field(panel, 'tabSize').value === '7');
    await panel.apply();
    expect(applied[0].layers).to.have.keys('project');
    expect(applied[0].layers.project.text).to.equal('{"tabSize":7,"font":{"family":"Sans"}}');
  });

  it('let a page with code store what it read, without copying it down', async () => {
    const input = Object.assign(document.createElement('input'), { ariaLabel: 'Size' });
    const component = document.createElement('div');
    component.append(input);
    const page = {
      component,
      onEntry: (context) => void (input.value = context.find('font').size),
      onExit(context) {
        context.find('font').size = Number(input.value);
        context.findAndReplace('tabSize', context.find('tabSize'));
      },
    };
    const layers = layersOf();
    const panel = mount('<mdd-panel></mdd-panel>', (element) =>
      Object.assign(element, { layers, pages: [{ name: 'font', create: () => page }] }),
    );
    await until(() => input.value === '14');
    await fill(input, '16');
    await edit(panel, 'user');
    await until(() => input.value === '14');
    await panel.apply();
    expect([layers[1], panel.values.font.size]).to.deep.equal([layersOf()[1], 16]);
    expect(layers[2].text).to.contain('"size": 16').and.not.contain('Mono');
  });

  it('reach nested panels and scopes, through a dialog, and only read the scope around', async () => {
    const outer = new Namespace({ theme: 'dark' });
    const user = new Namespace({ editor: { wrap: 'on' } });
    const scope = mount(
      `<namespace-scope><panel-dialog><mdd-panel><panel-page label="A" scope="editor">
        <tabbed-panel><panel-page label="B"><label>Wrap <input name="wrap"></label></panel-page></tabbed-panel>
      </panel-page><panel-page label="C"><label>Theme <input name="theme"></label></panel-page>
      </mdd-panel></panel-dialog></namespace-scope>`,
      (element) => (element.scope = outer),
    );
    const [dialog, panel] = [scope.firstChild, scope.querySelector('mdd-panel')];
    panel.layers = [
      { name: 'user', data: user },
      { name: 'project', data: {} },
    ];
    const applied = record(dialog, 'pw-apply');
    const result = dialog.show();
    await until(() => noteOf(panel, 'wrap') === 'From user');
    await fill(field(panel, 'wrap'), 'off');
    expect([await panel.reveal('theme'), focused().value]).to.deep.equal([true, 'dark']);
    await fill(field(panel, 'theme'), 'light');
    await dialog.accept();
    const values = { editor: { wrap: 'off' }, theme: 'light' };
    expect([await result, applied[0].layers.project.values]).to.deep.equal([values, values]);
    expect([outer.get('theme'), user.get('editor')]).to.deep.equal(['dark', { wrap: 'on' }]);
  });

  it('refuse a faulty list, and stay as they were', async () => {
    const { panel, layers } = await open();
    for (const [list, message] of [
      [{}, 'must be a list'],
      [[{ data: {} }], 'needs a name'],
      [[{ name: 'a' }, { name: 'a' }], 'two layers named "a"'],
      [[{ name: 'a', text: {} }], 'must be a string'],
      [[{ name: 'a', text: '', data: {} }], 'both data and text'],
      [[{ name: 'a', data: [] }], 'plain object'],
    ])
      expect(() => (panel.layers = list)).to.throw(TypeError, message);
    expect(panel.layers).to.equal(layers);
  });

  it('list the pages that the edited layer sets for @modified, built or not', async () => {
    const layers = layersOf();
    layers[1].data = { autoSave: true };
    const { panel } = await open('mdd-panel', PAGES, layers);
    const rows = () => all(panel, '[part~=row]').map(textOf).join();
    panel.query = '@modified';
    await until(() => rows() === 'Editor');
    await edit(panel, 'user');
    await until(() => rows() === 'Files');
    panel.query = '@modified size';
    await until(() => rows() === '');
  });
});

describe('without layers', () => {
  it('reset and restoreDefaults go back to the default in the HTML', async () => {
    const data = { tabSize: 2, font: { size: 9 }, autoSave: true };
    const panel = mount(`<mdd-panel>${PAGES}</mdd-panel>`, (element) => (element.data = data));
    await until(() => field(panel, 'tabSize')?.value === '2');
    expect([panel.reset('tabSize'), ...shown(panel, 'tabSize'), data.tabSize]).to.deep.equal([
      true,
      '8',
      2,
    ]);
    panel.restoreDefaults();
    await panel.apply();
    expect([data, all(panel, '[part~=layers], [part=field-note]')]).to.deep.equal([
      { font: {}, autoSave: true },
      [],
    ]);
  });

  it('reveal finds a field in a template, on a nested tab, and on a page that a factory builds', async () => {
    const panel = mount(`<mdd-panel>${PAGES}<panel-page label="More" scope="more"><template>
      <tabbed-panel><panel-page label="One"></panel-page><panel-page label="Two">
        <div style="height: 2000px"></div><details><input name="deep" aria-label="Deep"></details>
      </panel-page></tabbed-panel></template></panel-page></mdd-panel>`);
    for (const [key, name] of [
      ['autoSave', 'autoSave'],
      ['more.deep', 'deep'],
      ['font', 'font.family'],
    ])
      expect([await panel.reveal(key), focused().name]).to.deep.equal([true, name]);
    expect([await panel.reveal('nothing'), panel.selected]).to.deep.equal([false, 'editor']);

    const create = () =>
      Object.assign(document.createElement('div'), { innerHTML: '<input name="made">' });
    const built = mount('<tabbed-panel></tabbed-panel>');
    built.pages = [{ name: 'a' }, { name: 'b', children: async () => [{ name: 'c', create }] }];
    expect([await built.reveal('made'), focused().name]).to.deep.equal([true, 'made']);
  });
});
