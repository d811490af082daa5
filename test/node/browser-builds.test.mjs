import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { tags } from '../../scripts/tags.mjs';
import { click, fill, useSite } from '../support/site.mjs';

const exampleIn = (file, language = 'html') =>
  new RegExp(`\`{3}${language}\n(.*?)\`{3}`, 's').exec(readFileSync(file, 'utf8'))[1];

const PANELS = `<mdd-panel with-buttons><panel-page name="a"><tabbed-panel>
  <panel-page name="b" links="x:y"><input name="x" required></panel-page><panel-page name="c"></panel-page>
  </tabbed-panel></panel-page></mdd-panel>`;

// While this is being parsed, its first step leads to one that does not exist yet.
const WIZARD = `<fsm-wizard><wizard-step name="a" next="b"><tabbed-panel></tabbed-panel><script>0</script></wizard-step>
  <wizard-step name="b"></wizard-step></fsm-wizard>`;

const valueOf = (page, selector) => page.$eval(selector, (input) => input.value);

describe('the browser builds', () => {
  const site = useSite({
    mounts: {
      '/node_modules/panelwork/dist/': 'dist',
      '/one/': 'dist/browser',
      '/two/': 'dist/browser',
    },
    pages: {
      '/readme.html': exampleIn('README.md'),
      '/wizard.html': `<script type="module" src="/one/fsm-wizard.js"></script>${exampleIn('docs/wizard.md')}`,
      '/editor.html': `<script type="module" src="/one/basic-editor-pane.js"></script>${exampleIn('docs/editor.md')}<script type="module">${exampleIn('docs/editor-extending.md', 'js')}</script>`,
      '/empty.html': '',
      '/panels.html': PANELS,
      '/trusted-types.html': `<meta http-equiv="Content-Security-Policy" content="require-trusted-types-for 'script'; trusted-types lit-html">
        <script type="module" src="/one/panelwork.js"></script>
        ${PANELS}<basic-editor-pane>text</basic-editor-pane><audit-profile-panel></audit-profile-panel>`,
    },
  });

  it("run the README's example", () =>
    site.visit('/readme.html', async (page) => {
      await click(page, 'button', 'Preferences…');
      await fill(page, '[name=tabSize]', '8');
      await click(page, 'treeitem', 'Proxy');
      await fill(page, '[name=host]', 'gateway');
      await click(page, 'button', 'OK');
      await page.waitForFunction(() => localStorage.prefs);
      assert.deepEqual(JSON.parse(await page.evaluate(() => localStorage.prefs)), {
        tabSize: 8,
        proxy: { host: 'gateway' },
      });
      await page.reload();
      await click(page, 'button', 'Preferences…');
      assert.equal(await valueOf(page, '[name=tabSize]'), '8');
    }));

  it("run the wizard page's example", () =>
    site.visit('/wizard.html', async (page) => {
      await click(page, 'button', 'Review');
      await click(page, 'button', 'Finish');
      await page.waitForFunction(() => document.querySelector('fsm-wizard').values.port);
      assert.deepEqual(await page.$eval('fsm-wizard', ({ values }) => values), {
        licence: 'MIT',
        kind: 'app',
        port: 3000,
      });
    }));

  it("run the editor pages' example and plugin", () =>
    site.visit('/editor.html', async (page) => {
      await page.focus('basic-editor-pane >>> [role=textbox]');
      await page.keyboard.type('// TODO\n');
      await page.keyboard.press('ArrowUp');
      await page.keyboard.down('Alt');
      await page.keyboard.press('t');
      const state = await page.$eval('basic-editor-pane', (editor) => {
        const spans = [...editor.shadowRoot.querySelectorAll('.line span')];
        const underlined = spans.filter(
          (span) => getComputedStyle(span).textDecorationStyle === 'dotted',
        );
        return [editor.value, editor.caretPosition, underlined.map((span) => span.textContent)];
      });
      assert.deepEqual(state, ['// TODO\nlet total = 0;', 3, ['TODO']]);
    }));

  it('register a tag with those it needs, and no others', () =>
    site.visit('/empty.html', async (page) => {
      const defined = await page.evaluate(async (tags) => {
        const defined = [];
        for (const tag of ['tabbed-panel', 'fsm-wizard']) {
          await import(`/one/${tag}.js`);
          defined.push(
            tags.filter((other) => customElements.get(other) && !defined.flat().includes(other)),
          );
        }
        return defined;
      }, tags);
      assert.deepEqual(defined, [
        ['namespace-scope', 'panel-page', 'tabbed-panel'],
        ['fsm-wizard', 'wizard-step', 'wizard-summary'],
      ]);
    }));

  it('load the editor without the panels, and a grammar only when it is used', () =>
    site.visit('/empty.html', async (page) => {
      const loaded = () =>
        page.evaluate(() =>
          performance
            .getEntriesByType('resource')
            .flatMap(({ name }) => /lib\/([\w-]+)/.exec(name)?.[1] ?? [])
            .sort(),
        );
      await page.evaluate(async () => {
        await import('/one/basic-editor-pane.js');
        document.body.innerHTML = '<basic-editor-pane>{"a": 1}</basic-editor-pane>';
      });
      assert.deepEqual(await loaded(), ['editor', 'lezer', 'shared']);
      await page.$eval('basic-editor-pane', (editor) => editor.setLanguageSupport('a.json'));
      await page.waitForFunction(() => document.body.firstChild.getSyntaxStyle(6) === 'literal');
      assert.deepEqual(await loaded(), ['editor', 'json', 'lezer', 'lr', 'shared']);
    }));

  it('export all that the package exports', () =>
    site.visit('/empty.html', async (page) => {
      const names = await page.evaluate(async () => Object.keys(await import('/one/panelwork.js')));
      assert.deepEqual(names, Object.keys(await import('panelwork')));
    }));

  it('hold one Lit, so that a policy of Trusted Types need allow its name only once', () =>
    site.visit('/trusted-types.html', async (page) => {
      await page.waitForSelector('input', { visible: true });
      await page.waitForSelector('basic-editor-pane >>> .line', { visible: true });
      await page.waitForSelector('audit-profile-panel >>> [part=search]', { visible: true });
      assert.equal(await page.evaluate(() => window.litHtmlVersions.length), 1);
    }));

  it("hold one of each class: the editor's pw-error is a PwErrorEvent", () =>
    site.visit('/empty.html', async (page) => {
      const found = await page.evaluate(async () => {
        const { EditorProperties, Namespace, PwErrorEvent } = await import('/one/panelwork.js');
        const editor = document.body.appendChild(document.createElement('basic-editor-pane'));
        const heard = new Promise((resolve) => editor.addEventListener('pw-error', resolve));
        editor.installPlugin({
          install() {
            throw new Error('Broken');
          },
        });
        const event = await heard;
        return [event instanceof PwErrorEvent, EditorProperties instanceof Namespace];
      });
      assert.deepEqual(found, [true, true]);
    }));

  it('work together when the page loads the kit twice', () =>
    site.visit('/panels.html', async (page) => {
      await page.evaluate(async () => {
        await import('/one/mdd-panel.js');
        const { Namespace } = await import('/two/panelwork.js');
        window.scope = new Namespace({ y: 'old' });
        document.querySelector('mdd-panel').scope = window.scope;
      });
      await page.waitForFunction(() => document.querySelector('input').value === 'old');
      await fill(page, 'input', 'new');
      assert.equal(await page.evaluate(() => window.scope.get('y')), 'old');
      await click(page, 'button', 'Apply');
      await page.waitForFunction(() => window.scope.get('y') === 'new');
    }));

  it('share the messages between two copies, with a family that loads later too', () =>
    site.visit('/panels.html', async (page) => {
      const shows = (role, name) =>
        page.waitForSelector(`::-p-aria([name="${name}"][role="${role}"])`);
      await page.evaluate(() => import('/one/mdd-panel.js'));
      await shows('button', 'Apply');
      // The modules register no tag, so the editor that follows is the first copy's.
      await page.evaluate(async () => {
        const { setMessages } =
          await import('/node_modules/panelwork/dist/components/set-messages.js');
        setMessages({ apply: 'Übernehmen', editor: 'Quelltext' });
        await import('/one/basic-editor-pane.js');
        document.body.append(document.createElement('basic-editor-pane'));
      });
      await shows('button', 'Übernehmen');
      await shows('textbox', 'Quelltext');

      const words = await page.evaluate(async () => {
        const [one, two] = [await import('/one/panelwork.js'), await import('/two/panelwork.js')];
        const before = [one.messages.apply, two.messages.apply];
        two.setMessages({ editor: 'Code' });
        return [...before, one.messages.apply, two.messages.apply, one.messages.editor];
      });
      assert.deepEqual(words, ['Übernehmen', 'Übernehmen', 'Apply', 'Apply', 'Code']);
      await shows('button', 'Apply');
      await shows('textbox', 'Code');
    }));

  it('work as a classic script in the head of a file: page', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'panelwork-'));
    copyFileSync('dist/browser/panelwork.iife.js', join(folder, 'kit.js'));
    const setUp = `document.querySelector('mdd-panel').scope = new Panelwork.Namespace({ y: 'found' })`;
    writeFileSync(
      join(folder, 'a.html'),
      `<script src="kit.js"></script>${WIZARD}${PANELS}<script>${setUp}</script>`,
    );
    await site.visit(pathToFileURL(join(folder, 'a.html')).href, async (page) => {
      await page.waitForSelector('input', { visible: true });
      assert.equal(await valueOf(page, 'input'), 'found');
      assert.equal(await page.$eval('fsm-wizard', (wizard) => wizard.next()), true);
    });
    rmSync(folder, { recursive: true });
  });
});
