// Zips and manifests as other tools write them. zip.js writes them here, and is the oracle for names.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader, ZipWriter } from '@zip.js/zip.js';
import { readBundle } from 'panelwork/core';
import { bundleFiles, zipOf } from '../support/bundles.mjs';
import { workspace } from '../support/command.mjs';

const FILES = bundleFiles({ id: 'a' });

/** `more` has `[name, content, options]`. */
async function written(more = [], { top = '', comment, ...options } = {}) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, ...options });
  const all = [...Object.entries(FILES).map(([name, content]) => [top + name, content]), ...more];
  for (const [name, content, own] of all)
    await writer.add(name, new Uint8ArrayReader(new Uint8Array(Buffer.from(content))), own);
  return Buffer.from(await writer.close(comment));
}

const namesIn = (zip) => [...readBundle(zip).files.keys()];
const inBytes = (bytes) => ({
  useUnicodeFileNames: false,
  encodeText: (text) => (text ? new Uint8Array(bytes) : undefined),
});

describe('the names in a zip', () => {
  it('are UTF-8 without its flag, as from Info-ZIP, and composed, unlike those of macOS', async () => {
    for (const form of ['NFC', 'NFD']) {
      const zip = await written([
        ['größe.txt'.normalize(form), 'x', { useUnicodeFileNames: false }],
      ]);
      assert.deepEqual(namesIn(zip), ['größe.txt']);
    }
  });

  it('are in code page 437 otherwise, as from Windows, in each of its letters', async () => {
    const bytes = Array.from({ length: 128 }, (_, at) => 128 + at);
    const zip = await written([['name', 'x', inBytes(bytes)]]);
    const entries = await new ZipReader(new Uint8ArrayReader(new Uint8Array(zip))).getEntries();
    // zip.js has a plain space for the last, which the code page has as a no-break one.
    assert.deepEqual(namesIn(zip), [`${entries.at(-1).filename.slice(0, 127).normalize()}\u00a0`]);
  });

  it('come from the Unicode Path field, unless the entry has been renamed since', async () => {
    const field = (crc) => {
      const head = Buffer.from([1, 0, 0, 0, 0]);
      head.writeUInt32LE(crc, 1);
      return new Map([[0x7075, new Uint8Array(Buffer.concat([head, Buffer.from('файл')]))]]);
    };
    const crcOfAbc = 0x352441c2;
    assert.deepEqual(namesIn(await written([['abc', 'x', { extraField: field(crcOfAbc) }]])), [
      'файл',
    ]);
    assert.deepEqual(namesIn(await written([['abd', 'x', { extraField: field(crcOfAbc) }]])), [
      'abd',
    ]);
  });
});

describe('a zip from another tool', () => {
  const litter = [
    '__MACOSX/my bundle/._a.jar',
    '.DS_Store',
    'my bundle/._a.jar',
    'my bundle/Thumbs.db',
  ];
  const end = Buffer.from(zipOf({}));
  for (const [form, make] of [
    [
      'of a folder, with what Finder and Explorer add',
      () =>
        written(
          litter.map((name) => [name, 'x']),
          { top: 'my bundle/' },
        ),
    ],
    ['of a folder in a folder', () => written([], { top: 'out/a-1.0/' })],
    [
      'with a folder that only its attributes mark',
      () => written([['docs', '', { msDosCompatible: true, externalFileAttributes: 0x10 }]]),
    ],
    ['with a comment that looks like its end', () => written([], { comment: new Uint8Array(end) })],
    ['with padding after it', async () => Buffer.concat([await written(), Buffer.alloc(500)])],
    [
      'with a spanning mark before it',
      async () => Buffer.concat([Buffer.from('PK00'), await written()]),
    ],
    ['as ZIP64 with a comment', () => written([], { zip64: true, comment: new Uint8Array(9) })],
  ]) {
    it(`is read when it is one ${form}`, async () => {
      const { extensions, files } = readBundle(await make());
      assert.deepEqual([extensions.map(({ id }) => id), files.size], [['a'], 0]);
    });
  }

  const changed = async (signature, offset, value) => {
    const zip = await written();
    zip.writeUInt16LE(value, zip.lastIndexOf(signature) + offset);
    return zip;
  };
  const link = {
    versionMadeBy: 0x0314,
    msDosCompatible: false,
    externalFileAttributes: 0xa1ff0000,
  };
  for (const [make, message] of [
    [() => written([], { password: 'secret' }), /is encrypted/],
    [() => written([['icon.svg', '../icon.svg', link]]), /"icon.svg" is a link/],
    [() => changed('PK\x01\x02', 10, 9), /Deflate64/],
    [() => changed('PK\x05\x06', 4, 1), /split zip/],
  ]) {
    it(`is refused with ${message}`, async () => {
      const zip = await make();
      assert.throws(() => readBundle(zip), { name: 'FileError', message });
    });
  }
});

describe('panelwork check', () => {
  const manifest = (
    attribute,
  ) => `<extension xmlns="http://jcp.org/jsr/198/extension-manifest" id="a" version="1.0" ${attribute}>
    <name>\${TITLE}</name><hooks><feature-hook><description>Sorts lines.</description></feature-hook></hooks></extension>`;
  const check = (t, content) => {
    const { run, write } = workspace(t);
    write('file', content);
    const { stdout, status } = run('check file --json');
    return { ...JSON.parse(stdout), status };
  };

  it('reads a feature hook, and tells a resource key from a build token', (t) => {
    const { extensions, warnings } = check(t, manifest('rsbundle-class="a.Res"'));
    assert.deepEqual(
      [extensions[0].name, extensions[0].description, warnings],
      ['a', 'Sorts lines.', []],
    );
    assert.match(check(t, manifest('')).warnings[0], /Build tokens/);
  });

  it('calls a bundle.xml by its root, though it has an address', (t) => {
    const xml = bundleFiles({ id: 'a', more: '<u:bundle-url>a.zip</u:bundle-url>' })[
      'META-INF/bundle.xml'
    ];
    assert.equal(check(t, xml).kind, 'bundle.xml');
  });

  it('names the header that a manifest from the jar command lacks', (t) => {
    const files = { 'META-INF/extension.xml': manifest(''), 'index.js': '' };
    const { errors } = check(
      t,
      zipOf({ ...files, 'META-INF/MANIFEST.MF': 'Manifest-Version: 1.0\n' }),
    );
    assert.match(errors[0], /MANIFEST\.MF has no Bundle-Activator/);
  });

  it('sends a zipped source folder to pack', (t) => {
    const { status, errors } = check(
      t,
      zipOf({ 'a/META-INF/extension.xml': manifest(''), 'a/index.js': '' }),
    );
    assert.equal(status, 1);
    assert.match(errors[0], /Run "panelwork pack"/);
  });
});
