import { NEAR, partnerOf } from '../../../core/text/braces.js';
import type { Layer } from '../../../core/text/layer.js';
import type { Plugin } from '../plugin-manager.js';
import { setting } from './helpers.js';
import type { PaneWith } from './pane-members.js';

type Editor = PaneWith<
  | 'document'
  | 'caretPosition'
  | 'hasSelection'
  | 'setCaretPosition'
  | 'getProperty'
  | 'getSyntaxStyle'
  | 'createHighlightLayer'
  | 'addAction'
>;

/** The brace before the caret, or else after it, and its partner. */
function pairAt(editor: Editor, reach: number): [number, number] | undefined {
  for (const offset of [editor.caretPosition - 1, editor.caretPosition]) {
    const partner = partnerOf(editor.document, offset, reach, (at) => editor.getSyntaxStyle(at));
    if (partner !== undefined) return [offset, partner];
  }
  return undefined;
}

export function braceMatching(): Plugin<Editor> {
  let layer: Layer;
  return {
    name: 'brace-matching',
    install(editor) {
      layer = editor.createHighlightLayer();
      editor.addAction('go-to-matching-brace', () => {
        const [, partner] = pairAt(editor, Infinity) ?? [];
        return partner !== undefined && editor.setCaretPosition(partner + 1, true);
      });
    },
    update(_, editor) {
      const pair =
        setting(editor, 'braceMatching') && !editor.hasSelection ? pairAt(editor, NEAR) : undefined;
      layer.set(pair?.map((from) => ({ from, to: from + 1, style: 'brace-match' })) ?? []);
    },
  };
}
