import { expect } from 'chai';
import { readCatalog } from '../../../core/schema/catalog.ts';
import {
  all,
  field,
  fill,
  focused,
  frame,
  mount,
  press,
  textOf,
  until,
} from '../../support/dom.js';
import { keysIn, numbers, open, problemsIn, rowOf } from '../../support/schema-fields.js';

const paneOf = (panel) => panel.shadowRoot.querySelector('.page');

function isInView(element, pane) {
  const [own, { top, bottom }] = [element, pane].map((each) => each.getBoundingClientRect());
  return own.top >= top - 1 && own.bottom <= bottom + 1;
}

async function scrollTo(pane, top) {
  pane.scrollTop = top;
  await frame();
  await frame();
}

function hasGap(fields, { top, bottom }) {
  return all(fields, '.spacer').some((spacer) => {
    const box = spacer.getBoundingClientRect();
    return box.bottom > top + 1 && box.top < bottom - 1;
  });
}

describe('<schema-fields> with thousands of settings', () => {
  it('draws those near the view, wherever that is', async () => {
    const { panel, fields } = await open(numbers(2000));
    const pane = paneOf(panel);
    for (const top of [0, 90_000, 30_000, 1e6]) {
      await scrollTo(pane, top);
      expect(keysIn(fields).length).to.be.below(25);
      expect(hasGap(fields, pane.getBoundingClientRect()), `at ${top}`).to.equal(false);
    }
    expect(isInView(rowOf(fields, 'n1999'), pane)).to.equal(true);
  });

  it('does so where the window scrolls', async () => {
    const fields = mount('<schema-fields></schema-fields>');
    fields.schema = { properties: numbers(500) };
    await fields.updateComplete;
    await scrollTo(document.scrollingElement, 20_000);
    expect(hasGap(fields, { top: 0, bottom: innerHeight })).to.equal(false);
    expect(keysIn(fields).length).to.be.below(30);
  });

  it('moves a row by just what is scrolled, upward through rows of unknown height', async () => {
    const { panel, fields } = await open(numbers(2000));
    const pane = paneOf(panel);
    await scrollTo(pane, 90_000);
    for (let step = 0; step < 12; step++) {
      const row = all(fields, '.setting').find((each) =>
        isInView(each.querySelector('.head'), pane),
      );
      const before = row.getBoundingClientRect().top;
      await scrollTo(pane, pane.scrollTop - 150);
      expect(row.getBoundingClientRect().top - before).to.be.closeTo(150, 1.5);
    }
  });

  it('lets Tab and Shift+Tab walk through them, from a focused one that was scrolled away', async () => {
    const { panel, fields } = await open(numbers(2000));
    const pane = paneOf(panel);
    expect(await panel.reveal('n1000')).to.equal(true);
    expect([focused().name, isInView(focused(), pane)]).to.deep.equal(['n1000', true]);
    for (const [key, step] of [
      ['Tab', 1],
      ['Shift+Tab', -1],
    ]) {
      const start = Number(focused().name.slice(1));
      await scrollTo(pane, 0);
      for (let count = 1; count <= 15; count++) {
        await press(key);
        expect(focused().name).to.equal(`n${start + count * step}`);
      }
      await until(() => isInView(focused(), pane));
    }
    expect([keysIn(fields)[0], keysIn(fields).at(-1)]).to.deep.equal(['n0', 'n1999']);
  });

  for (const [text, message] of [
    ['1e', 'Enter a number.'],
    ['-1', 'Enter 0 or more.'],
  ]) {
    it(`keeps ${text} while its row is not drawn, and goes back to it on Apply`, async () => {
      const { panel, fields } = await open(numbers(2000));
      await panel.reveal('n700');
      await fill(focused(), text);
      await panel.reveal('n5');
      expect(keysIn(fields)).not.to.include('n700');
      expect(await panel.apply()).to.equal(false);
      await panel.updateComplete;
      expect([focused().name, focused().value, isInView(focused(), paneOf(panel))]).to.deep.equal([
        'n700',
        text,
        true,
      ]);
      expect(problemsIn(panel)).to.deep.equal([message]);
    });
  }

  it('renders one row for a key', async () => {
    const { settings } = readCatalog({ properties: numbers(100) });
    const { fields } = await open(numbers(1));
    const drawn = new Set();
    fields.pwSettings = settings;
    fields.pwTrailOf = ({ key }) => (drawn.add(key), '');
    await field(fields, 'n1');
    await frame();
    await frame();
    drawn.clear();
    await fill(field(fields, 'n1'), '25');
    expect([...drawn]).to.deep.equal(['n1']);
  });

  it('lists and marks the results of a search, and still answers for what it has filtered out', async () => {
    const { settings } = readCatalog({ properties: numbers(100) });
    const { panel, fields } = await open(numbers(1));
    fields.pwSettings = settings;
    await fill(field(fields, 'n1'), 'x');
    Object.assign(fields, {
      pwSettings: [settings[42]],
      pwWords: ['n42'],
      pwTrailOf: () => 'Page',
    });
    await fields.updateComplete;
    expect(keysIn(fields)).to.deep.equal(['n42']);
    expect(all(fields, '.path mark').map(textOf)).to.deep.equal(['n42']);
    expect(textOf(all(fields, '.category')[0])).to.equal('Page:');
    expect(await panel.apply()).to.equal(false);
    expect([focused().name, focused().value]).to.deep.equal(['n1', 'x']);
  });

  it('keeps what was typed, and goes on drawing, when it is moved', async () => {
    const { panel, fields } = await open(numbers(200));
    await fill(field(fields, 'n0'), 'x');
    fields.parentNode.append(fields);
    expect((await field(fields, 'n0')).value).to.equal('x');
    await scrollTo(paneOf(panel), 9000);
    expect(hasGap(fields, paneOf(panel).getBoundingClientRect())).to.equal(false);
  });
});
