import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { field, fill, focused, until } from '../../support/dom.js';
import { choose, named, openOne, problemsIn } from '../../support/schema-fields.js';

const TEXT = { type: 'string' };
const branch = (kind, properties, more) => ({
  properties: { kind: { const: kind }, ...properties },
  ...more,
});
const STORE = {
  type: 'object',
  properties: { name: TEXT },
  oneOf: [
    branch('file', { path: TEXT, note: TEXT }),
    branch('web', { url: TEXT, note: TEXT }),
    branch('none', { name: TEXT }, { additionalProperties: false }),
  ],
};
const FILE = { name: 'n', kind: 'file', path: '/p', note: 'x', other: 1 };

async function openForms(schema, value) {
  const opened = await openOne(schema, value);
  const pick = (label) => choose(named(opened.fields, 'Form of It'), label);
  return { ...opened, pick };
}

describe('a change of form', () => {
  it('keeps the shared members, and the unknown keys that the new form allows', async () => {
    const { pick, saved } = await openForms(STORE, FILE);
    await pick('web');
    expect(await saved()).to.eql({ name: 'n', kind: 'web', note: 'x', other: 1 });
    await pick('none');
    expect(await saved()).to.eql({ name: 'n', kind: 'none' });
  });

  it('is no edit once the user has come back', async () => {
    const { panel, pick } = await openForms(STORE, FILE);
    for (const label of ['web', 'none', 'web', 'file']) await pick(label);
    expect([panel.dirty, panel.values.it]).to.eql([false, FILE]);
  });

  it('brings back the rest, and keeps what was done to the shared members meanwhile', async () => {
    const { fields, pick, saved } = await openForms(STORE, { name: 'n', kind: 'file', path: '/p' });
    await pick('web');
    await fill(field(fields, 'it.name'), 'm');
    await fill(field(fields, 'it.url'), 'u');
    await pick('file');
    expect(await saved()).to.eql({ name: 'm', kind: 'file', path: '/p' });
  });

  it("does not take one form's default into another", async () => {
    const withPort = (kind, port) =>
      branch(kind, { port: { type: 'number', default: port } }, { required: ['kind', 'port'] });
    const { pick, saved } = await openForms({ oneOf: [withPort('web', 80), withPort('ssh', 22)] });
    await pick('web');
    await pick('ssh');
    expect(await saved()).to.eql({ kind: 'ssh', port: 22 });
  });

  it('makes up no value, and stops Apply until there is one', async () => {
    const { panel, fields, pick, saved } = await openForms(
      { anyOf: [TEXT, { type: 'number' }] },
      'a',
    );
    await pick('Number');
    expect([panel.values.it, problemsIn(fields)]).to.eql(['a', ['Enter a value.']]);
    await pick('Text');
    expect([panel.dirty, problemsIn(fields)]).to.eql([false, []]);
    await pick('Number');
    expect(await panel.apply()).to.equal(false);
    await until(() => focused().role === 'spinbutton');
    await sendKeys({ type: '42' });
    expect(await saved()).to.equal(42);
  });
});
