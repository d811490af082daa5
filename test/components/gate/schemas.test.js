// What Apply makes of a schema's defaults, required members, fixed settings and secrets.
import { expect } from 'chai';
import { z } from 'zod';
import {
  alerts,
  all,
  buttonOf,
  click,
  deferred,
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
import { input, lazy, page } from '../../support/pages.js';
import { named, rowOf } from '../../support/schema-fields.js';
import {
  choose,
  editorOf,
  object,
  openSettings,
  retype,
  writeJson,
} from '../../support/settings.js';

async function enter(panel, key, text) {
  expect(await panel.reveal(key), `reveal ${key}`).to.equal(true);
  await fill(focused(), text);
}

describe('a rule across settings', () => {
  const ranged = (wrap) =>
    z
      .object({
        low: wrap(z.object({ min: z.number().default(1) })),
        high: wrap(z.object({ max: z.number().default(10) })),
        name: z.string().default(''),
      })
      .refine(({ low, high }) => low.min <= high.max, 'Min is above max.');

  for (const [sections, wrap] of [
    ['required', (section) => section],
    ['prefault', (section) => section.prefault({})],
    ['with a default', (section) => section.default(section.parse({}))],
  ]) {
    it(`counts the defaults of sections that are ${sections}`, async () => {
      const [schema, data] = [ranged(wrap), {}];
      const { panel } = await openSettings({ schema, data });
      await enter(panel, 'low.min', '99');
      expect([await panel.apply(), data]).to.deep.equal([false, {}]);
      await until(() => alerts(panel).includes('Min is above max.'));
      await enter(panel, 'low.min', '5');
      expect(await panel.apply()).to.equal(true);
      expect(schema.parse(data)).to.deep.equal({ low: { min: 5 }, high: { max: 10 }, name: '' });
      expect(data.high?.max).to.equal(undefined);
    });
  }

  it('runs although another stored value is of the wrong type', async () => {
    const { panel } = await openSettings({ schema: ranged((each) => each), data: { name: 5 } });
    await enter(panel, 'low.min', '99');
    expect(await panel.apply()).to.equal(false);
  });

  it('holds for what a later layer makes of the edit', async () => {
    const layers = [
      { name: 'user', data: {} },
      { name: 'project', data: { high: { max: 3 } } },
    ];
    const { panel } = await openSettings({
      schema: ranged((each) => each.prefault({})),
      layers,
      layer: 'user',
    });
    await enter(panel, 'low.min', '5');
    expect(await panel.apply()).to.equal(false);
  });

  it('counts a default in the condition of a JSON Schema', async () => {
    const schema = object(
      { tier: { enum: ['free', 'paid'], default: 'free' }, quota: { type: 'integer' } },
      {
        if: { required: ['tier'], properties: { tier: { const: 'free' } } },
        then: { properties: { quota: { maximum: 5 } } },
      },
    );
    const { panel } = await openSettings({ schema, data: {} });
    await enter(panel, 'quota', '6');
    expect(await panel.apply()).to.equal(false);
    await enter(panel, 'quota', '5');
    expect(await panel.apply()).to.equal(true);
  });

  it('holds in a <schema-fields> too', async () => {
    const [schema, data] = [ranged((each) => each), { other: 1 }];
    const panel = mount(
      `<tabbed-panel>${page('a', '<schema-fields></schema-fields>')}</tabbed-panel>`,
      (element) => {
        element.data = data;
        element.querySelector('schema-fields').schema = schema;
      },
    );
    await fill(field(panel, 'low.min'), '99');
    expect(await panel.apply()).to.equal(false);
    await until(() => alerts(panel).includes('Min is above max.'));
    await fill(field(panel, 'low.min'), '5');
    expect([await panel.apply(), data]).to.deep.equal([
      true,
      { other: 1, low: { min: 5 }, high: {} },
    ]);
  });

  it('is waited for while the schema loads', async () => {
    const slow = deferred();
    const { panel } = await openSettings({ data: {} });
    await enter(panel, 'title', 'Too long');
    Object.assign(panel, {
      resolveSchema: () => slow.promise,
      schema: object({ title: { $ref: 'https://schemas.example/t' } }),
    });
    const applied = panel.apply();
    await frame();
    slow.resolve({ type: 'string', maxLength: 3 });
    expect(await applied).to.equal(false);
  });
});

describe('a validator', () => {
  const ranged = (more) =>
    z
      .object({ min: z.number().default(1), max: z.number().default(10), ...more })
      .refine(({ min, max }) => min <= max, 'Above max.');

  for (const [beside, more, data] of [
    ['a default that does not fit', { mail: z.email().default('') }, {}],
    ['a missing setting', { token: z.string(), name: z.string() }, { name: 'a' }],
    ['an item of the wrong type', { ports: z.array(z.number()) }, { ports: ['x'] }],
  ]) {
    it(`runs its rules, and no others, beside ${beside}`, async () => {
      const { panel } = await openSettings({ schema: ranged(more), data });
      await enter(panel, 'min', '99');
      expect(await panel.apply()).to.equal(false);
      await enter(panel, 'min', '2');
      expect(await panel.apply()).to.equal(true);
    });
  }

  it('does not ask for a read-only member of a new row', async () => {
    const schema = z.object({
      rows: z.array(z.object({ id: z.string().meta({ readOnly: true }), url: z.string() })),
    });
    const { panel } = await openSettings({ schema, data: { rows: [] } });
    await click(named(panel, 'Add to Rows'));
    await fill(field(panel, 'rows.0.url'), 'a');
    expect([await panel.apply(), panel.data]).to.deep.equal([true, { rows: [{ url: 'a' }] }]);
  });

  it('stops Apply with the cause when it throws', async () => {
    const schema = z.object({ name: z.string() }).refine(() => {
      throw new Error('No network.');
    });
    const { panel } = await openSettings({ schema, data: {} });
    await enter(panel, 'name', 'a');
    expect(await panel.apply()).to.equal(false);
    await until(() => alerts(panel).includes('No network.'));
  });

  it('has its message shown at the control, until that is edited', async () => {
    const schema = z
      .object({ rows: z.array(z.string()) })
      .refine(({ rows }) => rows[1] !== 'x', { path: ['rows', 1], message: 'Not x.' });
    const { panel } = await openSettings({ schema, data: { rows: ['a', 'b'] } });
    await fill(field(panel, 'rows.1'), 'x');
    await click(buttonOf(panel, 'Apply'));
    await until(() => focused().name === 'rows.1' && alerts(panel) === 'Not x.');
    await type('y');
    await until(() => alerts(panel) === '');
  });
});

describe('a stored list that is too long', () => {
  it('may be edited, but not made longer', async () => {
    const schema = object({ rows: { type: 'array', maxItems: 1 } });
    const { panel } = await openSettings({ schema, data: { rows: [1, 2] } });
    await writeJson(panel, { rows: [1, 2, 3] });
    expect(await panel.apply()).to.equal(false);
    await writeJson(panel, { rows: [1, 5] });
    expect(await panel.apply()).to.equal(true);
  });
});

describe('an object with a default that a value replaces', () => {
  const server = z.object({ host: z.string(), port: z.number(), user: z.string().optional() });
  const SERVER = { host: 'localhost', port: 80, user: 'www' };
  const schema = z.object({
    server: server.default(SERVER),
    limits: z.record(z.string(), z.number()).default({ cpu: 1, disk: 2 }),
    jobs: z.array(z.object({ on: server.default(SERVER) })).optional(),
  });

  for (const [where, given] of [
    ['data', (data) => ({ data })],
    ['a layer', (data) => ({ layers: [{ name: 'user', data }] })],
  ]) {
    it(`is saved whole, and goes again when it is edited back or reset, in ${where}`, async () => {
      const data = {};
      const { panel } = await openSettings({ schema, ...given(data) });
      await enter(panel, 'server.port', '81');
      await fill(focused(), '80');
      expect(panel.dirty).to.equal(false);
      await fill(focused(), '8080');
      await panel.apply();
      expect(schema.parse(data).server).to.deep.equal({ ...SERVER, port: 8080 });
      await enter(panel, 'server.host', 'a');
      await click(named(panel, 'Reset Port'));
      await panel.apply();
      expect(data).to.deep.equal({ server: { ...SERVER, host: 'a' } });
      await click(buttonOf(panel, 'Restore defaults'));
      expect([await panel.apply(), data]).to.deep.equal([true, {}]);
    });

    it(`keeps the other entries of a map, and lets one go, in ${where}`, async () => {
      const data = {};
      const { panel } = await openSettings({ schema, ...given(data) });
      await fill(field(panel, 'limits.cpu'), '4');
      await panel.apply();
      expect(data).to.deep.equal({ limits: { cpu: 4, disk: 2 } });
      await click(named(panel, 'Remove disk'));
      await panel.apply();
      expect([data, visible(panel, '[name="limits.disk"]')]).to.deep.equal([
        { limits: { cpu: 4 } },
        [],
      ]);
    });
  }

  it("is saved whole after an edit in a field of the host's", async () => {
    const own = page(
      'own',
      input('limits.cpu', 'type="number"') + input('server.port', 'type="number"'),
    );
    const { panel } = await openSettings({ schema, data: {} }, own);
    await panel.select('own');
    await fill(field(panel, 'limits.cpu'), '4');
    await fill(field(panel, 'server.port'), '81');
    await panel.apply();
    expect(panel.data).to.deep.equal({
      limits: { cpu: 4, disk: 2 },
      server: { ...SERVER, port: 81 },
    });
  });

  it('is saved whole inside a row', async () => {
    const data = { jobs: [{}] };
    const { panel } = await openSettings({ schema, data });
    for (const summary of visible(panel, 'details:not([open]) > summary')) await click(summary);
    await fill(field(panel, 'jobs.0.on.port'), '1');
    await panel.apply();
    expect(data).to.deep.equal({ jobs: [{ on: { ...SERVER, port: 1 } }] });
  });

  it('does not show the default beside a stored value', async () => {
    const { panel } = await openSettings({ schema, data: { server: { host: 'a', port: 1 } } });
    await panel.reveal('server.user');
    expect(focused().value).to.equal('');
  });
});

describe('a required setting', () => {
  const schema = object(
    { version: { type: 'integer' }, name: { type: 'string' } },
    { required: ['version'] },
  );

  it('stops the first edit of an empty file, at that setting', async () => {
    const layers = [{ name: 'user', text: '// Empty\n' }];
    const { panel } = await openSettings({ schema, layers });
    await enter(panel, 'name', 'a');
    expect(await panel.apply()).to.equal(false);
    await until(() => focused().name === 'version');
    await type('2');
    expect([await panel.apply(), panel.values]).to.deep.equal([true, { name: 'a', version: 2 }]);
  });

  it('stops the first edit of a new object', async () => {
    const { panel } = await openSettings({
      schema: object({ title: { type: 'string' }, app: schema }),
      data: { title: 'a' },
    });
    await enter(panel, 'app.name', 'a');
    expect(await panel.apply()).to.equal(false);
    await until(() => focused().name === 'app.version');
  });

  for (const [source, given] of [
    [
      'a later layer gives it',
      {
        layers: [
          { name: 'a', data: {} },
          { name: 'b', data: { version: 1 } },
        ],
        layer: 'a',
      },
    ],
    [
      'the data below the layers gives it',
      { layers: [{ name: 'a', data: {} }], data: { version: 1 } },
    ],
    ['the stored file has lacked it before', { data: { name: 'old' } }],
  ]) {
    it(`stops nothing where ${source}`, async () => {
      const { panel } = await openSettings({ schema, ...given });
      await enter(panel, 'name', 'a');
      expect(await panel.apply()).to.equal(true);
    });
  }
});

describe('a read-only setting', () => {
  const id = { type: 'integer', readOnly: true };
  const schema = object({
    id,
    name: { type: 'string' },
    rows: { type: 'array', items: object({ id, url: { type: 'string' } }) },
    licence: object({ key: { type: 'string' } }, { readOnly: true }),
  });
  const [one, two] = [
    { id: 1, url: 'a' },
    { id: 2, url: 'b' },
  ];
  const STORED = { id: 7, name: 'a', rows: [one, two], licence: { key: 'k' } };

  it('cannot be edited or reset in the form', async () => {
    const data = structuredClone(STORED);
    const { panel } = await openSettings({ schema, data });
    expect([
      (await field(panel, 'id')).matches(':disabled, [readonly]'),
      all(rowOf(panel, 'id'), 'button'),
    ]).to.deep.equal([true, []]);
    await click(buttonOf(panel, 'Restore defaults'));
    expect([panel.reset('id'), panel.reset('licence.key')]).to.deep.equal([false, false]);
    await panel.reveal('licence.key');
    expect((await field(panel, 'licence.key')).matches(':disabled, [readonly]')).to.equal(true);
    expect([await panel.apply(), data]).to.deep.equal([true, { id: 7, licence: { key: 'k' } }]);
  });

  for (const [edit, change, isSaved] of [
    ['changed', { id: 8 }, false],
    ['removed', { id: undefined }, false],
    ['changed with its page', { licence: { key: 'x' } }, false],
    ['removed with its page', { licence: undefined }, false],
    ['changed in a row', { rows: [{ ...one, id: 3 }, two] }, false],
    ['given to a new row', { rows: [one, two, { id: 3 }] }, false],
    ['moved with its row', { rows: [two, { ...one, url: 'c' }] }, true],
    ['replaced by a row without one', { rows: [one, { url: 'c' }] }, true],
    ['copied to a new row', { rows: [one, two, one] }, false],
    ['removed with its row', { rows: [two] }, true],
  ]) {
    it(`${isSaved ? 'may' : 'may not'} be ${edit} as JSON`, async () => {
      const { panel } = await openSettings({ schema, data: structuredClone(STORED) });
      await writeJson(panel, { ...STORED, ...change });
      expect(await panel.apply()).to.equal(isSaved);
      if (!isSaved) await until(() => alerts(panel).includes('read-only'));
    });
  }
});

describe("VS Code's scope", () => {
  const properties = Object.fromEntries(
    ['machine', 'application', 'machine-overridable'].map((scope) => [
      `x.${scope}`,
      { type: 'string', scope },
    ]),
  );
  const schema = { contributes: { configuration: { properties } } };
  const valuesOf = (value) =>
    Object.fromEntries(Object.keys(properties).map((key) => [key, value]));
  const layersOf = (more) => [
    { name: 'team', data: { 'x.application': 'team' }, readonly: true },
    { name: 'user', label: 'User', data: { 'x.machine': 'user' } },
    { name: 'project', label: 'Project', text: JSON.stringify(valuesOf('project')), ...more },
  ];

  it('keeps a later layer from setting it', async () => {
    const layers = layersOf();
    const { panel, applied } = await openSettings({ schema, layers });
    const inEffect = {
      'x.machine': 'user',
      'x.application': 'team',
      'x.machine-overridable': 'project',
    };
    const machine = await field(panel, 'x.machine');
    expect([panel.values, machine.value, machine.disabled]).to.deep.equal([inEffect, 'user', true]);
    expect(textOf(rowOf(panel, 'x.machine'))).to.contain('Cannot be set in Project');
    await choose(panel, 'User');
    expect(textOf(rowOf(panel, 'x.machine'))).not.to.contain('Overridden');
    await fill(field(panel, 'x.machine'), 'mine');
    await panel.apply();
    expect(applied[0].values).to.deep.equal({ ...inEffect, 'x.machine': 'mine' });
    expect(JSON.parse(layers[2].text)).to.deep.equal(valuesOf('project'));
  });

  it('refuses it as JSON there, but lets it be taken out', async () => {
    const { panel } = await openSettings({ schema, layers: layersOf() });
    await writeJson(panel, { 'x.machine': 'other' });
    expect(await panel.apply()).to.equal(false);
    await until(() => alerts(panel).includes('Cannot be set in Project'));
    await writeJson(panel, {});
    expect(await panel.apply()).to.equal(true);
  });

  it('is asked for in the layer where it counts', async () => {
    const required = object(
      { name: { type: 'string' }, path: { type: 'string', scope: 'machine' } },
      { required: ['path'] },
    );
    const { panel } = await openSettings({
      schema: required,
      layers: ['user', 'project'].map((name) => ({ name, data: {} })),
    });
    await enter(panel, 'name', 'a');
    expect(await panel.apply()).to.equal(false);
    await until(() => panel.layer === 'user' && focused().name === 'path');
  });

  it('counts in a layer that says so', async () => {
    const { panel } = await openSettings({ schema, layers: layersOf({ scopes: ['machine'] }) });
    expect(panel.values).to.deep.equal({ ...valuesOf('project'), 'x.application': 'team' });
    expect((await field(panel, 'x.machine')).disabled).to.equal(false);
    expect(() => (panel.layers = layersOf({ scopes: 'machine' }))).to.throw('must be a list');
  });
});

describe('a secret in the JSON view', () => {
  const schema = object({
    user: { type: 'string' },
    password: { type: 'string', format: 'password', pattern: '^\\w+$' },
    hosts: { type: 'array', items: object({ pin: { type: 'integer', writeOnly: true } }) },
  });
  const TEXT =
    '{\n  "user": "postgres",\n  "password": "postgres", // DB\n  "token": "t0ken",\n  "hosts": [{ "pin": 4711 }, { "pin": 4712 }]\n}';
  const HUNTER = TEXT.replace('"password": "postgres"', '"password": "hunter2"');
  const open = (text = TEXT, more = {}) =>
    openSettings(
      { schema, layers: [{ name: 'user', text }], ...more },
      page('own', lazy(input('token', 'type="password"'))),
    );

  it('is masked by its key, is no problem, and is saved as it was wherever it is moved', async () => {
    const { panel } = await open();
    const editor = await editorOf(panel);
    expect(editor.value)
      .to.contain('"user": "postgres"')
      .and.not.match(/"password": "postgres"|t0ken|471/);
    expect(await editor.plugins.find(({ name }) => name === 'json-schema').check()).to.deep.equal(
      [],
    );
    await writeJson(panel, editor.value.replace(/\[(.*}), (.*)\]/, '[$2, $1]'));
    await retype(panel, 'postgres', 'pat');
    expect(await panel.apply()).to.equal(true);
    expect(panel.layers[0].text).to.equal(
      TEXT.replace('postgres', 'pat').replace(/4711(.*)4712/, '4712$14711'),
    );
  });

  it('can be replaced, and is masked again once it is saved', async () => {
    const { panel } = await open();
    await retype(panel, '••••••••', 'hunter2');
    expect([await panel.apply(), panel.values.password]).to.deep.equal([true, 'hunter2']);
    const editor = await editorOf(panel);
    await until(() => !editor.value.includes('hunter2'));
    await press('Control+z');
    expect(editor.value).not.to.contain('hunter2');
  });

  it('is never saved as dots', async () => {
    const { panel } = await open();
    await retype(panel, '••2', '');
    expect(await panel.apply()).to.equal(false);
    await until(() => alerts(panel).includes('Replace all of the dots'));
  });

  it('is masked in text that does not parse', async () => {
    const { panel } = await open(
      TEXT.replace('",\n  "password"', '"\n  "password": "twice",\n  "password"'),
    );
    expect((await editorOf(panel)).value).not.to.match(/twice|t0ken|471/);
  });

  for (const [where, old, text] of [
    ['in a comment', '"password"', '// "password"'],
    ['under a mistyped key', 'password', 'pasword'],
    ['in text that has lost its first brace', '{', ''],
    ['after a key that has lost its colon', '"password":', '"password"'],
    ['after a key that has lost a quote', '"password"', '"password'],
  ]) {
    it(`stays masked ${where}`, async () => {
      const { panel } = await open(HUNTER);
      await writeJson(panel, (await editorOf(panel)).value.replace(old, text));
      await choose(panel, 'Form');
      expect((await editorOf(panel)).value).not.to.match(/hunter2|t0ken|471/);
    });
  }

  for (const [where, old, text] of [
    ['in the place of a plain value', '"postgres"', '"••••••••"'],
    ['under a key that is no secret', '"user": "postgres",\n  "password"', '"user"'],
    ['under a mistyped key', 'password', 'pasword'],
    ['as a key', '"user"', '"••••••••"'],
    ['alone in a comment', 'DB', '"••••••••"'],
  ]) {
    it(`is neither shown nor saved ${where}, and is whole once the dots are back`, async () => {
      const { panel } = await open(HUNTER);
      const before = (await editorOf(panel)).value;
      await writeJson(panel, before.replace(old, text));
      expect(await panel.apply()).to.equal(false);
      await until(() => alerts(panel).includes('These dots stand for a secret'));
      await choose(panel, 'Form');
      expect(JSON.stringify({ ...panel.values, password: 0 })).not.to.contain('hunter2');
      await enter(panel, 'token', 'new');
      expect([await panel.apply(), panel.layers[0].text]).to.deep.equal([false, HUNTER]);
      expect((await editorOf(panel)).value).not.to.contain('hunter2');
      await writeJson(panel, before.replace('postgres', 'pat'));
      expect(await panel.apply()).to.equal(true);
      expect(panel.layers[0].text).to.equal(HUNTER.replace('postgres', 'pat'));
    });
  }

  it('is saved under another secret key, and in a comment with its key', async () => {
    const { panel } = await open('{\n  "password": "hunter2"\n}');
    await writeJson(panel, '{\n  // "password": "••••••••"\n  "token": "••••••••"\n}');
    expect(await panel.apply()).to.equal(true);
    expect(panel.layers[0].text).to.equal('{\n  // "password": "hunter2"\n  "token": "hunter2"\n}');
  });

  it('does not take the place of dots that another layer has stored', async () => {
    const text = '{ "user": "a", "password": "••••••••" }';
    const layers = [
      { name: 'team', label: 'Team', text },
      { name: 'user', text: HUNTER },
    ];
    const { panel } = await open(HUNTER, { layers, layer: 'user' });
    await editorOf(panel);
    await choose(panel, 'Team');
    await writeJson(panel, (await editorOf(panel)).value.replace('"a"', '"b"'));
    expect([await panel.apply(), layers[0].text]).to.deep.equal([true, text.replace('"a"', '"b"')]);
  });

  it('gives back a value that only looked like one, once its text is mended', async () => {
    const text = '{ "user": "a" "old": { "password": "none" }, "password": "hunter2" }';
    const { panel } = await open(text);
    await writeJson(panel, (await editorOf(panel)).value.replace('"a"', '"a",'));
    expect(await panel.apply()).to.equal(true);
    expect(panel.layers[0].text).to.equal(text.replace('"a"', '"a",'));
  });

  it('is kept when the schema stops calling it a secret', async () => {
    const { panel } = await open(HUNTER);
    const editor = await editorOf(panel);
    panel.schema = object({ ...schema.properties, password: { type: 'string' } });
    await until(() => editor.value.includes('hunter2'));
    await retype(panel, 'postgres', 'pat');
    expect(await panel.apply()).to.equal(true);
    expect(panel.layers[0].text).to.equal(HUNTER.replace('postgres', 'pat'));
  });

  it('is masked in a stored comment, and after a stray brace', async () => {
    const { panel } = await open(
      '{\n  // "password": "older"\n  "user": "a" },\n  "password": "hunter2"\n}',
    );
    expect((await editorOf(panel)).value)
      .to.contain('"a"')
      .and.not.match(/older|hunter2/);
  });

  it('is not shown before the schema has come', async () => {
    const slow = deferred();
    const late = object({ password: { $ref: 'https://schemas.example/p' } });
    const panel = mount('<settings-panel view="json"></settings-panel>', (element) =>
      Object.assign(element, {
        schema: late,
        resolveSchema: () => slow.promise,
        data: { password: 'hunter2' },
      }),
    );
    await until(() => customElements.get('basic-editor-pane'));
    for (let frames = 0; frames < 5; frames++) await frame();
    expect(all(panel, 'basic-editor-pane')).to.deep.equal([]);
    slow.resolve({ type: 'string', writeOnly: true });
    expect((await editorOf(panel)).value).to.contain('"password": "•');
  });
});

