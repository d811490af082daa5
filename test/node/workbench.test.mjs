import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { assertAccessible, click, fill, STRICT_POLICY, useSite } from '../support/site.mjs';

const HOME = '/stories/workbench/';

const select = (page, name) =>
  page.$eval('settings-panel', (panel, name) => panel.select(name), name);
const styleOf = (page, selector, name) =>
  page.$eval(selector, (element, name) => getComputedStyle(element)[name], name);
const shows = (page, tag, text) =>
  page.waitForFunction(
    (tag, text) => document.querySelector(tag)?.shadowRoot.textContent.includes(text),
    {},
    tag,
    text,
  );
const closed = (page) => page.waitForFunction(() => !document.querySelector('#preferences').open);

describe('the workbench', () => {
  const site = useSite({
    mounts: { [HOME]: 'stories/workbench', '/dist/': 'dist' },
    headers: { 'content-security-policy': STRICT_POLICY },
  });

  it('applies settings from linked and nested pages, and keeps them over a reload', () =>
    site.visit(HOME, async (page) => {
      await click(page, 'button', 'Preferences…');
      await select(page, 'console-font');
      await fill(page, '[name=console-font] [name=fontSize]', '20');
      await click(page, 'treeitem', 'Typing');
      await fill(page, '>>> [name=tabSize]', '8');
      await click(page, 'treeitem', 'Editor font');
      assert.equal(
        await styleOf(page, '[name=editor-font] basic-editor-pane >>> .line', 'tabSize'),
        '8',
      );
      assert.equal(await styleOf(page, '#code >>> .line', 'tabSize'), '4');
      await click(page, 'button', 'OK');
      await closed(page);
      for (const reload of [false, true]) {
        if (reload) await page.reload();
        assert.equal(await styleOf(page, '#console pre', 'fontSize'), '20px');
        assert.equal(await styleOf(page, '#code >>> .line', 'fontSize'), '13px');
        assert.equal(await styleOf(page, '#code >>> .line', 'tabSize'), '8');
      }
    }));

  it('lets the project override the user, and keeps the comment in its JSON', () =>
    site.visit(HOME, async (page) => {
      const saved = { version: 1, values: { tabSize: 6, proxy: { port: 1 } } };
      await page.evaluate(
        (text) => (localStorage['panelwork-workbench-settings'] = text),
        JSON.stringify(saved),
      );
      await page.reload();
      assert.equal(await styleOf(page, '#code >>> .line', 'tabSize'), '6');
      await click(page, 'button', 'Preferences…');
      await click(page, 'radio', 'Project');
      await click(page, 'treeitem', 'Typing');
      await fill(page, '>>> [name=tabSize]', '2\n');
      await closed(page);
      assert.equal(await styleOf(page, '#code >>> .line', 'tabSize'), '2');
      const { values, project } = await page.evaluate(() =>
        JSON.parse(localStorage['panelwork-workbench-settings']),
      );
      assert.deepEqual(values, saved.values);
      assert.match(project, /\/\/ What is set here.*\n\s+"tabSize": 2\n/);
    }));

  it('completes the keys of its package.json', () =>
    site.visit(HOME, async (page) => {
      await click(page, 'button', 'package.json');
      await page.$eval('#code', (editor) => (editor.focus(), editor.setCaretPosition(1)));
      await page.keyboard.type('\n"lic');
      await page.waitForSelector('#code >>> [part~=completion-item]::-p-text(ense)', {
        visible: true,
      });
    }));

  it('opens a file, names its undo step, and saves it in its own encoding and line ending', () =>
    site.visit(HOME, async (page) => {
      const folder = mkdtempSync(join(tmpdir(), 'panelwork-'));
      const open = async (name, bytes) => {
        writeFileSync(join(folder, name), bytes);
        await (await page.$('#file-picker')).uploadFile(join(folder, name));
      };
      await open('legacy.txt', Buffer.from('caf\xe9', 'latin1'));
      await page.waitForSelector('::-p-text(legacy.txt was not opened. It is not UTF-8)');
      await open('notes.py', Buffer.from('\uFEFFcafé\r\n', 'utf16le'));
      await page.waitForSelector('::-p-text(Opened notes.py)');
      await page.keyboard.type('# ');
      await click(page, 'button', 'Undo typing');
      await click(page, 'button', 'Redo typing');
      // Takes the bytes instead of letting the browser download them.
      await page.evaluate(() => {
        URL.createObjectURL = (blob) => void (window.saved = blob);
        HTMLAnchorElement.prototype.click = () => {};
      });
      await click(page, 'button', 'Save');
      const saved = await page.evaluate(async () => [...(await window.saved.bytes())]);
      assert.deepEqual(Buffer.from(saved), Buffer.from('\uFEFF# café\r\n', 'utf16le'));
      rmSync(folder, { recursive: true });
    }));

  it('keeps the carets and folds of each file, and prints all of a long one', () =>
    site.visit(HOME, async (page) => {
      const pageCount = async () =>
        Buffer.from(await page.pdf())
          .toString('latin1')
          .match(/\/Type \/Page\b/g).length;
      const stateOf = () => page.$eval('#code', (editor) => editor.saveViewState());
      assert.equal(await pageCount(), 1);
      await page.$eval('#code', (editor) => {
        editor.value = 'let a;\n'.repeat(1000);
        editor.fold(1, 300);
        editor.selections = [0, 5000].map((head) => ({ anchor: head, head }));
        editor.focus();
      });
      const state = await stateOf();
      // A Letter page holds 52 lines of 20 px.
      assert.equal(await pageCount(), 20);
      assert.deepEqual(await stateOf(), state);
      await page.click('#file-list li:nth-child(2) button');
      await page.click('#file-list li:nth-child(1) button');
      assert.deepEqual(await stateOf(), state);
    }));

  it('lists problems that lead to their line, marks a metric, and audits by the applied profile', () =>
    site.visit(HOME, async (page) => {
      const problemsAre = (count) =>
        page.waitForFunction(
          (count) => document.querySelectorAll('#problems button').length === count,
          {},
          count,
        );
      await click(page, 'button', 'discount.js');
      await problemsAre(3);
      await click(page, 'tab', 'Metrics');
      await page.waitForSelector('#measurements mark::-p-text(6 > 5)');
      await click(page, 'tab', 'Problems (3)');
      await page.click('#problems li:last-child button');
      assert.equal(
        await page.$eval('#code', (editor) =>
          editor.value.slice(editor.caretPosition, editor.caretPosition + 8),
        ),
        "'strnig'",
      );
      await click(page, 'button', 'Preferences…');
      await click(page, 'treeitem', 'Audit');
      await fill(page, '[name=auditProfile] >>> [part=search]', 'valid-typeof');
      await page.keyboard.press('Enter');
      await page.keyboard.press('Space');
      await click(page, 'button', 'More actions');
      await click(page, 'menuitem', 'Save As…');
      await page.waitForSelector('[name=auditProfile] >>> [name=name]', { visible: true });
      await page.keyboard.press('Enter');
      await page.waitForFunction(
        () => document.querySelector('[name=auditProfile]').profile.name === 'Recommended copy',
      );
      await problemsAre(3);
      await click(page, 'button', 'OK');
      await problemsAre(2);
      await closed(page);
      await page.evaluate(() => sessionStorage.clear());
      await page.reload();
      await click(page, 'button', 'discount.js');
      await problemsAre(2);
    }));

  it('keeps a rule that OK changed for other tabs, and Cancel and Revert do what they say', () =>
    site.visit(HOME, async (first) => {
      const problemsAre = (page, count) =>
        page.waitForFunction(
          (count) => document.querySelectorAll('#problems button').length === count,
          { polling: 20 },
          count,
        );
      const openAudit = async (page) => {
        await click(page, 'button', 'Preferences…');
        await click(page, 'treeitem', 'Audit');
      };
      await click(first, 'button', 'discount.js');
      await problemsAre(first, 3);
      for (const [button, count] of [
        ['Cancel', 3],
        ['OK', 2],
      ]) {
        await openAudit(first);
        await fill(first, '[name=auditProfile] >>> [part=search]', 'valid-typeof');
        await first.keyboard.press('Enter');
        await first.keyboard.press('Space');
        await first.waitForFunction(
          () => document.querySelector('[name=auditProfile]').profile.modified,
        );
        await problemsAre(first, 3);
        await click(first, 'button', button);
        if (button === 'Cancel') await click(first, 'button', 'Discard');
        await closed(first);
        await problemsAre(first, count);
      }

      const second = await first.browserContext().newPage();
      await second.goto(first.url());
      await click(second, 'button', 'discount.js');
      await problemsAre(second, 2);
      await openAudit(second);
      await click(second, 'button', 'More actions');
      await click(second, 'menuitem', 'Revert');
      await click(second, 'button', 'Discard');
      await second.waitForFunction(
        () => !document.querySelector('[name=auditProfile]').profile.original,
      );
      await click(second, 'button', 'OK');
      await problemsAre(second, 3);
      await first.bringToFront();
      await problemsAre(first, 3);
    }));

  it('installs an extension with its dependency from Help, and then has what both add', () =>
    site.visit(HOME, async (page) => {
      await click(page, 'button', 'Help');
      await click(page, 'button', 'Check for Updates…');
      await click(page, 'button', 'Next');
      await click(page, 'checkbox', 'Task highlighting 1.0.0');
      await click(page, 'button', 'Next');
      await page.waitForSelector('::-p-text(full rights)', { visible: true });
      await click(page, 'button', 'Finish');
      await page.waitForFunction(() => !document.querySelector('#updates').open);
      await page.reload();
      await click(page, 'button', 'New');
      await click(page, 'button', 'New task…');
      await click(page, 'button', 'Next');
      await fill(page, '[name=note]', 'round up');
      await page.keyboard.press('Enter');
      await page.waitForFunction(() =>
        document.querySelector('#problems').textContent.includes('round up tasks.TODO'),
      );
      assert.ok(
        await page.$eval('#code', ({ plugins }) =>
          plugins.some(({ name }) => name === 'task-colours'),
        ),
      );
      await click(page, 'button', 'Preferences…');
      await click(page, 'treeitem', 'Tasks');
      await page.waitForSelector('>>> [name=highlightTasks]', { visible: true });
    }));

  it('edits the list of ignored files, and leaves no trace of that on Cancel', () =>
    site.visit(HOME, async (page) => {
      const lists = (patterns) =>
        page.waitForFunction(
          (text) =>
            [...document.querySelectorAll('[name=ignored] input')]
              .map(({ value }) => value)
              .join() === text,
          {},
          patterns,
        );
      await click(page, 'button', 'Preferences…');
      await click(page, 'treeitem', 'Ignored files');
      await click(page, 'button', 'Remove');
      await lists('*.log');
      await click(page, 'button', 'Cancel');
      await click(page, 'button', 'Discard');
      await click(page, 'button', 'Preferences…');
      await lists('node_modules,*.log');
      assert.equal(await page.evaluate(() => localStorage.length), 0);
      await click(page, 'button', 'Add');
      await page.keyboard.type('*.md\n');
      await page.waitForFunction(() =>
        Object.values(localStorage).join().includes('"*.log","*.md"'),
      );
    }));

  it('asks for the host of a proxy only while one is to be used', () =>
    site.visit(HOME, async (page) => {
      await click(page, 'button', 'Preferences…');
      await click(page, 'treeitem', 'HTTP proxy');
      await page.waitForSelector('[name=host]:disabled');
      await click(page, 'checkbox', 'Connect through a proxy');
      await click(page, 'button', 'OK');
      await page.waitForSelector('[name=host][aria-invalid]:focus');
      await page.keyboard.type('gate\n');
      await page.waitForSelector('#status ::-p-text(gate:8080)');
    }));

  it('creates a project with a wizard that checks the name and resumes after a reload', () =>
    site.visit(HOME, async (page) => {
      const at = (step) =>
        page.waitForFunction(
          (name) => document.querySelector('fsm-wizard').current === name,
          {},
          step,
        );
      await click(page, 'button', 'New');
      await click(page, 'button', 'New project…');
      await fill(page, '[name=name]', 'cart\n');
      await shows(page, 'fsm-wizard', 'already a project called cart');
      await fill(page, '[name=name]', 'shop\n');
      await click(page, 'checkbox', 'Connect to a database');
      await click(page, 'button', 'Next');
      await fill(page, '[name=user]', 'admin');
      await fill(page, '[name=password]', 'not-stored\n');
      await at('review');
      await page.reload();
      await shows(page, 'wizard-summary', 'admin');
      await assertAccessible(page, '#new-project');
      assert.doesNotMatch(await page.evaluate(() => JSON.stringify(sessionStorage)), /not-stored/);
      await click(page, 'button', 'Finish');
      await at('database');
      await fill(page, '[name=password]', 'again\n');
      await at('review');
      await click(page, 'button', 'Finish');
      await page.waitForSelector('::-p-text(Created the project shop)');
      await page.reload();
      assert.equal(await page.$eval('#project-list', (list) => list.textContent), 'cartshop');
      assert.equal(await page.$eval('#new-project', (dialog) => dialog.open), false);
    }));

  for (const value of ['light', 'dark']) {
    it(`has no axe violation on any page, in ${value}`, () =>
      site.visit(HOME, async (page) => {
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
        await assertAccessible(page);
        await click(page, 'button', 'Preferences…');
        const names = await page.$eval('settings-panel', ({ pwContainer }) =>
          pwContainer.pages.tree.nodes.map(({ name }) => name),
        );
        assert.ok(names.length >= 12);
        for (const name of names) {
          assert.equal(await select(page, name), true);
          await assertAccessible(page, '#preferences');
        }
      }));
  }

  it('is served on loopback by the start script, which serves nothing else', async () => {
    const child = spawn(process.execPath, ['scripts/start.mjs'], {
      env: { ...process.env, PORT: '0' },
    });
    try {
      const [address] = /http:\/\/127\.0\.0\.1:\S+/.exec(await once(child.stdout, 'data'));
      assert.match(await (await fetch(address)).text(), /<panel-dialog/);
      for (const path of ['/package.json', '/dist/..%2Fpackage.json']) {
        assert.equal((await fetch(new URL(path, address))).status, 404);
      }
    } finally {
      child.kill();
    }
  });
});
