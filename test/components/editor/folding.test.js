import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../components/define.ts';
import { click, frame, press } from '../../support/dom.js';
import { drawnLines, locate, partOf, scrollerOf } from '../../support/editors.js';
import { markedIn, openMarked } from '../../support/typing.js';

const FOLD = 'Control+Shift+BracketLeft';
const spans = (editor) => editor.folds.map(({ from, to }) => `${from}-${to}`).join(' ');
const cells = (editor) => [...partOf(editor, 'folding-gutter').children];

/** The lines beside which a marker is drawn. */
const markers = (editor) =>
  cells(editor).flatMap((cell, line) =>
    !cell.firstChild || getComputedStyle(cell.firstChild, '::before').content === 'none'
      ? []
      : line,
  );

describe('folds', () => {
  it('have their markers while the pointer is elsewhere', async () => {
    await sendMouse({ type: 'move', position: [400, 500] });
    expect(markers(await openMarked('‸a\n  b\n    c\nd', 'txt'))).to.deep.equal([0, 1]);
  });

  it('keep their markers while the view scrolls up row by row', async () => {
    const editor = await openMarked(`${'a\n  b\n    c\n'.repeat(100)}‸d`, 'txt');
    const scroller = scrollerOf(editor);
    scroller.scrollTop = scroller.scrollHeight;
    for (let rows = 0; rows < 20; rows++) {
      scroller.scrollTop -= drawnLines(editor)[0].offsetHeight;
      await frame();
      await frame();
      const heads = drawnLines(editor).flatMap((line, at) =>
        /[ab]/.test(line.textContent) ? at : [],
      );
      expect(markers(editor)).to.deep.equal(heads);
    }
  });

  it('close and open at every caret', async () => {
    const editor = await openMarked('a\n  b‸\n  c‸\nd‸\n  e\nf\n  g', 'txt');
    await press(FOLD);
    expect([spans(editor), markedIn(editor)]).to.deep.equal([
      '0-2 3-4',
      'a‸\n  b\n  c\nd‸\n  e\nf\n  g',
    ]);
    await press('Control+Shift+BracketRight');
    expect(spans(editor)).to.equal('');
  });

  for (const style of ['', 'scale: 1.5; transform-origin: 0 0']) {
    it(`open on a click on their ellipsis, and not beside it ${style}`, async () => {
      const editor = await openMarked('a\nhead;\n  b\n‸c', 'txt');
      editor.style.cssText = style;
      editor.fold(1, 2);
      await frame();
      const [[x, y], [left]] = [';', 'd'].map((text) => locate(editor, text).position);
      const clickColumn = (column) =>
        sendMouse({ type: 'click', position: [x + column * (x - left), y] });
      await clickColumn(9);
      await clickColumn(-2);
      expect([spans(editor), editor.caretPosition]).to.deep.equal(['1-2', 4]);
      await clickColumn(3);
      expect([spans(editor), editor.caretPosition]).to.deep.equal(['', 4]);
    });
  }

  describe('in Markdown', () => {
    const TEXT = [
      ...['# One', 'text', '## Two', '```sh', '# no heading', 'run', '```', ''],
      ...['## Empty', '## Three', '- item', '  - inner', 'more‸', '', 'Four', '====', 'end'],
    ].join('\n');

    it('start at headings and in lists, but not in fenced code', async () => {
      const editor = await openMarked(TEXT, 'md');
      editor.style.height = '500px';
      while (drawnLines(editor).length < 17) await frame();
      expect(markers(editor)).to.deep.equal([0, 2, 9, 10, 14]);
      await click(cells(editor)[2]);
      expect(spans(editor)).to.equal('2-6');
    });

    it('go outward from the caret by level, or take all sections', async () => {
      const editor = await openMarked(TEXT, 'md');
      await press(FOLD, FOLD);
      expect(spans(editor)).to.equal('0-12 9-12');
      editor.invokeAction('unfold-all');
      editor.invokeAction('fold-all');
      expect(spans(editor)).to.equal('0-12 14-16');
    });
  });
});
