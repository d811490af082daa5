import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { readCatalog } from '../../../core/schema/catalog.ts';
import { findSettings } from '../../../core/schema/find-settings.ts';
import { all, click, field, fill, textOf } from '../../support/dom.js';
import { choose, named, openOne, problemsIn } from '../../support/schema-fields.js';

const TEXT = { type: 'string' };
const FIXED = { ...TEXT, readOnly: true };
const SECRET = { ...TEXT, writeOnly: true };
const listOf = (items) => ({ type: 'array', items });
const mapOf = (additionalProperties) => ({ type: 'object', additionalProperties });
const tagged = (kind, more) => ({ properties: { kind: { const: kind, ...more } } });

const editableIn = (fields) =>
  all(
    fields,
    '.control :is(input, select, textarea, button):enabled:not([readonly], [aria-expanded])',
  );

describe('a read-only value', () => {
  for (const [what, schema, value] of [
    ['nullable text', { type: ['string', 'null'], readOnly: true }, 'a'],
    ['a tick', { type: 'boolean', readOnly: true }, true],
    ['JSON', { readOnly: true }, [1]],
    ['a list, with all in it', { ...listOf(mapOf(TEXT)), readOnly: true }, [{ a: 'b' }, {}]],
    ['the items of a list', listOf(FIXED), ['a', 'b']],
    [
      'the items of a set',
      { ...listOf({ enum: ['a', 'b'], readOnly: true }), uniqueItems: true },
      ['a'],
    ],
    ['the entries of a map', mapOf(FIXED), { a: 'b' }],
    ['a position', { type: 'array', prefixItems: [FIXED] }, ['a']],
    ['a form', { anyOf: [FIXED, { type: 'number' }] }, 'a'],
    ['a tag', { oneOf: ['a', 'b'].map((kind) => tagged(kind, { readOnly: true })) }, { kind: 'a' }],
    [
      'a member of a nullable object',
      { type: ['object', 'null'], properties: { id: FIXED } },
      { id: 'a' },
    ],
  ]) {
    it(`cannot be edited: ${what}`, async () => {
      const { fields } = await openOne(schema, value);
      expect(all(fields, '.control :is(input, select, textarea)')).not.to.have.length(0);
      expect(editableIn(fields).map(({ outerHTML }) => outerHTML)).to.eql([]);
    });
  }

  it('is neither offered nor asked for in a new row', async () => {
    const item = { properties: { id: FIXED, name: TEXT }, required: ['id', 'name'] };
    const { fields, saved } = await openOne(listOf(item), [{ id: '1', name: 'a' }]);
    await click(named(fields, 'Add to It'));
    await fill(field(fields, 'it.1.name'), 'b');
    expect(all(fields, '[name$=".id"]').map(({ name, disabled }) => [name, disabled])).to.eql([
      ['it.0.id', true],
    ]);
    expect(await saved()).to.eql([{ id: '1', name: 'a' }, { name: 'b' }]);
  });

  it('cannot be changed in the JSON of a value around it', async () => {
    const { panel, fields, saved } = await openOne({ type: 'array', prefixItems: [FIXED] }, [
      'a',
      1,
    ]);
    await fill(field(fields, 'it'), '["b"]');
    expect([await panel.apply(), problemsIn(fields)]).to.eql([false, ['0 is read-only.']]);
    await fill(field(fields, 'it'), '["a"]');
    expect(await saved()).to.eql(['a']);
  });
});

/** All that can be read on the screen, or by a screen reader. */
function readableIn(fields) {
  const isMasked = (control) =>
    control.type === 'password' || getComputedStyle(control).webkitTextSecurity === 'disc';
  const texts = all(fields, 'input, textarea').flatMap((control) => [
    isMasked(control) ? '' : control.value,
    control.placeholder,
    control.ariaValueNow,
  ]);
  const chosen = all(fields, 'option:checked, code, .problems').map(textOf);
  return [...texts, ...chosen].join();
}

