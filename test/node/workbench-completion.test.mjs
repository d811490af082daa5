import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertAccessible, STRICT_POLICY, useSite } from '../support/site.mjs';

const HOME = '/stories/workbench/';

describe('completion in the workbench', () => {
  const site = useSite({
    mounts: { [HOME]: 'stories/workbench', '/dist/': 'dist' },
    headers: { 'content-security-policy': STRICT_POLICY },
  });

  it('offers what another file exports, with a stop for each parameter', () =>
    site.visit(HOME, async (page) => {
      await page.waitForFunction(() => document.querySelector('#code').value);
      await page.$eval('#code', (editor) => {
        editor.caretPosition = editor.value.length;
        editor.focus();
      });
      await page.keyboard.type('form');
      await page.waitForSelector('#code >>> [role=option]', { visible: true });
      await assertAccessible(page, '#code');
      await page.locator('#code >>> [role=option]').click();
      await page.keyboard.type('5');
      await page.keyboard.press('Tab');
      assert.deepEqual(
        await page.$eval('#code', ({ value, selectedText }) => [
          value.split('\n').at(-1),
          selectedText,
        ]),
        ['format(5, currency)', 'currency'],
      );
    }));
});
