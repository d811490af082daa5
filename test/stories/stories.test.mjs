// Storybook can build stories that all throw when shown, so each built one is loaded.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { tags } from '../../scripts/tags.mjs';
import { assertAccessible, useSite } from '../support/site.mjs';

const entries = Object.values(
  JSON.parse(readFileSync('storybook-static/index.json', 'utf8')).entries,
);

async function openDialog(page) {
  const opener = await page.$(
    '#storybook-root button:has(+ :is(panel-dialog, audit-profile-panel))',
  );
  await opener?.click();
  return opener && page.waitForSelector('>>> dialog[open]', { visible: true });
}

/** Where the focus is, and how often it has been there. */
function focusStop() {
  const path = [document.activeElement];
  while (path.at(-1).shadowRoot?.activeElement) path.push(path.at(-1).shadowRoot.activeElement);
  const element = path.at(-1);
  window.visits ??= new Map();
  window.visits.set(element, (window.visits.get(element) ?? 0) + 1);
  const { left, right } = element.getBoundingClientRect();
  return {
    visits: window.visits.get(element),
    isLast: element.id === 'last',
    isInView: right > 0 && left < innerWidth,
    isInEditor: path.some((each) => each.matches('basic-editor-pane')),
  };
}

describe('the built Storybook', () => {
  const site = useSite({ mounts: { '/': 'storybook-static' } });

  for (const { id } of entries.filter(({ type }) => type === 'story')) {
    const visit = (globals, body) => () =>
      site.visit(
        `/iframe.html?id=${id}&viewMode=story&globals=a11y.manual:!true;${globals}`,
        async (page) => {
          await page.waitForSelector('body.sb-show-main #storybook-root > *');
          assert.equal(await page.$('#storybook-root :not(:defined)'), null);
          await page.$$eval('#storybook-root *', (all) =>
            Promise.all(all.map((each) => each.updateComplete)),
          );
          await body(page);
        },
      );

    for (const scheme of ['light', 'dark']) {
      it(
        `shows ${id} in ${scheme}, and axe finds nothing, in an open dialog either`,
        visit(`scheme:${scheme}`, async (page) => {
          await assertAccessible(page, '#storybook-root');
          if (await openDialog(page)) await assertAccessible(page, '#storybook-root');
        }),
      );
    }

    // 360 px is also what 200% zoom leaves of a 720 px window.
    it(
      `fits ${id} in 360 px at 200%, right to left in forced colours, and lets the keyboard through`,
      visit('direction:rtl', async (page) => {
        const client = await page.createCDPSession();
        await client.send('Emulation.setEmulatedMedia', {
          features: [{ name: 'forced-colors', value: 'active' }],
        });
        await page.setViewport({ width: 360, height: 640, deviceScaleFactor: 2 });
        assert.ok(
          await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth),
          'It scrolls sideways.',
        );
        await page.$eval('body', (body) =>
          body.append(Object.assign(document.createElement('button'), { id: 'last' })),
        );
        for (let stop = {}, count = 1; !stop.isLast; count++) {
          if (stop.isInEditor) await page.keyboard.press('Escape');
          await page.keyboard.press('Tab');
          stop = await page.evaluate(focusStop);
          // A date field is one element with a stop for each part. No story has 5,000 stops.
          assert.ok(stop.visits < 10 && count < 5000, 'The focus is trapped.');
          assert.ok(stop.isInView, `Stop ${count} is out of view.`);
        }
      }),
    );
  }

  it('opens on an introduction whose links lead somewhere, and then has the dialog', () =>
    site.visit('/iframe.html?id=introduction--docs&viewMode=docs', async (page) => {
      assert.deepEqual(
        entries.slice(0, 2).map(({ id }) => id),
        ['introduction--docs', 'elements-panel-dialog--docs'],
      );
      await page.waitForSelector('#storybook-docs li a');
      const targets = await page.$$eval('#storybook-docs li a', (links) =>
        links.map(({ href }) => href.split('/').at(-1)),
      );
      assert.deepEqual(
        targets.filter((target) => !entries.some(({ id }) => id === target)),
        [],
      );
    }));

  for (const tag of tags) {
    it(`has an API table for <${tag}>`, () =>
      site.visit(`/iframe.html?id=elements-${tag}--docs&viewMode=docs`, async (page) => {
        const table = await page.waitForSelector('#storybook-docs .docblock-argstable');
        assert.match(
          await table.evaluate((element) => element.textContent),
          /properties|attributes|parts/i,
        );
      }));
  }
});
