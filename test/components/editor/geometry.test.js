import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../components/define.ts';
import { frame, mount, press, until } from '../../support/dom.js';
import {
  drawnLines,
  isInView,
  linesInView,
  locate,
  numbered,
  openEditor,
  partOf,
  scrollerOf,
  type,
} from '../../support/editors.js';

const PANE = '<basic-editor-pane style="height: 320px"></basic-editor-pane>';
const PROSE = 'some words that go on '.repeat(9).trim();

const boxOf = (element) => element.getBoundingClientRect();
const caretLine = (editor) => editor.getLineFromOffset(editor.caretPosition);
const topLine = (editor) => linesInView(editor)[0].textContent;

/** Where to point at `text`. Older WebKit leaves `zoom` out of its rectangles. */
function placeOf(editor, text) {
  const zoom = editor.currentCSSZoom ? 1 : Number(editor.parentElement.style.zoom) || 1;
  return locate(editor, text).position.map((each) => Math.round(each * zoom));
}

const clickOn = (editor, text) => sendMouse({ type: 'click', position: placeOf(editor, text) });

async function openIn(html, text) {
  const editor = mount(html).querySelector('basic-editor-pane');
  editor.value = text;
  editor.focus();
  await frame();
  return editor;
}

afterEach(() => scrollTo(0, 0));

for (const style of ['transform: scale(.6, .8)', 'scale: 1.5', 'zoom: .75', 'zoom: 1.5']) {
  describe(`an editor under ${style}`, () => {
    const open = (text) =>
      openIn(`<div style="width: 400px; transform-origin: 0 0; ${style}">${PANE}</div>`, text);

    it('puts the caret where it is clicked, and moves it by rows and pages', async () => {
      const editor = await open(numbered(100));
      await clickOn(editor, '12 of');
      expect(editor.caretPosition).to.equal(editor.value.indexOf('12 of'));
      await press('ArrowDown');
      expect(editor.caretPosition).to.equal(editor.value.indexOf('13 of'));
      await press('PageDown', 'PageUp', 'ArrowUp', 'ArrowUp');
      expect(editor.caretPosition).to.equal(editor.value.indexOf('11 of'));
    });

    it('selects by dragging, and does not scroll while the pointer is inside', async () => {
      const editor = await open(numbered(100));
      await sendMouse({ type: 'move', position: placeOf(editor, 'line 11') });
      await sendMouse({ type: 'down' });
      await sendMouse({ type: 'move', position: placeOf(editor, 'line 13') });
      await frame();
      await sendMouse({ type: 'up' });
      expect(editor.selectedText).to.equal('line 11 of the text\nline 12 of the text\n');
      expect(scrollerOf(editor).scrollTop).to.equal(0);
    });

    it('scrolls sideways to the caret', async () => {
      const editor = await open(`${PROSE}!`);
      await press('End');
      const { left, right } = boxOf(scrollerOf(editor));
      expect(locate(editor, '!').position[0]).to.be.within((left + right) / 2, right);
    });

    it('keeps line numbers and clicks true to wrapped lines', async () => {
      const editor = await open(`${PROSE}\n${PROSE}\nlast`);
      editor.softWrap = true;
      await frame();
      const number = partOf(editor, 'line-numbers-gutter').children[2];
      expect(boxOf(number).top).to.be.closeTo(boxOf(drawnLines(editor)[2]).top, 1.5);
      await clickOn(editor, 'ast');
      expect(editor.caretPosition).to.equal(editor.value.length - 3);
    });

    it('opens tooltips and menus just below the caret', async () => {
      const editor = await open(numbered(20));
      editor.addToolTipProvider({ getToolTipText: () => 'Tip' });
      await clickOn(editor, '8 of');
      const { line, position } = locate(editor, '8 of');
      const expectBelow = (part) => {
        expect(boxOf(partOf(editor, part)).left).to.be.closeTo(position[0], 3);
        expect(boxOf(partOf(editor, part)).top).to.be.closeTo(boxOf(line).bottom + 1, 3);
      };
      await press('Control+k', 'Control+i');
      await until(() => partOf(editor, 'tooltip').matches(':popover-open'));
      expectBelow('tooltip');
      editor.showMenu([{ label: 'All', action: 'select-all' }]);
      expectBelow('menu');
    });
  });
}

