import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Profile, readProfile, writeProfile } from 'panelwork/core';
import 'panelwork/eslint';
import { resaved, samplesIn, withSamples } from '../support/samples.mjs';

const resultOf = (content) => {
  const { profile, warnings } = readProfile(content);
  return [writeProfile(profile), warnings];
};
const xml = (beans) =>
  `<?xml version="1.0"?>\n<audit-profile>\n<name>A</name>\n${beans}\n</audit-profile>`;

describe('real profile files', () => {
  it('give the 1,070 beans of the JDeveloper profile back line for line', withSamples, () => {
    const [{ bytes }] = samplesIn('audit-profile');
    const { profile } = readProfile(bytes);
    assert.deepEqual([profile.name, profile.settings.size], ['All Rules', 1070]);
    const beansOf = (text) =>
      text
        .replace(/>\s+</g, '><')
        .match(/<bean .*?<\/bean>|<audit-profile.*?(?=<bean)/g)
        .sort();
    const throughJson = readProfile(writeProfile(profile, 'json')).profile;
    assert.deepEqual(beansOf(writeProfile(throughJson, 'jdeveloper')), beansOf(String(bytes)));
  });

  it('import from .eslintrc.json with options, and say what is left out', withSamples, () => {
    const [vscode, standard] = samplesIn('eslintrc').map(({ bytes }) => readProfile(bytes));
    assert.deepEqual(standard.profile.getBean('brace-style').options, [
      '1tbs',
      { allowSingleLine: true },
    ]);
    assert.equal(standard.profile.getBean('no-var').severity, 'warning');
    assert.deepEqual(standard.profile.getBean('eslint').options.globals, [
      'document',
      'navigator',
      'window',
    ]);
    assert.equal(vscode.profile.getBean('@typescript-eslint/prefer-for-of').kind, 'unknown');
    assert.match(vscode.warnings.join('\n'), /Line 10: "parser" is not carried over/);
  });

  it('read the same as other editors save them', withSamples, () => {
    for (const { name, bytes } of [...samplesIn('audit-profile'), ...samplesIn('eslintrc')]) {
      for (const [form, content] of Object.entries(resaved(String(bytes))))
        assert.deepEqual(resultOf(content), resultOf(bytes), `${name} as ${form}`);
    }
  });
});

