import { isCaret, rangesIn } from '../../../core/text/selection.js';
import type { PaneWith } from './pane-members.js';

/** The offsets of the drawn carets that select nothing. */
export function caretsInView(editor: PaneWith<'selections' | 'visibleRange'>): number[] {
  return rangesIn(editor.selections, editor.visibleRange)
    .filter(isCaret)
    .map(({ head }) => head);
}
