import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../components/define.ts';
import { BasicDocument } from '../../../index.ts';
import { alerts, frame, mount, press, until } from '../../support/dom.js';
import {
  drawnLines,
  isInView,
  linesInView,
  locate,
  numbered,
  openEditor,
  scrollerOf,
  send,
  styleOf,
  type,
} from '../../support/editors.js';

/** In parts, since the runner gives one command twenty seconds and WebKit's driver is slow. */
async function hold(key, count) {
  for (let left = count; left > 0; left -= 50)
    await send('hold', { key, count: Math.min(50, left) });
}

const TEXT = numbered(50_000);

const lineOf = (editor, offset = editor.caretPosition) => editor.getLineFromOffset(offset);
const inserted = (offset, text) => TEXT.slice(0, offset) + text + TEXT.slice(offset);

for (const wrap of ['', 'soft-wrap']) {
  describe(`a file of 50,000 lines ${wrap}`, () => {
    async function openAt(line, column = 0) {
      const editor = await openEditor(TEXT, `filename="a.js" ${wrap}`);
      editor.setCaretPositionCenter(editor.getLineStartOffset(line) + column);
      await frame();
      return editor;
    }

    it('loses no move of a held arrow key, and draws only a window', async () => {
      const editor = await openAt(20_000, 7);
      await hold('ArrowDown', 300);
      expect([editor.caretPosition, isInView(editor, 'line 20300 ')]).to.deep.equal([
        editor.getLineStartOffset(20_300) + 7,
        true,
      ]);
      await hold('ArrowUp', 100);
      await hold('ArrowRight', 200);
      expect(editor.caretPosition).to.equal(editor.getLineStartOffset(20_200) + 207);
      expect(drawnLines(editor).length).to.be.below(40);
    });

    it('pages down and up by the same distance, and reaches both ends', async () => {
      const editor = await openAt(20_000, 3);
      await press('PageDown');
      const page = lineOf(editor) - 20_000;
      await hold('PageDown', 49);
      expect([page > 5, lineOf(editor)]).to.deep.equal([true, 20_000 + 50 * page]);
      await hold('PageUp', 50);
      expect([editor.caretPosition, isInView(editor, 'line 20000 ')]).to.deep.equal([
        editor.getLineStartOffset(20_000) + 3,
        true,
      ]);
      await press('Control+End');
      expect([editor.caretPosition, isInView(editor, 'line 49999 ')]).to.deep.equal([
        TEXT.length,
        true,
      ]);
      await press('Control+Home');
      expect([editor.caretPosition, isInView(editor, 'line 0 ')]).to.deep.equal([0, true]);
    });

    it('keeps the anchor of a selection made with Shift far past the window', async () => {
      const editor = await openAt(1000, 2);
      await sendKeys({ down: 'Shift' });
      await hold('ArrowDown', 200);
      await sendKeys({ up: 'Shift' });
      const [from, to] = [1000, 1200].map((line) => editor.getLineStartOffset(line) + 2);
      await type('X');
      expect(editor.value === `${TEXT.slice(0, from)}X${TEXT.slice(to)}`).to.equal(true);
    });

    it('scrolls and selects while the mouse is dragged past the edge, and extends by Shift and click', async () => {
      const editor = await openAt(30_000);
      const { position } = locate(editor, 'line 30000 ');
      await sendMouse({ type: 'move', position });
      await sendMouse({ type: 'down' });
      await sendMouse({ type: 'move', position: [position[0], position[1] + 350] });
      await until(() => lineOf(editor) > 30_300);
      await sendMouse({ type: 'up' });
      expect(editor.selectionStart).to.equal(editor.getLineStartOffset(30_000));
      scrollerOf(editor).scrollTop = 0;
      const target = await until(() => locate(editor, 'line 5 '));
      await sendKeys({ down: 'Shift' });
      await sendMouse({ type: 'click', position: target.position });
      await sendKeys({ up: 'Shift' });
      expect([editor.caretPosition, editor.selectionEnd]).to.deep.equal(
        [5, 30_000].map((line) => editor.getLineStartOffset(line)),
      );
    });

    it('cuts all and pastes it back whole', async () => {
      const editor = await openAt(25_000);
      await press('Control+a', 'Control+x');
      expect(editor.value).to.equal('');
      await press('Control+v');
      expect([editor.value === TEXT, isInView(editor, 'line 49999 ')]).to.deep.equal([true, true]);
      await press('Control+z', 'Control+z');
      expect(editor.selectedText === TEXT).to.equal(true);
    });

    it('types at the caret after it has been scrolled out of view', async () => {
      const editor = await openAt(10_000, 4);
      const offset = editor.caretPosition;
      for (const [deltaY, text] of [
        [9000, 'abc'],
        [-9000, 'def'],
      ]) {
        await send('wheel', { position: [200, 150], deltaY });
        await until(() => !locate(editor, '10000 of') && linesInView(editor).length > 10);
        await type(text);
      }
      expect([
        editor.value === inserted(offset, 'abcdef'),
        isInView(editor, 'lineabcdef'),
      ]).to.deep.equal([true, true]);
    });

    const places = {
      "a highlight's start": (editor) => editor.getLineStartOffset(700) + 5,
      "a highlight's end": (editor) => editor.getLineStartOffset(700) + 8,
      'the start of a line': (editor) => editor.getLineStartOffset(701),
      'the end of a line': (editor) => editor.getLineStartOffset(701) - 1,
      "a chunk's edge": () => 2048 * 7,
    };
    for (const [place, offsetIn] of Object.entries(places)) {
      it(`composes text at ${place}, as one step`, async () => {
        const editor = await openAt(700);
        const start = editor.getLineStartOffset(700);
        const handle = editor
          .createHighlightLayer()
          .add({ from: start + 5, to: start + 8, style: 'find' });
        const offset = offsetIn(editor);
        editor.setCaretPosition(offset);
        await frame();
        for (const text of ['n', 'に', 'にほ', 'にほん']) {
          await send('compose', text);
          await frame();
          expect(editor.value === inserted(offset, text), text).to.equal(true);
        }
        await send('commit', '日本');
        await type('!');
        expect([editor.value === inserted(offset, '日本!'), editor.caretPosition]).to.deep.equal([
          true,
          offset + 3,
        ]);
        await until(() =>
          drawnLines(editor).some(
            ({ textContent }) => textContent === editor.document.getLineText(lineOf(editor)),
          ),
        );
        expect([
          editor.document.getText(handle.from, handle.to),
          editor.undoSteps.length,
        ]).to.deep.equal(['700', 2]);
      });
    }

    it('composes over a selection that reaches far past the window, and after scrolling away', async () => {
      const editor = await openAt(0);
      const [from, to] = [100, 9000].map((line) => editor.getLineStartOffset(line));
      editor.select(from, to);
      await frame();
      scrollerOf(editor).scrollTop = 500_000;
      await until(() => !locate(editor, 'line 9000 '));
      for (const word of ['가', '나']) {
        await send('compose', 'ㄱ');
        await send('compose', word);
        await send('commit', word);
      }
      await until(() => isInView(editor, '가나line 9000 '));
      expect(editor.value === `${TEXT.slice(0, from)}가나${TEXT.slice(to)}`).to.equal(true);
    });

    it('leaves nothing of a composition that is cancelled, and loses nothing to an edit during one', async () => {
      const editor = await openAt(5);
      const offset = editor.caretPosition;
      await send('compose', 'に');
      await send('compose', '');
      await until(() => editor.value === TEXT);
      await send('compose', 'に');
      editor.document.insertString(0, 'top\n');
      await frame();
      await send('compose', 'にほ');
      await send('commit', '日本');
      await until(() => editor.value === `top\n${inserted(offset, '日本')}`);
    });
  });
}

