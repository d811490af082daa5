import fc from 'fast-check';
import { EditingModel } from '../../core/text/editing-model.ts';
import { selectionOf } from '../../core/text/selection.ts';

/** In marked text `‸` is a caret, and `«` and `»` are the anchor and the head of a range. */
export function parseMarked(marked) {
  const ranges = [];
  let text = '';
  let open = {};
  for (const character of marked) {
    if (character === '‸') open = { anchor: text.length, head: text.length };
    else if (character === '«') open.anchor = text.length;
    else if (character === '»') open.head = text.length;
    else text += character;
    if (!('anchor' in open && 'head' in open)) continue;
    ranges.push(open);
    open = {};
  }
  return { text, ranges };
}

export function markedOf({ document, selection }) {
  let marked = document.value;
  for (const { anchor, head } of selection.ranges.toReversed()) {
    const [from, to] = [Math.min(anchor, head), Math.max(anchor, head)];
    const inside = marked.slice(from, to);
    const shown = from === to ? '‸' : anchor < head ? `«${inside}»` : `»${inside}«`;
    marked = marked.slice(0, from) + shown + marked.slice(to);
  }
  return marked;
}

/** The last range is the main one. */
export function modelWith({ text, ranges }, host = {}) {
  const model = new EditingModel({
    textChanged() {},
    changed() {},
    makeEditable: () => true,
    ...host,
  });
  model.document.value = text;
  model.setSelection(selectionOf(ranges));
  return model;
}

export const modelOf = (marked, host) => modelWith(parseMarked(marked), host);

/** A random text made of `units`, with up to five ranges in any order, whose ends are between units. */
export function selectedTexts(...units) {
  const ends = fc.tuple(fc.nat(), fc.option(fc.nat(), { freq: 2 }));
  return fc
    .tuple(
      fc.array(fc.constantFrom(...units), { maxLength: 40, size: 'max' }),
      fc.array(ends, { minLength: 1, maxLength: 5 }),
    )
    .map(([parts, places]) => {
      const offsetOf = (place) => parts.slice(0, place % (parts.length + 1)).join('').length;
      const ranges = places.map(([place, reach]) => {
        const at = place % (parts.length + 1);
        const other =
          reach === null ? at : Math.min(parts.length, Math.max(0, at + (reach % 13) - 6));
        return { anchor: offsetOf(at), head: offsetOf(other) };
      });
      return { text: parts.join(''), ranges };
    });
}
