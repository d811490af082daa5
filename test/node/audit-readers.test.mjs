// What each kind of file comes to, and what its reader says is lost.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Auditor, readProfile, writeProfile } from 'panelwork/core';
import 'panelwork/eslint';
import { resaved, samplesIn, withSamples } from '../support/samples.mjs';

const read = (config) => readProfile(typeof config === 'string' ? config : JSON.stringify(config));

async function rulesFound(config, text, name = 'a.js') {
  const { profile, warnings } = read(config);
  const { violations, failures } = await new Auditor(profile).run([{ name, text }]);
  assert.deepEqual(failures, []);
  return { rules: violations.map(({ rule }) => rule), warnings };
}

describe('an ESLint configuration', () => {
  const [undef, strict] = [{ 'no-undef': 2 }, { eqeqeq: 2 }];
  for (const [what, config, text, rules] of [
    [
      'is for scripts',
      { env: { node: true }, rules: strict },
      'with (a) if (a == 1) return;',
      ['eqeqeq'],
    ],
    ['is ES5 unless it says more', { rules: strict }, 'let a = () => 1;', ['eslint']],
    [
      'has the globals of its year',
      { env: { es2021: true }, rules: undef },
      'globalThis.a = BigInt(1);',
      [],
    ],
    [
      'has none of a later year',
      { parserOptions: { ecmaVersion: 2021 }, rules: undef },
      'new Map();',
      ['no-undef'],
    ],
    [
      'knows all environments',
      { env: { jquery: true, amd: true, qunit: true }, rules: undef },
      'define($, QUnit);',
      [],
    ],
    [
      'has the defaults of ESLint 8',
      { rules: { 'no-unused-vars': 2 } },
      '// eslint-disable-next-line semi\ntry { f(); } catch (e) {}',
      [],
    ],
    [
      'may be of overrides alone',
      { root: true, overrides: [{ files: ['*.js'], rules: strict }] },
      'a == b',
      ['eqeqeq'],
    ],
    [
      'may be in package.json',
      { name: 'a', eslintConfig: { rules: strict } },
      'a == b',
      ['eqeqeq'],
    ],
    ['may be YAML', '---\nrules:\n  eqeqeq: [error, smart]\n', 'a == null; a == b', ['eqeqeq']],
    [
      'may be printed by ESLint 10',
      { rules: strict, languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
      'export const a = <p>{1 == b}</p>;',
      ['eqeqeq'],
    ],
  ])
    it(`${what}, with no warning`, async () =>
      assert.deepEqual(await rulesFound(config, text), { rules, warnings: [] }));

  it("lets a comment name its plugins' rules", async () => {
    const config = { plugins: ['eslint-plugin-import'], rules: { 'import/first': 0 } };
    const text = '// eslint-disable-next-line import/first, other/rule\na();';
    assert.deepEqual(await rulesFound(config, text), { rules: ['other/rule'], warnings: [] });
  });

  for (const [config, warning] of [
    [
      { extends: ['eslint:recommended', 'airbnb'] },
      /"extends" of "airbnb" is not.*panelwork import/,
    ],
    [{ env: { 'jest/globals': true } }, /environment "jest\/globals" is not/],
    [{ parser: '@babel/eslint-parser' }, /"parser" is not.*standard JavaScript/],
    [
      { parserOptions: { project: 'tsconfig.json' } },
      /"parserOptions.project" is not.*type information/,
    ],
    [{ parserOptions: { ecmaVersion: 4 } }, /"parserOptions.ecmaVersion" is not.*Expected/],
    [
      { rules: {}, overrides: [{ files: '*.js', processor: 'graphql/graphql' }] },
      /"processor" is not/,
    ],
    [{ rules: {}, ecmaFeatures: { jsx: true } }, /"ecmaFeatures" is not/],
    [{ rules: {}, rulez: {} }, /"rulez" is not/],
    [{ globals: { a: 'often' } }, /"globals.a" is not/],
    [{ rules: { 'valid-jsdoc': 2 } }, /no longer has "valid-jsdoc"/],
    [{ rules: { complexity: [2, 5] } }, /"complexity" has changed since ESLint 8/],
    [{ rules: { radix: [2, 'as-needed'] } }, /"radix" has changed/],
    [{ overrides: [{ files: '*', rules: { 'vue/a': 1 } }] }, /knows 1 of .*vue\/a.*serveEslint/],
    [{ languageOptions: {}, language: 'json/json' }, /"language" is not/],
  ])
    it(`warns that ${warning}`, () => {
      const { warnings } = read(config);
      assert.equal(warnings.length, 1, warnings.join('\n'));
      assert.match(warnings[0], warning);
    });

  it('names the lines of YAML, and follows its anchors', () => {
    const { profile, warnings } = read(
      'rules: &r\n  semi: 1\noverrides:\n  - files: a.js\n    rules:\n      <<: *r\n  - files: b.js\n\n    processor: x\n',
    );
    assert.deepEqual(profile.overrides[0].settings, {
      semi: { enabled: true, severity: 'warning' },
    });
    assert.match(warnings.join(), /^Line 9: "processor"/);
  });

  it('keeps overrides and ignores through JSON and JDeveloper XML', () => {
    const { profile } = read({
      ignorePatterns: '<a>',
      overrides: [{ files: '*.js', rules: strict }],
    });
    for (const format of ['json', 'jdeveloper']) {
      const again = read(writeProfile(profile, format)).profile;
      assert.deepEqual([again.overrides, again.ignores], [profile.overrides, profile.ignores]);
    }
    assert.equal(profile.ignores.at(-1), '**/<a>');
  });

  it('of a real project reads the same as other editors save it', withSamples, () => {
    const resultOf = (content) => {
      const { profile, warnings } = readProfile(content);
      return [writeProfile(profile), warnings];
    };
    for (const { name, bytes } of samplesIn('lint-config')) {
      if (!name.includes('eslintrc')) assert.throws(() => readProfile(bytes), /Biome|oxlint/);
      else
        for (const [form, content] of Object.entries(resaved(String(bytes))))
          assert.deepEqual(resultOf(content), resultOf(bytes), `${name} as ${form}`);
    }
  });
});

describe('a JDeveloper 10g profile', () => {
  const put = (key, value) => `<void method="put">${key}${value}</void>`;
  const map = (...entries) =>
    `<object class="java.util.LinkedHashMap">${entries.join('\n')}</object>`;
  const method = (name) =>
    `<object id="${name}" method="getMethod"><string>${name}</string></object>`;
  const rule = (id, ...setters) => {
    const adds = setters.map(
      (setter) => `<void method="add"><object class="Setter">${setter}</object></void>`,
    );
    return put(
      `<string>${id}</string>`,
      `<object class="java.util.ArrayList">${adds.join('')}</object>`,
    );
  };
  const file = (...analyzers) => `<java class="java.beans.XMLDecoder">
    <string>Audit Profile 10.1.3-1</string><string>Ours</string><string>ours</string>${map(...analyzers)}</java>`;
  const style =
    '<object id="S" method="value"><class>a.Style</class><string>advisory</string></object>';

  it('gives each rule its setters, by id and idref', () => {
    const { profile, warnings } = read(
      file(
        put(
          '<class>a.A</class>',
          map(
            rule(
              'long',
              `${method('setEnabled')}<boolean>true</boolean>`,
              method('setStyle') + style,
            ),
          ),
        ),
        put(
          '<null/>',
          map(
            rule(
              'short',
              '<object idref="setEnabled"/><boolean>false</boolean>',
              '<object idref="setStyle"/><object idref="S"/>',
              `${method('setPattern')}<string>[a-z]&lt;</string>`,
              `${method('setThreshold')}<int>7</int>`,
              `${method('setNames')}<array length="0"/>`,
            ),
          ),
        ),
      ),
    );
    assert.equal(profile.name, 'Ours');
    assert.deepEqual(Object.fromEntries(profile.settings), {
      long: { enabled: true, severity: 'advisory' },
      short: {
        enabled: false,
        severity: 'advisory',
        threshold: 7,
        properties: { pattern: '[a-z]<' },
      },
    });
    assert.match(warnings[0], /The names of "short" is a Java object/);
  });

  it('is refused with the line of an idref that leads nowhere', () =>
    assert.throws(
      () => read(file(put('<null/>', map(rule('a', '<object idref="M"/><int>1</int>'))))),
      {
        message: 'Line 2: No object has the id "M".',
      },
    ));
});

describe('a file that is no profile', () => {
  const laughs = Array.from(
    { length: 30 },
    (_, at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`,
  );
  for (const [content, message] of [
    ['{ "extends": ["./a.json"], "linter": {} }', /Biome/],
    ['{ "$schema": "./node_modules/oxlint/configuration_schema.json", "rules": {} }', /oxlint/],
    ['{ "categories": { "correctness": "error" }, "rules": {} }', /oxlint/],
    ['<!DOCTYPE module PUBLIC "-//Checkstyle//DTD" "a.dtd"><module name="Checker"/>', /Checkstyle/],
    ['<ruleset xmlns="http://pmd.sourceforge.net/ruleset/2.0.0"><rule ref="a"/></ruleset>', /PMD/],
    ['<profile><name>A</name><language>js</language></profile>', /SonarQube/],
    ['<component name="InspectionProjectProfileManager"><profile/></component>', /IntelliJ/],
    [
      '<java class="java.beans.XMLDecoder"><object class="java.awt.Point"/></java>',
      /not JDeveloper's profile/,
    ],
    ["'use strict';\nmodule.exports = {};", /^Line 2: This is a script.*panelwork import/],
    ['{ "name": "a", "version": "1.0.0", "overrides": { "b": "2" } }', /has no rules/],
    ['{ "overrides": [{ "files": "*.md", "options": {} }] }', /has no rules/],
    ['name: CI\nenv:\n  A: 1\njobs: {}', /has no rules/],
    ['rules:\n  a: 1\n b: 2', /^Line 3: The YAML is not valid/],
    ['rules: !!js/function "f"', /unknown tag/],
    ['rules: &a\n  a: *a', /nested too deeply/],
    [['a0: &a0 1', ...laughs].join('\n'), /too many values/],
    ['{ "rules": {},\n"overrides": {} }', /^Line 2: "overrides" must be a list/],
    ['{ "rules": {},\n"ignorePatterns": [1] }', /^Line 2: "ignorePatterns" must be a text/],
  ])
    it(`is refused with ${message}`, () =>
      assert.throws(() => read(content), { name: 'FileError', message }));
});
