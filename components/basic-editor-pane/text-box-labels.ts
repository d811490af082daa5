/** The text box is in the shadow root, where labels and descriptions cannot reach it, so they are passed on. */
import { editorMessages } from './editor-messages.js';

export const ARIA_ATTRIBUTES = [
  'aria-label',
  'aria-labelledby',
  'aria-description',
  'aria-describedby',
  'aria-invalid',
];

interface Labelled extends HTMLElement {
  readonly label: string | undefined;
  readonly labels: NodeList;
}

function referencesOf(pane: Element, attribute: string): Element[] {
  const root = pane.getRootNode() as Partial<Document>;
  const ids = pane.getAttribute(attribute)?.split(/\s+/) ?? [];
  return ids.flatMap((id) => root.getElementById?.(id) ?? []);
}

/** The words of `nodes`, without the text of the pane, which a label may stand around. */
function wordsOf(nodes: readonly Node[], pane: Element): string {
  const textOf = (node: Node): string => {
    if (node === pane) return '';
    return node.nodeType === Node.TEXT_NODE
      ? (node.nodeValue ?? '')
      : [...node.childNodes].map(textOf).join('');
  };
  return nodes.map(textOf).join(' ').replace(/\s+/g, ' ').trim();
}

const hints = new WeakMap<Element, HTMLElement>();

/** A description by elements replaces one in words, so the hint has to be an element as well. */
function hintBeside(textBox: HTMLElement, words: string): HTMLElement {
  const hint =
    hints.get(textBox) ?? Object.assign(document.createElement('span'), { hidden: true });
  hints.set(textBox, hint);
  hint.textContent = words;
  textBox.after(hint);
  return hint;
}

/** Both in words and, for the browsers that can follow them as they change, as elements. */
export function passOnLabels(pane: Labelled, textBox: HTMLElement): void {
  const namers = referencesOf(pane, 'aria-labelledby');
  const describers = referencesOf(pane, 'aria-describedby');
  const name = pane.label ?? pane.ariaLabel ?? wordsOf([...pane.labels], pane);
  const hint = pane.ariaDescription ?? editorMessages.editorHint;
  textBox.ariaLabel = wordsOf(namers, pane) || name || editorMessages.editor;
  textBox.setAttribute('aria-description', `${wordsOf(describers, pane)} ${hint}`.trim());
  textBox.ariaInvalid = pane.ariaInvalid;
  if (!('ariaLabelledByElements' in textBox)) return;
  textBox.ariaLabelledByElements = namers.length > 0 ? namers : null;
  textBox.ariaDescribedByElements =
    describers.length > 0 ? [...describers, hintBeside(textBox, hint)] : null;
}
