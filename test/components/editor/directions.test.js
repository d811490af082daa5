import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../components/define.ts';
import { frame, press } from '../../support/dom.js';
import { openEditor, partOf } from '../../support/editors.js';
import { openMarked, shownOf } from '../../support/selections-in-editor.js';

function placeOf(editor) {
  const { x, y, height } = partOf(editor, 'caret').getBoundingClientRect();
  return { offset: editor.caretPosition, x, y: Math.round(y + height / 2) };
}

async function walk(editor, action, end) {
  const places = [placeOf(editor)];
  while (editor.caretPosition !== end && places.length < 300) {
    editor.invokeAction(action);
    await Promise.resolve();
    places.push(placeOf(editor));
  }
  return places;
}

const graphemeCount = (text) => [...new Intl.Segmenter().segment(text)].length;

describe('right-to-left text', () => {
  const LINES = {
    'Hebrew in code': 'let a = "שלום עולם";',
    'a line that is all Hebrew': 'שלום עולם',
    'numbers inside it': 'x אבג 123 דה 4.5 ו y',
    'Arabic with its digits': 'a مرحب ١٢٣ بكم b',
    'marks, emoji and brackets': 'f(שָׁלוֹם 😀 (אב) גד)',
    'tabs and an override': 'אב\tגד \u202eabc דה',
  };
  for (const [name, text] of Object.entries(LINES)) {
    it(`is crossed as it is shown: ${name}`, async () => {
      const editor = await openEditor(`‸${text}`);
      const right = await walk(editor, 'caret-forward', text.length);
      expect(right).to.have.length(graphemeCount(text) + 1);
      right.slice(1).forEach(({ x }, index) => expect(x).to.be.above(right[index].x));
      expect(await walk(editor, 'caret-backward', 0)).to.deep.equal(right.toReversed());
    });
  }

  it('is crossed row by row where it wraps', async () => {
    const text = 'abc אבג דהו זחט יכל מנס def עפצ קרש תאב גדה וזח טיכ למנ סעפ end';
    const editor = await openEditor(`‸${text}`, 'soft-wrap style="width: 220px"');
    const right = await walk(editor, 'caret-forward', text.length);
    expect(new Set(right.map(({ offset }) => offset)).size).to.equal(text.length + 1);
    expect(right.at(-1).y).to.be.above(right[0].y + 30);
    right.slice(1).forEach(({ x, y }, index) => {
      if (y < right[index].y + 5) expect(x).to.be.above(right[index].x);
    });
    expect(await walk(editor, 'caret-backward', 0)).to.deep.equal(right.toReversed());
  });

  it('takes a click where it draws the caret', async () => {
    const text = 'x אבג 12 ד y';
    const editor = await openEditor(`‸${text}`);
    for (const { offset, x, y } of await walk(editor, 'caret-forward', text.length)) {
      await sendMouse({ type: 'click', position: [Math.round(x), y] });
      // Clicks close together would be a double click.
      await sendMouse({ type: 'click', position: [1, 1] });
      await frame();
      expect(editor.caretPosition).to.equal(offset);
    }
  });

  it('moves carets that are not drawn as it moves those that are', async () => {
    const editor = await openMarked('x ‸אבג 12 😀 דה y\n'.repeat(200));
    for (let step = 0; step < 12; step++) {
      await press('ArrowRight');
      expect(new Set(shownOf(editor).trim().split('\n')).size).to.equal(1);
    }
  });

  const CASES = [
    ['ab ‸אבג', ['ArrowRight'], 'ab אב‸ג'],
    ['ab אב‸ג', ['Shift+ArrowRight'], 'ab א»ב«ג'],
    ['a‸\nאבג', ['ArrowRight', 'ArrowRight'], 'a\nאב‸ג'],
    ['אבג\n‸a', ['ArrowLeft', 'ArrowLeft'], 'א‸בג\na'],
    ['a‸ אב גד b', ['Control+ArrowRight'], 'a אב ‸גד b'],
    ['a אב‸ג', ['Backspace'], 'a א‸ג'],
    ['‸אבג\n‸abc', ['ArrowRight'], 'אב‸ג\na‸bc'],
  ];
  for (const [before, keys, after] of CASES) {
    it(`${keys.join(', ')} turn ${JSON.stringify(before)} into ${JSON.stringify(after)}`, async () => {
      const editor = await openMarked(before);
      await press(...keys);
      expect(shownOf(editor)).to.equal(after);
    });
  }
});