describe('reading a profile', () => {
  it('follows a declared legacy encoding', () => {
    const text =
      '\n<?xml version="1.0" encoding="windows-1252"?><audit-profile><name>Caf\xe9 \x80</name></audit-profile>';
    assert.equal(readProfile(Buffer.from(text, 'latin1')).profile.name, 'Café €');
  });

  it('turns off the recommended rules that an .eslintrc does not ask for', () => {
    const isOn = (text) => readProfile(text).profile.getBean('no-debugger').enabled;
    assert.deepEqual(
      [isOn('{ "rules": {} }'), isOn('{ "extends": "eslint:recommended" }')],
      [false, true],
    );
  });

  it('takes comments, trailing commas and numbers, and warns of overrides and rejected options', () => {
    const { profile, warnings } = readProfile(
      '// ours\n{ "rules": { "semi": [1, "never",], "eqeqeq": [2, "sometimes"], },\n"overrides": [{}] }',
    );
    assert.deepEqual(profile.settings.get('semi'), {
      enabled: true,
      severity: 'warning',
      options: ['never'],
    });
    assert.deepEqual(profile.settings.get('eqeqeq'), { enabled: true, severity: 'error' });
    assert.match(
      warnings.join('\n'),
      /^Line 3: "overrides" is not.*\nLine 2: The options \["sometimes"\] of "eqeqeq"/,
    );
  });

  const own = (rest) => `{ "format": "panelwork-profile", "type": "audit", "name": "A",\n${rest} }`;
  for (const [content, message] of [
    [' \n', /is empty/],
    ['x'.repeat(2 ** 24 + 1), /16\.1 MB, and the limit is 16 MB/],
    [Buffer.from('PK\x03\x04\x14\0\0\0'), /not text/],
    [Buffer.from('{\n"name": "caf\xe9"}', 'latin1'), /^Line 2: The text is not valid UTF-8/],
    [Buffer.from('<?xml version="1.0" encoding="klingon"?><a/>'), /"klingon" is not known/],
    ['<!DOCTYPE html><html><p>404', /HTML page/],
    ['<?xml version="1.0"?>\n<project/>', /^Line 2: The root element is <project>/],
    [xml('<bean id="a">\n<enabled>true</bean>'), /^Line 5: The XML is not well-formed/],
    [xml('<bean id="a"/>').slice(0, -10), /^Line \d: The XML is not well-formed/],
    [xml('<bean/>'), /^Line 4: A <bean> needs an id/],
    [xml('<bean id="a"/>\n<bean id="a"/>'), /^Line 5: "a" is given twice/],
    [xml('<bean id="a"><enabled>yes</enabled></bean>'), /^Line 4: <enabled> is "yes"/],
    [
      xml(`<bean id="a">${'<x>'.repeat(20_000)}${'</x>'.repeat(20_000)}</bean>`),
      /nested too deeply/,
    ],
    [
      '<!DOCTYPE a [<!ENTITY e "x">]>\n<audit-profile><name>&e;</name></audit-profile>',
      /^Line 2: .*entity/,
    ],
    ['{ "rules": {\n"semi": "fatal" } }', /^Line 2: "semi" has the severity "fatal"/],
    ['{ "rules": {\n"semi" 2 } }', /^Line 2: The JSON is not valid: colon expected/],
    [`{ "rules": ${'['.repeat(100_000)}`, /nested too deeply/],
    ['{ "name": "a-package" }', /has no rules/],
    ['Rules for the team', /neither JSON nor XML/],
    ['// Config\nexport default [];', /^Line 2: This is a script/],
    [own('"version": 3'), /^Line 2: It has format version 3/],
    [
      own('"version": 1, "settings": {\n"a": { "enabled": 1 } }'),
      /^Line 3: "a" has 1 for "enabled"/,
    ],
  ])
    it(`refuses a file with ${message}`, () =>
      assert.throws(() => readProfile(content), { name: 'FileError', message }));
});

describe('writing a profile', () => {
  const word = fc.oneof(
    fc.string({ unit: 'grapheme', maxLength: 6 }),
    fc.constantFrom('<&">', ' a\r\n\tb ', ']]>'),
  );
  const setting = fc.record(
    {
      enabled: fc.boolean(),
      severity: fc.constantFrom('error', 'assist'),
      threshold: fc.option(fc.integer()),
      options: fc.array(fc.dictionary(fc.constantFrom('__proto__', 'b'), word)),
      properties: fc.dictionary(fc.constantFrom('style', 'pattern'), fc.option(word), {
        minKeys: 1,
      }),
    },
    { requiredKeys: [] },
  );
  const settings = fc.dictionary(fc.constantFrom('a', '__proto__', 'b/c', 'é&"'), setting);

  for (const format of ['json', 'jdeveloper']) {
    it(`as ${format} loses nothing`, () => {
      const property = fc.property(
        fc.constantFrom('audit', 'metrics'),
        settings,
        (type, settings) => {
          const profile = new Profile(type, 'A & <B>', { settings });
          const read = readProfile(writeProfile(profile, format)).profile;
          const contentOf = (each) => ({
            ...JSON.parse(writeProfile(each)),
            properties: undefined,
          });
          assert.deepEqual(contentOf(read), contentOf(profile));
        },
      );
      fc.assert(property, { seed: 20261220, numRuns: 200 });
    });
  }

  it('keeps a JDeveloper property that has structure', () => {
    const bean = '<names kind="list"><item>a</item><item>b</item></names>';
    assert.ok(
      writeProfile(readProfile(xml(`<bean id="a">${bean}</bean>`)).profile, 'jdeveloper').includes(
        bean,
      ),
    );
  });

  it('gives the same JSON whatever the order of the edits', () => {
    const [one, other] = [
      ['semi', 'eqeqeq'],
      ['eqeqeq', 'semi'],
    ].map((ids) => {
      const profile = new Profile('audit', 'A');
      profile.set(ids, { enabled: true });
      return writeProfile(profile);
    });
    assert.equal(one, other);
  });
});
