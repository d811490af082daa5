// These need a window whose size they can set.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertAccessible, useSite } from '../support/site.mjs';

const HEAD = `<!doctype html><html lang="en"><title>Dialogs</title>
  <meta name="viewport" content="width=device-width">
  <link rel="stylesheet" href="/dist/theme.css">
  <script type="module" src="/dist/browser/panelwork.js"></script>
  <script type="module" src="/dist/browser/eslint.js"></script>`;
const site = useSite({
  mounts: { '/dist/': 'dist' },
  pages: {
    '/panel-dialog.html': `${HEAD}<panel-dialog id="owner"><mdd-panel>
      <panel-page label="Editor"><label>Font <input name="font"></label>
        <label><input type="checkbox" name="wrap"> Wrap</label></panel-page>
      <panel-page label="Proxy"></panel-page></mdd-panel></panel-dialog>`,
    '/audit-profile-panel.html': `${HEAD}<audit-profile-panel id="owner"></audit-profile-panel>`,
    '/wizards.html': `${HEAD}<main><h1>Wizards</h1>
      <fsm-wizard><wizard-step label="One"></wizard-step></fsm-wizard>
      <update-center-wizard></update-center-wizard></main>
      <script type="module">
        import { ExtensionHost } from '/dist/browser/panelwork.js';
        document.querySelector('update-center-wizard').host = new ExtensionHost({ id: 'a', version: '1' });
      </script>`,
  },
});

const DIALOG = '#owner >>> [part=dialog]';
const boxOf = (page, selector = DIALOG) =>
  page.$eval(selector, (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x, y, width, height].map(Math.round);
  });
const plus = (box, by) => box.map((value, at) => value + by[at]);

async function show(page) {
  await page.$eval('#owner', (owner) => void owner.show());
  await page.waitForSelector('body >>> [role=treeitem]', { visible: true });
  await page.$eval(DIALOG, (dialog) => Promise.all(dialog.getAnimations().map((a) => a.finished)));
  return boxOf(page);
}

async function drag(page, selector, x, y) {
  const [left, top, width, height] = await boxOf(page, `#owner >>> ${selector}`);
  const from = [left + width / 2, top + height / 2];
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(from[0] + x, from[1] + y, { steps: 3 });
  await page.mouse.up();
}

for (const tag of ['panel-dialog', 'audit-profile-panel'])
  describe(`the dialog of <${tag}>`, () => {
    const opened = (body) => () =>
      site.visit(`/${tag}.html`, async (page) => body(page, await show(page)));

    it(
      'moves by its title, and is put back by a double click',
      opened(async (page, start) => {
        await drag(page, '.title-bar', -40, 20);
        assert.deepEqual(await boxOf(page), plus(start, [-40, 20, 0, 0]));
        await page.click('#owner >>> .title-bar', { count: 2 });
        assert.deepEqual(await boxOf(page), start);
      }),
    );

    it(
      'is resized by its corner and its edges, down to a least size',
      opened(async (page, start) => {
        await drag(page, '[part=grip]', 30, -50);
        await drag(page, '[data-edge=w]', -20, 99);
        assert.deepEqual(await boxOf(page), plus(start, [-20, 0, 50, -50]));
        await drag(page, '[part=grip]', -800, -500);
        assert.deepEqual((await boxOf(page)).slice(2), [320, 320]);
      }),
    );

    it(
      'is moved, resized and put back by keys',
      opened(async (page, start) => {
        await page.focus('#owner >>> [part~=cancel-button]');
        const isOnGrip = () => page.$('#owner >>> [part=grip]:focus');
        for (let tabs = 0; tabs < 3 && !(await isOnGrip()); tabs++)
          await page.keyboard.press('Tab');
        await page.keyboard.press('ArrowLeft');
        await page.keyboard.down('Shift');
        await page.keyboard.press('ArrowUp');
        await page.keyboard.up('Shift');
        assert.deepEqual(await boxOf(page), plus(start, [-16, 0, 0, -16]));
        await assertAccessible(page, '#owner');
        await page.keyboard.press('Enter');
        assert.deepEqual(await boxOf(page), start);
      }),
    );

    it(
      'stays inside the window, also when that shrinks',
      opened(async (page, [, , width, height]) => {
        await drag(page, '.title-bar', 500, 600);
        assert.deepEqual(await boxOf(page), [1100 - width, 760 - height, width, height]);
        await page.setViewport({ width: 700, height: 400 });
        assert.deepEqual(await boxOf(page), [0, 0, 700, 400]);
      }),
    );

    it(
      'fills a phone wherever it was moved, with rows and buttons for a finger',
      opened(async (page) => {
        await drag(page, '.title-bar', 40, 20);
        await page.setViewport({ width: 360, height: 640 });
        assert.deepEqual(await boxOf(page), [0, 0, 360, 640]);
        for (const target of ['[role=treeitem]', '[part~=ok-button]'])
          await page.waitForFunction(
            (element) => element.offsetHeight >= 44,
            {},
            await page.$(`body >>> ${target}`),
          );
        assert.equal((await boxOf(page, '#owner >>> [part=grip]'))[2], 0);
      }),
    );
  });

it('two wizards on one page have no landmarks that clash', () =>
  site.visit('/wizards.html', async (page) => {
    await page.waitForSelector('update-center-wizard >>> [part~=step]', { visible: true });
    await page.waitForSelector('fsm-wizard >>> [part~=step]', { visible: true });
    await assertAccessible(page);
  }));
