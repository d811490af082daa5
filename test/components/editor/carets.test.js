import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../components/define.ts';
import { expectAccessible, frame, press, record, textOf, until } from '../../support/dom.js';
import {
  drawnLines,
  isInView,
  locate,
  numbered,
  openEditor,
  partOf,
  scrollerOf,
  send,
  type,
} from '../../support/editors.js';
import { openMarked, shownOf } from '../../support/selections-in-editor.js';

const caretsOf = (editor) => [...editor.shadowRoot.querySelectorAll('[part=caret]')];
const at = (editor, text) => locate(editor, text).position;

async function holding(keys, work) {
  for (const key of keys) await sendKeys({ down: key });
  try {
    await work();
  } finally {
    for (const key of keys) await sendKeys({ up: key });
  }
}

async function drag(from, to) {
  await sendMouse({ type: 'move', position: from });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: to });
  await sendMouse({ type: 'up' });
}

const altClick = (position) => holding(['Alt'], () => sendMouse({ type: 'click', position }));

describe('selections', () => {
  it('keeps the last as the main one, merges overlaps and clamps', async () => {
    const editor = await openEditor('one two three');
    const events = record(editor, 'pw-selection-change');
    editor.selections = [
      { anchor: 8, head: 99 },
      { anchor: 0, head: 2 },
      { anchor: 1, head: 3 },
      { anchor: 7, head: 4 },
    ];
    await frame();
    expect(editor.selections).to.deep.equal([
      { anchor: 0, head: 3 },
      { anchor: 8, head: 13 },
      { anchor: 7, head: 4 },
    ]);
    expect([editor.selectedText, editor.caretPosition, events.length]).to.deep.equal(['two', 4, 1]);
  });

  it('names what is wrong with a bad list, and keeps the selection', async () => {
    const editor = await openMarked('a‸b‸');
    for (const [value, message] of [
      [[], 'at least one'],
      [undefined, 'at least one'],
      [
        [
          { anchor: 0, head: 0 },
          { from: 1, to: 2 },
        ],
        'Item 1',
      ],
      [[null], 'Item 0'],
      [[{ anchor: NaN, head: 0 }], 'Item 0'],
    ])
      expect(() => (editor.selections = value)).to.throw(TypeError, message);
    editor.selections[0].head = 0;
    expect(shownOf(editor)).to.equal('a‸b‸');
  });

  it('draws each caret at its place, marks its line, and counts them', async () => {
    const editor = await openMarked('one ‸two\nthree\n‸four');
    const places = caretsOf(editor).map((caret) => caret.getBoundingClientRect());
    ['two', 'four'].forEach((word, index) => {
      const [x, y] = at(editor, word);
      expect(places[index].x).to.be.closeTo(x - 1, 1.5);
      expect(places[index].y + places[index].height / 2).to.be.closeTo(y, 2);
    });
    const [first, second, third] = drawnLines(editor).map(
      (line) => getComputedStyle(line).backgroundColor,
    );
    expect(first).to.equal(third).and.not.equal(second);
    expect(textOf(partOf(editor, 'status-bar'))).to.contain('2 carets');
    await expectAccessible(editor);
    await press('Escape');
    expect([shownOf(editor), caretsOf(editor).length]).to.deep.equal(['one two\nthree\n‸four', 0]);
  });
});

