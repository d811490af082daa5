import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../components/define.ts';
import { centerOf, click, isVisible, press, until } from '../../support/dom.js';
import { locate, numbered, openEditor, partOf, stateOf, type } from '../../support/editors.js';

const at = (editor, text) => locate(editor, text).position;

/** `during` runs with the button down at the end. */
async function drag(from, to, during) {
  await sendMouse({ type: 'move', position: from });
  await sendMouse({ type: 'down' });
  try {
    await sendMouse({ type: 'move', position: [to[0], to[1] + 1] });
    await sendMouse({ type: 'move', position: to });
    await during?.();
  } finally {
    await sendMouse({ type: 'up' });
  }
}

async function holding(key, work) {
  await sendKeys({ down: key });
  await work().finally(() => sendKeys({ up: key }));
}

describe('dragging selected text', () => {
  it('moves it forward or back as one step, shows where, and keeps it selected', async () => {
    const editor = await openEditor('‸one ‸two\nthree four');
    await drag(at(editor, 'ne '), at(editor, 'four'), () =>
      until(() => isVisible(partOf(editor, 'drop-caret'))),
    );
    expect([stateOf(editor), partOf(editor, 'drop-caret')]).to.deep.equal([
      'two\nthree ‸one ‸four',
      null,
    ]);
    await drag(at(editor, 'ne '), at(editor, 'two'));
    expect(stateOf(editor)).to.equal('‸one ‸two\nthree four');
    editor.undo();
    editor.undo();
    expect([editor.value, editor.undoName]).to.deep.equal(['one two\nthree four', undefined]);
  });

  it('copies it with Ctrl', async () => {
    const editor = await openEditor('‸one ‸two\nthree');
    await holding('Control', () => drag(at(editor, 'ne '), at(editor, 'three')));
    expect(stateOf(editor)).to.equal('one two\n‸one ‸three');
  });

  it('takes the lines that are not drawn along', async () => {
    const text = numbered(300);
    const editor = await openEditor(`first\n${text}`);
    editor.select(editor.value.length, 6);
    await until(() => locate(editor, 'first'));
    await drag(at(editor, 'line 2 '), at(editor, 'first'));
    expect(editor.value).to.equal(`${text}first\n`);
  });

  it('changes nothing on itself, outside the pane, after Escape, or in read-only text', async () => {
    const before = '‸one two‸\nthree';
    // Two presses in one place would be a double click.
    const starts = { itself: 'ne ', outside: 'two', escape: 'ne ', readonly: 'two' };
    for (const [way, start] of Object.entries(starts)) {
      const editor = await openEditor(before, way);
      const { bottom, left } = editor.getBoundingClientRect();
      const outside = [left + 60, bottom + 9].map(Math.round);
      const to = { itself: at(editor, 'wo'), outside }[way] ?? at(editor, 'ree');
      await drag(at(editor, start), to, () => way === 'escape' && press('Escape'));
      expect(stateOf(editor), way).to.equal(before);
      editor.remove();
    }
  });

  it('is a click if the mouse does not move', async () => {
    const editor = await openEditor('‸one two‸');
    await sendMouse({ type: 'click', position: at(editor, 'e t') });
    expect(stateOf(editor)).to.equal('on‸e two');
  });
});

describe('the line numbers', () => {
  const number = (editor, line) => centerOf(partOf(editor, 'line-numbers-gutter').children[line]);

  it('select the lines that are dragged over, down or up', async () => {
    const editor = await openEditor('a\nb\nc\nd');
    await drag(number(editor, 1), number(editor, 2));
    expect([stateOf(editor), editor.caretPosition]).to.deep.equal(['a\n‸b\nc\n‸d', 6]);
    await drag(number(editor, 3), number(editor, 1));
    expect([stateOf(editor), editor.caretPosition]).to.deep.equal(['a\n‸b\nc\nd‸', 2]);
  });

  it('extend the selection by lines with Shift', async () => {
    const editor = await openEditor('a\nb\nc\nd');
    await sendMouse({ type: 'click', position: number(editor, 1) });
    await holding('Shift', () => sendMouse({ type: 'click', position: number(editor, 2) }));
    expect(stateOf(editor)).to.equal('a\n‸b\nc\n‸d');
  });
});

describe('a click on a part that does nothing', () => {
  for (const hadFocus of [true, false]) {
    it(`on the status bar leaves typing at the caret, ${hadFocus ? 'with' : 'without'} the focus before`, async () => {
      const editor = await openEditor('one\nt‸wo');
      if (!hadFocus) editor.blur();
      await click(partOf(editor, 'status-bar'));
      await type('x');
      expect(stateOf(editor)).to.equal('one\ntx‸wo');
    });
  }

  it('in the find bar or on the border goes to the text', async () => {
    const editor = await openEditor('o‸ne');
    await press('Control+f');
    await click(partOf(editor, 'find-bar').querySelector('output'));
    await type('x');
    const { left, bottom } = editor.getBoundingClientRect();
    await sendMouse({ type: 'click', position: [Math.ceil(left) + 50, Math.ceil(bottom) - 1] });
    await type('y');
    expect(stateOf(editor)).to.equal('oxy‸ne');
  });

  it('in a tooltip leaves typing at the caret', async () => {
    const editor = await openEditor('o‸ne');
    editor.addToolTipProvider({ getToolTipText: () => 'A number' });
    editor.invokeAction('show-tooltip');
    await until(() => isVisible(partOf(editor, 'tooltip')));
    await click(partOf(editor, 'tooltip'));
    await type('x');
    expect(stateOf(editor)).to.equal('ox‸ne');
  });

  it("in a host's bar goes to the text, while a field there keeps its own", async () => {
    const editor = await openEditor('o‸ne');
    const bar = document.createElement('div');
    bar.innerHTML = '<span>Name</span> <input>';
    editor.addBar(bar);
    await click(bar.lastChild);
    await type('a');
    await click(bar.firstChild);
    await type('x');
    expect([bar.lastChild.value, stateOf(editor)]).to.deep.equal(['a', 'ox‸ne']);
  });
});
