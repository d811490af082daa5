import { expect } from 'chai';
import '../../../components/define.ts';
import { press, send } from '../../support/dom.js';
import { openEditor, stateOf } from '../../support/editors.js';

describe('a line that is copied with nothing selected', () => {
  const EXAMPLES = [
    ['goes above the line', 'o‸ne\ntwo', ['Control+c', 'ArrowDown'], 'one\none\nt‸wo'],
    ['gets a break if it was the last', 'one\nt‸wo', ['Control+c', 'ArrowUp'], 'two\no‸ne\ntwo'],
    ['moves when it is cut', 'o‸ne\ntwo\nsix', ['Control+x', 'Control+End'], 'two\none\nsix‸'],
    ['replaces a selection', '‸one\ntwo', ['Control+c', 'End', 'Shift+ArrowLeft'], 'onone\n‸\ntwo'],
    ['is forgotten at the next copy', '‸a', ['Control+c', 'Control+a', 'Control+c', 'End'], 'aa‸'],
  ];
  for (const [behaviour, before, keys, after] of EXAMPLES) {
    it(behaviour, async () => {
      const editor = await openEditor(before);
      await press(...keys, 'Control+v');
      expect(stateOf(editor)).to.equal(after);
    });
  }

  it('is a line in another pane too, and stays inside its bounds', async () => {
    await openEditor('o‸ne\n');
    await press('Control+c');
    const editor = await openEditor('> tw‸o');
    editor.setValidOffsetBounds(2, 5);
    await press('Control+v');
    expect(stateOf(editor)).to.equal('> one\ntw‸o');
  });

  it('is a line for the methods, until other text is on the clipboard', async () => {
    await send('allowClipboard', location.origin);
    const editor = await openEditor('one\nt‸wo');
    await editor.copy();
    await editor.paste();
    expect([stateOf(editor), editor.undoName]).to.deep.equal(['one\ntwo\nt‸wo', 'Paste']);
    await navigator.clipboard.writeText('x\n');
    await editor.paste();
    expect(stateOf(editor)).to.equal('one\ntwo\ntx\n‸wo');
  });
});
