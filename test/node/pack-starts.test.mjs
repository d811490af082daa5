// What `panelwork pack` accepts must start.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { workspace } from '../support/command.mjs';
import { STRICT_POLICY, useSite } from '../support/site.mjs';

const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="5"><path fill="#123"/></svg>';

function pack(t, files) {
  const space = workspace(t);
  space.run('init a');
  for (const [path, text] of Object.entries(files)) space.write(`a/${path}`, text);
  return { ...space, ...space.run('pack a --out a.zip') };
}

describe('a packed extension', () => {
  const site = useSite({
    mounts: { '/dist/': 'dist' },
    pages: {
      '/index.html': '<!doctype html>',
      '/strict.html': `<!doctype html><meta http-equiv="Content-Security-Policy" content="${STRICT_POLICY}; img-src 'self' data: blob:; connect-src 'self' data:">`,
    },
  });
  const starts = (t, files, expected, warning = /^$/, path = '/') =>
    site.visit(path, async (page) => {
      const { status, stderr, read } = pack(t, files);
      assert.equal(status, 0, stderr);
      assert.match(stderr, warning);
      const result = await page.evaluate(
        async (bytes) => {
          const { ExtensionHost, readBundle } = await import('/dist/browser/panelwork.js');
          const host = new ExtensionHost({ id: 'app', version: '1.0' });
          const [{ reason }] = await host.install([readBundle(new Uint8Array(bytes))]);
          return reason ?? window.result;
        },
        [...read('a.zip')],
      );
      assert.deepEqual(result, expected);
    });

  it('finds an image, a text and a worker by import.meta.url, from any folder', (t) =>
    starts(
      t,
      {
        'art/my icon.svg': SVG,
        'notes.txt': 'größe',
        'src/double.ts': 'export const double = (n: number) => 2 * n;',
        'src/worker.ts': "import { double } from './double'; postMessage(double(21));",
        'src/urls.ts': `// new URL('./absent.svg', import.meta.url)
        export const icon: URL = new URL(
          \`../art/my%20icon.svg\`,
          import.meta.url,
        );
        export const worker = () => new Worker(new URL('worker.ts', import.meta.url), { type: 'module' });`,
        'index.js': `import { icon, worker } from './src/urls';
        export async function activate() {
          const image = Object.assign(new Image(), { src: icon });
          await image.decode();
          const text = await (await fetch(new URL("./notes.txt?v=1", import.meta.url))).text();
          const { data } = await new Promise((resolve) => (worker().onmessage = resolve));
          window.result = [image.width, text, data];
        }`,
      },
      [7, 'größe', 42],
    ));

  it('gives an image an address that can stand in CSS, under the policy of the manual', (t) =>
    starts(
      t,
      {
        'icon.svg': SVG,
        'index.js': `export async function activate(host) {
          const icon = new URL('./icon.svg', import.meta.url);
          const images = [icon, URL.createObjectURL(host.resource('icon.svg'))].map((src) =>
            Object.assign(new Image(), { src }));
          await Promise.all(images.map((image) => image.decode()));
          const isCss = CSS.supports('background-image', \`url(\${icon})\`);
          window.result = [isCss, images[1].width, await (await fetch(icon)).text()];
        }`,
      },
      [true, 7, SVG],
      /^$/,
      '/strict.html',
    ));

  it('starts with an import() that is optional, never runs, is computed or leads back', (t) =>
    starts(
      t,
      {
        'lib/one.js': "export const name = 'one'; export const other = () => import('two');",
        'lib/two.js': "export { name } from 'one';",
        'index.js': `import { other } from 'one';
        export async function activate() {
          if (window.never) await import('panelwork/absent');
          const optional = await import('not-installed').catch(({ message }) => message.slice(0, 32));
          const kit = await import(['panel', 'work'].join(''));
          window.result = [optional, (await other()).name, typeof kit.Profile];
        }`,
      },
      ['index.js imports "not-installed"', 'one', 'function'],
      /Warning: index.js: Line 5: .*not be bundled/,
    ));

  const activate = 'export function activate() {}';
  for (const [files, message] of [
    [
      { 'index.js': `\nnew URL('./absent.svg', import.meta.url); ${activate}` },
      /index.js: Line 2: ".\/absent.svg" is not a file/,
    ],
    [
      { 'index.js': `new URL(\`./\${name}.svg\`, import.meta.url); ${activate}` },
      /no address.*host.resource/,
    ],
    [{ 'index.js': `import.meta.resolve('./a.svg'); ${activate}` }, /no address.*host.resource/],
    [
      { 'index.js': `import 'https://example.invalid/a.js'; ${activate}` },
      /imports "https:.*--external/,
    ],
    [{ 'index.js': `import 'panelwork/define'; ${activate}` }, /imports "panelwork\/define"/],
    [{ 'index.js': `require('panelwork'); ${activate}` }, /Use import/],
    [
      {
        'index.js': `import 'b'; ${activate}`,
        'lib/b.js': "import 'c';",
        'lib/c.js': "import 'b';",
      },
      /circle.*out of lib/,
    ],
  ]) {
    it(`is not written, with ${message}`, (t) => {
      const { status, stderr, folder } = pack(t, files);
      assert.match(stderr, message);
      assert.deepEqual([status, existsSync(join(folder, 'a.zip'))], [1, false]);
    });
  }
});
