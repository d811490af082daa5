import { expect } from 'chai';
import '../../../components/define.ts';
// The query makes it a module of its own. Where the pane comes from the bundle, they share no code.
import { BasicDocument as OtherDocument } from '../../../core/text/basic-document.ts?second-copy';
import { BasicDocument } from '../../../index.ts';
import { until } from '../../support/dom.js';
import { drawnLines, openEditor, stateOf, type } from '../../support/editors.js';

describe('a document from a second copy of the kit', () => {
  it('is drawn, coloured, edited and undone in a pane', async () => {
    const editor = await openEditor('', 'filename="a.js"');
    const other = new OtherDocument('let a;');
    expect(other).not.to.be.instanceOf(BasicDocument);
    editor.document = other;
    await until(() => editor.getSyntaxStyle(0) === 'keyword');
    const range = editor.createUnderlineLayer().add({ from: 5, to: 6, style: 'info' });

    editor.select(4, 5);
    await type('bc');
    other.insertString(0, '\n');
    expect([other.value, stateOf(editor), range.from]).to.deep.equal([
      '\nlet bc;',
      '\nlet bc‸;',
      7,
    ]);
    await until(() => drawnLines(editor)[1]?.textContent === 'let bc;');

    editor.undo();
    editor.undo();
    expect(stateOf(editor)).to.equal('let ‸a‸;');
  });

  it('is told from an object that only looks like one', async () => {
    const editor = await openEditor('kept');
    for (const value of [{ value: 'a', length: 1 }, 'a', null])
      expect(() => (editor.document = value)).to.throw(TypeError, 'must be a BasicDocument');
    expect(editor.value).to.equal('kept');
  });
});
