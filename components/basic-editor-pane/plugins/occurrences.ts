import type { Layer } from '../../../core/text/layer.js';
import { occurrencesIn, wholeWordIn } from '../../../core/text/occurrences.js';
import { isCaret } from '../../../core/text/selection.js';
import type { Plugin } from '../plugin-manager.js';
import type { PaneWith, RangeEditing } from './pane-members.js';

/** Marks the selected word wherever else it is drawn. */
export function occurrences({
  model,
  settings,
  view,
}: RangeEditing): Plugin<PaneWith<'createHighlightLayer'>> {
  let layer: Layer;
  /** What the marks were made for. */
  let marked: string | undefined;
  return {
    name: 'occurrences',
    install(editor) {
      layer = editor.createHighlightLayer();
    },
    update({ textChanged }) {
      const { document, folds, selection } = model;
      const isWanted = !isCaret(selection.main) && settings.get('markOccurrences');
      const word = isWanted ? wholeWordIn(document, model.mainExtent) : undefined;
      if (!word) {
        if (marked) layer.clear();
        marked = undefined;
        return;
      }
      const { pieces } = view;
      const { from } = model.mainExtent;
      const wanted = [word, from, pieces[0]?.from, pieces.at(-1)?.to, folds.revision].join();
      if (wanted === marked && !textChanged) return;
      marked = wanted;
      const others = pieces
        .flatMap((piece) => occurrencesIn(document, word, piece))
        .filter((range) => range.from !== from);
      layer.set(others.map((range) => ({ ...range, style: 'occurrence' })));
    },
  };
}
