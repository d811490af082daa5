import { expect } from 'chai';
import fc from 'fast-check';
import '../../../components/define.ts';
import { frame, press, record, until } from '../../support/dom.js';
import {
  drawnLines,
  linesInView,
  locate,
  numbered,
  openEditor,
  partOf,
  send,
  stateOf,
  type,
} from '../../support/editors.js';

/** `~x` composes x, `=x` commits it, and anything else is a key. */
async function play(steps) {
  for (const step of steps) {
    await (/^[~=]/.test(step)
      ? send(step[0] === '~' ? 'compose' : 'commit', step.slice(1))
      : press(step));
  }
}

async function openCode(text) {
  const editor = await openEditor(text, 'filename="a.js"');
  await editor.language.load();
  await frame();
  return editor;
}

const drawnText = (editor) =>
  drawnLines(editor)
    .map((line) => line.textContent)
    .join('\n');

describe('input methods and dead keys', () => {
  const CASES = [
    ['f(‸)', ['~´', '=é', 'Z'], 'f(éZ‸)'],
    ['x = "‸"', ['~n', '~ni', '=日本', 'Z'], 'x = "日本Z‸"'],
    ['x\n‸foo(1)', ['~n', '~', 'Z'], 'x\nZ‸foo(1)'],
    ['let a\n‸', ['~n', '~ni', '=XY'], 'let a\nXY‸'],
    ['a‸b\ncd', ['~n', '=x\ny', 'Z'], 'ax\nyZ‸b\ncd'],
    ['a\n‸q\nb', ['z', 'Control+End', '~k', '~ka', '~'], 'a\nzq\nb‸'],
    ['‸abc', ['Insert', '~n', '=你好'], '你好‸c'],
    ['a‸b\nc‸d', ['~n', '=你'], 'a你‸d'],
  ];
  for (const [before, steps, after] of CASES) {
    it(`turn ${JSON.stringify(before)} into ${JSON.stringify(after)}`, async () => {
      const editor = await openCode(before);
      await play(steps);
      expect([stateOf(editor), drawnText(editor)]).to.deep.equal([after, editor.value]);
    });
  }

  it('go on after the view has been scrolled far away', async () => {
    const editor = await openEditor(numbered(300).replace('line 12', 'line‸ 12'));
    const events = record(editor, 'pw-character-typed');
    await play(['~n', '~ni']);
    await send('wheel', { position: [200, 150], deltaY: 3000 });
    await until(() => !linesInView(editor).length);
    await play(['~nih', '=你']);
    expect([
      linesInView(editor).includes(locate(editor, 'line你 12').line),
      events.map(({ character }) => character),
    ]).to.deep.equal([true, ['你']]);
  });

  it('stay inside empty bounds next to the same character', async () => {
    const editor = await openEditor('name: and');
    const errors = record(editor, 'pw-error');
    editor.setValidOffsetBounds(6, 6);
    await play(['~a', '=a']);
    expect([editor.value, errors]).to.deep.equal(['name: aand', []]);
  });

  it('agree with a textarea on random input', async () => {
    const START = 'let a = f("b", [1]); // c\n\n`d`';
    const move = fc.constantFrom(
      ['ArrowLeft'],
      ['ArrowRight'],
      ['Shift+ArrowLeft'],
      ['Control+End'],
      ['Backspace'],
      ['z'],
      ['~´', '=é'],
      ['~n', '~に', '=日本'],
      ['~k', '~'],
    );
    const property = fc.asyncProperty(
      fc.nat(START.length),
      fc.array(move, { minLength: 8, maxLength: 8 }),
      async (offset, moves) => {
        const editor = await openCode(START);
        editor.setCaretPosition(offset);
        await play(moves.flat());
        const textarea = editor.parentElement.appendChild(
          Object.assign(document.createElement('textarea'), { value: START }),
        );
        textarea.focus();
        textarea.setSelectionRange(offset, offset);
        await play(moves.flat());
        expect([editor.value, drawnText(editor), editor.selectionStart]).to.deep.equal([
          textarea.value,
          textarea.value,
          textarea.selectionStart,
        ]);
        editor.parentElement.remove();
      },
    );
    await fc.assert(property, { seed: 20261220, numRuns: 40 });
  });

  it('are not needed for the browser to change the text, as in correcting a word', async () => {
    const editor = await openEditor('one\ntwo teh‸');
    partOf(editor, 'text').lastChild.firstChild.data = 'two the';
    await until(() => editor.value === 'one\ntwo the');
    await type('!');
    expect(drawnText(editor)).to.equal('one\ntwo the!');
  });
});

describe('right-to-left text', () => {
  it('takes a click at the nearest place, on a long wrapped line', async () => {
    const editor = await openEditor('שלום עולם '.repeat(130), 'soft-wrap');
    const { x, y } = drawnLines(editor)[0].getBoundingClientRect();
    // Mouse events report whole pixels, and the lost fraction can cross the middle of a letter.
    for (const position of [120, 200, 300].map((offset) => [x + offset, y + 30].map(Math.floor))) {
      const text = drawnLines(editor)[0].firstChild;
      const range = new Range();
      const distances = Array.from({ length: 400 }, (_, offset) => {
        range.setStart(text, offset);
        range.collapse(true);
        const box = range.getBoundingClientRect();
        return Math.hypot(box.x - position[0], 10 * (box.y + box.height / 2 - position[1]));
      });
      await send('clicks', { position });
      expect(editor.caretPosition).to.equal(distances.indexOf(Math.min(...distances)));
    }
  });
});
