import { expect } from 'chai';
import '../../../components/define.ts';
import {
  activeLabel,
  activeRow,
  asked,
  COMPLETE,
  labelsOf,
  listOf,
  offering,
  openWith,
  rowsOf,
  seen,
} from '../../support/completion.js';
import { click, expectAccessible, frame, mount, press, until } from '../../support/dom.js';
import {
  locate,
  numbered,
  partOf,
  scrollerOf,
  send,
  stateOf,
  type,
} from '../../support/editors.js';

const many = (count) =>
  Array.from({ length: count }, (_, at) => ({
    label: `q${String(at).padStart(5, '0')}`,
    kind: 'function',
    detail: 'a detail',
    info: `About ${at}`,
  }));

const boxOf = (editor) => listOf(editor).getBoundingClientRect();

const paneWith = (style) => `<basic-editor-pane style="${style}"></basic-editor-pane>`;

/** Types a letter at the end of `text`, in the pane that `root` has or is. */
async function openIn(root, { text = '', items = many(30) } = {}) {
  const editor = root.querySelector('basic-editor-pane') ?? root;
  editor.value = text;
  editor.caretPosition = text.length;
  editor.addCompletionProvider(offering(items));
  editor.focus();
  await frame();
  await type('q');
  await seen(editor);
  return editor;
}

function expectInWindow(editor) {
  const { left, top, right, bottom } = boxOf(editor);
  expect(Math.min(left, top, innerWidth - right, innerHeight - bottom)).to.be.at.least(0);
}

const typedAt = (editor) => locate(editor, 'q').position;

