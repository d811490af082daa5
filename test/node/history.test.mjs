// The browser refills fields when the user comes back to a page.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fill, useSite } from '../support/site.mjs';

const wizardWith = (script) => `<!doctype html>${script}
  <fsm-wizard data='{ "title": "old", "on": false, "size": "s" }'><wizard-step label="Only">
    <input name="title"><input name="on" type="checkbox"><select name="size"><option>s<option>l</select>
    <a href="/away.html">Away</a>
  </wizard-step></fsm-wizard>`;

const MODULE = '<script type="module" src="/dist/browser/panelwork.js"></script>';
/** A page with this listener is loaded afresh on Back, rather than kept in memory. */
const UNCACHED = '<script>addEventListener("unload", () => {})</script>';

const PAGES = {
  '/kept.html': wizardWith(MODULE),
  '/module.html': wizardWith(MODULE + UNCACHED),
  '/classic.html': wizardWith(`<script src="/dist/browser/panelwork.iife.js"></script>${UNCACHED}`),
};

describe('going Back to a wizard', () => {
  const site = useSite({ mounts: { '/dist/': 'dist' }, pages: { ...PAGES, '/away.html': 'Away' } });

  for (const path of Object.keys(PAGES)) {
    it(`finishes with what the fields show, in ${path}`, () =>
      site.visit(path, async (page) => {
        await fill(page, '[name=title]', 'typed');
        await page.click('[name=on]');
        await page.select('[name=size]', 'l');
        await Promise.all([page.waitForNavigation(), page.click('a')]);
        await page.goBack();
        await page.evaluate(() =>
          document.querySelector('fsm-wizard').addEventListener('pw-finish', ({ values }) => {
            const [title, on, size] = document.querySelectorAll('input, select');
            window.outcome = [values, { title: title.value, on: on.checked, size: size.value }];
          }),
        );
        await page.locator('fsm-wizard >>> [part~=finish-button]').click();
        const [result, shown] = await (
          await page.waitForFunction(() => window.outcome)
        ).jsonValue();
        assert.deepEqual(result, shown);
      }));
  }
});
