// Real reloads and real second tabs, and the examples of the manual.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { click, fill, useSite } from '../support/site.mjs';

const example = (file, language, index = 0) =>
  [...readFileSync(file, 'utf8').matchAll(new RegExp(`\`{3}${language}\n(.*?)\`{3}`, 'gs'))][
    index
  ][1];

const IMPORTS =
  '<script type="importmap">{ "imports": { "panelwork": "/node_modules/panelwork/dist/browser/panelwork.js" } }</script>';

const shows = (page, label) =>
  page.waitForFunction(
    (label) =>
      document.querySelector('audit-profile-panel').shadowRoot?.querySelector('select')
        ?.selectedOptions[0]?.text === label,
    { polling: 20 },
    label,
  );

async function choose(page, name) {
  // `waitForSelector` would wait for a mutation, and hears of none in a shadow root.
  await page.waitForFunction(
    (name) =>
      document.querySelector('audit-profile-panel').shadowRoot?.querySelector(`[value=${name}]`),
    { polling: 20 },
    name,
  );
  await (await page.$('audit-profile-panel >>> select')).select(name);
  await shows(page, name);
}

async function tick(page, label) {
  await page.locator(`audit-profile-panel >>> .label::-p-text(${label})`).click();
  await page.keyboard.press('Space');
}

const idle = (page) =>
  page.waitForSelector('audit-profile-panel >>> .body:not([inert])', { visible: true });

const savedChild = (page) =>
  page.$eval('audit-profile-panel', async ({ repository }) => {
    const mine = await repository.get('metrics', 'Mine');
    const off = mine.beans().flatMap(({ enabled, label }) => (enabled ? [] : label));
    return { parent: mine.parent ?? null, size: mine.settings.size, off: off.sort() };
  });

