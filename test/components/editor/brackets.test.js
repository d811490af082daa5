import { expect } from 'chai';
import '../../../components/define.ts';
import { frame, press, record } from '../../support/dom.js';
import { send, type } from '../../support/editors.js';
import { itTurns, markedIn, openMarked } from '../../support/typing.js';

describe('closing brackets', () => {
  itTurns([
    ['js', '‸', 'f([{', 'f([{‸}])'],
    ['js', '‸', 'f(["a", `b`]);', 'f(["a", `b`]);‸'],
    ['js', 'f‸a', '(', 'f(‸a'],
    ['js', 'f(a‸)', ')', 'f(a)‸)'],
    ['js', 'a «b» »c«', '("', 'a ("«b»") ("»c«")'],
    ['js', '‸', ['(', '"', 'Backspace', 'Backspace'], '‸'],
    ['js', '"a"‸"b"', ['Backspace'], '"a‸"b"'],
    ['js', '‸', '"a\\"', '"a\\"‸"'],
    ['js', '"a ‸ b"', "('", `"a ('‸ b"`],
    ['js', '// a ‸', '("', '// a ("‸'],
    ['js', '/* a\n‸\n*/', '(', '/* a\n(‸\n*/'],
    ['js', '/* a */‸', '(', '/* a */(‸)'],
    ['js', '`${f‸}`', '(', '`${f(‸)}`'],
    ['js', 'if (a) ‸', '{\nb', 'if (a) {\n    b‸\n}'],
    ['js', 'a‸\nb‸', '("c")', 'a("c")‸\nb("c")‸'],
    ['js', 'a‸\n‸b', '(', 'a(‸\n(‸b'],
    ['js', '«keep»\nit‸', '"', '"«keep»"\nit"‸'],
    ['js', '«a»\nb ‸x', '(', '(«a»)\nb (‸x'],
    ['js', '// ‸\nb‸\n»a«', '[', '// [‸\nb[‸\n[»a«]'],
    ['js', '«a»\nb‸', '(', '(«a»)\nb(‸)'],
    ['js', '«a»\nb‸', ';', ';‸\nb;‸'],
    ['html', '<script>«a»</script>b‸', '`', '<script>`«a»`</script>b`‸'],
    ['js', '(‸)\n[‸]', ['Backspace'], '‸\n‸'],
    ['js', '‸ab', ['Insert', '('], '(‸b'],
    ['json', '{"a‸": 1}', ' [', '{"a [‸": 1}'],
    ['py', 'a = ‸', 'f"', 'a = f"‸"'],
    ['py', '‸', '"""a', '"""a‸"""'],
    ['py', '‸', '"""a"""', '"""a"""‸'],
    ['py', '"""‸"""', ['Backspace'], '‸'],
    ['html', '<a id=‸>', '"', '<a id="‸">'],
    ['html', '<script>\n‸\n</script>', '`', '<script>\n`‸`\n</script>'],
    ['md', '‸', "it's (", "it's (‸)"],
    ['md', '```js\n‸', 'f("(")\n```', '```js\nf("(")\n```‸'],
    ['md', '```js\n‸\n```', 'f(', '```js\nf(‸)\n```'],
    ['txt', '‸', '("', '("‸'],
  ]);

  it('are off by their setting, and for edits from code', async () => {
    const editor = await openMarked('‸', 'js');
    editor.replaceSelection('(');
    editor.putProperty('closeBrackets', false);
    await type('[');
    expect(markedIn(editor)).to.equal('([‸');
  });

  it('report only what is typed, and join the run of typing', async () => {
    const editor = await openMarked('«a» ', 'js');
    const events = record(editor, 'pw-character-typed');
    await type('[');
    await press('End');
    await type('f(b)');
    const typed = events.map(({ offset, character }) => `${offset}${character}`);
    expect(typed).to.deep.equal(['0[', '4f', '5(', '6b', '7)']);
    expect([editor.undoName, editor.undo(), editor.value]).to.deep.equal(['Typing', true, '[a] ']);
  });

  it('are no longer typed over once the caret has left their line', async () => {
    const editor = await openMarked('\n‸', 'js');
    await press('(', 'ArrowUp', 'Control+End', 'ArrowLeft', ')');
    expect(markedIn(editor)).to.equal('\n()‸)');
  });

  it('stay inside the bounds', async () => {
    const editor = await openMarked('f‸', 'js');
    await type('(');
    editor.setValidOffsetBounds(0, 2);
    await type(')');
    expect(markedIn(editor)).to.equal('f()‸)');
    await press('Backspace', 'Backspace');
    expect(markedIn(editor)).to.equal('f‸)');
  });

  it('leave read-only text and its caret alone', async () => {
    const editor = await openMarked('‸', 'js');
    await type('(');
    editor.readOnly = true;
    const attempts = record(editor, 'pw-make-editable');
    await press(')', '[', 'Backspace');
    expect([markedIn(editor), attempts.length]).to.deep.equal(['(‸)', 3]);
  });

  it('take a quote from a dead key as it is', async () => {
    const editor = await openMarked('‸', 'js');
    await type('f(');
    for (const text of ['"', 'ä', '"']) {
      await send('compose', '"');
      await send('commit', text);
    }
    await type(')');
    expect(markedIn(editor)).to.equal('f("ä")‸');
  });

  it('outlast a wrong argument to the action', async () => {
    const editor = await openMarked('‸', 'js');
    const errors = record(editor, 'pw-error');
    expect([editor.invokeAction('default-typed', 1), errors.length]).to.deep.equal([false, 1]);
    await type('(');
    expect(markedIn(editor)).to.equal('(‸)');
  });

  it('go by the line where the parser has not been yet', async () => {
    const editor = await openMarked(`${'let a = f(1);\n'.repeat(100_000)}‸`, 'js');
    for (const text of 'f("( ") // [') editor.invokeAction('default-typed', text);
    await frame();
    expect(editor.document.getLineText(100_000)).to.equal('f("( ") // [');
  });
});