describe('the list of completions', () => {
  it('draws a few of 50,000 rows, and reaches all by keys and by the wheel', async () => {
    const editor = await openIn(mount(paneWith('')), { items: many(50_000) });
    await press('ArrowUp');
    const row = activeRow(editor);
    expect([activeLabel(editor), row.ariaPosInSet, row.ariaSetSize]).to.deep.equal([
      'q49999',
      '50000',
      '50000',
    ]);
    expect(row.getBoundingClientRect().bottom).to.be.within(
      boxOf(editor).top,
      boxOf(editor).bottom,
    );
    await press('ArrowDown');
    const { x, y } = boxOf(editor);
    await send('wheel', { position: [Math.round(x + 30), Math.round(y + 30)], deltaY: 1000 });
    await until(() => !labelsOf(editor).includes('q00001'));
    expect(rowsOf(editor).length).to.be.within(10, 20);
    expect(activeLabel(editor)).to.equal('q00000');
  });

  it('does not accept a row that a key has outdated while the new ones are ranked', async () => {
    const editor = await openIn(mount(paneWith('')), { items: many(100_000) });
    editor.invokeAction('default-typed', '99999');
    editor.invokeAction('insert-break');
    expect(stateOf(editor)).to.equal('q99999\n‸');
  });

  it('shows markup as text', async () => {
    const markup = 'q<img src="x">';
    const item = { label: markup, detail: markup, info: markup, kind: '__proto__' };
    const editor = await openIn(mount(paneWith('')), { items: [item] });
    const list = listOf(editor);
    expect([list.querySelectorAll('img').length, list.textContent]).to.deep.equal([
      0,
      `${markup} ${markup}${markup}`,
    ]);
  });

  it('names the active item and its info to screen readers, and axe finds nothing', async () => {
    const editor = await openIn(mount(paneWith('')));
    const textBox = partOf(editor, 'text');
    const byId = (element, name) => editor.shadowRoot.getElementById(element.getAttribute(name));
    const first = activeRow(editor).id;
    await press('ArrowDown');
    const row = activeRow(editor);
    expect([
      byId(textBox, 'aria-controls').role,
      textBox.ariaAutoComplete,
      row.ariaSelected,
      row.id === first,
      byId(row, 'aria-describedby').textContent,
    ]).to.deep.equal(['listbox', 'list', 'true', false, 'About 1']);
    await expectAccessible(editor);
  });

  it('shows the active item in forced colours', async () => {
    await send('forceColours', true);
    try {
      const editor = await openIn(mount(paneWith('')));
      const [active, other] = rowsOf(editor).map((row) => getComputedStyle(row));
      expect(active.backgroundColor).not.to.equal(other.backgroundColor);
      expect(active.color).not.to.equal(other.color);
    } finally {
      await send('forceColours', false);
    }
  });

  for (const style of ['', 'scale: 0.7', 'zoom: 1.25']) {
    it(`has its labels under the word, with "${style}" around it`, async () => {
      const root = mount(`<div style="${style}">${paneWith('')}</div>`);
      const editor = await openIn(root, { text: 'some text ' });
      const [x, y] = typedAt(editor);
      expect(partOf(editor, 'completion-match').getBoundingClientRect().x).to.be.closeTo(x, 3);
      expect(boxOf(editor).top - y).to.be.within(6, 18);
    });
  }

  it("opens upwards in the window's corner, and stays there as it shrinks", async () => {
    const style = 'position: fixed; right: 0; bottom: 0; width: 140px; height: 90px';
    const editor = await openIn(mount(paneWith(style)));
    expectInWindow(editor);
    expect(typedAt(editor)[1] - boxOf(editor).bottom).to.be.within(6, 18);
    await type('00007').then(asked);
    expect(typedAt(editor)[1] - boxOf(editor).bottom).to.be.within(6, 18);
  });

  it('fits a small window, with long labels and a long info, and leaves the caret in view', async () => {
    const { contentDocument, contentWindow } = mount('<iframe width="360" height="200"></iframe>');
    await until(() => contentDocument.readyState === 'complete');
    const long = 'long '.repeat(200);
    const items = many(30).map(({ label }) => ({ label: label + long, detail: long, info: long }));
    const pane = mount(paneWith('height: 150px'));
    contentWindow.document.body.append(pane);
    const editor = await openIn(pane, { text: '\n\n\n', items });
    const { left, top, right, bottom } = boxOf(editor);
    expect(Math.min(left, 360 - right, 200 - bottom)).to.be.at.least(0);
    expect(top).to.be.above(
      editor.shadowRoot.querySelectorAll('.line')[3].getBoundingClientRect().bottom,
    );
    expect(editor.shadowRoot.querySelector('[role=listbox]').clientHeight).to.be.at.least(44);
  });

  it('takes clicks outside a modal dialog, and one Escape', async () => {
    const dialog = mount(`<dialog style="padding: 0">${paneWith('height: 70px')}</dialog>`);
    dialog.showModal();
    const editor = await openIn(dialog);
    await press('Escape');
    expect([dialog.open, labelsOf(editor)]).to.deep.equal([true, []]);
    await press(COMPLETE);
    await click(until(() => rowsOf(editor)[6]));
    expect([dialog.open, stateOf(editor)]).to.deep.equal([true, 'q00006‸']);
  });

  it('follows the text as it scrolls, and takes no keys while the caret is out of view', async () => {
    const editor = await openWith(many(3), numbered(100).replace('line 5 ', '‸ '));
    await type('q');
    await seen(editor);
    const { top } = boxOf(editor);
    scrollerOf(editor).scrollTop = 40;
    await until(() => Math.abs(boxOf(editor).top - (top - 40)) < 1);
    scrollerOf(editor).scrollTop = 1000;
    await until(() => !listOf(editor));
    await press('Enter');
    expect(editor.value).to.include('\nq\n');
  });

  it('follows an ancestor that scrolls, and hides when that hides the caret', async () => {
    const root = mount(
      `<div style="height: 200px; margin-top: 150px; overflow: auto">${paneWith('height: 600px')}</div>`,
    );
    const editor = await openIn(root, { text: '\n\n\n', items: many(3) });
    const { top } = boxOf(editor);
    root.scrollTop += 30;
    await until(() => Math.abs(boxOf(editor).top - (top - 30)) < 1);
    root.scrollTop = 120;
    await until(() => !listOf(editor));
  });
});
