// A value meets the checks of every page that shows it, in whichever way it was edited.
import { expect } from 'chai';
import { z } from 'zod';
import { bindField, TraversalError } from '../../../index.ts';
import {
  alerts,
  all,
  field,
  fill,
  focused,
  frame,
  mount,
  press,
  textOf,
  until,
  visible,
} from '../../support/dom.js';
import { type } from '../../support/editors.js';
import { input, lazy, page, spyPage } from '../../support/pages.js';
import {
  choose,
  editorOf,
  object,
  openSettings,
  retype,
  writeJson,
} from '../../support/settings.js';

const PORT = input('port', 'type="number" max="65535"');
const user = (text) => [{ name: 'user', label: 'User', text }];

describe('a value typed as JSON', () => {
  const madeByCode = () => Object.assign(document.createElement('div'), { innerHTML: PORT });
  for (const [where, content, more] of [
    ['a page that was never opened', page('net', PORT)],
    ['a template', page('net', lazy(PORT))],
    [
      'a nested tab',
      page('net', lazy(`<tabbed-panel>${page('a')}${page('b', lazy(PORT))}</tabbed-panel>`)),
    ],
    ['a page made by code', '', { pages: [{ name: 'net', create: madeByCode }] }],
    [
      'a list of pages that is loaded late',
      '',
      { pages: [{ name: 'top', children: async () => [{ name: 'net', create: madeByCode }] }] },
    ],
    ['a disabled field', page('net', `<div data-pw-enabled-if="on">${PORT}</div>`)],
    [
      'a <schema-fields>',
      page(
        'net',
        lazy(
          `<schema-fields schema='{"properties":{"port":{"type":"integer","maximum":65535}}}'></schema-fields>`,
        ),
      ),
    ],
  ]) {
    it(`is refused in the JSON view by the limit on ${where}`, async () => {
      const layers = user('{\n  "title": "a",\n  "port": 8080\n}');
      const { panel, applied } = await openSettings({ layers, ...more }, content);
      await retype(panel, '8080', '99999');
      expect(await panel.apply()).to.equal(false);
      const editor = await editorOf(panel);
      await until(() => /port.*65,?535/.test(alerts(panel)) && editor.matches(':focus-within'));
      expect([panel.view, applied.length, editor.caretPosition]).to.deep.equal([
        'json',
        0,
        editor.value.indexOf('99999'),
      ]);
      await retype(panel, '99999', '443');
      expect(await panel.apply()).to.equal(true);
      expect(layers[0].text).to.equal('{\n  "title": "a",\n  "port": 443\n}');
    });
  }

  for (const [kind, html, bad, good] of [
    ['a length', input('x', 'maxlength="3"'), 'abcd', 'abc'],
    ['a least length', input('x', 'minlength="3"'), 'ab', 'abc'],
    ['a pattern', input('x', 'pattern="[a-z]+"'), 'A1', 'ab'],
    ['an address', input('x', 'type="email"'), 'pat', 'pat@example.com'],
    ['a step', input('x', 'type="number"'), 1.5, 2],
    ['a number', input('x', 'type="number"'), 'many', 2],
    ['a range', input('x', 'type="range" max="10"'), 11, 10],
    ['a tick', input('x', 'type="checkbox"'), 'yes', true],
    ['a tick that cannot be empty', input('x', 'type="checkbox"'), null, true],
    ['a select', '<select name="x"><option>a</option><option>b</option></select>', 'c', 'b'],
    [
      'radios',
      input('x', 'type="radio" value="a"') + input('x', 'type="radio" value="b"'),
      'c',
      'b',
    ],
    [
      'the length of a list',
      `<field-list name="x" max="1">${lazy(input('.'))}</field-list>`,
      ['a', 'b'],
      ['a'],
    ],
    [
      'a row',
      `<field-list name="x">${lazy(input('url', 'required'))}</field-list>`,
      [{}],
      [{ url: 'a' }],
    ],
  ]) {
    it(`is held to ${kind}`, async () => {
      const data = {};
      const { panel } = await openSettings({ data }, page('own', lazy(html)));
      await writeJson(panel, { x: bad });
      expect([await panel.apply(), data]).to.deep.equal([false, {}]);
      await writeJson(panel, { x: good });
      expect([await panel.apply(), data]).to.deep.equal([true, { x: good }]);
    });
  }

  it('is refused at its field when the form is shown, in the layer that has it', async () => {
    const layers = [
      ...user('{"proxy": {"port": 80}}'),
      { name: 'project', label: 'Project', text: '{"proxy": {"port": 1}}' },
    ];
    const { panel } = await openSettings(
      { layers, layer: 'user' },
      page('net', lazy(PORT), 'scope="proxy"'),
    );
    await retype(panel, '80', '99999');
    await choose(panel, 'Project');
    await choose(panel, 'Form');
    expect(await panel.apply()).to.equal(false);
    await until(() => focused().name === 'port' && /65,?535/.test(alerts(panel)));
    expect([panel.layer, focused().value]).to.deep.equal(['user', '99999']);
    await fill(focused(), '81');
    await choose(panel, 'Project');
    expect([await panel.apply(), panel.layer]).to.deep.equal([true, 'project']);
    expect(layers.map(({ text }) => JSON.parse(text).proxy.port)).to.deep.equal([81, 1]);
  });

  it('is not held up by what was wrong before, even in a row that moves', async () => {
    const html =
      PORT +
      input('name', 'required') +
      `<field-list name="rows">${lazy(input('url', 'type="url"'))}</field-list>`;
    const rows = [{ url: 'bad' }, { url: 'https://a.example' }];
    const data = { port: 1, rows };
    const { panel } = await openSettings({ data }, page('own', html));
    await writeJson(panel, { port: 2, rows: rows.toReversed() });
    expect([await panel.apply(), data]).to.deep.equal([true, { port: 2, rows: rows.toReversed() }]);
  });

  it('is refused where it brings a required field into play, or takes its value out', async () => {
    const html = `<div data-pw-shown-if="mode=manual">${input('host', 'required')}</div>`;
    const { panel } = await openSettings({ data: { mode: 'auto' } }, page('own', lazy(html)));
    const results = [];
    for (const values of [{ mode: 'manual' }, { mode: 'manual', host: 'a' }, { mode: 'manual' }]) {
      await writeJson(panel, values);
      results.push(await panel.apply());
    }
    expect(results).to.deep.equal([false, true, false]);
  });

  it("meets a page's validator, whose old issues do not count", async () => {
    const { panel } = await openSettings(
      { data: { least: 1, most: 5, name: '' } },
      page('own', input('most', 'type="number"')),
    );
    panel.querySelector('[name=own]').schema = z
      .object({ least: z.number(), most: z.number(), name: z.string().min(1) })
      .refine(({ least, most }) => least <= most, { path: ['most'], message: 'Below the least.' });
    await retype(panel, '1', '9');
    expect(await panel.apply()).to.equal(false);
    await until(() => alerts(panel).includes('Below the least.'));
    await retype(panel, '9', '2');
    expect(await panel.apply()).to.equal(true);
  });

  it('meets the onExit of a page that reads it, which stores nothing', async () => {
    const log = [];
    const element = spyPage('code', log, {
      onEntry(context) {
        this.host = context.find('host');
        context.put('seen', true);
      },
      onExit(context) {
        if (this.host.includes(' ')) throw new TraversalError('No spaces.', { field: 'host' });
        context.put('host', this.host.toUpperCase());
      },
    });
    const data = { host: 'a' };
    const { panel } = await openSettings({ data }, page('own', '', `element="${element}"`));
    await writeJson(panel, { host: 'b c' });
    expect(await panel.apply()).to.equal(false);
    await until(() => alerts(panel).includes('No spaces.'));
    await writeJson(panel, { host: 'b' });
    expect([await panel.apply(), data]).to.deep.equal([true, { host: 'b' }]);
    panel.cancel();
    expect(log).not.to.include('code apply').and.not.to.include('code cancel');
  });

  it("meets a widget's error, which its framework sets a task later", async () => {
    const data = { stars: 1 };
    const { panel } = await openSettings({ data }, page('own', '<button>Stars</button>'));
    const stars = bindField(panel.querySelector('button'), 'stars', (value) =>
      setTimeout(() => stars.setError(value > 5 ? 'Five at most.' : undefined)),
    );
    await writeJson(panel, { stars: 6 });
    expect(await panel.apply()).to.equal(false);
    await until(() => alerts(panel).includes('Five at most.'));
    await writeJson(panel, { stars: 5 });
    expect([await panel.apply(), data]).to.deep.equal([true, { stars: 5 }]);
  });
});

