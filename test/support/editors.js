import { sendKeys } from '@web/test-runner-commands';
import { frame, mount } from './dom.js';

export { send } from './dom.js';

export const type = (text) => sendKeys({ type: text });

export const numbered = (count) =>
  Array.from({ length: count }, (_, index) => `line ${index} of the text`).join('\n');

/** Mounts a focused editor. In `text`, one `‸` is the caret and two are the selection. */
export async function openEditor(text = '', attributes = '') {
  const editor = mount(`<basic-editor-pane ${attributes}></basic-editor-pane>`);
  const [before, selected, after] = text.split('‸');
  editor.value = text.replaceAll('‸', '');
  if (selected !== undefined)
    editor.select(before.length, before.length + (after === undefined ? 0 : selected.length));
  editor.focus();
  await frame();
  return editor;
}

/** As `openEditor`, once the file's grammar has loaded. */
export async function openCode(text, filename = 'a.js') {
  const editor = await openEditor(text, `filename="${filename}"`);
  await editor.language.load();
  await frame();
  return editor;
}

/** The text with its selection, as `openEditor` takes it. */
export function stateOf({ value, selectionStart, selectionEnd, selectedText }) {
  return `${value.slice(0, selectionStart)}‸${selectedText && `${selectedText}‸`}${value.slice(selectionEnd)}`;
}

export const partOf = (editor, name) => editor.shadowRoot.querySelector(`[part~=${name}]`);

export const scrollerOf = (editor) => editor.shadowRoot.querySelector('.scroller');

export const drawnLines = (editor) => [...editor.shadowRoot.querySelectorAll('.line:not(.parked)')];

/** The lines that are wholly in view. */
export function linesInView(editor) {
  const { top } = scrollerOf(editor).getBoundingClientRect();
  return drawnLines(editor).filter((line) => {
    const box = line.getBoundingClientRect();
    return box.top >= top - 1 && box.bottom <= top + scrollerOf(editor).clientHeight + 1;
  });
}

export const isInView = (editor, text) =>
  linesInView(editor).some((line) => line.textContent.includes(text));

/** The first drawn occurrence of `text`: its text node's element, and a point just inside its start. */
export function locate(editor, text) {
  const line = drawnLines(editor).find(({ textContent }) => textContent.includes(text));
  if (!line) return undefined;
  const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
  let offset = line.textContent.indexOf(text);
  while (offset >= walker.nextNode().length) offset -= walker.currentNode.length;
  const range = new Range();
  range.setStart(walker.currentNode, offset);
  range.setEnd(walker.currentNode, offset + 1);
  const { x, y, height } = range.getBoundingClientRect();
  return {
    line,
    element: walker.currentNode.parentElement,
    position: [Math.round(x + 1), Math.round(y + height / 2)],
  };
}

export const styleOf = (editor, text) => getComputedStyle(locate(editor, text).element);
