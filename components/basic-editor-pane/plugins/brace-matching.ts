import type { Layer } from '../../../core/text/layer.js';
import type { BasicEditorPane } from '../basic-editor-pane.js';
import type { EditorPlugin } from '../extension-types.js';
import { setting } from './helpers.js';

const BRACES = '()[]{}';
/** How far a repaint looks for a partner. A jump looks through all of the text. */
export const NEAR = 20_000;

/** The offset of the brace that pairs with the one at `offset`. Those in strings and comments pair apart. */
export function partnerOf(
  editor: BasicEditorPane,
  offset: number,
  reach: number,
): number | undefined {
  const { document } = editor;
  const index =
    offset >= 0 && offset < document.length
      ? BRACES.indexOf(document.getText(offset, offset + 1))
      : -1;
  if (index < 0) return undefined;
  const [own, partner, step] = [BRACES[index], BRACES[index ^ 1], index % 2 ? -1 : 1];
  const start = step > 0 ? offset : Math.max(0, offset - reach);
  const text = document.getText(
    start,
    Math.min(document.length, step > 0 ? offset + reach : offset + 1),
  );
  const kindAt = (at: number): unknown =>
    /string|comment/.exec(editor.getSyntaxStyle(at) ?? '')?.[0];
  const kind = kindAt(offset);
  for (let at = offset - start, depth = 0; at >= 0 && at < text.length; at += step) {
    if ((text[at] !== own && text[at] !== partner) || kindAt(start + at) !== kind) continue;
    depth += text[at] === own ? 1 : -1;
    if (depth === 0) return start + at;
  }
  return undefined;
}

/** The brace before the caret, or else after it, and its partner. */
function pairAt(editor: BasicEditorPane, reach: number): [number, number] | undefined {
  for (const offset of [editor.caretPosition - 1, editor.caretPosition]) {
    const partner = partnerOf(editor, offset, reach);
    if (partner !== undefined) return [offset, partner];
  }
  return undefined;
}

export function braceMatching(): EditorPlugin {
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
