import { expect } from 'chai';
import '../../../components/define.ts';
import { alerts, frame, press } from '../../support/dom.js';
import { drawnLines } from '../../support/editors.js';
import { itTurns, markedIn, openMarked } from '../../support/typing.js';

const [UP, DOWN] = ['Alt+ArrowUp', 'Alt+ArrowDown'];

describe('moving and copying lines', () => {
  itTurns([
    ['txt', 'a\nb\nc‸', [UP, UP, UP], 'c‸\na\nb'],
    ['txt', '«a\nb\n»c', [DOWN, DOWN], 'c\n«a\nb»'],
    ['txt', 'a‸\nb\nc‸\nd', [DOWN], 'b\na‸\nd\nc‸'],
    ['txt', 'a‸\nb\nc‸', [`Shift+${DOWN}`], 'a\na‸\nb\nc\nc‸'],
    ['txt', '«a\nb»', [`Shift+${UP}`], '«a\nb»\na\nb'],
    ['txt', 'a\nb‸\nc‸', ['Control+Shift+K'], 'a‸'],
  ]);

  it('takes a fold as one line, which stays folded', async () => {
    const editor = await openMarked('a‸\n  1\n  2\nb\n  3\nc', 'txt');
    editor.invokeAction('fold-all');
    const rows = [];
    for (const key of [DOWN, DOWN, UP, `Shift+${UP}`, `Shift+${DOWN}`]) {
      await press(key);
      rows.push(
        drawnLines(editor)
          .map((line) => line.textContent)
          .join(''),
      );
    }
    expect(rows).to.deep.equal(['bac', 'bca', 'bac', 'baac', 'baaac']);
    expect(markedIn(editor)).to.equal('b\n  3\na\n  1\n  2\na‸\n  1\n  2\na\n  1\n  2\nc');
  });

  it('is one named step, and takes along what layers have on the line', async () => {
    const editor = await openMarked('a‸\nb\nc‸\nd', 'txt');
    const mark = editor.createUnderlineLayer().add({ from: 0, to: 1, style: 'error' });
    await press(DOWN);
    expect([mark.from, mark.to, editor.undoSteps.map(({ name }) => name)]).to.deep.equal([
      2,
      3,
      ['Move lines'],
    ]);
  });

  it('stops at the bounds, and in read-only text', async () => {
    const editor = await openMarked('a\nb‸\nc\nd', 'txt');
    editor.setValidOffsetBounds(2, 5);
    await press(UP, DOWN, DOWN);
    editor.readOnly = true;
    await press(UP, `Shift+${UP}`);
    expect(markedIn(editor)).to.equal('a\nc\nb‸\nd');
  });
});

describe('selecting what encloses', () => {
  const KEY = 'Control+i';

  itTurns([
    ['js', 'f(a‸b + 1, [c‸d])', [KEY], 'f(«ab» + 1, [«cd»])'],
    ['js', 'f(a‸b + 1, [c‸d])', [KEY, KEY], 'f(«ab + 1», «[cd]»)'],
    ['js', 'f(a‸b + 1, [c‸d])', [KEY, KEY, KEY], 'f«(ab + 1, [cd])»'],
    ['html', '<style>a { co‸lor: red }</style>', [KEY, KEY], '<style>a { «color: red» }</style>'],
    ['txt', 'a‸b', [KEY], 'a‸b'],
  ]);

  it('reaches the end of a block that is beyond what has been parsed', async () => {
    const editor = await openMarked(
      `a; {‸ ${'\nf(1);'.repeat(3000)}}${'\ng();'.repeat(3000)}`,
      'js',
    );
    // A slow machine may need more than one try.
    while (editor.selectedText.length < 2) {
      editor.invokeAction('select-enclosing');
      await frame();
    }
    expect([editor.selectionStart, editor.selectedText.at(-1)]).to.deep.equal([3, '}']);
  });
});

