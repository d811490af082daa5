import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { publint } from 'publint';
import { tags } from '../../scripts/tags.mjs';
import { click, fill, useSite } from '../support/site.mjs';
import { install, newFolder, npm, pack } from './installed.mjs';

const README = /```html\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'))[1];
const ENTRIES = [
  '',
  '/core',
  '/eslint',
  '/define',
  '/react',
  '/vue',
  '/svelte',
  ...tags.map((tag) => `/define/${tag}`),
];

for (const [origin, sourceIn] of [
  ['npm pack', pack],
  ['a git URL', () => `git+${pathToFileURL(resolve('.'))}`],
]) {
  describe(`the kit installed from ${origin}`, () => {
    const folder = newFolder();
    before(() => install(folder, sourceIn(folder)));
    after(() => rmSync(folder, { recursive: true }));
    const site = useSite({
      mounts: { '/node_modules/': join(folder, 'node_modules') },
      pages: { '/index.html': README },
    });

    it("runs the README's example", () =>
      site.visit('/', async (page) => {
        await click(page, 'button', 'Preferences…');
        await fill(page, '[name=tabSize]', '8');
        await click(page, 'button', 'OK');
        await page.waitForFunction(() => localStorage.prefs === '{"tabSize":8}');
      }));

    it('runs the command', () => {
      const panelwork = (line) =>
        npm(folder, 'exec', '--offline', '--', 'panelwork', ...line.split(' '));
      panelwork('init hello');
      panelwork('pack hello --out hello.zip');
      assert.match(panelwork('check hello.zip'), /hello 1\.0\.0/);
    });

    it('imports every entry point in plain Node, without the optional peer', () => {
      const code = `for (const entry of ${JSON.stringify(ENTRIES)}) await import('panelwork' + entry);`;
      const { status, stderr } = spawnSync(
        process.execPath,
        ['--input-type=module', '--eval', code],
        { cwd: folder, encoding: 'utf8' },
      );
      assert.deepEqual([status, stderr], [0, '']);
    });

    it('gives a bundler no ProseMirror, ESLint, XML or zip code for one panel', async () => {
      const contents =
        "import 'panelwork/define/mdd-panel'; export { Namespace, TraversalError, setMessages } from 'panelwork';";
      const { metafile } = await build({
        stdin: { contents, resolveDir: folder },
        bundle: true,
        write: false,
        metafile: true,
        format: 'esm',
      });
      const used = Object.entries(Object.values(metafile.outputs)[0].inputs).flatMap(
        ([path, { bytesInOutput }]) => (bytesInOutput ? path : []),
      );
      assert.ok(used.some((path) => path.endsWith('mdd-panel.js')));
      // `setMessages` translates the words of schemas too, so it brings their table.
      const code = used.filter((path) => !path.endsWith('core/schema/words.js'));
      assert.deepEqual(
        code.filter((path) =>
          /prosemirror|lezer|eslint|fflate|xmldom|lexer|idb|cfworker|vscode|core\/(extensions|audit|schema)/.test(
            path,
          ),
        ),
        [],
      );
    });
  });
}

describe('the packed kit', () => {
  const folder = newFolder();
  after(() => rmSync(folder, { recursive: true }));

  it('passes publint', async () => {
    const { messages } = await publint({
      pack: { tarball: new Uint8Array(readFileSync(pack(folder))).buffer },
      strict: true,
    });
    assert.deepEqual(messages, []);
  });

  it('passes are-the-types-wrong, as a package of ES modules', () => {
    const entries = ENTRIES.map((entry) => `.${entry}`);
    const command = [
      'node_modules/@arethetypeswrong/cli/dist/index.js',
      pack(folder),
      '--profile=esm-only',
      '--no-definitely-typed',
      '--entrypoints',
      ...entries,
    ];
    const { status, stdout } = spawnSync(process.execPath, command, { encoding: 'utf8' });
    assert.equal(status, 0, stdout);
  });
});
