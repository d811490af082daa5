// The panel and the worker in a browser, against the real ESLint command.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { Auditor, Profile, readProfile, writeProfile } from 'panelwork/core';
import 'panelwork/eslint';
import { samplesIn, withSamples } from '../support/samples.mjs';
import { click, fill, useSite } from '../support/site.mjs';

const FILES = Object.entries({
  'real.js': readFileSync('node_modules/eslint/lib/rules/semi.js', 'utf8'),
  'ours.mjs': readFileSync('scripts/serve.mjs', 'utf8'),
  'windows.js': '\uFEFFvar a = "😀" == b;\r\nif (a) { debugger }\r\n\r\n\r\n',
  'comments.js':
    '/* eslint no-var: 2, no-undef: 1 */\nvar a = b;\n// eslint-disable-next-line no-debugger\na;',
  'view.jsx': 'export const view = <p>{missing}</p>\n',
  'script.cjs': 'with (module) return;\n',
  'broken.js': 'let a = (;\n',
}).map(([name, text]) => ({ name, text }));

function folderFor(t) {
  const folder = mkdtempSync(join(tmpdir(), 'panelwork-'));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const { name, text } of FILES) writeFileSync(join(folder, name), text);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

function fromCommand(cwd) {
  const command = [
    resolve('node_modules/eslint/bin/eslint.js'),
    '--format=json',
    ...FILES.map(({ name }) => name),
  ];
  const { stdout, stderr } = spawnSync(process.execPath, command, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  assert.equal(stderr, '');
  const lineOf = (file, { ruleId, line, column, severity, message }) =>
    `${file.split(/[/\\]/).at(-1)} ${line}:${column} ${ruleId ?? 'eslint'} ${severity} ${message}`;
  return JSON.parse(stdout)
    .flatMap(({ filePath, messages }) => messages.map((each) => lineOf(filePath, each)))
    .sort();
}

function fromAuditor({ violations, failures }) {
  // The plugins' rules run in neither, and the auditor says so.
  assert.deepEqual(
    failures.filter(({ analyzer, rules }) => analyzer || !rules),
    [],
  );
  const lineOf = ({ file, rule, line, column, severity, message }) =>
    `${file} ${line + 1}:${column + 1} ${rule} ${severity === 'error' ? 2 : 1} ${message}`;
  return violations.map(lineOf).sort();
}

async function assertAgrees(t, profile, atLeast) {
  const folder = folderFor(t);
  writeFileSync(join(folder, 'eslint.config.js'), writeProfile(profile, 'eslint'));
  const ours = fromAuditor(await new Auditor(profile).run(FILES));
  assert.deepEqual(ours, fromCommand(folder));
  assert.ok(ours.length >= atLeast, `${ours.length} violations`);
}

describe('the ESLint command, on an exported profile', () => {
  const site = useSite({
    mounts: { '/dist/': 'dist' },
    headers: { 'content-security-policy': "default-src 'self'" },
    pages: {
      '/index.html': `<script type="module" src="/dist/browser/audit-profile-panel.js"></script>
        <script type="module" src="/dist/browser/eslint.js"></script><audit-profile-panel></audit-profile-panel>`,
    },
  });

  it('agrees with the worker after rules and options are edited in the panel', (t) =>
    site.visit('/', async (page) => {
      const folder = folderFor(t);
      const inside = (selector) => `audit-profile-panel >>> ${selector}`;
      const enable = async (rule) => {
        await fill(page, inside('[part=search]'), rule);
        const labels = await page.$$(inside('.label'));
        const texts = await Promise.all(
          labels.map((label) => label.evaluate((each) => each.textContent)),
        );
        await labels[texts.indexOf(rule)].click();
        await page.keyboard.press('Space');
      };
      await enable('max-params');
      await (await page.waitForSelector('::-p-aria(Form of Options)')).select('0');
      await fill(page, inside('[role=spinbutton]'), '1');
      await page.keyboard.press('Enter');
      await enable('quotes');
      await (await page.waitForSelector('::-p-aria([name="Option 1"][role="combobox"])')).type('s');
      await enable('no-debugger');
      await page.keyboard.press('Home');
      await page
        .locator('::-p-aria([name="Environments"][role="group"]) ::-p-aria([role="button"])')
        .click();
      await page.keyboard.type('node');
      const client = await page.browser().target().createCDPSession();
      await client.send('Browser.setDownloadBehavior', {
        behavior: 'allow',
        downloadPath: folder,
        browserContextId: page.browserContext().id,
      });
      await click(page, 'button', 'More actions');
      await click(page, 'menuitem', 'Export…');
      await (await page.waitForSelector(inside('[value=eslint]'), { visible: true })).click();
      await click(page, 'button', 'Download');
      while (!existsSync(join(folder, 'eslint.config.js'))) await pause(20);
      assert.equal(page.workers().length, 1);
      const result = await page.evaluate(async (files) => {
        const { Auditor } = await import('/dist/browser/panelwork.js');
        return new Auditor(document.querySelector('audit-profile-panel').profile).run(files);
      }, FILES);
      const ours = fromAuditor(result);
      assert.deepEqual(ours, fromCommand(folder));
      assert.match(ours.join('\n'), /max-params 1 .*Maximum allowed is 1/);
      assert.match(ours.join('\n'), /quotes 1 Strings must use singlequote/);
      assert.doesNotMatch(ours.join('\n'), /no-debugger 2|'require' is not defined/);
    }));

  it('agrees with all rules on', (t) => assertAgrees(t, Profile.allEnabled('audit', 'All'), 1000));

  it(
    'agrees on real configurations, whose plugin rules are written beside it',
    withSamples,
    async (t) => {
      for (const { bytes } of samplesIn('eslintrc')) {
        const { profile } = readProfile(bytes);
        await assertAgrees(t, profile, 10);
        assert.match(
          writeProfile(profile, 'eslint'),
          /otherRules = \{\n {2}"(@typescript-eslint|import)\//,
        );
      }
    },
  );
});

describe("ESLint's fixes", () => {
  it('are in offsets of the text that was checked, byte-order mark included', async () => {
    const profile = new Profile('audit', 'Fix', {
      settings: { 'no-var': { enabled: true }, 'no-unused-vars': { enabled: false } },
    });
    const { violations } = await new Auditor(profile).run([
      { name: '../node_modules/a.js', text: '\uFEFFvar a;' },
    ]);
    assert.deepEqual(
      violations.map(({ fix }) => fix),
      [{ changes: [{ from: 1, to: 4, text: 'let' }] }],
    );
  });
});