describe('colours far from where they start', () => {
  const FILLER = 'const inside = 1;\n'.repeat(20_000);

  for (const [kind, open, close] of [
    ['comment', '/*', '*/'],
    ['string', '`', '`'],
  ]) {
    it(`show a ${kind} that was opened 20,000 lines above, and code again once it is not`, async () => {
      const editor = await openEditor(
        `${open} opening\n${FILLER}${close};\nconst after = 2;`,
        'filename="a.js"',
      );
      await until(() => editor.getSyntaxStyle(4) === kind);
      await frame();
      const { color } = styleOf(editor, 'opening');
      await press('Control+End');
      await until(
        () =>
          styleOf(editor, 'const inside').color === color &&
          styleOf(editor, 'const after').color !== color,
      );
      editor.removeText(0, open.length);
      await until(() => styleOf(editor, 'const inside').color !== color);
      editor.document.undo();
      await until(() => styleOf(editor, 'const inside').color === color);
    });
  }
});

describe('soft wrap', () => {
  const LONG = Array.from(
    { length: 3000 },
    (_, line) => `${line}: ${'word '.repeat(line % 90)}end ${line}.`,
  ).join('\n');

  it('moves the caret by rows on screen, down and back again', async () => {
    const editor = await openEditor(`ab‸${'word '.repeat(200)}\nnext`, 'soft-wrap');
    expect(scrollerOf(editor).scrollWidth).to.equal(scrollerOf(editor).clientWidth);
    await press('ArrowDown', 'ArrowDown');
    expect([lineOf(editor), editor.caretPosition > 100]).to.deep.equal([0, true]);
    await press('ArrowUp', 'ArrowUp');
    expect(editor.caretPosition).to.equal(2);
  });

  it('reaches the end by the scrollbar, and scrolls back without the text jumping', async () => {
    const editor = await openEditor(LONG, 'soft-wrap');
    const scroller = scrollerOf(editor);
    scroller.scrollTop = scroller.scrollHeight;
    await until(() => isInView(editor, 'end 2999.'));
    for (let step = 0; step < 30; step++) {
      const line = linesInView(editor)[0];
      const [text, { top }] = [line.textContent, line.getBoundingClientRect()];
      scroller.scrollTop -= 60;
      await frame();
      await frame();
      expect(locate(editor, text).line.getBoundingClientRect().top - top).to.be.closeTo(60, 1);
    }
  });

  it('keeps each line number beside its line', async () => {
    const editor = await openEditor(LONG, 'soft-wrap');
    editor.invokeAction('go-to-line', 1070);
    await frame();
    const number = [
      ...editor.shadowRoot.querySelector('[part~=line-numbers-gutter]').children,
    ].find(({ textContent }) => textContent === '1071');
    expect(number.getBoundingClientRect().top).to.equal(
      locate(editor, '1070: ').line.getBoundingClientRect().top,
    );
    expect(isInView(editor, '1070: ')).to.equal(true);
  });
});

