// The kit in pages that make it hard: before it is defined, and under resets of every style.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { tags } from '../../scripts/tags.mjs';
import { fill, useSite } from '../support/site.mjs';

const CONTENT = `<mdd-panel with-buttons data="{}">
    <panel-page label="First"><input name="a"></panel-page><panel-page label="Second"><p id="other">Other</p></panel-page>
  </mdd-panel>
  <fsm-wizard><wizard-step label="Only">Step</wizard-step></fsm-wizard>
  <audit-profile-panel type="metrics"></audit-profile-panel>
  <basic-editor-pane>text</basic-editor-pane>`;

const RESETS = {
  none: '',
  boxes:
    '*, ::before, ::after { box-sizing: content-box; margin: 0; padding: 0; border: 0 } div, span, button, input, h2 { display: inline !important; color: red }',
  unset: '* { all: unset } head { display: none } html, body { display: block }',
  reverted: '*:where(:not(html, head, iframe, img, svg)) { all: unset; display: revert }',
};

const pageWith = (reset) =>
  `<!doctype html><style>${reset} body { margin: 0 } input { width: 9em; display: inline-block }</style><script type="module" src="/dist/browser/panelwork.js"></script>${CONTENT}`;

describe('a hostile page', () => {
  const site = useSite({
    mounts: { '/dist/': 'dist' },
    pages: {
      ...Object.fromEntries(
        Object.entries(RESETS).map(([name, reset]) => [`/${name}.html`, pageWith(reset)]),
      ),
      '/early.html': `<!doctype html><link rel="stylesheet" href="/dist/theme.css">${tags.map((tag) => `<${tag}>${tag}</${tag}>`).join('')}`,
    },
  });

  it('shows nothing of the elements before they are defined, but for what a scope wraps', () =>
    site.visit('/early.html', async (page) =>
      assert.equal(await page.$eval('body', ({ innerText }) => innerText), 'namespace-scope'),
    ));

  for (const name of Object.keys(RESETS)) {
    it(`keeps their sizes and their function under the reset "${name}"`, () =>
      site.visit(`/${name}.html`, async (page) => {
        await fill(page, '[name=a]', 'typed');
        await page.locator('mdd-panel >>> [part~=apply-button]').click();
        await page.waitForFunction(() => document.querySelector('mdd-panel').values.a === 'typed');
        await page.locator('basic-editor-pane >>> .line').click();
        await page.keyboard.type('!');
        const heights = await page.$$eval('body > *', (all) =>
          all.map((each) => Math.round(each.offsetHeight / 16)),
        );
        const rest = await page.evaluate(() => [
          document.querySelector('basic-editor-pane').value,
          document.querySelector('#other').checkVisibility(),
        ]);
        assert.deepEqual(
          [heights, rest],
          [
            [30, 27, 32, 20],
            ['text!', false],
          ],
        );
      }));
  }
});