describe('a font that arrives late', () => {
  afterEach(() => document.fonts.clear());

  /** Opens an editor in the fallback font, and resolves once the wider one is in use. */
  async function openBeforeFont(text, attributes) {
    const sources = ['DejaVu Sans Mono', 'Liberation Mono', 'Menlo', 'Consolas'];
    const local = sources.map((name) => `local("${name}")`).join();
    const face = await new FontFace('Late', local, { sizeAdjust: '150%' }).load();
    const editor = await openEditor(text, `style="width: 400px; height: 500px" ${attributes}`);
    editor.putProperty('fontFamily', 'Late, serif');
    // What is left to draw after opening must not be what puts things right.
    await until(() => drawnLines(editor).length > linesInView(editor).length + 4);
    await frame();
    await frame();
    document.fonts.add(face);
    return editor;
  }

  it('has wrapped lines measured again', async () => {
    const text = numbered(99).replaceAll('text', 'text, which is a little longer');
    const editor = await openBeforeFont(text, 'soft-wrap');
    const number = () => partOf(editor, 'line-numbers-gutter').children[0];
    await until(() => number().offsetHeight > 20);
    await clickOn(editor, 'line 6');
    expect(caretLine(editor)).to.equal(6);
  });

  it('has a long line cut into rows that fit', async () => {
    const editor = await openBeforeFont('0'.repeat(20_000), '');
    const { length } = drawnLines(editor)[0].textContent;
    await until(() => drawnLines(editor)[0].textContent.length < length);
    const range = new Range();
    range.selectNodeContents(drawnLines(editor)[0]);
    expect(boxOf(range).right).to.be.below(boxOf(editor).right);
  });
});

describe('what is around the editor', () => {
  const SPACE = '<div style="height: calc(100vh - 80px)"></div>';

  it('scrolls the window after the caret, down and up', async () => {
    const editor = await openIn(`<div>${SPACE}${PANE}${SPACE}${SPACE}</div>`, '');
    await type('\n'.repeat(12) + 'end');
    await until(() => boxOf(locate(editor, 'end').line).bottom <= innerHeight + 1);
    expect(boxOf(locate(editor, 'end').line).top).to.be.above(0);
    scrollTo(0, 2 * innerHeight);
    await press('Control+Home');
    await until(() => boxOf(drawnLines(editor)[0]).top >= -1);
  });

  it('scrolls each ancestor, sideways too', async () => {
    const inner = `<section style="overflow: auto; width: 150px; height: 100px"><div style="width: 600px">${PANE}</div></section>`;
    const editor = await openIn(`<div>${SPACE}${inner}</div>`, `${numbered(12)}, and more!`);
    await press('Control+End');
    await until(() => {
      const [x, y] = locate(editor, '!').position;
      const { right, bottom } = boxOf(editor.closest('section'));
      return x < right && y < Math.min(bottom, innerHeight);
    });
    const { scrollTop, scrollLeft } = editor.closest('section');
    expect(Math.min(scrollTop, scrollLeft, scrollY)).to.be.above(0);
  });

  it('stays put when code moves the caret of a pane without the focus', async () => {
    const editor = await openIn(`<div>${SPACE}${PANE}</div>`, numbered(100));
    editor.blur();
    editor.setCaretPosition(Infinity);
    editor.replaceSelection('!');
    for (let frames = 0; frames < 4; frames++) await frame();
    expect([isInView(editor, '!'), scrollY]).to.deep.equal([true, 0]);
  });
});

describe('the view of formatted text', () => {
  const formatted = numbered(500).replaceAll('the', 'formatted');
  const formatters = {
    'one replacement': (editor) =>
      editor.replaceRanges([{ from: 0, to: editor.value.length, text: formatted }]),
    'a removal and an insertion': (editor) => {
      editor.removeText(0, editor.value.length);
      editor.insertString(0, formatted);
    },
    'a selection that is replaced': (editor) => {
      editor.select(0, Infinity);
      editor.replaceSelection(formatted);
    },
  };
  for (const [name, format] of Object.entries(formatters)) {
    it(`stays after ${name}, and after its undo`, async () => {
      const editor = await openEditor(numbered(500));
      editor.setCaretPositionCenter(editor.getLineStartOffset(300));
      await press('ArrowUp', 'ArrowUp');
      const before = topLine(editor);
      editor.beginFormatEdit();
      format(editor);
      editor.endFormatEdit();
      await frame();
      expect(topLine(editor)).to.equal(before.replace('the', 'formatted'));
      await press('Control+z');
      expect([topLine(editor), caretLine(editor)]).to.deep.equal([before, 298]);
    });
  }
});

