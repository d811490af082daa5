import assert from 'node:assert/strict';
import { existsSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader } from '@zip.js/zip.js';
import { readUpdates } from 'panelwork/core';
import { bundleOf } from '../support/bundles.mjs';
import { workspace } from '../support/command.mjs';

async function unzip(bytes) {
  const entries = await new ZipReader(new Uint8ArrayReader(new Uint8Array(bytes)), {
    useWebWorkers: false,
    checkSignature: true,
  }).getEntries();
  return Object.fromEntries(
    await Promise.all(
      entries.map(async (entry) => [
        entry.filename,
        Buffer.from(await entry.getData(new Uint8ArrayWriter())),
      ]),
    ),
  );
}

describe('the panelwork command', () => {
  it('packs modules, libraries and resources into a zip that another reader opens', async (t) => {
    const { run, read, write } = workspace(t);
    run('init tool');
    write(
      'tool/index.js',
      "import { one } from './src/one.ts'; import two from 'two'; import three from 'three'; import { Profile } from 'panelwork'; export const activate = () => [one, two, three, Profile];",
    );
    write('tool/src/one.ts', 'export const one: string = "from TypeScript";');
    write('tool/node_modules/two/index.js', 'module.exports = "from npm";');
    write('tool/lib/three.js', 'export default 3;');
    write('tool/images/é.svg', '<svg/>');
    write('tool/.env', 'SECRET=1');
    write('tool/META-INF/agreement.html', '<p>Terms</p>');
    assert.equal(run('pack tool --out out/tool.zip').status, 0);
    const outer = await unzip(read('out/tool.zip'));
    assert.deepEqual(Object.keys(outer), [
      'META-INF/agreement.html',
      'META-INF/bundle.xml',
      'tool.jar',
    ]);
    const inner = await unzip(outer['tool.jar']);
    assert.deepEqual(Object.keys(inner), [
      'META-INF/MANIFEST.MF',
      'META-INF/extension.xml',
      'images/é.svg',
      'index.js',
      'lib/three.js',
    ]);
    assert.match(
      String(inner['index.js']),
      /from npm.*from TypeScript.*from "three".*from "panelwork"/s,
    );
    assert.match(
      String(inner['META-INF/MANIFEST.MF']),
      /Bundle-Activator: index.js\r\nBundle-ClassPath: .,lib\r\n/,
    );
    run('center out/tool.zip --out center.xml --base-url https://example.invalid/x');
    const [{ bundleUrl, agreement, sha256 }] = readUpdates(read('center.xml')).updates;
    assert.deepEqual(
      [bundleUrl, agreement, sha256.length],
      ['https://example.invalid/x/tool.zip', '<p>Terms</p>', 64],
    );
  });

  it('gives the same bytes in another folder, at another time and in another zone', (t) => {
    const zips = ['UTC', 'Asia/Tokyo'].map((TZ, at) => {
      const { run, read, folder } = workspace(t);
      run('init tool');
      utimesSync(join(folder, 'tool/index.js'), at * 1e9, at * 1e9);
      for (let round = 0; round <= at; round++) run('pack tool --out tool/tool.zip', { TZ });
      return read('tool/tool.zip');
    });
    assert.deepEqual(zips[0], zips[1]);
  });

  it('describes a Java bundle, and joins a manifest line that is broken inside a character', (t) => {
    const { run, write } = workspace(t);
    write(
      'java.zip',
      bundleOf({
        id: 'old',
        inner: { 'META-INF/MANIFEST.MF': 'Bundle-Activator: org.example.Start' },
      }),
    );
    const { status, stdout, stderr } = run('check java.zip');
    assert.deepEqual([status, stdout], [0, 'java.zip: bundle\n  old 1.0: old\n']);
    assert.match(stderr, /Java extension/);
    write(
      'MANIFEST.MF',
      Buffer.from(
        'Manifest-Version: 1.0\r\nBundle-Name: Caf\xc3\r\n \xa9 au\r\n  lait\r\n',
        'latin1',
      ),
    );
    assert.equal(
      JSON.parse(run('check MANIFEST.MF --json').stdout).headers['bundle-name'],
      'Café au lait',
    );
  });

  for (const [line, status, message, files = {}] of [
    ['--help', 0, /init.*pack.*check.*center/s],
    ['pack --help', 0, /Usage: panelwork pack/],
    ['', 2, /Usage/],
    ['toString', 2, /no command "toString"/],
    ['pack tool', 2, /--out/],
    ['check a --jsn', 2, /Unknown option '--jsn'/],
    ['center --out a.xml', 2, /at least one zip/],
    ['init é', 2, /--id/],
    ['init tool', 1, /not empty/],
    ['check missing.zip', 1, /missing.zip: There is no such file/],
    ['check tool', 1, /is a folder/],
    [
      'check a.xml --json',
      1,
      /"errors": \[\s+"Line 2: The XML is not well-formed/,
      { 'a.xml': '<updates>\n<a></b></updates>' },
    ],
    ['center a.zip --out out.xml', 1, /a.zip: This is not a zip/, { 'a.zip': 'text' }],
    [
      'pack tool --out out.zip',
      1,
      /index.js: Line 2: Could not resolve "gone"/,
      { 'tool/index.js': '\nimport "gone"' },
    ],
    [
      'pack tool --out out.zip',
      1,
      /must export a function named activate/,
      { 'tool/index.js': '' },
    ],
  ]) {
    it(`exits with ${status} for "${line}", and says ${message}`, (t) => {
      const { run, write, folder } = workspace(t);
      if (line.includes('tool')) run('init tool');
      for (const [path, content] of Object.entries(files)) write(path, content);
      const result = run(line);
      assert.match(result.stdout + result.stderr, message);
      assert.deepEqual(
        [result.status, /\n\s+at /.test(result.stderr), existsSync(join(folder, 'out.zip'))],
        [status, false, false],
      );
    });
  }
});
