import { NEAR, partnerOf } from '../../../core/text/braces.js';
import type { Layer } from '../../../core/text/layer.js';
import { caretAt } from '../../../core/text/selection.js';
import type { Plugin } from '../plugin-manager.js';
import { caretsInView } from './carets-in-view.js';
import { setting } from './helpers.js';
import type { PaneWith } from './pane-members.js';

type Editor = PaneWith<
  | 'document'
  | 'caretPosition'
  | 'hasSelection'
  | 'selections'
  | 'visibleRange'
  | 'beginNavigation'
  | 'endNavigation'
  | 'getProperty'
  | 'getSyntaxStyle'
  | 'createHighlightLayer'
  | 'addAction'
>;

/** The brace before a caret, or else after it, and its partner. */
function pairAt(editor: Editor, caret: number, reach: number): [number, number] | undefined {
  for (const offset of [caret - 1, caret]) {
    const partner = partnerOf(editor.document, offset, reach, (at) => editor.getSyntaxStyle(at));
    if (partner !== undefined) return [offset, partner];
  }
  return undefined;
}

function goToPartners(editor: Editor): boolean {
  const { selections } = editor;
  const partners = selections.map(({ head }) => pairAt(editor, head, Infinity)?.[1]);
  if (partners.every((partner) => partner === undefined)) return false;
  editor.beginNavigation();
  editor.selections = selections.map((range, index) => {
    const partner = partners[index];
    return partner === undefined ? range : caretAt(partner + 1);
  });
  editor.endNavigation();
  return true;
}

export function braceMatching(): Plugin<Editor> {
  let layer: Layer;
  return {
    name: 'brace-matching',
    install(editor) {
      layer = editor.createHighlightLayer();
      editor.addAction('go-to-matching-brace', () => goToPartners(editor));
    },
    update(_, editor) {
      // The partner of a main caret that has scrolled away may still be in view.
      const main = editor.hasSelection ? [] : [editor.caretPosition];
      const carets = setting(editor, 'braceMatching') ? [...main, ...caretsInView(editor)] : [];
      const braces = [...new Set(carets)].flatMap((caret) => pairAt(editor, caret, NEAR) ?? []);
      layer.set(braces.map((from) => ({ from, to: from + 1, style: 'brace-match' })));
    },
  };
}