describe('a secret', () => {
  for (const [what, schema, value] of [
    ['text', SECRET, '4711'],
    ['a default', { type: 'number', writeOnly: true, default: 4711 }],
    ['lines', SECRET, '4711\n2'],
    ['a choice', { enum: ['4711', 'b'], writeOnly: true }, '4711'],
    ['a value that does not fit', { type: 'boolean', writeOnly: true }, '4711'],
    ['JSON', { writeOnly: true }, { a: 4711 }],
    [
      'a member of an item',
      listOf({ properties: { key: { format: 'password' } } }),
      [{ key: '4711' }],
    ],
    ['all in a map', { ...mapOf(listOf(TEXT)), writeOnly: true }, { a: ['4711'] }],
    ['a form', { anyOf: [SECRET, { type: 'boolean' }] }, '4711'],
    ['one of two kinds of text', { anyOf: [{ const: 'none' }, SECRET] }, '4711'],
    ['a part of JSON', { type: 'array', prefixItems: [SECRET] }, ['4711', 1]],
  ]) {
    it(`is neither shown nor found: ${what}`, async () => {
      const { fields } = await openOne(schema, value);
      expect(readableIn(fields)).not.to.include('4711');
      if (schema.enum) return;
      const { settings } = await readCatalog({ properties: { it: schema } });
      const query = {
        words: ['4711'],
        values: { it: value },
        qualifies: () => true,
        trailOf: () => '',
      };
      expect(findSettings(settings, query)).to.eql([]);
    });
  }

  it('leaves the rest of its setting to be found', async () => {
    const it = listOf({ properties: { host: TEXT, key: SECRET } });
    const { settings } = await readCatalog({ properties: { it } });
    const values = { it: [{ host: 'gate', key: 'hush' }] };
    const query = { words: ['gate'], values, qualifies: () => true, trailOf: () => '' };
    expect(findSettings(settings, query)).to.eql(settings);
  });

  it('is kept as the JSON around it is edited, and no message quotes it', async () => {
    const { fields, saved } = await openOne({ type: 'array', prefixItems: [SECRET] }, ['hush', 1]);
    const json = await field(fields, 'it');
    json.focus();
    json.setSelectionRange(json.value.indexOf('1'), json.value.indexOf('1') + 1);
    await sendKeys({ type: 'x' });
    expect(problemsIn(fields)).to.eql(['This is not JSON.']);
    await sendKeys({ press: 'Backspace' });
    await sendKeys({ type: '23' });
    expect(await saved()).to.eql(['hush', 23]);
  });

  it('is not moved to a plain place in the JSON around it', async () => {
    const { panel, fields } = await openOne({ type: 'array', prefixItems: [SECRET] }, ['4711', 1]);
    const json = await field(fields, 'it');
    json.focus();
    json.setSelectionRange(json.value.indexOf('"'), json.value.indexOf('"'));
    await sendKeys({ type: '"a",' });
    expect(await panel.apply()).to.equal(false);
    expect(problemsIn(fields).join()).to.contain('These dots stand for a secret');
    expect(readableIn(fields)).not.to.include('4711');
  });

  describe('in one form of several', () => {
    const formOf = (kind, value) => ({
      title: kind,
      type: 'object',
      properties: { kind: { const: kind }, name: TEXT, value },
      required: ['kind'],
    });
    const oneOf = [formOf('secret', SECRET), formOf('sealed', SECRET), formOf('plain', TEXT)];
    const stored = { kind: 'secret', name: 'pin', value: '4711' };
    const change = (fields, kind) => choose(all(fields, 'select')[0], kind);

    it('is not taken to a form that would show it', async () => {
      const { fields, saved } = await openOne({ oneOf }, stored);
      await change(fields, 'plain');
      expect(readableIn(fields)).not.to.include('4711');
      expect(await saved()).to.eql({ kind: 'plain', name: 'pin' });
    });

    it('is taken to a form that hides it, also by way of one that does not', async () => {
      const { fields, saved } = await openOne({ oneOf }, stored);
      await change(fields, 'plain');
      await change(fields, 'sealed');
      expect(await saved()).to.eql({ ...stored, kind: 'sealed' });
    });

    it('is kept apart from the plain value that it started as', async () => {
      const { fields, saved } = await openOne({ oneOf }, { kind: 'plain', value: 'open' });
      await change(fields, 'sealed');
      const [password] = all(fields, 'input[type=password]');
      expect(password.value).to.equal('open');
      await fill(password, '4711');
      await change(fields, 'plain');
      expect(readableIn(fields)).to.include('open').and.not.include('4711');
      await change(fields, 'sealed');
      expect(await saved()).to.eql({ kind: 'sealed', value: '4711' });
    });
  });

  it('can be replaced in a choice', async () => {
    const { fields, saved } = await openOne({ enum: ['a', 'b'], writeOnly: true }, 'a');
    expect(all(fields, 'option:checked').map(textOf)).to.eql(['Hidden']);
    await choose(field(fields, 'it'), 'b');
    expect(await saved()).to.equal('b');
  });
});
