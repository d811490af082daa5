import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useSite } from '../support/site.mjs';

describe('a promise that a test awaits in the page', () => {
  const site = useSite({ pages: { '/empty.html': '<!doctype html>' } });

  it('gives its value although garbage is collected as it settles', () =>
    site.visit('/empty.html', async (page) => {
      const settle = async () => {
        await new Promise((resolve) => setTimeout(resolve));
        queueMicrotask(() => window.gc());
        return 'settled';
      };
      assert.equal(await page.evaluate(settle), 'settled');
      assert.equal(await page.evaluate(`(${settle})()`), 'settled');
      assert.equal(await page.$eval('body', settle), 'settled');
    }));

  it('fails when nothing can settle it', () =>
    site.visit('/empty.html', (page) => {
      const hang = () => new Promise(() => setTimeout(() => window.gc()));
      return assert.rejects(page.evaluate(hang), /Promise was collected/);
    }));
});
