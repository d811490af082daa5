import { expect } from 'chai';
import '../../../components/define.ts';
import { BasicEditorPane } from '../../../index.ts';
import {
  alerts,
  buttonOf,
  click,
  defineTag,
  field,
  focused,
  frame,
  mount,
  press,
  record,
  uniqueTag,
  until,
  visible,
} from '../../support/dom.js';
import { isInView, numbered, openEditor, partOf, stateOf, type } from '../../support/editors.js';
import { lazy, page } from '../../support/pages.js';
import { openWizard, step } from '../../support/wizards.js';

const EDITOR =
  '<label>Script <basic-editor-pane name="script" filename="a.js" required></basic-editor-pane></label>';

describe('the editor as a form control', () => {
  it('takes its first text from its content, submits, resets, and is focused by its label', async () => {
    const form = mount(
      '<form><label for="code">Code</label><basic-editor-pane id="code" name="code">\n&lt;a&gt;\n b</basic-editor-pane></form>',
    );
    const editor = form.elements.code;
    const events = ['input', 'change'].map((type) => record(form, type));
    await click(form.firstChild);
    await type('x');
    expect([new FormData(form).get('code'), focused().ariaLabel, editor.form]).to.deep.equal([
      'x<a>\n b',
      'Code',
      form,
    ]);
    editor.blur();
    form.reset();
    await frame();
    expect([editor.value, events.map(({ length }) => length)]).to.deep.equal(['<a>\n b', [1, 1]]);
  });

  it('validates, and is left alone when disabled', async () => {
    const form = mount(
      '<form><fieldset><basic-editor-pane name="code" required></basic-editor-pane></fieldset></form>',
    );
    const editor = form.elements.code;
    expect([
      form.checkValidity(),
      editor.validity.valueMissing,
      editor.validationMessage,
    ]).to.deep.equal([false, true, 'Enter some text.']);
    editor.value = 'a';
    expect(editor.checkValidity()).to.equal(true);
    editor.setCustomValidity('Syntax error');
    expect([editor.reportValidity(), focused().role]).to.deep.equal([false, 'textbox']);
    form.firstChild.disabled = true;
    await frame();
    await click(partOf(editor, 'text'));
    await type('x');
    expect([
      editor.value,
      [...new FormData(form)],
      document.activeElement === editor,
    ]).to.deep.equal(['a', [], false]);
  });

  it('does nothing when given the text that it has, as a two-way binding does', async () => {
    const editor = await openEditor('a‸z');
    editor.addEventListener('input', ({ target }) => (editor.value = `${target.value}`));
    await type('bcd');
    expect([stateOf(editor), editor.undoName]).to.deep.equal(['abcd‸z', 'Typing']);
  });

  it('works from createElement, and with properties set before the upgrade', async () => {
    const created = document.createElement('basic-editor-pane');
    created.value = numbered(900);
    created.setCaretPositionCenter(created.getLineStartOffset(700));
    mount('<div></div>').append(created);
    created.focus();
    await type('x');
    expect(isInView(created, 'xline 700 ')).to.equal(true);
    const tag = uniqueTag();
    const early = Object.assign(mount(`<${tag}>content</${tag}>`), {
      value: 'early',
      readOnly: true,
      filename: 'a.py',
    });
    defineTag(class extends BasicEditorPane {}, tag);
    expect([early.value, early.editable, early.language.name]).to.deep.equal([
      'early',
      false,
      'Python',
    ]);
  });

  it('keeps its place and history when it is hidden or moved', async () => {
    const editor = await openEditor(numbered(900));
    editor.invokeAction('go-to-line', 500);
    await type('a');
    editor.hidden = true;
    await frame();
    await frame();
    editor.hidden = false;
    await frame();
    await until(() => isInView(editor, 'aline 500 '));
    mount('<div></div>').attachShadow({ mode: 'open' }).append(editor);
    await until(() => isInView(editor, 'aline 500 '));
    editor.focus();
    await press('b', 'Control+z');
    expect(editor.value).to.equal(numbered(900));
  });
});

describe('the editor as a bound field', () => {
  it('loads in a hidden tab, and is edited, cancelled, refused and applied there', async () => {
    const panel = mount(
      `<tabbed-panel data='{"script": "let a;\\r\\n"}'>${page('one')}${page('two', EDITOR)}</tabbed-panel>`,
    );
    await frame();
    await panel.select('two');
    const editor = await field(panel, 'script');
    await until(() => isInView(editor, 'let a;'));
    await click(partOf(editor, 'text'));
    await type('b');
    expect(panel.dirty).to.equal(true);
    await press('Control+z');
    expect(panel.dirty).to.equal(false);
    await press('Control+a', 'Delete');
    editor.blur();
    expect([await panel.select('one'), focused().role]).to.deep.equal([false, 'textbox']);
    await until(() => alerts(panel) === 'Enter some text.');
    panel.cancel();
    await frame();
    editor.focus();
    await type('// x\n');
    await panel.select('one');
    expect([await panel.apply(), panel.values]).to.deep.equal([
      true,
      { script: '// x\r\nlet a;\r\n' },
    ]);
  });

  it("takes Enter for itself in a wizard's step, and keeps its answer over Back", async () => {
    const wizard = await openWizard([
      step('a'),
      step('b', lazy(EDITOR)),
      step('c', '<wizard-summary></wizard-summary>'),
    ]);
    await wizard.next();
    expect(await wizard.next()).to.equal(false);
    await type('one\ntwo');
    await press('Control+f', 'o', 'Enter');
    expect(wizard.current).to.equal('b');
    await wizard.back();
    await wizard.goTo('c');
    await until(() => visible(wizard, 'dt')[0]?.textContent === 'Script');
    await wizard.finish();
    expect(wizard.values).to.deep.equal({ script: 'one\ntwo' });
  });

  it('keeps the first Escape from a dialog, and passes on the second', async () => {
    const dialog = mount(`<panel-dialog data='{"script": "a"}'>${EDITOR}</panel-dialog>`);
    dialog.show();
    await click(partOf(await field(dialog, 'script'), 'text'));
    await press('Escape', 'Tab');
    expect([dialog.open, focused()]).to.have.ordered.members([
      true,
      await buttonOf(dialog, 'Help'),
    ]);
    await press('Shift+Tab', 'Escape', 'Escape');
    expect(dialog.open).to.equal(false);
  });
});
