import { expect } from 'chai';
import '../../../components/define.ts';
import { expectAccessible, frame, press, until } from '../../support/dom.js';
import { drawnLines, isInView, scrollerOf } from '../../support/editors.js';
import { openMarked } from '../../support/typing.js';

const markedSpans = (editor) => [...editor.shadowRoot.querySelectorAll('.marked:not(.selected)')];
const marks = (editor) => markedSpans(editor).map(({ textContent }) => textContent);

describe('other occurrences of the selected word', () => {
  it('are marked as whole words of the same case, while a whole word is selected', async () => {
    const editor = await openMarked('‸sum = sum + sums + Sum + ésum // sum', 'js');
    const seen = [];
    for (let count = 0; count < 4; count++) {
      await press('Shift+ArrowRight');
      seen.push(marks(editor).join());
    }
    expect(seen).to.deep.equal(['', '', 'sum,sum', '']);
  });

  it('follow edits and the setting, and stay readable', async () => {
    const editor = await openMarked('«a» // a "a"\n"a"', 'js');
    editor.insertString(editor.value.length, ' + a');
    await frame();
    expect(marks(editor)).to.have.length(4);
    await expectAccessible(editor);
    editor.style.colorScheme = 'dark';
    await expectAccessible(editor);
    editor.putProperty('markOccurrences', false);
    await frame();
    expect(marks(editor)).to.deep.equal([]);
  });

  it('are marked wherever the view goes, and past a fold', async () => {
    const editor = await openMarked(`«a»\n${'a\n'.repeat(50_000)}a last`, 'txt');
    scrollerOf(editor).scrollTop = 1e7;
    await until(() => isInView(editor, 'last'));
    expect(marks(editor)).to.have.length(drawnLines(editor).length);
    editor.fold(1, 50_000);
    await until(() => drawnLines(editor).length === 3);
    expect(marks(editor)).to.deep.equal(['a', 'a']);
  });
});