describe('the keys of a page of your own', () => {
  const NET = page(
    'net',
    lazy('<label>Socket <input name="port" type="number" max="65535"></label>'),
    'scope="proxy"',
  );

  it('are found by search', async () => {
    const { panel } = await openSettings({ data: {} }, NET + page('other'));
    await fill(all(panel, '[part=search]')[0], 'proxy.port');
    await until(() => all(panel, '[role=treeitem]').map(textOf).join() === 'net');
  });

  it('do not take the focus from the search box while one is invalid', async () => {
    const { panel } = await openSettings({ data: {} }, page('own', input('pin', 'minlength="6"')));
    await panel.select('own');
    await fill(field(panel, 'pin'), 'abc');
    await fill(all(panel, '[part=search]')[0], 'title');
    expect([panel.query, (await field(panel, 'pin')).value]).to.deep.equal(['title', 'abc']);
  });

  it('are completed and underlined in the JSON view', async () => {
    const { panel } = await openSettings({ layers: user('{"proxy": {}}') }, NET);
    const editor = await editorOf(panel);
    editor.setCaretPosition(11);
    editor.focus();
    await type('"po');
    await until(() =>
      visible(editor, '[role=option]').some((each) => textOf(each).includes('port')),
    );
    await press('Escape');
    await writeJson(panel, { proxy: { port: 99999 } });
    const problems = await editor.plugins.find(({ name }) => name === 'json-schema').check();
    expect(problems.map(({ message }) => message).join()).to.contain('65535');
  });
});

