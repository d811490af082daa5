// New rows in a settings panel on a real schema.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { samplesIn, withSamples } from '../support/samples.mjs';
import { click, fill, useSite } from '../support/site.mjs';

describe("a panel on Dependabot's schema", withSamples, () => {
  const site = useSite({
    mounts: { '/dist/': 'dist' },
    pages: {
      '/index.html': `<script type="module" src="/dist/browser/settings-panel.js"></script>
        <settings-panel style="height: 95vh"></settings-panel>`,
    },
  });

  it('asks an empty file for its version, and saves of a new update exactly what was entered', () =>
    site.visit('/', async (page) => {
      const { bytes } = samplesIn('settings-schema').find(
        ({ name }) => name === 'dependabot-2.0.json',
      );
      const inside = (selector) => `pierce/${selector}`;
      const panel = await page.waitForSelector('settings-panel');
      const apply = () => panel.evaluate(async (each) => [await each.apply(), each.data]);
      await panel.evaluate(
        (each, schema) => void Object.assign(each, { schema, data: {} }),
        JSON.parse(String(bytes)),
      );
      await click(page, 'button', 'Add to Updates');
      assert.deepEqual(await apply(), [true, {}]);
      await (
        await page.waitForSelector(inside('[name="updates.0.package-ecosystem"]:not(fieldset)'))
      ).type('npm');
      assert.equal((await apply())[0], false);
      await (
        await page.waitForSelector(inside('[name="updates.0.schedule.interval"]'))
      ).type('weekly');
      await fill(page, inside('[name="updates.0.directory"]'), '/');
      assert.deepEqual(await apply(), [false, {}]);
      await page.waitForSelector(inside('[name="version"][aria-invalid]:focus'));
      await page.keyboard.type('2');
      const update = {
        'package-ecosystem': 'npm',
        schedule: { interval: 'weekly' },
        directory: '/',
      };
      assert.deepEqual(await apply(), [true, { version: 2, updates: [update] }]);
    }));
});