describe('profiles in a browser', () => {
  const site = useSite({
    mounts: { '/node_modules/panelwork/dist/': 'dist' },
    pages: {
      '/index.html': `<script type="module" src="/node_modules/panelwork/dist/browser/audit-profile-panel.js"></script>
        <audit-profile-panel type="metrics"></audit-profile-panel>`,
      '/empty.html': '<!doctype html>',
      '/manual.html': example('docs/audit.md', 'html'),
      '/analyzer.html': `${IMPORTS}<script type="module">${example('docs/analyzers.md', 'js')}</script>`,
    },
  });

  it('lose nothing when one tab edits and renames a parent, and another edits its child', () =>
    site.visit('/', async (first) => {
      const inside = (selector) => `audit-profile-panel >>> ${selector}`;
      await shows(first, 'Default');
      await first.$eval('audit-profile-panel', async ({ repository, profile }) => {
        await repository.save(profile.copy('Team'));
        await repository.save(Object.assign(profile.copy('Mine'), { parent: 'Team' }));
      });
      await choose(first, 'Mine');
      await tick(first, 'Parameters');

      const second = await first.browserContext().newPage();
      await second.goto(first.url());
      await choose(second, 'Team');
      await tick(second, 'Nesting depth');
      await click(second, 'button', 'Save');
      await shows(second, 'Team');
      await idle(second);
      await click(second, 'button', 'More actions');
      await click(second, 'menuitem', 'Rename…');
      await fill(second, inside('[name=name]'), 'Group');
      await second.keyboard.press('Enter');
      await shows(second, 'Group');

      await first.bringToFront();
      await first.waitForSelector('::-p-aria(Inherits from Group)');
      await first.reload();
      await shows(first, 'Mine (Modified)');
      await click(first, 'button', 'Save');
      await shows(first, 'Mine');
      await idle(first);
      const { parent: storedParent, size, off } = await savedChild(first);
      assert.deepEqual([storedParent, size, off], ['Group', 1, ['Nesting depth', 'Parameters']]);
    }));

  for (const [change, parent] of [['deletes'], ['renames', 'Group']]) {
    it(`keep a child's edits and what it inherits, when a tab ${change} its parent while its own is away`, () =>
      site.visit('/', async (first) => {
        await shows(first, 'Default');
        await first.$eval('audit-profile-panel', async (panel) => {
          const { repository, profile } = panel;
          const team = profile.copy('Team');
          team.set('nesting-depth', { enabled: false });
          await repository.save(team);
          await repository.save(Object.assign(profile.copy('Mine'), { parent: 'Team' }));
          panel.profile = await repository.get('metrics', 'Mine');
        });
        await shows(first, 'Mine');
        await tick(first, 'Parameters');
        await shows(first, 'Mine (Modified)');
        const address = first.url();
        await first.goto(`${address}empty.html`);

        const second = await first.browserContext().newPage();
        await second.goto(address);
        await choose(second, 'Team');
        await click(second, 'button', 'More actions');
        await click(second, 'menuitem', parent ? 'Rename…' : 'Delete');
        if (parent) await fill(second, 'audit-profile-panel >>> [name=name]', `${parent}\n`);
        else await click(second, 'button', 'Delete');
        await shows(second, parent ?? 'Default');
        await idle(second);

        await first.bringToFront();
        await first.goto(address);
        await shows(first, 'Mine (Modified)');
        await click(first, 'button', 'Save');
        await shows(first, 'Mine');
        await idle(first);
        const { parent: storedParent, off } = await savedChild(first);
        assert.deepEqual([storedParent, off], [parent ?? null, ['Nesting depth', 'Parameters']]);
      }));
  }

  it('survive a reload, and two tabs that save one get a conflict, after a reload too', () =>
    site.visit('/', async (first) => {
      await shows(first, 'Default');
      await click(first, 'button', 'More actions');
      await click(first, 'menuitem', 'Save As…');
      await fill(first, 'audit-profile-panel >>> [name=name]', 'Team');
      await first.keyboard.press('Enter');
      await shows(first, 'Team');
      await idle(first);
      await tick(first, 'Parameters');
      await shows(first, 'Team (Modified)');

      const second = await first.browserContext().newPage();
      await second.goto(first.url());
      await shows(second, 'Default');
      await (await second.$('audit-profile-panel >>> select')).select('Team');
      await shows(second, 'Team');
      await tick(second, 'Nesting depth');
      await click(second, 'button', 'Save');
      await shows(second, 'Team');
      await idle(second);

      await first.bringToFront();
      await first.reload();
      await shows(first, 'Team (Modified)');
      await click(first, 'button', 'Save');
      await click(first, 'button', 'Keep both');
      await shows(first, 'Team 2');
      await idle(first);
      await first.reload();
      const stored = await first.$eval('audit-profile-panel', async ({ repository }) =>
        (await repository.list('metrics')).profiles.map(({ name, settings }) => [
          name,
          ...settings.keys(),
        ]),
      );
      assert.deepEqual(stored, [['Default'], ['Team', 'nesting-depth'], ['Team 2', 'parameters']]);
    }));

  it("show a new tab the profile and the rules that the dialog's OK accepted", () =>
    site.visit('/', async (first) => {
      await shows(first, 'Default');
      await first.$eval('audit-profile-panel', ({ repository, profile }) =>
        repository.save(profile.copy('Mine')),
      );
      for (const [name, label] of [
        ['Default', 'Default (Modified)'],
        ['Mine', 'Mine'],
      ]) {
        await first.bringToFront();
        await first.$eval('audit-profile-panel', (panel) => void (window.accepted = panel.show()));
        await choose(first, name);
        await tick(first, 'Parameters');
        await click(first, 'button', 'OK');
        assert.equal(await first.evaluate(async () => (await window.accepted).name), name);

        const second = await first.browserContext().newPage();
        await second.goto(first.url());
        await shows(second, label);
        const isOn = await second.$eval(
          'audit-profile-panel',
          ({ profile }) => profile.getBean('parameters').enabled,
        );
        assert.equal(isOn, false);
        await second.close();
      }
    }));

  it('load neither the file readers nor ESLint before they are used', () =>
    site.visit('/', async (page) => {
      await page.evaluate(() => import('/node_modules/panelwork/dist/browser/eslint.js'));
      await shows(page, 'Default');
      const loaded = await page.evaluate(() =>
        performance
          .getEntriesByType('resource')
          .flatMap(({ name }) => /browser\/(.*)/.exec(name)?.[1] ?? []),
      );
      assert.deepEqual(loaded.sort(), [
        'audit-profile-panel.js',
        'eslint.js',
        'lib/audit-schema-updates.js',
        'lib/audit-schema.js',
        'lib/audit.js',
        'lib/language.js',
        'lib/panels-audit.js',
        'lib/shared.js',
      ]);
    }));

  it("run the manual's example", () =>
    site.visit('/manual.html', async (page) => {
      await page.waitForSelector('basic-editor-pane >>> .audit.error', { visible: true });
      await fill(page, 'audit-profile-panel >>> [part=search]', 'no-debugger');
      await tick(page, 'no-debugger');
      await page.waitForSelector('basic-editor-pane >>> .audit.error', { hidden: true });
    }));

  it("run the manual's analyzer", () =>
    site.visit('/analyzer.html', async (page) => {
      const messages = await page.evaluate(async () => {
        const { Auditor, Profile } = await import('panelwork');
        const { violations } = await new Auditor(new Profile('audit', 'A')).run([
          { name: 'a.md', text: 'It is simply so.' },
        ]);
        return violations.map(({ message, column, fix }) => [message, column, fix.changes]);
      });
      assert.deepEqual(messages, [['Avoid "simply".', 6, [{ from: 6, to: 13, text: '' }]]]);
    }));
});
