import { expect } from 'chai';
import '../../../components/define.ts';
import { EditorProperties, Namespace } from '../../../index.ts';
import { mount, press, until } from '../../support/dom.js';
import { COMPLETE, offering, seen } from '../../support/completion.js';
import { type } from '../../support/editors.js';
import { PROGRAMS } from '../../support/programs.js';
import { enter, itTurns, markedIn, openMarked } from '../../support/typing.js';

describe('indenting by the syntax', () => {
  itTurns([
    ['js', '‸', 'if (a)\nb;\nc', 'if (a)\n    b;\nc‸'],
    ['js', '‸', 'if (a)\n{\nb', 'if (a)\n{\n    b‸\n}'],
    ['js', '‸', 'f(a,\nb);\nc', 'f(a,\n  b);\nc‸'],
    ['js', 'if (a &&\n    b) {‸}', '\n', 'if (a &&\n    b) {\n    ‸\n}'],
    ['js', 'a\n  .b(() => {‸})', '\n', 'a\n  .b(() => {\n    ‸\n  })'],
    ['js', '{\n    /*\n     * a\n     */‸\n}', '\n', '{\n    /*\n     * a\n     */\n    ‸\n}'],
    ['js', '`\n   a‸`', '\n}', '`\n   a\n   }‸`'],
    [
      'js',
      'switch (a) {‸}',
      '\ncase 1:\nb;\ncase ',
      'switch (a) {\n    case 1:\n        b;\n    case ‸\n}',
    ],
    ['js', '{\n  a;‸\n  {\n    b;‸', '\nc;', '{\n  a;\n  c;‸\n  {\n    b;\n    c;‸'],
    ['js', '{\n  {\n    ‸\n  a;\n  ‸', '}', '{\n  {\n  }‸\n  a;\n}‸'],
    ['py', '‸', 'if a:\nb\nelse:\nc', 'if a:\n    b\nelse:\n    c‸'],
    [
      'py',
      'if a:\n  if b:\n    c\n  else:\n    d\n    ‸',
      'else:',
      'if a:\n  if b:\n    c\n  else:\n    d\nelse:‸',
    ],
    ['py', 'if a:\n  if b:\n    c\n‸', 'else:', 'if a:\n  if b:\n    c\nelse:‸'],
    [
      'py',
      'match a:\n  case 1:\n    b\n    ‸',
      'case 2:',
      'match a:\n  case 1:\n    b\n  case 2:‸',
    ],
    ['py', 'def f():\n  return 1‸', '\n', 'def f():\n  return 1\n  ‸'],
    ['py', 'def f():\n  return 1‸', ['Enter', 'Backspace'], 'def f():\n  return 1\n‸'],
    ['py', 'if a:\n  b\n‸', '\n', 'if a:\n  b\n\n‸'],
    ['html', '‸', '<div>\n<br>\na\n</div>', '<div>\n    <br>\n    a\n</div>‸'],
    ['html', '<ul>\n  <li>a\n  ‸', '</ul>', '<ul>\n  <li>a\n</ul>‸'],
    ['jsx', 'x = ‸', '<p>\n<b/>\n</p>', 'x = <p>\n    <b/>\n</p>‸'],
    ['md', '```py\n‸\n```', 'if a:  # b\n', '```py\nif a:  # b\n    ‸\n```'],
    ['yaml', 'a: [\n  b,\n  ‸', ']', 'a: [\n  b,\n]‸'],
  ]);

  // Python is not among them: there it is the user who ends a block.
  for (const extension of ['js', 'tsx', 'java', 'css', 'json', 'xml', 'html']) {
    it(`gives back a program in ${extension} that is typed without its indents`, async () => {
      const editor = await openMarked('‸', extension);
      editor.putProperty('closeBrackets', false);
      for (const key of PROGRAMS[extension].replace(/^ +/gm, ''))
        editor.invokeAction(key === '\n' ? 'insert-break' : 'default-typed', key);
      expect(editor.value).to.equal(PROGRAMS[extension]);
    });
  }

  it('undoes a dedent with the typing that caused it', async () => {
    const editor = await openMarked('if a:\n  b\n  ‸', 'py');
    await type('else: c');
    editor.undo();
    expect(markedIn(editor)).to.equal('if a:\n  b\n  ‸');
  });

  it('moves no line that starts outside the bounds, nor any when it is switched off', async () => {
    const editor = await openMarked('{\n  ‸', 'js');
    editor.setValidOffsetBounds(3);
    await press('}', 'Backspace');
    editor.setValidOffsetBounds();
    editor.putProperty('autoIndent', false);
    await press('}');
    expect(markedIn(editor)).to.equal('{\n  }‸');
  });

  it('finds a bracket that is far above', async () => {
    const editor = await openMarked(
      ` {\n${'  a(1);\n'.repeat(12_000)}/*${'\na'.repeat(99)} */\n  ‸`,
      'js',
    );
    // Only a parse from the start can tell that the comment ends on the line before last.
    await until(() => editor.getSyntaxStyle(editor.caretPosition - 8) === 'comment');
    await type('}');
    expect(editor.document.getLineText(editor.lineCount - 1)).to.equal(' }');
  });
});