describe('a schema that is set again while the user types', () => {
  const plain = () => object({ name: { type: 'string' }, size: { type: 'integer' } });
  let count = 0;
  for (const [kind, make] of [
    ['the same', plain],
    [
      'another each time',
      () => object({ [`new${count++}`]: { type: 'boolean' }, ...plain().properties }),
    ],
    ['a validator', () => z.object({ name: z.string().optional(), size: z.number().optional() })],
    [
      'one that has to be resolved',
      () => object({ ...plain().properties, name: { $ref: 'https://schemas.example/n' } }),
    ],
  ]) {
    for (const [tag, html] of [
      ['settings-panel', '<settings-panel></settings-panel>'],
      [
        'schema-fields',
        `<tabbed-panel>${page('a', '<schema-fields></schema-fields>')}</tabbed-panel>`,
      ],
    ]) {
      it(`keeps the focus and the text in <${tag}>: ${kind}`, async () => {
        const panel = mount(html, (element) => (element.data = {}));
        const target = panel.querySelector(tag) ?? panel;
        Object.assign(target, { schema: make(), resolveSchema: async () => ({ type: 'string' }) });
        panel.addEventListener('keyup', () => (target.schema = make()));
        await fill(field(panel, 'name'), 'hello');
        await fill(field(panel, 'size'), '1x2');
        await frame();
        expect([focused().value, await panel.apply()]).to.deep.equal(['1x2', false]);
        await fill(field(panel, 'size'), '12');
        expect([await panel.apply(), panel.data]).to.deep.equal([
          true,
          { name: 'hello', size: 12 },
        ]);
      });
    }
  }

  it('keeps a setting that search has found by its value', async () => {
    const { panel } = await openSettings({ schema: plain(), data: { name: 'fish' } });
    await fill(all(panel, '[part=search]')[0], 'fish');
    panel.addEventListener('keyup', () => (panel.schema = plain()));
    await until(() => visible(panel, '.setting').length === 1);
    await fill(field(panel, 'name'), 'hello');
    expect(focused().value).to.equal('hello');
  });
});

describe('a choice from a list', () => {
  const schema = {
    ...object({ name: { type: 'string' }, mode: { enum: ['a', 'b'] } }),
    required: ['mode'],
  };

  it('is kept when it mends what Apply has refused', async () => {
    const data = {};
    const { panel } = await openSettings({ schema, data });
    await enter(panel, 'name', 'x');
    expect(await panel.apply()).to.equal(false);
    await until(() => focused().name === 'mode');
    await press('b');
    expect([await panel.apply(), data]).to.deep.equal([true, { name: 'x', mode: 'b' }]);
  });

  it('is kept when the host renders on each input', async () => {
    const data = { mode: 'a' };
    const { panel } = await openSettings({ schema, data });
    panel.addEventListener('input', () => (panel.schema = structuredClone(schema)), true);
    await panel.reveal('mode');
    await press('b');
    expect([await panel.apply(), data]).to.deep.equal([true, { mode: 'b' }]);
  });
});
