// Storybook can build stories that all throw when shown, so each built one is loaded.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { tags } from '../../scripts/tags.mjs';
import { useSite } from '../support/site.mjs';

const entries = Object.values(
  JSON.parse(readFileSync('storybook-static/index.json', 'utf8')).entries,
);

describe('the built Storybook', () => {
  const site = useSite({ mounts: { '/': 'storybook-static' } });

  for (const { id } of entries.filter(({ type }) => type === 'story')) {
    it(`shows ${id}`, () =>
      site.visit(`/iframe.html?id=${id}&viewMode=story`, async (page) => {
        await page.waitForSelector('body.sb-show-main #storybook-root > *');
        assert.equal(await page.$('#storybook-root :not(:defined)'), null);
      }));
  }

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
