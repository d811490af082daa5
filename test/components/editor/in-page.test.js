import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../components/define.ts';
import { expectAccessible, frame, isVisible, mount, press, until } from '../../support/dom.js';
import {
  drawnLines,
  linesInView,
  locate,
  numbered,
  openEditor,
  partOf,
  scrollerOf,
  stateOf,
  type,
} from '../../support/editors.js';

const ROW = 20;

describe('the placeholder', () => {
  for (const [text, side] of [
    ['שלום!', 'left'],
    ['Hello!', 'right'],
  ]) {
    it(`has the ! of ${text} on its ${side}, in a right-to-left page`, async () => {
      const editor = await openEditor('', `dir="rtl" placeholder="${text}"`);
      const { firstChild } = partOf(editor, 'placeholder');
      const xOf = (index) => {
        const range = new Range();
        range.setStart(firstChild, index);
        range.setEnd(firstChild, index + 1);
        return range.getBoundingClientRect().x;
      };
      expect(xOf(text.length - 1) < xOf(0) ? 'left' : 'right').to.equal(side);
    });
  }

  it('shows as text while the text is empty, and is no part of the value', async () => {
    const editor = await openEditor('', 'placeholder="<b>Write</b> here"');
    const shown = () => partOf(editor, 'placeholder')?.textContent;
    expect([shown(), editor.value]).to.deep.equal(['<b>Write</b> here', '']);
    expect(partOf(editor, 'text').getAttribute('aria-placeholder')).to.equal('<b>Write</b> here');
    const { x, y } = partOf(editor, 'placeholder').getBoundingClientRect();
    expect(x).to.be.closeTo(drawnLines(editor)[0].getBoundingClientRect().x, 1);
    await expectAccessible(editor);
    editor.blur();
    await sendMouse({ type: 'click', position: [Math.round(x + 40), Math.round(y + 8)] });
    await type('a');
    expect([shown(), editor.value]).to.deep.equal([undefined, 'a']);
    editor.placeholder = 'Other';
    await press('Backspace');
    expect([shown(), editor.getAttribute('placeholder')]).to.deep.equal(['Other', 'Other']);
    editor.removeAttribute('placeholder');
    await frame();
    expect([shown(), partOf(editor, 'text').hasAttribute('aria-placeholder')]).to.deep.equal([
      undefined,
      false,
    ]);
  });
});