describe('a line of five megabytes', () => {
  const LINE = 'var a=[1,"😀",f(2)];'.repeat(250_000);

  for (const wrap of ['', 'soft-wrap']) {
    it(`is drawn a window at a time, and can be typed in and moved through ${wrap}`, async () => {
      const editor = await openEditor(`first\n${LINE}\nlast`, `filename="a.js" ${wrap}`);
      const offset = 6 + LINE.length / 2;
      editor.setCaretPositionCenter(offset);
      await type('/*here*/');
      await send('compose', 'に');
      await send('commit', '日');
      expect(
        editor.value ===
          `first\n${LINE.slice(0, offset - 6)}/*here*/日${LINE.slice(offset - 6)}\nlast`,
      ).to.equal(true);
      const { from, to } = editor.visibleRange;
      expect([
        to - from < 5000,
        drawnLines(editor)
          .map((line) => line.textContent)
          .join(''),
      ]).to.deep.equal([true, editor.document.getText(from, to)]);
      await hold('ArrowDown', 40);
      expect([lineOf(editor), editor.caretPosition > to]).to.deep.equal([1, true]);
      await hold('ArrowUp', 40);
      expect(editor.caretPosition).to.equal(offset + 9);
      await press('End', 'End', 'ArrowDown');
      expect([lineOf(editor), isInView(editor, 'last')]).to.deep.equal([2, true]);
      await press('Control+Home');
      expect(isInView(editor, 'first')).to.equal(true);
    });
  }
});

describe('the limits', () => {
  it('replace 100,000 matches as one step', async () => {
    const editor = await openEditor(numbered(100_000));
    editor.invokeAction('replace-all', { query: 'of the', replacement: 'in' });
    expect([
      editor.value === numbered(100_000).replaceAll('of the', 'in'),
      editor.undoSteps.length,
    ]).to.deep.equal([true, 1]);
    editor.undo();
    expect(editor.value === numbered(100_000)).to.equal(true);
  });

  it('refuse text that is too long, set or pasted, and keep the text', async () => {
    const editor = await openEditor('kept');
    const text = 'x'.repeat(BasicDocument.maxLength);
    expect(() => (editor.value = `${text}x`)).to.throw(RangeError, 'the limit is 200,000,000');
    const data = Object.assign(new DataTransfer(), {
      getData: (type) => (type === 'text/plain' ? text : ''),
    });
    expect([editor.invokeAction('paste-from-clipboard', data), editor.value]).to.deep.equal([
      false,
      'kept',
    ]);
    await until(() => alerts(editor).includes('200,000,004 characters'));
  });
});

describe('a text higher than an element can be', () => {
  it('shows its last line by the scrollbar and by key', async () => {
    const editor = await openEditor(`first${'\n'.repeat(2_000_000)}last`);
    scrollerOf(editor).scrollTop = 1e9;
    await until(() => isInView(editor, 'last'));
    await press('Control+Home');
    expect(isInView(editor, 'first')).to.equal(true);
    await press('Control+End', 'ArrowUp', 'x');
    expect([isInView(editor, 'x'), lineOf(editor)]).to.deep.equal([true, 1_999_999]);
  });
});

describe('opening', () => {
  it('lays the view out at its final height at once, so the first repaint is not repeated', async () => {
    const editor = document.createElement('basic-editor-pane');
    const heights = new Set();
    const measure = () => heights.add(editor.shadowRoot.querySelector('.scroller').clientHeight);
    mount('<div></div>').append(editor);
    measure();
    await frame();
    measure();
    expect(heights.size).to.equal(1);
  });
});

describe('typing at the end of a long text', () => {
  it('keeps the lines that are drawn above the view', async () => {
    const editor = await openEditor(`${numbered(500)}‸`);
    // They follow once the view has rested, which on a busy machine it already has.
    await until(() => drawnLines(editor).length - linesInView(editor).length >= 6);
    const count = drawnLines(editor).length;
    editor.replaceSelection('x');
    await Promise.resolve();
    expect(drawnLines(editor)).to.have.length(count);
  });
});
