import { frame } from './dom.js';
import { openEditor } from './editors.js';
import { markedOf, parseMarked } from './selections.js';

/** Mounts a focused editor with the ranges of marked text. */
export async function openMarked(marked, attributes) {
  const { text, ranges } = parseMarked(marked);
  const editor = await openEditor(text, attributes);
  editor.selections = ranges;
  await frame();
  return editor;
}

export function shownOf({ document, selections }) {
  const ranges = selections.toSorted((a, b) => a.anchor + a.head - b.anchor - b.head);
  return markedOf({ document, selection: { ranges } });
}
