import { expect } from 'chai';
import '../../components/define.ts';
import { demo, openPanel, rowOf, useAnalyzer } from '../support/audit.js';
import {
  all,
  buttonOf,
  click,
  expectAccessible,
  field,
  fill,
  focused,
  frame,
  labelled,
  mount,
  press,
  textOf,
  until,
} from '../support/dom.js';
import { input, page } from '../support/pages.js';
import { step } from '../support/wizards.js';

const part = (element, name) => element.shadowRoot.querySelector(`[part~=${name}]`);
const isSeen = (element) =>
  element.getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';
const row = (panel, text) => labelled(panel, '[role=treeitem]', text);

/** Waits until `shown` is seen and `hidden` is not. Both are parts. */
const showsOnly = (element, shown, hidden) =>
  until(() => isSeen(part(element, shown)) && !isSeen(part(element, hidden)));

async function open(html, properties = {}) {
  const element = mount(html, (each) => Object.assign(each, properties));
  element.style.width = '360px';
  await frame();
  await frame();
  return element;
}

describe('at 360 px', () => {
  describe('<mdd-panel>', () => {
    const PAGES = page('editor', input('size', 'required')) + page('proxy', input('host'));
    const openPages = (pages = PAGES) =>
      open(`<mdd-panel with-buttons>${pages}</mdd-panel>`, { data: { size: '1' } });
    const onList = (panel) => showsOnly(panel, 'tree', 'page');
    const onPage = (panel) => showsOnly(panel, 'page', 'tree');

    it('shows the list, then the page at full width, with a way back that keeps the edit', async () => {
      const panel = await openPages();
      await onList(panel);
      await expectAccessible(panel);
      await click(row(panel, 'proxy'));
      await onPage(panel);
      expect(part(panel, 'page').offsetWidth).to.be.above(350);
      await fill(field(panel, 'host'), 'here');
      await expectAccessible(panel);
      await click(part(panel, 'list-button'));
      await onList(panel);
      await click(buttonOf(panel, 'Apply'));
      await until(() => panel.values.host === 'here');
    });

    it('opens the page that is selected already', async () => {
      const panel = await openPages();
      await click(row(panel, 'editor'));
      await onPage(panel);
    });

    it('stays in the list for the arrow keys, and hands the focus over for Enter', async () => {
      const panel = await openPages();
      panel.focus();
      await press('ArrowDown');
      await until(() => panel.selected === 'proxy');
      await onList(panel);
      await press('Enter');
      await until(() => focused() === part(panel, 'list-button'));
      await press('Enter');
      await onList(panel);
      await until(() => focused().role === 'tree');
    });

    it('turns to a field that refuses Apply, and focuses it', async () => {
      const panel = await openPages();
      await click(row(panel, 'editor'));
      await onPage(panel);
      await fill(field(panel, 'size'), '');
      await click(part(panel, 'list-button'));
      await onList(panel);
      await click(buttonOf(panel, 'Apply'));
      await onPage(panel);
      await until(() => focused().name === 'size');
    });

    it('shows a field that still refuses, each time that another page is asked for', async () => {
      const panel = await openPages();
      await click(row(panel, 'editor'));
      await onPage(panel);
      await fill(field(panel, 'size'), '');
      for (const ask of [() => row(panel, 'proxy'), () => buttonOf(panel, 'Apply')]) {
        await click(part(panel, 'list-button'));
        await onList(panel);
        await click(ask());
        await onPage(panel);
        await until(() => focused().name === 'size');
      }
    });

    it('turns to the page for reveal() and select()', async () => {
      const panel = await openPages();
      expect(await panel.reveal('host')).to.equal(true);
      expect(focused().name).to.equal('host');
      await click(part(panel, 'list-button'));
      await onList(panel);
      await panel.select('editor');
      await onPage(panel);
    });

    it('shows a lone page at once, with no way back', async () => {
      const panel = await openPages(page('editor', input('size')));
      await onPage(panel);
      expect(isSeen(part(panel, 'list-button'))).to.equal(false);
    });

    it('keeps the field that has the focus in view when it narrows', async () => {
      const panel = await openPages();
      panel.style.width = '700px';
      await click(field(panel, 'size'));
      expect(isSeen(part(panel, 'list-button'))).to.equal(false);
      panel.style.width = '360px';
      await onPage(panel);
      expect(focused().name).to.equal('size');
    });
  });

  it('<settings-panel> shows what a search finds under the search box', async () => {
    const group = (key) => ({ type: 'object', properties: { [key]: { type: 'string' } } });
    const panel = await open('<settings-panel></settings-panel>', {
      schema: { properties: { editor: group('font'), proxy: group('host') } },
      data: {},
    });
    await row(panel, 'Proxy');
    await showsOnly(panel, 'tree', 'page');
    await fill(part(panel, 'search'), 'host');
    await until(() => all(panel, 'input[type=text]').some(isSeen));
    expect(focused() === part(panel, 'search')).to.equal(true);
    await press('Escape');
    await showsOnly(panel, 'tree', 'page');
  });

  it('<fsm-wizard> shows the step and its number, and the list on request', async () => {
    const wizard = await open(
      `<fsm-wizard>${step('one', input('a'))}${step('two', input('b'))}${step('three')}</fsm-wizard>`,
    );
    await showsOnly(wizard, 'page', 'steps');
    await click(buttonOf(wizard, 'Next'));
    await until(() => textOf(part(wizard, 'list-button').parentNode).includes('2 of 3'));
    await click(part(wizard, 'list-button'));
    await showsOnly(wizard, 'steps', 'page');
    await expectAccessible(wizard);
    await click(part(wizard, 'step'));
    await showsOnly(wizard, 'page', 'steps');
    await until(() => wizard.current === 'one');
  });

  describe('<audit-profile-panel>', () => {
    useAnalyzer(demo);

    it('opens a rule for a tap on its name, but not for one on its tick', async () => {
      const panel = await openPanel();
      panel.style.width = '360px';
      await showsOnly(panel, 'tree', 'sheet');
      const rule = await rowOf(panel, 'no-tabs');
      await click(rule.querySelector('.box'));
      await until(() => rule.getAttribute('aria-checked') === 'false');
      expect(isSeen(part(panel, 'sheet'))).to.equal(false);
      await click(rule.querySelector('.label'));
      await showsOnly(panel, 'sheet', 'tree');
      await expectAccessible(panel);
      await click(part(panel, 'list-button'));
      await showsOnly(panel, 'tree', 'sheet');
    });
  });
});
