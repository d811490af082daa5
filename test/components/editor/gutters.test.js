import { expect } from 'chai';
import '../../../components/define.ts';
import { click, frame, press, textOf, until } from '../../support/dom.js';
import { drawnLines, numbered, openEditor, partOf, scrollerOf } from '../../support/editors.js';

const dot = (members) =>
  Object.assign(document.createElement('span'), { textContent: '*' }, members);

const cellsOf = (editor) => [...partOf(editor, 'mine-gutter').children];

describe('the nodes of a gutter', () => {
  it('take a click for their own line after scrolling, though all look alike', async () => {
    const editor = await openEditor(numbered(500));
    const clicked = [];
    editor.addGutter({
      name: 'mine',
      render: (line) => dot({ onclick: () => clicked.push(line) }),
    });
    await frame();
    scrollerOf(editor).scrollTop = 200 * drawnLines(editor)[0].offsetHeight;
    const rowOf = () =>
      drawnLines(editor).findIndex((line) => textOf(line).startsWith('line 205 '));
    await until(() => rowOf() > 0);
    await click(cellsOf(editor)[rowOf()].firstChild);
    expect(clicked).to.deep.equal([205]);
  });

  it('stay while their line and their look do, so that a repaint loses no click', async () => {
    const editor = await openEditor('‸a\nb');
    editor.addGutter({ name: 'mine', render: () => dot() });
    await frame();
    const before = cellsOf(editor)[1].firstChild;
    await press('ArrowDown');
    expect(before.isConnected).to.equal(true);
  });

  it('all show when they move with their text', async () => {
    const editor = await openEditor('‸a\nb\nc');
    const dots = { a: dot(), b: dot() };
    editor.addGutter({ name: 'mine', render: (line) => dots[editor.value.split('\n')[line]] });
    await frame();
    editor.value = '\na\nb';
    await Promise.resolve();
    expect(cellsOf(editor).map(textOf)).to.deep.equal(['', '*', '*']);
  });
});