describe('keys with several carets', () => {
  const CASES = [
    ['a‸b\nc‸d', ['x', 'y', 'Backspace'], 'ax‸b\ncx‸d'],
    ['a‸b‸c', ['Backspace', 'Backspace'], '‸c'],
    ['  a‸\n  b‸', ['Enter'], '  a\n  ‸\n  b\n  ‸'],
    ['‸one two\n‸three', ['Control+Shift+ArrowRight'], '«one» two\n«three»'],
    ['o‸ne\nt‸wo', ['End'], 'one‸\ntwo‸'],
    ['a‸b\nc‸d\nef', ['ArrowDown'], 'ab\nc‸d\ne‸f'],
    ['«a»b\n«c»d', ['Escape'], 'ab\n«c»d'],
    ['«a»b\n«c»d', ['Escape', 'Escape'], 'ab\nc‸d'],
    ['abc‸d\nx\nabcd', ['Control+Alt+ArrowDown', 'Control+Alt+ArrowDown'], 'abc‸d\nx‸\nabc‸d'],
    ['ab\na‸b', ['Control+Alt+ArrowUp', 'Control+Alt+ArrowUp'], 'a‸b\na‸b'],
    ['ab\na‸b', ['Control+Alt+ArrowDown'], 'ab\na‸b'],
    ['a‸\n', ['Control+Alt+ArrowDown'], 'a‸\n‸'],
    ['f‸oo food foo', ['Alt+j'], '«foo» food foo'],
    ['f‸oo food foo', ['Alt+j', 'Alt+j', 'Alt+j'], '«foo» food «foo»'],
    ['fo «fo»o Fo fo', ['Alt+j', 'Alt+j'], '«fo» «fo»o Fo «fo»'],
    ['a.b «a.b» axb', ['Alt+j'], '«a.b» «a.b» axb'],
    ['f‸oo food foo', ['Control+Shift+l'], '«foo» food «foo»'],
    ['«foo» food', ['Control+Shift+l'], '«foo» «foo»d'],
    ['a«aa»aaa', ['Control+Shift+l'], 'a«aa»a«aa»'],
    ['a ‸ b  c', ['Control+Shift+l'], 'a ‸ b  c'],
    ['‸(a) ‸[b]', ['Control+Shift+Backslash'], '(a)‸ [b]‸'],
  ];
  for (const [before, keys, after] of CASES) {
    it(`${keys.join(', ')} turn ${JSON.stringify(before)} into ${JSON.stringify(after)}`, async () => {
      const editor = await openMarked(before);
      await press(...keys);
      expect(shownOf(editor)).to.equal(after);
    });
  }

  it('undoes an edit as one step, and brings all ranges back', async () => {
    const editor = await openMarked('«a» »b« ‸c');
    await type('xy');
    await press('Control+z');
    expect(shownOf(editor)).to.equal('«a» »b« ‸c');
    await press('Control+y');
    expect(shownOf(editor)).to.equal('xy‸ xy‸ xy‸c');
  });

  it('finds occurrences only within the bounds', async () => {
    const editor = await openMarked('ab ab‸ ab ab');
    editor.setValidOffsetBounds(1, 10);
    await press('Control+Shift+l');
    expect(shownOf(editor)).to.equal('ab «ab» «ab» ab');
  });

  it('shows the occurrence that was added', async () => {
    const editor = await openMarked(`«needle»\n${numbered(300)}\nlast needle`);
    await press('Alt+j');
    expect([editor.selections.length, isInView(editor, 'last needle')]).to.deep.equal([2, true]);
  });

  it('says so rather than select more than 50,000', async () => {
    const editor = await openMarked(`«a»${' a'.repeat(50_000)}`);
    await press('Control+Shift+l');
    expect(editor.selections).to.have.length(1);
    expect(textOf(partOf(editor, 'feedback'))).to.contain('50001 occurrences');
  });

  it('moves and types at 10,000 carets, in view or not', async () => {
    const editor = await openEditor('\tab\n    cd\n'.repeat(10_000));
    editor.selections = Array.from({ length: 10_000 }, (_, index) => {
      const head = editor.getLineStartOffset(2 * (9999 - index)) + 2;
      return { anchor: head, head };
    });
    await press('ArrowDown', '!');
    expect(editor.value === '\tab\n    c!d\n'.repeat(10_000)).to.equal(true);
    expect([scrollerOf(editor).scrollTop, caretsOf(editor).length < 30]).to.deep.equal([0, true]);
  });

  it('pages every caret by the same distance, and the view once', async () => {
    const editor = await openMarked(`‸a\n‸b\n${numbered(200)}`);
    await press('PageDown');
    const [first, second] = editor.selections.map(({ head }) => editor.getLineFromOffset(head));
    expect([second - first, isInView(editor, `line ${first - 2} `)]).to.deep.equal([1, true]);
  });
});