describe('auto-height', () => {
  const scrolls = (editor) => scrollerOf(editor).scrollHeight > scrollerOf(editor).clientHeight;

  function isOnScreen(editor, text) {
    const y = locate(editor, text)?.position[1];
    return y > 0 && y < innerHeight;
  }

  afterEach(() => scrollTo(0, 0));

  it('grows and shrinks with the text, between its limits', async () => {
    const editor = await openEditor('', 'auto-height style="min-height: 100px; max-height: 200px"');
    expect(editor.offsetHeight).to.equal(100);
    await type('a\n'.repeat(5));
    const height = editor.offsetHeight;
    await press('Enter');
    expect([editor.offsetHeight - height, scrolls(editor)]).to.deep.equal([ROW, false]);
    await type(`${'\n'.repeat(8)}end`);
    expect([editor.offsetHeight, linesInView(editor).at(-1).textContent]).to.deep.equal([
      200,
      'end',
    ]);
    await press('Control+a', 'Delete');
    expect([editor.offsetHeight, scrolls(editor)]).to.deep.equal([100, false]);
    editor.autoHeight = false;
    await frame();
    expect(editor.offsetHeight).to.equal(200);
  });

  it('makes room for wrapped rows, a placeholder and a bar', async () => {
    const editor = await openEditor('', 'auto-height soft-wrap style="width: 300px"');
    editor.placeholder = 'one\ntwo\nthree';
    await frame();
    expect(scrollerOf(editor).clientHeight).to.equal(3 * ROW);
    editor.value = 'word '.repeat(40);
    await press('Control+f');
    const { offsetHeight } = drawnLines(editor)[0];
    expect(offsetHeight).to.be.above(4 * ROW);
    expect([scrollerOf(editor).clientHeight, scrolls(editor)]).to.deep.equal([offsetHeight, false]);
    editor.style.width = '600px';
    await until(() => scrollerOf(editor).clientHeight < offsetHeight);
  });

  it('draws only what the window shows of 200,000 lines, wherever the page is', async () => {
    const editor = await openEditor(`‸${numbered(200_000)}`, 'auto-height');
    expect(editor.offsetHeight).to.be.above(200_000 * ROW);
    scrollTo(0, 100_000 * ROW);
    await until(() => isOnScreen(editor, 'line 100010 '));
    expect(drawnLines(editor).length).to.be.below(innerHeight / ROW + 20);
    await sendMouse({ type: 'click', position: locate(editor, 'line 100010 ').position });
    expect(editor.getLineFromOffset(editor.caretPosition)).to.equal(100_010);
    await press('PageDown');
    const line = editor.getLineFromOffset(editor.caretPosition);
    expect(line - 100_010).to.be.within(innerHeight / ROW - 3, innerHeight / ROW);
    await until(() => isOnScreen(editor, `line ${line} `));
    await press('Control+End');
    await until(() => isOnScreen(editor, 'line 199999 '));
    scrollTo(0, 0);
    await until(() => isOnScreen(editor, 'line 1 '));
    await press('ArrowUp', '!');
    await until(() => isOnScreen(editor, 'line 199998 of the text!'));
  });

  it('follows a scroller in a shadow root, and a shift of the layout', async () => {
    const root = mount('<div></div>').attachShadow({ mode: 'open' });
    root.innerHTML = `<div style="height: 300px; overflow: auto; overflow-anchor: none">
      <div style="height: 2000px"></div><basic-editor-pane auto-height></basic-editor-pane></div>`;
    const [box, editor] = [root.firstChild, root.querySelector('basic-editor-pane')];
    editor.value = numbered(5000);
    await frame();
    box.scrollTop = 2000 + 1000 * ROW;
    await until(() => isOnScreen(editor, 'line 1005 '));
    box.firstElementChild.remove();
    await until(() => isOnScreen(editor, 'line 1105 '));
  });

  it('does not scroll the page for a caret that is set without the focus', async () => {
    const editor = await openEditor(numbered(1000), 'auto-height');
    editor.blur();
    editor.setCaretPositionCenter(editor.value.length);
    await frame();
    await frame();
    expect([scrollY, isOnScreen(editor, 'line 1 ')]).to.deep.equal([0, true]);
  });

  it('keeps the find bar on screen, above the match', async () => {
    const editor = await openEditor(`‸${numbered(1000)}`, 'auto-height');
    await press('Control+f');
    await type('line 800 ');
    await press('Enter');
    await until(() => isOnScreen(editor, 'line 800 '));
    const { top, bottom } = partOf(editor, 'find-bar').getBoundingClientRect();
    expect(top).to.be.closeTo(0, 1);
    expect(locate(editor, 'line 800 ').position[1]).to.be.above(bottom);
  });
});

