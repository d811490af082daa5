import { expect } from 'chai';
import '../../../components/define.ts';
import { click, expectAccessible, frame, mount, press, record, until } from '../../support/dom.js';
import {
  drawnLines,
  locate,
  openEditor,
  partOf,
  send,
  stateOf,
  styleOf,
  type,
} from '../../support/editors.js';

describe('the editor, beside a textarea', () => {
  /** Runs `scenario` on both, and expects the same of them. */
  async function compare(expected, scenario, attributes = '') {
    for (const tag of ['textarea', 'basic-editor-pane']) {
      const form = mount(`<form><${tag} ${attributes}>old</${tag}><input></form>`);
      await frame();
      expect(await scenario(form.firstChild, form), tag).to.deep.equal(expected);
      form.remove();
    }
  }

  const changesAfter = (work) => async (field, form) => {
    const order = [];
    for (const name of ['change', 'blur']) field.addEventListener(name, () => order.push(name));
    await click(field);
    await work(field);
    await click(form.lastChild);
    return order;
  };

  it('fires change before blur, after an edit', () =>
    compare(
      ['change', 'blur'],
      changesAfter(() => type('x')),
    ));

  it('fires none for text that was edited back', () =>
    compare(
      ['blur'],
      changesAfter(() => press('x', 'Backspace')),
    ));

  it('fires none for a value that was set', () =>
    compare(
      ['blur'],
      changesAfter((field) => (field.value = 'new')),
    ));

  it('fires none for an edit from code while it did not have the focus', async () => {
    const editor = mount('<basic-editor-pane>old</basic-editor-pane>');
    const events = record(editor, 'change');
    await frame();
    editor.insertString(0, 'x');
    await click(editor);
    editor.blur();
    expect(events.length).to.equal(0);
  });

  for (const [attribute, expected] of [
    ['', true],
    ['disabled', false],
    ['readonly', false],
  ]) {
    it(`has willValidate ${expected} with "${attribute}"`, () =>
      compare(expected, (field) => field.willValidate, attribute));
  }

  it('takes the focus with autofocus, unless something else has it', async () => {
    document.activeElement.blur();
    mount('<basic-editor-pane autofocus></basic-editor-pane>');
    const second = mount('<basic-editor-pane autofocus></basic-editor-pane>');
    await frame();
    await type('x');
    expect([
      second.parentElement.previousElementSibling.firstChild.value,
      second.value,
    ]).to.deep.equal(['x', '']);
  });

  it('takes the focus with autofocus when its dialog opens', async () => {
    const dialog = mount(
      '<dialog><button>First</button><basic-editor-pane autofocus style="width: 20em"></basic-editor-pane></dialog>',
    );
    await frame();
    dialog.showModal();
    await frame();
    await type('x');
    dialog.close();
    expect(dialog.lastChild.value).to.equal('x');
  });
});

describe('the editor for screen readers', () => {
  it('has the name and the description that its attributes point to, as they change', async () => {
    const box = mount(`<div><h2 id="a">Build</h2><p id="b">script</p><p id="c">Runs first.</p>
      <basic-editor-pane aria-labelledby="a b" aria-describedby="c" aria-label="Unused"></basic-editor-pane></div>`);
    const editor = box.lastElementChild;
    await frame();
    const told = () =>
      ['aria-label', 'aria-description', 'aria-invalid'].map((name) =>
        partOf(editor, 'text').getAttribute(name),
      );
    expect(told()).to.deep.equal([
      'Build script',
      'Runs first. Press Escape, then Tab, to leave the editor.',
      null,
    ]);
    await expectAccessible(editor);
    editor.setAttribute('aria-labelledby', 'b');
    editor.removeAttribute('aria-describedby');
    editor.setAttribute('aria-invalid', 'true');
    expect(told()).to.deep.equal([
      'script',
      'Press Escape, then Tab, to leave the editor.',
      'true',
    ]);
  });

  it('has a context menu with a name', async () => {
    const editor = await openEditor('text');
    editor.addPopupManager({ showPopup: () => [{ label: 'Copy', action: 'copy-to-clipboard' }] });
    await send('clicks', { position: locate(editor, 'text').position, button: 'right' });
    await until(() => partOf(editor, 'menu').matches(':popover-open'));
    expect(partOf(editor, 'menu').ariaLabel).to.equal('Editor actions');
  });

  it('shows the found match, and the others, in forced colours', async () => {
    const editor = await openEditor('‸alpha one beta one1');
    await send('forceColours', true);
    try {
      await press('Control+f');
      await type('one');
      await press('Enter');
      await until(() => editor.selectedText === 'one');
      const backgrounds = ['alpha', 'one b', 'one1'].map(
        (text) => styleOf(editor, text).backgroundColor,
      );
      expect(new Set(backgrounds).size).to.equal(3);
      expect(styleOf(editor, 'one b').forcedColorAdjust).to.equal('none');
    } finally {
      await send('forceColours', false);
    }
  });
});

describe('characters that cannot be seen', () => {
  const marks = (editor) => [...editor.shadowRoot.querySelectorAll('.special')];

  it('are each marked, with their code, and stay in the text', async () => {
    const text = 'a\u200b\u200b\u200bb\u0000\u00ad\ufeff\u2028c\t👩‍💻 می‌شود';
    const editor = await openEditor(text);
    expect(marks(editor).map(({ title }) => title)).to.deep.equal(
      ['200B', '200B', '200B', '0000', '00AD', 'FEFF', '2028'].map((code) => `U+${code}`),
    );
    expect(Math.min(...marks(editor).map(({ offsetWidth }) => offsetWidth))).to.be.above(4);
    expect([editor.value, drawnLines(editor)[0].textContent]).to.deep.equal([text, text]);
  });

  for (const control of ['\u202e', '\u2067', '\u202b']) {
    it(`do not reorder the line: U+${control.charCodeAt(0).toString(16)}`, async () => {
      const editor = await openEditor(`a${control}b + 1 = c`);
      const lefts = ['a', 'b', '+', '1', 'c'].map((text) => locate(editor, text).position[0]);
      expect(lefts).to.deep.equal(lefts.toSorted((a, b) => a - b));
    });
  }

  it('can be passed, typed beside and deleted', async () => {
    const editor = await openEditor('‸a\u200bb');
    await press('ArrowRight', 'ArrowRight', 'x', 'ArrowLeft', 'Backspace');
    expect(stateOf(editor)).to.equal('a‸xb');
  });
});
