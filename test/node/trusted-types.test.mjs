// The workbench's and the update wizard's tests run under the same policy.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { bundleOf, centerOf } from '../support/bundles.mjs';
import { STRICT_POLICY, useSite } from '../support/site.mjs';

const terms = { id: 'a', agreement: '/terms.html' };
const pages = {
  '/index.html':
    '<!doctype html><script type="module" src="/app.js"></script><basic-editor-pane></basic-editor-pane><update-center-wizard></update-center-wizard>',
  '/app.js': `import * as kit from '/dist/browser/panelwork.js';
    import '/dist/browser/eslint-typescript.js';
    document.querySelector('update-center-wizard').host = new kit.ExtensionHost({ id: 'app', version: '1', centers: ['/center.xml'] });
    window.kit = kit;`,
  '/center.xml': centerOf([{ ...terms, url: 'a.zip' }]),
  '/a.zip': bundleOf(terms),
  '/terms.html': '<p>Be nice.</p>',
};
const siteWith = (policy) =>
  useSite({ mounts: { '/dist/': 'dist' }, pages, headers: { 'content-security-policy': policy } });

describe('a page that requires Trusted Types', () => {
  const site = siteWith(STRICT_POLICY);
  const unlisted = siteWith(STRICT_POLICY.replace(' panelwork', ''));

  it('runs ESLint in its worker, on TypeScript too', () =>
    site.visit('/', async (page) => {
      const found = await page.evaluate(async () => {
        const { Auditor, Profile } = window.kit;
        const [profile, Native] = [new Profile('audit', 'A'), Worker];
        await new Profile('audit', 'Keeper').getAnalyzer('eslint');
        profile.set('eqeqeq', { enabled: true, options: ['always'] });
        const { violations } = await new Auditor(profile).run([
          { name: 'a.ts', text: 'export const a = (b: number) => b == 1;' },
        ]);
        return [violations.map(({ rule }) => rule), Worker === Native];
      });
      assert.deepEqual([found, page.workers().length], [[['eqeqeq'], true], 1]);
    }));

  it('pastes the text of markup into the editor', () =>
    site.visit('/', async (page) => {
      await page.click('basic-editor-pane');
      await page.$eval('basic-editor-pane >>> [contenteditable]', (surface) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/html', '<b>bold</b>');
        surface.dispatchEvent(
          new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
        );
      });
      await page.waitForFunction(
        () => document.querySelector('basic-editor-pane').value === 'bold',
      );
    }));

  const toAgreements = async (page) => {
    const next = () => page.locator('body >>> [part~=next-button][aria-disabled=false]').click();
    await next();
    await page.locator('body >>> label:has(.title)').click();
    await next();
  };

  it('shows an agreement', () =>
    site.visit('/', async (page) => {
      await toAgreements(page);
      const frame = await (
        await page.waitForSelector('body >>> iframe', { visible: true })
      ).contentFrame();
      assert.match(await frame.content(), /Be nice/);
    }));

  it('names the policy, and offers no agreement to accept, if it does not list it', () =>
    unlisted.visit(
      '/',
      async (page) => {
        await toAgreements(page);
        const alert = await page.waitForSelector('body >>> [role=alert]:has(strong)', {
          visible: true,
        });
        const text = await alert.evaluate(({ textContent }) => textContent);
        assert.match(text, /must list panelwork in trusted-types/);
        assert.equal(await page.$('::-p-aria([role="checkbox"])'), null);
      },
      /Trusted|panelwork/,
    ));
});
