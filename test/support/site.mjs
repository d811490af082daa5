import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before } from 'node:test';
import { launch } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/serve.mjs';
import './awaited-promises.mjs';

const axe = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

/** The policy of the manual, with Trusted Types. */
export const STRICT_POLICY =
  "default-src 'self'; script-src 'self' blob:; require-trusted-types-for 'script'; trusted-types panelwork lit-html";

/** Starts a server and a browser for one test file. `site.test(path, body)` is a test's function. */
export function useSite(options) {
  const site = {};
  let browser;
  before(async () => {
    Object.assign(site, await serve(options));
    browser = await launch();
  });
  after(async () => {
    await browser.close();
    site.close();
  });
  /** Opens `path` with empty storage, and fails if the page logs or throws an error not `expected`. */
  site.visit = async (path, body, expected = /$^/) => {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    page.on('console', (message) => {
      const isIcon = message.location().url?.endsWith('favicon.ico');
      if (message.type() === 'error' && !isIcon) errors.push(message.text());
    });
    try {
      page.setDefaultTimeout(Number(process.env.PANELWORK_PATIENCE_MS ?? 30_000));
      await page.setViewport({ width: 1100, height: 760 });
      await page.goto(path.startsWith('file:') ? path : site.origin + path);
      await body(page);
      assert.deepEqual(
        errors.filter((error) => !expected.test(error)),
        [],
      );
    } finally {
      await context.close();
    }
  };
  return site;
}

export const click = (page, role, name) =>
  page.locator(`::-p-aria([name="${name}"][role="${role}"])`).click();

export async function fill(page, selector, text) {
  await (await page.waitForSelector(selector, { visible: true })).click({ count: 3 });
  await page.keyboard.type(text);
}

export async function assertAccessible(page, selector = 'html') {
  await page.evaluate(`window.axe || (function () { ${axe} }).call(window)`);
  const { violations } = await page.evaluate((context) => window.axe.run(context), selector);
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}