describe("a text's own indent", () => {
  const TWO = 'a {\n  b {‸\n  }\n}';

  itTurns([
    ['js', TWO, '\n', 'a {\n  b {\n    ‸\n  }\n}'],
    ['js', 'a {\n\tb {‸', '\n', 'a {\n\tb {\n\t\t‸'],
    ['js', '/*\n * a\n */\nf(a,\n  b);\n{‸', '\n', '/*\n * a\n */\nf(a,\n  b);\n{\n    ‸'],
    ['txt', 'a\n   b\n‸c', ['Tab', 'Tab', 'Backspace'], 'a\n   b\n   ‸c'],
    ['txt', 'a\n  b‸', ['Control+]', 'Control+]', 'Control+['], 'a\n    b‸'],
    ['txt', 'a\n‸b', ['Tab', 'Tab', 'Tab'], `a\n${' '.repeat(12)}‸b`],
  ]);

  const widthOfTab = (editor) => {
    editor.caretPosition = 0;
    editor.invokeAction('insert-tab');
    const width = editor.selectionStart;
    editor.undo();
    return width;
  };

  it('wins over the settings of the pane and of all editors, until detectIndent is off', async () => {
    const editor = await openMarked(TWO, 'js');
    const widths = [];
    for (const [key, value] of [
      ['tabSize', 4],
      ['useTabs', true],
      ['detectIndent', false],
    ]) {
      editor.putProperty(key, value);
      widths.push(widthOfTab(editor));
      editor.putProperty(key, undefined);
    }
    for (const size of [8, 4]) {
      EditorProperties.put('tabSize', size);
      widths.push(widthOfTab(editor));
    }
    expect(widths).to.deep.equal([2, 2, 4, 2, 2]);
  });

  it('wins over a scope, which decides for a text without indents', async () => {
    const scope = mount(
      '<namespace-scope><basic-editor-pane filename="a.py"></basic-editor-pane></namespace-scope>',
    );
    const editor = scope.firstElementChild;
    scope.scope = new Namespace({ useTabs: true }, EditorProperties);
    await editor.language.load();
    const results = [];
    for (const text of ['def a():\n    if b:', 'def a():']) {
      editor.value = text;
      editor.caretPosition = text.length;
      editor.focus();
      await press('Enter');
      results.push(editor.value.slice(text.length));
    }
    expect(results).to.deep.equal(['\n        ', '\n\t']);
  });

  const TABS = { useTabs: true };
  const ALWAYS_TABS = { useTabs: true, detectIndent: false };
  const FAR = 'a = 1\n'.repeat(9000);

  for (const [extension, settings, before, keys, after] of [
    ['py', { tabSize: 8 }, 'if a:\n  if b:‸', '\n', 'if a:\n  if b:\n    ‸'],
    ['py', { useTabs: false }, 'if a:\n\tif b:‸', '\n', 'if a:\n\tif b:\n\t\t‸'],
    ['py', TABS, 'if a:\n if b:‸', '\n', 'if a:\n if b:\n     ‸'],
    ['py', TABS, '    if b:‸', '\n', '    if b:\n        ‸'],
    ['py', TABS, `${FAR}if a:\n  if b:‸`, '\n', `${FAR}if a:\n  if b:\n    ‸`],
    ['py', ALWAYS_TABS, 'if a:\n  b\n‸', ['Tab'], 'if a:\n  b\n\t‸'],
    ['yaml', TABS, 'a:‸', '\n', 'a:\n    ‸'],
    ['yaml', ALWAYS_TABS, 'a:\n‸', ['Tab'], 'a:\n    ‸'],
    ['yaml', ALWAYS_TABS, 'a:\nb‸', ['Control+]'], 'a:\n    b‸'],
    ['yaml', {}, 'a:\n\tb:‸', '\n', 'a:\n\tb:\n        ‸'],
    ['md', ALWAYS_TABS, '```yaml\na:‸\n```', '\n', '```yaml\na:\n    ‸\n```'],
  ]) {
    const [start, given] = [before.slice(-20), settings].map((part) => JSON.stringify(part));
    it(`indents ${start} in ${extension} with ${given}`, async () => {
      const editor = await openMarked(before, extension);
      for (const [key, value] of Object.entries(settings)) editor.putProperty(key, value);
      await enter(keys);
      expect(markedIn(editor)).to.equal(after);
    });
  }

  it('gives a snippet in YAML no tab', async () => {
    const editor = await openMarked('‸', 'yaml');
    editor.putProperty('useTabs', true);
    editor.addCompletionProvider(offering([{ label: 'a', insert: '\ta:\n\t\tb', boost: 9 }]));
    await press(COMPLETE);
    await seen(editor);
    await press('Enter');
    expect(editor.value).to.equal('    a:\n        b');
  });

  it('is found again in a new text, also after a long header', async () => {
    const editor = await openMarked(TWO, 'txt');
    const widths = [widthOfTab(editor)];
    editor.value = 'header\n'.repeat(5000) + 'a\n   b\n'.repeat(10_000);
    widths.push(widthOfTab(editor));
    editor.selectAll();
    editor.replaceSelection('a\n\tb');
    expect([...widths, widthOfTab(editor)]).to.deep.equal([2, 3, 1]);
  });
});