describe('the clipboard with several ranges', () => {
  const CASES = [
    ['«a» «bc»', '‸-‸', 'a‸-bc‸'],
    ['«a\nb» «c»', '‸-‸', 'a\nb‸-c‸'],
    ['«a» «b»', '‸', 'a\nb‸'],
    ['«a» «b»', '‸-‸-‸', 'a\nb‸-a\nb‸-a\nb‸'],
    ['«a\nb»', '‸-‸', 'a‸-b‸'],
    ['«a» ‸ «b»', '‸-«x»-‸', 'a‸-‸-b‸'],
    ['a‸\nb‸', 'x‸\ny‸', 'a\nx‸\nb\ny‸'],
  ];
  for (const [source, target, result] of CASES) {
    it(`copies ${JSON.stringify(source)} into ${JSON.stringify(target)}`, async () => {
      await openMarked(source);
      await press('Control+c');
      const editor = await openMarked(target);
      await press('Control+v');
      expect(shownOf(editor)).to.equal(result);
      editor.undo();
      expect(shownOf(editor)).to.equal(target);
    });
  }
});

describe('an input method with several carets', () => {
  it('composes at each, as one step', async () => {
    const editor = await openMarked('a‸ «b»\nc‸');
    await send('compose', 'n');
    await send('compose', 'ni');
    await send('commit', '你');
    await type('!');
    expect(shownOf(editor)).to.equal('a你!‸ 你!‸\nc你!‸');
    expect(drawnLines(editor).map(textOf).join('\n')).to.equal(editor.value);
    editor.undo();
    editor.undo();
    expect(shownOf(editor)).to.equal('a‸ «b»\nc‸');
  });

  it('overwrites at each', async () => {
    const editor = await openMarked('‸ab\n‸cd');
    await press('Insert');
    await send('compose', 'n');
    await send('commit', '你');
    expect(shownOf(editor)).to.equal('你‸b\n你‸d');
  });

  it('replaces the held letter only at the carets that have it', async () => {
    const editor = await openMarked('the‸\nfoo‸\ncafe‸');
    editor.shadowRoot.getSelection?.().modify('extend', 'backward', 'character');
    if (!editor.shadowRoot.getSelection) getSelection().modify('extend', 'backward', 'character');
    await until(() => editor.hasSelection);
    await type('é');
    expect(shownOf(editor)).to.equal('thé‸\nfooé‸\ncafé‸');
  });
});

describe('the mouse with several carets', () => {
  it('adds a caret with Alt, takes it away again, and keeps one on a plain click', async () => {
    const editor = await openMarked('‸one two\nthree four');
    await altClick(at(editor, 'four'));
    await altClick(at(editor, 'two'));
    expect([shownOf(editor), editor.caretPosition]).to.deep.equal(['‸one ‸two\nthree ‸four', 4]);
    await altClick(at(editor, 'four'));
    await type('x');
    expect(shownOf(editor)).to.equal('x‸one x‸two\nthree four');
    await sendMouse({ type: 'click', position: at(editor, 'three') });
    expect(shownOf(editor)).to.equal('xone xtwo\n‸three four');
  });

  it('adds a range by dragging with Alt', async () => {
    const editor = await openMarked('«one» two\nthree four');
    await holding(['Alt'], () => drag(at(editor, 'three'), at(editor, ' four')));
    expect(shownOf(editor)).to.equal('«one» two\n«three» four');
  });

  it('selects a column, through tabs and short lines and past folds', async () => {
    const editor = await openMarked('‸0123456789\n\tabcdef\nx\nhidden text\nABCDEFGHIJ');
    editor.fold(2, 3);
    await frame();
    await holding(['Shift', 'Alt'], () => drag(at(editor, '5'), at(editor, 'H')));
    expect(shownOf(editor)).to.equal('01234«56»789\n\ta«bc»def\nx‸\nhidden text\nABCDE«FG»HIJ');
    expect([editor.selectedText, editor.folds.length]).to.deep.equal(['FG', 1]);
  });

  it('keeps the column where the pointer is beyond the end of its line', async () => {
    const editor = await openMarked('‸0123456789\nx');
    const corner = [at(editor, '8')[0], at(editor, 'x')[1]];
    await holding(['Shift', 'Alt'], () => drag(at(editor, '5'), corner));
    expect(shownOf(editor)).to.equal('01234«567»89\nx‸');
  });
});
