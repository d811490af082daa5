import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../components/define.ts';
import {
  alerts,
  all,
  buttonOf,
  centerOf,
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
  visible,
} from '../support/dom.js';
import { input, lazy, page } from '../support/pages.js';

const part = (panel, name) => panel.shadowRoot.querySelector(`[part~=${name}]`);
const rowsOf = (panel, tree = 'tree') => visible(part(panel, tree), '[role=treeitem]').map(textOf);
const row = (panel, text) => labelled(panel, '[role=treeitem]', text);

async function open(pages, attributes = '', properties = {}) {
  const panel = mount(`<mdd-panel ${attributes}>${pages}</mdd-panel>`, (element) =>
    Object.assign(element, properties),
  );
  // The second frame follows the first layout, in which the tree measures itself.
  await frame();
  await frame();
  return panel;
}

const TREE =
  page(
    'editor',
    `Editor text ${page('font', input('size'))}${page('colours', page('scheme'), 'collapsed')}`,
  ) + page('proxy');

describe('<mdd-panel>', () => {
  it("shows a nested page without its parent's content", async () => {
    const panel = await open(TREE);
    expect(panel.innerText).to.contain('Editor text').and.not.contain('size');
    await click(row(panel, 'font'));
    await field(panel, 'size');
    expect(panel.innerText).not.to.contain('Editor text');
    expect(textOf(part(panel, 'header'))).to.equal('editor font');
  });

  it('lets a child page inherit the scope of the page above it', async () => {
    const panel = await open(
      page('proxy', page('login', input('user')), 'scope="proxy"'),
      'selected="login"',
      { data: { proxy: { user: 'u' } } },
    );
    expect((await field(panel, 'user')).value).to.equal('u');
  });

  it('lists the pages below one that has no content', async () => {
    const panel = await open(page('group', page('one') + page('two')));
    await click(buttonOf(panel, 'two'));
    await until(() => panel.selected === 'two');
  });

  it('reverts the page with its button, and marks a closed branch for the pages in it', async () => {
    const panel = await open(TREE, 'selected="font"');
    await fill(field(panel, 'size'), '12');
    await click((await row(panel, 'editor')).querySelector('.twisty'));
    await until(() => panel.selected === 'editor');
    expect((await row(panel, 'editor')).querySelector('[role=img]').ariaLabel).to.equal('edited');
    await panel.select('font');
    await click(buttonOf(panel, 'Revert page'));
    expect([panel.dirty, focused().role]).to.deep.equal([false, 'tree']);
  });

  describe('tree', () => {
    for (const [dir, into, out] of [
      ['ltr', 'ArrowRight', 'ArrowLeft'],
      ['rtl', 'ArrowLeft', 'ArrowRight'],
    ]) {
      it(`follows the WAI-ARIA keys in ${dir} text`, async () => {
        const panel = await open(TREE, `dir="${dir}"`);
        const tree = part(panel, 'tree');
        tree.focus();
        const steps = [
          [into, 'font'],
          ['ArrowDown', 'colours'],
          [into, 'colours'],
          [into, 'scheme'],
          [out, 'colours'],
          [out, 'colours'],
          ['ArrowDown', 'proxy'],
          ['Home', 'editor'],
          ['End', 'proxy'],
          ['f', 'font'],
          ['ArrowUp', 'editor'],
        ];
        for (const [key, name] of steps) {
          await press(key);
          await until(() => panel.selected === name);
          expect(
            textOf(panel.shadowRoot.getElementById(tree.getAttribute('aria-activedescendant'))),
          ).to.equal(name);
        }
      });
    }

    it('draws only the rows in view, wherever it is scrolled, and builds only the shown page', async () => {
      let built = 0;
      const create = () => (built++, document.createElement('p'));
      const pages = Array.from({ length: 10_000 }, (_, index) => ({
        name: `Page ${index}`,
        create,
      }));
      const panel = await open('', '', { pages });
      const tree = part(panel, 'tree');
      tree.scrollTop = tree.scrollHeight / 2;
      const middle = await row(panel, 'Page 5001');
      expect([middle.ariaPosInSet, middle.ariaSetSize, built]).to.deep.equal(['5002', '10000', 1]);
      expect(all(tree, '[role=treeitem]').length).to.be.below(40);
      await click(middle);
      await until(() => panel.selected === 'Page 5001');
      await press('End');
      const last = (await row(panel, 'Page 9999')).getBoundingClientRect();
      expect(last.bottom).to.be.closeTo(tree.getBoundingClientRect().bottom, 2);
      await sendKeys({ type: 'page 77' });
      await until(() => panel.selected === 'Page 77');
    });

    it('loads children when their branch opens, and again after a failure', async () => {
      const lists = [() => Promise.reject(new Error('Offline')), () => [{ name: 'child' }]];
      const panel = await open('', '', {
        pages: [{ name: 'first' }, { name: 'branch', children: async () => lists.shift()() }],
      });
      expect(lists).to.have.length(2);
      await click((await row(panel, 'branch')).querySelector('.twisty'));
      await until(() => alerts(panel).includes('Offline'));
      await click(buttonOf(panel, 'Retry'));
      await row(panel, 'child');
      expect(alerts(panel)).to.equal('');
    });

    it('selects a page in a branch that has yet to load', async () => {
      const panel = await open('', '', {
        pages: [{ name: 'first' }, { name: 'branch', children: () => [{ name: 'deep' }] }],
      });
      expect(await panel.select('deep')).to.equal(true);
      await row(panel, 'deep');
    });
  });

  describe('details', () => {
    const PAGES =
      page('master', page('child') + page('detail', input('x'), 'detail')) + page('other');

    it('come before the children in the main tree', async () => {
      expect(rowsOf(await open(PAGES))).to.deep.equal(['master', 'detail', 'child', 'other']);
    });

    it('are in the detail tree while their master is selected', async () => {
      const panel = await open(PAGES, 'with-detail-tree');
      expect([rowsOf(panel), rowsOf(panel, 'detail-tree')]).to.deep.equal([
        ['master', 'child', 'other'],
        ['detail'],
      ]);
      await click(row(panel, 'detail'));
      await field(panel, 'x');
      expect(visible(panel, '[aria-selected=true]').map(textOf)).to.deep.equal([
        'master',
        'detail',
      ]);
      await expectAccessible(panel);
      await click(row(panel, 'other'));
      await until(() => rowsOf(panel, 'detail-tree').length === 0);
    });
  });

  describe('search', () => {
    const tabs = `<tabbed-panel label="Tabs">${page('one')}${page('two', lazy('<label>Socket timeout <input name="timeout"></label>'))}</tabbed-panel>`;
    const PAGES =
      page('general') +
      page(
        'editor',
        page('font', lazy('<label>Line height <input></label>'), 'keywords="typeface"'),
        'collapsed',
      ) +
      page('network', lazy(tabs));

    it('finds labels, keywords and the fields of pages that it does not build', async () => {
      const panel = await open(PAGES);
      const cases = {
        GEN: ['general'],
        typeface: ['editor', 'font'],
        'height edit': ['editor', 'font'],
        socket: ['network'],
        '(': [],
      };
      for (const [query, rows] of Object.entries(cases)) {
        await fill(part(panel, 'search'), query);
        expect(rowsOf(panel)).to.deep.equal(rows);
      }
      expect(textOf(panel.shadowRoot.querySelector('[role=status]'))).to.equal('No pages match');
      expect([panel.querySelector('label'), panel.dirty]).to.deep.equal([null, false]);
      await expectAccessible(panel);
      await press('Escape');
      expect(rowsOf(panel)).to.deep.equal(['general', 'editor', 'network']);
    });

    it('marks the hits in the tree and on the page, and brings their tab forward', async () => {
      const panel = await open(PAGES);
      await fill(part(panel, 'search'), 'net sock');
      expect(all(panel, 'mark').map(textOf)).to.deep.equal(['net']);
      await press('Enter');
      await field(panel, 'timeout');
      await until(() => [...(CSS.highlights.get('pw-search') ?? [])].join() === 'Sock');
      panel.remove();
      expect(CSS.highlights.has('pw-search')).to.equal(false);
    });
  });

  it('resizes the sidebar by dragging and by key', async () => {
    const panel = await open(TREE);
    const width = () => part(panel, 'sidebar').offsetWidth;
    const before = width();
    const [x, y] = centerOf(part(panel, 'splitter'));
    await sendMouse({ type: 'move', position: [x, y] });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: [x + 60, y] });
    await sendMouse({ type: 'up' });
    expect(width()).to.be.closeTo(before + 60, 2);
    part(panel, 'splitter').focus();
    await press('Home');
    expect([width() < before, part(panel, 'splitter').ariaValueNow]).to.deep.equal([true, '15']);
  });
});
