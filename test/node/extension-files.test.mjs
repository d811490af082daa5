import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { TextReader, Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import { compareVersions, readBundle, readUpdates, writeUpdates } from 'panelwork/core';
import { bombOf, bundleFiles, bundleOf, centerOf, zipOf } from '../support/bundles.mjs';
import { workspace } from '../support/command.mjs';
import { resaved, samplesIn, withSamples } from '../support/samples.mjs';

const plain = (value) => JSON.parse(JSON.stringify(value));

describe('versions', () => {
  it('are ordered by number, padded with zeros, with a word before the release', () => {
    const ascending = [
      '0.2.1.snapshot',
      '0.2.1',
      '9',
      '10.1.3.1.0.070615.0525',
      '12.2.1',
      '12.2.1.3',
      '12.9007199254740992',
      '12.9007199254740993',
    ];
    assert.deepEqual(ascending.toReversed().sort(compareVersions), ascending);
    assert.equal(compareVersions('12', ' 12.00.0'), 0);
  });
});

describe('real bundle.xml files, centers and manifests', () => {
  const lists = () => [...samplesIn('bundle-xml'), ...samplesIn('update-center')];
  const named = (part) => readUpdates(lists().find(({ name }) => name.includes(part)).bytes);

  it('give every update, and a warning only for build tokens', withSamples, () => {
    for (const { name, bytes } of lists()) {
      const { updates, warnings } = readUpdates(bytes);
      const tokens = new Set(String(bytes).match(/#[A-Z_]+#|@@\w+@@/g));
      assert.equal(updates.length, String(bytes).match(/<(u:)?update /g)?.length ?? 0, name);
      assert.equal(warnings.length, tokens.size > 0 ? 1 : 0, name);
      for (const token of tokens) assert.ok(warnings[0].includes(token), `${name}: ${token}`);
      assert.deepEqual(readUpdates(writeUpdates(updates)).updates, updates);
    }
  });

  it('give their fields, trimmed', withSamples, () => {
    assert.deepEqual(plain(named('pmd-pmd-jdeveloper-bundle').updates[0].requirements), [
      { id: 'oracle.jdeveloper', minVersion: '12.1.2.0.40.66.68', maxVersion: '12.1.2.99' },
    ]);
    const { updates } = named('bjeffrie');
    assert.match(updates[0].bundleUrl, /^https:\S+-18\.1\.0\.zip$/);
    assert.equal(updates[0].destination, '${oracle.home}');
    assert.equal(
      updates.filter(({ agreementUrl }) => agreementUrl?.endsWith('epl-v10.html')).length,
      1,
    );
  });

  it('read the same as other editors save them', withSamples, () => {
    for (const { name, bytes } of lists()) {
      for (const [form, content] of Object.entries(resaved(String(bytes))))
        assert.deepEqual(readUpdates(content), readUpdates(bytes), `${name} as ${form}`);
    }
  });

  it("give each extension.xml's id and version, in UTF-16 too", withSamples, (t) => {
    const { run, write } = workspace(t);
    const reports = samplesIn('extension-xml').map(({ bytes }) => {
      const [report, again] = [bytes, resaved(String(bytes))['UTF-16 BE']].map((content) => {
        write('extension.xml', content);
        return JSON.parse(run('check extension.xml --json').stdout);
      });
      assert.deepEqual(again, report);
      return [
        report.extensions[0].id,
        report.extensions[0].version,
        /#\w+#|\$\{\w+\}|$/.exec(report.warnings.join())[0],
      ]
        .join(' ')
        .trim();
    });
    assert.deepEqual(reports, [
      'org.exbin.bined.jdeveloper 0.2.1.snapshot',
      'net.sourceforge.pmd.jdeveloper 12.1.2.5050',
      'sqldevelopext.sqlmemo 1.0.0',
      'org.utplsql.sqldev #EXTENSION_VERSION# #EXTENSION_VERSION#',
    ]);
  });
});

describe('reading a center', () => {
  for (const [content, message] of [
    [
      centerOf([{ id: 'a', more: '\n</u:requires-agreement url="a.html" />' }]),
      /^Line 2: .*Write <u:requires-agreement url="a.html" \/> instead/,
    ],
    ['<!doctype html><title>Not found</title>', /HTML page/],
    ['<updates><update id="a"/></updates>', /must be in the namespace/],
    [centerOf([{ id: 'a' }]).replaceAll('u:update', 'update'), /<update> must be in the namespace/],
    [
      `<!DOCTYPE u [<!ENTITY e SYSTEM "file:///a">]>${centerOf([{ id: 'a', name: '&e;' }])}`,
      /entity/,
    ],
  ])
    it(`refuses one with ${message}`, () =>
      assert.throws(() => readUpdates(content), { name: 'FileError', message }));

  it('leaves out an update without a version, and says so', () => {
    const { updates, warnings } = readUpdates(centerOf([{ id: 'a' }, { id: 'b', version: '' }]));
    assert.deepEqual(
      [updates.length, warnings],
      [1, ['Line 2: An update without a version is left out.']],
    );
  });
});

describe('reading a bundle', () => {
  const files = bundleFiles({ id: 'a', needs: ['app 2'] });
  const summary = (zip) =>
    readBundle(zip).extensions.map(({ id, activator, requirements }) => [
      id,
      activator,
      requirements[0].minVersion,
    ]);

  for (const [form, options, rename = (path) => path] of [
    ['streamed, with folder entries', { dataDescriptor: true }],
    ['stored and streamed', { level: 0, dataDescriptor: true }],
    ['as ZIP64', { zip64: true }],
    ['with backslashes', {}, (path) => path.replace('/', '\\')],
    [
      'with its archive under the destination',
      {},
      (path) => path.replace('a.jar', './jdev/extensions/a.jar'),
    ],
  ]) {
    it(`takes another tool's zip ${form}`, async () => {
      const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, ...options });
      if (form.includes('folder')) await writer.add('META-INF/', undefined, { directory: true });
      for (const [path, content] of Object.entries(files))
        await writer.add(
          rename(path),
          typeof content === 'string' ? new TextReader(content) : new Uint8ArrayReader(content),
        );
      assert.deepEqual(summary(await writer.close()), [['a', 'main.js', '2']]);
    });
  }

  const flipped = () => {
    const zip = Buffer.from(zipOf(files, { level: 0 }));
    zip[zip.indexOf('<u:name>') + 8] ^= 1;
    return zip;
  };
  const manifest = (id, version) => ({
    'META-INF/extension.xml': `<extension xmlns="http://jcp.org/jsr/198/extension-manifest" id="${id}" version="${version}"/>`,
  });
  const many = (count) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`f${at}`, '']));
  for (const [make, message] of [
    [() => zipOf(files).subarray(0, 400), /truncated/],
    [flipped, /fails its checksum/],
    [() => zipOf({ ...files, '../evil.js': '' }), /"..\/evil.js" leads out/],
    [() => zipOf({ ...files, 'C:\\evil.js': '' }), /leads out/],
    [
      () => bundleOf({ id: 'a', inner: { '/etc/evil': '' } }),
      /^a.jar: The path "\/etc\/evil" leads out/,
    ],
    [
      () => bundleOf({ id: 'a', more: '<u:destination>${oracle.home}/../..</u:destination>' }),
      /destination/,
    ],
    [() => bombOf(2 ** 29), /limit of 256 MB/],
    [() => bombOf(100), /more than the zip declares/],
    [() => bundleOf({ id: 'a', inner: many(6000), outer: many(6000) }), /10,000 entries/],
    [() => new Uint8Array(2 ** 26 + 1), /limit of 64 MB/],
    [
      () => bundleOf({ id: 'a', inner: manifest('b', '1.0') }),
      /bundle.xml has the id "a", but extension.xml has "b"/,
    ],
    [
      () => bundleOf({ id: 'a', inner: manifest('a', '2') }),
      /version 1.0 of a, but extension.xml has 2/,
    ],
    [() => bundleOf({ id: 'a', inner: { 'main.js': undefined } }), /activator "main.js" is not/],
    [
      () => bundleOf({ id: 'a', agreement: 'META-INF/terms.html' }),
      /agreement .* is not in the zip/,
    ],
    [() => zipOf({ ...manifest('a', '1.0'), 'index.ts': '' }), /Run "panelwork pack"/],
    [
      () => zipOf({ ...files, 'a.jar': undefined, ...manifest('a', '1.0'), 'index.js': '' }),
      /"panelwork pack"/,
    ],
    [() => files['a.jar'], /the archive from inside a bundle/],
    [
      () => zipOf({ 'a/META-INF/bundle.xml': '', 'b/c': '' }),
      /at the root of the zip. There is "a\/META-INF/,
    ],
  ])
    it(`refuses one with ${message}`, () =>
      assert.throws(() => readBundle(make()), { name: 'FileError', message }));

  it('gives an error or the right content, wherever one byte is damaged', () => {
    const zip = zipOf(files);
    const contentOf = (bytes) =>
      plain(readBundle(bytes).extensions.map(({ id, files }) => [id, [...files]]));
    for (let at = 0; at < zip.length; at++) {
      let content;
      try {
        content = contentOf(zip.with(at, zip[at] ^ 0x55));
      } catch (error) {
        assert.equal(error.name, 'FileError');
      }
      if (content) assert.deepEqual(content, contentOf(zip), `byte ${at}`);
    }
  });
});
