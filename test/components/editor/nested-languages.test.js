import { expect } from 'chai';
import '../../../components/define.ts';
import { alerts, frame, press, until } from '../../support/dom.js';
import { openEditor, stateOf } from '../../support/editors.js';

async function openCode(text, extension) {
  const editor = await openEditor(text, `filename="a.${extension}"`);
  await editor.language.load();
  await frame();
  return editor;
}

describe('Ctrl+/', () => {
  // Each has what comes before the line, the line, the same as a comment, and what comes after.
  const EXAMPLES = [
    ['html', '<script>\n', 'a‸()', '// a‸()', '\n</script>'],
    ['html', '<script>\n', '‸', '// ‸', '\n</script>'],
    ['html', '<style>\n  ', 'a {}‸', '/* a {}‸ */', '\n</style>'],
    ['html', '', '<script>a‸</script>', '<!-- <script>a‸</script> -->', ''],
    ['html', '<script>a</script>\n', '‸', '<!-- ‸ -->', ''],
    ['jsx', 'x = <p>\n  ', '<b‸/>', '{/* <b‸/> */}', '\n</p>'],
    ['jsx', 'x = <p>\n  ', 'te‸xt', '{/* te‸xt */}', '\n</p>'],
    ['tsx', 'x = <>\n  ', '{a‸}', '{/* {a‸} */}', '\n</>'],
    ['jsx', 'x = (\n  ', '<p‸/>', '// <p‸/>', '\n)'],
    ['jsx', 'x = <p><b\n  ', 'id‸="a"', '// id‸="a"', '\n/></p>'],
    ['jsx', 'x = <p>{f(\n  ', 'a‸', '// a‸', '\n)}</p>'],
    ['md', '```python\n', 'a‸', '# a‸', '\n```'],
    ['md', '```js title\n', 'a‸', '// a‸', '\n```'],
    ['md', '```js\na\n```\n', 'b‸', '<!-- b‸ -->', ''],
  ];
  for (const [extension, before, plain, comment, after] of EXAMPLES) {
    it(`toggles ${JSON.stringify(before + comment + after)} in ${extension}`, async () => {
      const editor = await openCode(before + plain + after, extension);
      await press('Control+/');
      expect(stateOf(editor)).to.equal(before + comment + after);
      await press('Control+/');
      expect(stateOf(editor)).to.equal(before + plain + after);
    });
  }
});

describe('Ctrl+/ far from what is parsed', () => {
  it('writes no comment of the wrong language, and says why', async () => {
    const text = `<script>\n${'a(1);\n'.repeat(50_000)}b;\n</script>`;
    const editor = await openCode(text, 'html');
    editor.setCaretPositionCenter(text.indexOf('b;'));
    expect([editor.invokeAction('toggle-comment'), editor.undoName]).to.deep.equal([
      false,
      undefined,
    ]);
    await until(() => alerts(editor).includes('not known yet'));
    await until(() => editor.invokeAction('toggle-comment'));
    expect(editor.document.getLineText(50_001)).to.equal('// b;');
  });
});

describe('Enter', () => {
  const EXAMPLES = [
    ['py', 'if a:  # why‸', '\n    ‸'],
    ['py', 'a = 1  # why:‸', '\n‸'],
    ['py', 'if a == "#":‸', '\n    ‸'],
    ['yaml', 'a: # why‸', '\n    ‸'],
    ['js', 'if (a) { /* b */ // c‸', '\n    ‸'],
    ['js', 'a = `{‸`', '\n‸'],
    ['ts', 'let a: Set<B>‸', '\n‸'],
    ['html', '<script>\nif (a) {‸}\n</script>', '\n    ‸\n'],
    ['html', '<script>\nif (a) {‸\n</script>', '\n    ‸'],
    ['html', '<script>\na = b <c>‸</script>', '\n‸'],
    ['html', '<style>a {‸}</style>', '\n    ‸\n'],
    ['html', '<script>‸</script>', '\n    ‸\n'],
    ['html', '<p> <!-- why -->‸', '\n    ‸'],
    ['html', '<p>a {‸', '\n‸'],
    ['html', '<br>‸', '\n‸'],
    ['jsx', 'x = <p a={() => b}>‸</p>', '\n    ‸\n'],
    ['jsx', 'x = <>‸</>', '\n    ‸\n'],
    ['jsx', 'x = <p>{‸}</p>', '\n    ‸\n'],
    ['jsx', 'x = <p>a (‸\n</p>', '\n‸'],
    ['jsx', 'x = <p><b/>‸\n</p>', '\n‸'],
  ];
  for (const [extension, text, inserted] of EXAMPLES) {
    const does = inserted.includes(' ') ? 'indents' : 'does not indent';
    it(`${does} at ${JSON.stringify(text)} in ${extension}`, async () => {
      const editor = await openCode(text, extension);
      await press('Enter');
      expect(stateOf(editor)).to.equal(text.replace('‸', inserted));
    });
  }
});

describe('a closing brace', () => {
  const EXAMPLES = [
    ['html', '<script>\n {\n    ‸\n</script>', '<script>\n {\n }‸\n</script>'],
    ['js', '{\n  a = "\\{" // {\n  ‸', '{\n  a = "\\{" // {\n}‸'],
    ['js', '/* {\n   ‸ */', '/* {\n   }‸ */'],
  ];
  for (const [extension, before, after] of EXAMPLES) {
    it(`turns ${JSON.stringify(before)} into ${JSON.stringify(after)}`, async () => {
      const editor = await openCode(before, extension);
      await press('}');
      expect(stateOf(editor)).to.equal(after);
    });
  }
});