describe('the view state', () => {
  const frozen = () => fetch('/test/fixtures/view-state-v1.json').then((file) => file.json());

  it('opens version 1, and saves it unchanged', async () => {
    const editor = await openEditor(numbered(500));
    editor.restoreViewState(await frozen());
    await frame();
    expect(linesInView(editor)[0].textContent).to.equal('line 101 of the text');
    expect([editor.caretPosition, editor.folds]).to.deep.equal([2100, [{ from: 10, to: 20 }]]);
    expect(editor.saveViewState()).to.deep.equal(await frozen());
  });

  it('brings a swapped document back as it was, with the caret out of view', async () => {
    const editor = await openEditor(
      `‸${numbered(500).replaceAll('\n', `${' wide'.repeat(60)}\n`)}`,
    );
    const first = editor.document;
    editor.fold(3, 9);
    await frame();
    scrollerOf(editor).scrollTo(300, 4010);
    await frame();
    const state = JSON.stringify(editor.saveViewState());
    editor.document = new first.constructor('other');
    await frame();
    editor.document = first;
    editor.restoreViewState(JSON.parse(state));
    await frame();
    const { scrollLeft, scrollTop } = scrollerOf(editor);
    expect([scrollLeft, scrollTop, editor.folds.length]).to.deep.equal([300, 4010, 1]);
  });

  it('waits for a hidden pane, and finds a row deep in a wrapped line', async () => {
    const text = `${numbered(100)}\n${'word '.repeat(1500)}\n${numbered(100)}`;
    const editor = await openEditor(text, 'soft-wrap hidden style="width: 400px"');
    const state = { ...editor.saveViewState(), scroll: { line: 100, rows: 50, left: 0 } };
    editor.restoreViewState(state);
    await frame();
    expect(editor.saveViewState()).to.deep.equal(state);
    editor.hidden = false;
    await until(() => locate(editor, 'word'));
    const above = scrollerOf(editor).getBoundingClientRect().y;
    expect(above - locate(editor, 'word').line.getBoundingClientRect().y).to.be.closeTo(
      50 * ROW,
      1,
    );
  });

  it('is clamped to a shorter text, and splits no character', async () => {
    const editor = await openEditor('ab\n😀\ncd');
    const folds = [
      { from: 0, to: 1 },
      { from: 10, to: 20 },
    ];
    editor.restoreViewState({ ...(await frozen()), folds });
    await frame();
    expect(editor.saveViewState()).to.deep.equal({
      version: 1,
      selections: [
        { anchor: 3, head: 0 },
        { anchor: 8, head: 8 },
      ],
      scroll: { line: 0, rows: 0, left: 0 },
      folds: [{ from: 0, to: 1 }],
    });
  });

  it('refuses what is no state, names the cause, and changes nothing', async () => {
    const editor = await openEditor('a‸b');
    const good = await frozen();
    for (const [state, message] of [
      [null, 'no "version"'],
      [JSON.stringify(good), 'no "version"'],
      [{ ...good, version: 2 }, 'version 2'],
      [{ ...good, selections: [] }, '"selections" is empty'],
      [{ ...good, folds: {} }, '"folds" is not a list'],
      [{ ...good, folds: [{ from: 1 }] }, 'lacks the number "to"'],
      [{ ...good, scroll: undefined }, '"scroll" lacks'],
    ])
      expect(() => editor.restoreViewState(state)).to.throw(message);
    expect(stateOf(editor)).to.equal('a‸b');
  });
});

describe('printing', () => {
  function printed(editor) {
    dispatchEvent(new Event('beforeprint'));
    const printout = editor.shadowRoot.querySelector('.printout');
    expect(isVisible(printout)).to.equal(false);
    dispatchEvent(new Event('afterprint'));
    expect(printout.isConnected).to.equal(false);
    return printout;
  }

  const linesOf = (printout) => [...printout.querySelectorAll('.line')];

  it('has every line in colour, folded ones too, as text', async () => {
    const editor = await openEditor('if (a) "<img>";\n\n'.repeat(1500), 'filename="a.js"');
    await editor.language.load();
    editor.fold(2, 9);
    await frame();
    const lines = linesOf(printed(editor));
    expect(lines.map((line) => line.textContent).join('\n') === editor.value).to.equal(true);
    expect(lines.at(-3).querySelector('span').textContent).to.equal('if');
  });

  it('stops at 10,000 lines or a million characters, and says so', async () => {
    const editor = await openEditor(numbered(10_001));
    const printout = printed(editor);
    expect(linesOf(printout)).to.have.length(10_000);
    expect(printout.lastChild.textContent).to.contain('line 10000 of 10001');
    editor.value = 'x'.repeat(2_000_000);
    const cut = printed(editor);
    expect([cut.firstChild.textContent.length, cut.lastChild.className]).to.deep.equal([
      1e6,
      'limit',
    ]);
  });
});