describe('Home and End on a line of several rows', () => {
  const caretOf = (editor) => editor.shadowRoot.querySelector('[part=caret]');
  const open = (text) => openEditor(text, 'soft-wrap style="width: 300px"');
  const lines = { words: PROSE, 'one word': 'x'.repeat(200), 'cut rows': 'x'.repeat(20_000) };

  for (const [name, text] of Object.entries(lines)) {
    it(`go to the ends of the row first, in ${name}`, async () => {
      const editor = await open(text);
      await press('ArrowDown');
      const second = editor.caretPosition;
      await press('ArrowUp', 'End');
      expect(editor.caretPosition).to.equal(second);
      const { top, left } = boxOf(drawnLines(editor)[0]);
      expect(boxOf(caretOf(editor)).top).to.be.within(top, top + 6);
      expect(boxOf(caretOf(editor)).left).to.be.above(left + 150);
      await press('Home');
      expect([editor.caretPosition, caretOf(editor) === null]).to.deep.equal([0, true]);
      await press('End', 'End');
      expect(editor.caretPosition).to.equal(text.length);
      await press('Home');
      expect(editor.caretPosition).to.be.within(text.length - 40, text.length - 1);
      await press('Home');
      expect(editor.caretPosition).to.equal(0);
    });
  }

  it('select with Shift, and Down goes on from the row that shows the caret', async () => {
    const editor = await open('x'.repeat(200));
    await press('Shift+End');
    const columns = editor.selectedText.length;
    expect(columns).to.be.within(20, 40);
    await press('Shift+ArrowDown');
    expect(editor.selectedText.length).to.be.within(2 * columns - 1, 2 * columns);
    await press('Shift+Home');
    expect(editor.selectedText.length).to.equal(columns);
  });
});

describe("the editor's width", () => {
  const places = {
    'a dialog': `<dialog open>${PANE}</dialog>`,
    'a table cell': `<table><tr><td>${PANE}</td></tr></table>`,
    'a float': `<div style="float: left">${PANE}</div>`,
    'an inline flex box': `<div style="display: inline-flex">${PANE}</div>`,
  };
  const within = (width, html) =>
    `<div style="position: relative; width: ${width}px">${html}</div>`;

  for (const [name, html] of Object.entries(places)) {
    it(`has a default in ${name}, which gives way on a phone`, async () => {
      const editor = await openIn(within(700, html), PROSE);
      expect(editor.offsetWidth).to.equal(482);
      await clickOn(editor, 'words');
      expect(editor.caretPosition).to.equal(5);
      const narrow = await openIn(within(360, html), PROSE);
      expect(narrow.offsetWidth).to.be.within(300, 360);
    });
  }

  it('fills a block, and shrinks in flex and grid', async () => {
    const beside = `<div style="width: 100px; flex: none"></div>${PANE}`;
    const widths = [];
    for (const html of [
      within(700, PANE),
      within(300, `<div style="display: flex">${beside}</div>`),
      within(300, `<div style="display: grid; grid-template-columns: auto 1fr">${beside}</div>`),
    ])
      widths.push((await openIn(html, PROSE)).offsetWidth);
    expect(widths).to.deep.equal([700, 200, 200]);
  });
});

describe("the page's text styles", () => {
  const STYLES = {
    'letter-spacing': '3px',
    'word-spacing': '9px',
    'text-transform': 'uppercase',
    'text-indent': '40px',
    'text-align': 'center',
    'text-align-last': 'right',
    'font-style': 'italic',
    'font-weight': '900',
    'font-variant-caps': 'small-caps',
    'font-feature-settings': '"smcp"',
    'text-shadow': '1px 1px red',
    direction: 'rtl',
    'writing-mode': 'vertical-rl',
    'white-space': 'nowrap',
    'word-break': 'break-all',
    hyphens: 'auto',
  };
  const lookOf = (editor) => {
    const style = getComputedStyle(drawnLines(editor)[0]);
    return Object.keys(STYLES).map((name) => style.getPropertyValue(name));
  };

  for (const where of ['parent', 'element']) {
    it(`do not reach the code from the ${where}`, async () => {
      const editor = await openIn(`<div style="width: 400px">${PANE}</div>`, numbered(5));
      const before = lookOf(editor);
      const { style } = where === 'parent' ? editor.parentElement : editor;
      for (const [name, value] of Object.entries(STYLES)) style.setProperty(name, value);
      await frame();
      expect(lookOf(editor)).to.deep.equal(before);
      await clickOn(editor, '3 of');
      expect(editor.caretPosition).to.equal(editor.value.indexOf('3 of'));
    });
  }
});
