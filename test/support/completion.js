import { TIME_TO_SEE } from '../../components/basic-editor-pane/plugins/completion/popup.ts';
import { frame, until } from './dom.js';
import { openEditor, partOf } from './editors.js';

/** Ctrl+Space. Firefox's driver knows that key only by its character. */
export const COMPLETE = 'Control+ ';

export const listOf = (editor) =>
  editor.shadowRoot.querySelector('[part~=completion]:popover-open');

export const rowsOf = (editor) => [...editor.shadowRoot.querySelectorAll('[role=option]')];

const labelOf = (row) => row?.querySelector('.completion-label').textContent;

export const labelsOf = (editor) => rowsOf(editor).map(labelOf);

/** The row that the text box names to screen readers. */
export const activeRow = (editor) =>
  editor.shadowRoot.getElementById(partOf(editor, 'text').getAttribute('aria-activedescendant'));

export const activeLabel = (editor) => labelOf(activeRow(editor));

/** Providers are asked in a task after the key. */
export async function asked() {
  await new Promise((resolve) => setTimeout(resolve));
  await frame();
}

/** Resolves once the list has been there for long enough to take Enter. */
export async function seen(editor) {
  await asked();
  await until(() => listOf(editor));
  await frame();
  const start = performance.now();
  await until(() => performance.now() - start > TIME_TO_SEE + 5);
}

export function wordStart({ editor, offset }) {
  const before = editor.document.getText(0, offset);
  return before.search(/[\p{L}\d]*$/u);
}

/** Offers `items`, which may be labels, for the word before the caret. */
export const offering = (items, more) => ({
  complete: (request) => ({
    from: wordStart(request),
    items: items.map((item) => (typeof item === 'string' ? { label: item } : item)),
    ...more,
  }),
});

export async function openWith(items, text = '‸', attributes = '') {
  const editor = await openEditor(text, attributes);
  editor.addCompletionProvider(offering(items));
  return editor;
}