describe('commenting where there is a block comment', () => {
  const KEY = 'Control+/';

  for (const [extension, text] of [
    ['css', '/* a */ b {}‸ /* c */'],
    ['css', 'a { color: red;‸ /* c */ }'],
    ['css', '«/* a */\nb {}\n/* c */»'],
    ['css', '/*\n a‸\n*/'],
    ['css', '/* a‸\n*/'],
    ['css', '/* a\n/* b‸ */'],
    ['css', 'a {}‸\nb {}‸ /* c */'],
    ['html', '<p>a‸</p> <!-- c -->'],
    ['html', '<!-- a --> b‸ <!-- c -->'],
    ['html', '<!--\na‸\n-->'],
    ['jsx', '<p>\n  a‸ {f(/* c */ 1)}\n</p>'],
  ]) {
    it(`refuses ${JSON.stringify(text)} in ${extension}, and says why`, async () => {
      const editor = await openMarked(text, extension);
      await press(KEY);
      expect([markedIn(editor), alerts(editor)]).to.deep.equal([
        text,
        'A block comment cannot hold another.',
      ]);
    });
  }

  itTurns([
    ['css', '/* a‸ /* b */', [KEY], 'a‸ /* b'],
    ['css', '/* a */\nb‸ {}', [KEY], '/* a */\n/* b‸ {} */'],
    ['js', 'a;‸ /* c */', [KEY], '// a;‸ /* c */'],
  ]);
});

describe('a folded block with a closing line', () => {
  const F = 'function f() {\n  a;\n}';
  const AT_F = 'function f() {‸\n  a;\n}';
  const IF = 'if (a) {\n  b;\n\n} else {\n  c;\n}';
  const AT_IF = IF.replace('{', '{‸');
  const COMMENT = 'Control+/';

  // Each has a text, the lines to fold, the keys, and the text and the folded lines afterwards.
  for (const [before, lines, keys, after, folded, extension = 'js'] of [
    [`top\n${AT_F}\nend`, [1], [DOWN], `top\nend\n${AT_F}`, [2]],
    [`top\n${AT_F}\nend`, [1], [UP], `${AT_F}\ntop\nend`, [0]],
    [`top\n${F}‸\nend`, [1], [UP], `${F}‸\ntop\nend`, [0]],
    [`top‸\n${F}\nend`, [1], [DOWN], `${F}\ntop‸\nend`, [0]],
    [`top\n${F}\nend‸`, [1], [UP], `top\nend‸\n${F}`, [2]],
    [`top\n${AT_F}\nend`, [1], [`Shift+${DOWN}`], `top\n${F}\n${AT_F}\nend`, [1, 4]],
    [`${AT_IF}\nend`, [0], [DOWN], `end\n${AT_IF}`, [1]],
    [`${IF}\nend‸`, [0, 3], [UP], `end‸\n${IF}`, [1, 4]],
    ['{\n  a‸\n    b\n}', [1], [UP], '  a‸\n    b\n{\n}', [0]],
    ['<b>\n<p>‸\n  a\n</p>\n</b>', [1], ['Control+x'], '<b>\n‸</b>', [], 'html'],
    ['<p>‸\n  a\n</p>\n<hr>', [0], [DOWN], '<hr>\n<p>‸\n  a\n</p>', [1], 'html'],
    [`top\n${AT_F}\nend`, [1], ['Control+Shift+K'], 'top\nend‸', []],
    [`top\n${AT_F}`, [1], ['Control+Shift+K'], 'top‸', []],
    [`top\n${AT_F}\nend`, [1], ['Control+x'], 'top\n‸end', []],
    [`${AT_F}\nend`, [0], ['Control+c', 'Control+End', 'Control+v'], `${F}\n${F}\nend‸`, [0]],
    [`${AT_F}\nend`, [0], ['Control+]'], '  function f() {‸\n    a;\n  }\nend', [0]],
    [`${AT_F}\nend`, [0], ['Control+]', 'Control+['], `${AT_F}\nend`, [0]],
    [`${AT_F}\nend`, [0], [COMMENT], '// function f() {‸\n//   a;\n// }\nend', [0]],
    [`${AT_IF}\nend`, [0], [COMMENT, COMMENT], `${AT_IF}\nend`, [0]],
    ['a‸ {\n  b: c;\n}', [0], [COMMENT], '/* a‸ {\n  b: c;\n} */', [0], 'css'],
    ['a‸ {\n  b: c;\n}', [0], [COMMENT, COMMENT], 'a‸ {\n  b: c;\n}', [0], 'css'],
  ]) {
    it(`is one for ${keys.join(', ')} in ${JSON.stringify(before)}`, async () => {
      const editor = await openMarked(before, extension);
      for (const line of lines) editor.fold(line, line + 1);
      await press(...keys);
      expect([markedIn(editor), editor.folds.map(({ from }) => from)]).to.deep.equal([
        after,
        folded,
      ]);
    });
  }
});
