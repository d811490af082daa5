import { expect } from 'chai';
import '../../../components/define.ts';
import { press } from '../../support/dom.js';
import { openCode, stateOf, type } from '../../support/editors.js';

describe('JSON with comments', () => {
  it('has colours for keys and values, and none of theirs in a comment', async () => {
    const text = '{ // "a": 1, {\n "b": /* [ */ "c//", "d": ["e", -2, null,], "f\n "g": true }';
    const editor = await openCode(text, 'a.jsonc');
    const styles = [...'a[bcde2nfg'].map((each) => editor.getSyntaxStyle(text.indexOf(each)));
    expect(styles.join(' ')).to.equal(
      'comment comment property string property string literal literal property property',
    );
  });

  it('indents by its brackets, and not by those in comments', async () => {
    const editor = await openCode('{\n  "a": [‸]\n}', 'a.jsonc');
    await press('Enter');
    await type('1,');
    editor.replaceSelection(' // {');
    await press('Enter');
    expect(stateOf(editor)).to.equal('{\n  "a": [\n    1, // {\n    ‸\n  ]\n}');
  });

  it('toggles a line comment', async () => {
    const editor = await openCode('‸1', 'a.jsonc');
    await press('Control+/');
    expect(editor.value).to.equal('// 1');
  });
});
