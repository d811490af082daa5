import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';

const read = (path) => readFileSync(path, 'utf8');
// What is written from the manifest has no source to lead to.
const scripts = readdirSync('dist', { recursive: true })
  .filter((name) => name.endsWith('.js') && !/^(types|react|vue)\b/.test(name))
  // This holds only other projects' code.
  .filter((name) => !name.endsWith('typescript-eslint.js'))
  .map((name) => join('dist', name));

/** The line and the column, from 0, at which `pattern` matches `content`. */
function placeOf(pattern, content) {
  const lines = content.slice(0, pattern.exec(content).index).split('\n');
  return [lines.length - 1, lines.at(-1).length];
}

/** Code that no step of the build changes, with the source and the built files that have it. */
const LANDMARKS = [
  [
    /`There is no message/,
    'components/set-messages.ts',
    ['components/set-messages.js', 'browser/panelwork.js', 'browser/panelwork.iife.js'],
  ],
  // This is inside a template, whose lines the build joins.
  [
    /(?<=\.)anySeverity/,
    'components/audit-profile-panel/filter-bar.ts',
    ['components/audit-profile-panel/filter-bar.js', 'browser/lib/audit.js'],
  ],
];

describe('the built files', () => {
  it('each name a source map that holds its sources', () => {
    assert.ok(scripts.length > 100);
    for (const file of scripts) {
      const name = /\/\/# sourceMappingURL=(.*)\s*$/.exec(read(file).slice(-200))?.[1];
      assert.ok(name, `${file} names no map`);
      const { sources, sourcesContent } = JSON.parse(read(join(dirname(file), name)));
      assert.equal(sourcesContent.filter(Boolean).length, sources.length, file);
    }
  });

  for (const [pattern, source, files] of LANDMARKS) {
    for (const file of files.map((name) => join('dist', name))) {
      it(`lead from ${file} to the line and column in ${source}`, () => {
        const map = new SourceMap(JSON.parse(read(`${file}.map`)));
        const entry = map.findEntry(...placeOf(pattern, read(file)));
        assert.equal(join(dirname(file), entry.originalSource), join(source));
        assert.deepEqual(
          [entry.originalLine, entry.originalColumn],
          placeOf(pattern, read(source)),
        );
      });
    }
  }

  it('give Node a stack trace in TypeScript', () => {
    const code = "import { setMessages } from 'panelwork'; setMessages({ unheardOf: '' });";
    const options = ['--enable-source-maps', '--input-type=module', '--eval', code];
    const { stderr } = spawnSync(process.execPath, options, { encoding: 'utf8' });
    const [, path, line] = /at .*?\((.*\.ts):(\d+):\d+\)/.exec(stderr);
    assert.match(read(path).split('\n')[line - 1], /There is no message/);
  });

  it('keep the names of classes and methods outside dist/browser', async () => {
    for (const [name, value] of Object.entries(await import('panelwork'))) {
      if (typeof value === 'function') assert.equal(value.name, name);
    }
    const modules = scripts.filter((file) => /^dist.(core|components)/.test(file));
    const methods = /(?<=^ {2}(?:\w+ )*)#?\w+(?=\(.*\{$)/gm;
    let count = 0;
    for (const file of modules) {
      const source = read(file.replace(/^dist.(.*)\.js$/, '$1.ts'));
      const words = new Set(read(file).match(/#?\w+/g));
      for (const [body] of source.matchAll(/^export (abstract )?class .*?^\}/gms)) {
        for (const name of body.match(methods) ?? []) {
          assert.ok(words.has(name), `${file} has lost the name ${name}`);
          count++;
        }
      }
    }
    assert.ok(count > 500);
  });
});