describe('a value that two ways edit', () => {
  it("meets the limit of your own field after an edit in the schema's control", async () => {
    const schema = object({ port: { type: 'integer' } });
    const { panel } = await openSettings({ schema, data: { port: 1 } }, page('net', lazy(PORT)));
    await fill(field(panel, 'port'), '99999');
    expect(await panel.apply()).to.equal(false);
    await until(() => panel.selected === 'net' && focused().max === '65535');
  });

  it('meets the schema of a settings panel on a tab that was never opened', async () => {
    const inner = `<settings-panel schema='{"properties":{"port":{"type":"integer","maximum":10}}}'></settings-panel>`;
    const panel = mount(
      `<tabbed-panel data='{ "port": 1 }'>${page('a', PORT)}${page('b', lazy(inner))}</tabbed-panel>`,
    );
    await fill(field(panel, 'port'), '99');
    expect([await panel.apply(), panel.selected]).to.deep.equal([false, 'b']);
    await until(() => alerts(panel).includes('10'));
  });

  it("holds a default in the HTML to the schema, and lets the schema's own default count", async () => {
    const schema = object(
      { port: { type: 'integer', maximum: 100 }, theme: { default: 'dark' } },
      { required: ['port'] },
    );
    for (const [port, isSaved, data] of [
      [8080, false, {}],
      [80, true, { port: 80 }],
    ]) {
      const html =
        input('port', `type="number" value="${port}"`) +
        '<select name="theme"><option>light</option></select>';
      const { panel } = await openSettings({ schema, data: {} }, page('own', lazy(html)));
      expect([await panel.apply(), panel.data, panel.dirty]).to.deep.equal([isSaved, data, false]);
    }
  });

  it('meets the limit on another page, and builds no page that it does not concern', async () => {
    const pages =
      page('a', input('port', 'type="number"')) +
      page('b', lazy(PORT)) +
      page('c', lazy(input('other')));
    const panel = mount(`<tabbed-panel data='{ "port": 1 }'>${pages}</tabbed-panel>`);
    await frame();
    await fill(field(panel, 'port'), '99999');
    expect([await panel.apply(), panel.selected]).to.deep.equal([false, 'b']);
    await fill(field(panel, 'port'), '2');
    expect([await panel.apply(), panel.querySelector('[name=other]')]).to.deep.equal([true, null]);
  });
});
