/** Tables of what real keys make of a text. Its ranges are marked as `parseMarked` takes them. */
import { expect } from 'chai';
import { selectionOf } from '../../core/text/selection.ts';
import { press } from './dom.js';
import { openCode, openEditor, type } from './editors.js';
import { markedOf, parseMarked } from './selections.js';

export async function openMarked(marked, extension) {
  const { text, ranges } = parseMarked(marked);
  const editor = await (extension === 'txt' ? openEditor(text) : openCode(text, `a.${extension}`));
  editor.selections = ranges;
  return editor;
}

export const markedIn = ({ document, selections }) =>
  markedOf({ document, selection: selectionOf(selections) });

/** A string is typed, and a list is of keys to press. */
export const enter = (keys) => (typeof keys === 'string' ? type(keys) : press(...keys));

/** Each example has a file's ending, a text, the keys, and the text afterwards. All must undo. */
export function itTurns(examples) {
  for (const [extension, before, keys, after] of examples) {
    const [from, by, to] = [before, keys, after].map((part) => JSON.stringify(part));
    it(`turns ${from} into ${to} by ${by} in ${extension}`, async () => {
      const editor = await openMarked(before, extension);
      await enter(keys);
      expect(markedIn(editor)).to.equal(after);
      if (!editor.undoName) return;
      while (editor.undo());
      expect(markedIn(editor)).to.equal(before);
    });
  }
}
