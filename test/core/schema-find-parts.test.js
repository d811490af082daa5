import { expect } from 'chai';
import { pathsWhere } from '../../core/schema/find-parts.ts';
import { partOf } from '../../core/schema/part.ts';

const secret = { type: 'string', writeOnly: true };
const text = { type: 'string' };
const secretsIn = (schema, value) => pathsWhere(partOf(schema), value, (part) => part.isSecret);

describe('pathsWhere', () => {
  it('looks through objects, maps, lists and tuples', () => {
    const schema = {
      properties: {
        user: text,
        unset: secret,
        hosts: { items: { properties: { key: { format: 'password' }, name: text } } },
        tokens: { additionalProperties: secret },
        pair: { prefixItems: [text, secret], items: secret },
      },
    };
    const value = {
      user: 'a',
      hosts: [{ name: 'b' }, { key: 'c' }],
      tokens: { d: 'e' },
      pair: ['f', 'g', 'h'],
    };
    expect(secretsIn(schema, value)).to.eql([
      ['hosts', 1, 'key'],
      ['tokens', 'd'],
      ['pair', 1],
      ['pair', 2],
    ]);
  });

  it('gives only the outermost path', () => {
    expect(secretsIn({ writeOnly: true, properties: { a: secret } }, { a: 'b' })).to.eql([[]]);
  });

  it('follows conditions', () => {
    const schema = {
      properties: { isPrivate: { type: 'boolean' }, value: text },
      if: { required: ['isPrivate'] },
      then: { properties: { value: secret } },
    };
    expect(secretsIn(schema, { isPrivate: true, value: 'a' })).to.eql([['value']]);
    expect(secretsIn(schema, { value: 'a' })).to.eql([]);
  });

  it('counts a branch that only adds rules', () => {
    const schema = { properties: { value: text }, anyOf: [{ properties: { value: secret } }, {}] };
    expect(secretsIn(schema, { value: 'a' })).to.eql([['value']]);
  });

  it('takes the form that fits, and any form when in doubt', () => {
    const form = (kind, value) => ({ properties: { kind: { const: kind }, value } });
    const schema = { oneOf: [form('plain', text), form('key', secret)] };
    expect(secretsIn(schema, { kind: 'plain', value: 'a' })).to.eql([]);
    for (const kind of ['key', 'kye', undefined])
      expect(secretsIn(schema, { kind, value: 'a' }), kind).to.eql([['value']]);
  });
});
