/** Folds go by indentation, so they work in any language and need no parse of the whole text. */
import { columnsOf, indentOf } from '../../../core/text/boundaries.js';
import type { Plugin } from '../plugin-manager.js';
import { caretLine, setting, span } from './helpers.js';
import type { PaneWith } from './pane-members.js';

type Editor = PaneWith<
  | 'caretPosition'
  | 'getLineFromOffset'
  | 'document'
  | 'lineCount'
  | 'getLineStartOffset'
  | 'getLineEndOffset'
  | 'folds'
  | 'fold'
  | 'unfold'
  | 'getProperty'
  | 'addAction'
  | 'invokeAction'
  | 'addGutter'
>;

/** How many blank lines a repaint looks past for the start of a block. */
const MAX_GAP = 50;
/** So much of a line is enough to tell its depth, however long it is. */
const MAX_INDENT = 400;

/** `undefined` for a blank line. */
function depthOf(editor: Editor, line: number): number | undefined {
  const from = editor.getLineStartOffset(line);
  const text = editor.document.getText(
    from,
    Math.min(from + MAX_INDENT, editor.getLineEndOffset(line)),
  );
  const indent = indentOf(text);
  return /^\n?$/.test(text.slice(indent.length)) ? undefined : columnsOf(indent, 8);
}

type Depths = Map<number, number | undefined>;

/** Whether the next line with text is indented further. `known` saves measuring a line twice. */
function startsBlock(editor: Editor, line: number, known: Depths): boolean {
  const depthAt = (at: number): number | undefined =>
    (known.has(at) ? known : known.set(at, depthOf(editor, at))).get(at);
  const depth = depthAt(line);
  const limit = Math.min(editor.lineCount, line + MAX_GAP);
  for (let next = line + 1; depth !== undefined && next < limit; next++) {
    const inner = depthAt(next);
    if (inner !== undefined) return inner > depth;
  }
  return false;
}

/** The last of the more deeply indented lines after `line`. */
function blockEnd(editor: Editor, line: number): number | undefined {
  const depth = depthOf(editor, line);
  let end: number | undefined;
  for (let next = line + 1; depth !== undefined && next < editor.lineCount; next++) {
    const inner = depthOf(editor, next);
    if (inner === undefined) continue;
    if (inner <= depth) break;
    end = next;
  }
  return end;
}

function fold(editor: Editor, line: number): number | undefined {
  const end = blockEnd(editor, line);
  if (end !== undefined) editor.fold(line, end);
  return end;
}

/** Folds the block that starts on the caret's line, or else the one around it. */
function foldAtCaret(editor: Editor): boolean {
  const caret = caretLine(editor);
  const isFolded = editor.folds.some(({ from }) => from === caret);
  if (!isFolded && fold(editor, caret) !== undefined) return true;
  let depth = depthOf(editor, caret) ?? Infinity;
  for (let line = caret - 1; line >= 0 && depth > 0; line--) {
    const outer = depthOf(editor, line) ?? Infinity;
    if (outer < depth && (blockEnd(editor, line) ?? -1) >= caret)
      return fold(editor, line) !== undefined;
    depth = Math.min(depth, outer);
  }
  return false;
}

export function folding(): Plugin<Editor> {
  let folded: Set<number> | undefined;
  const depths: Depths = new Map();
  return {
    name: 'folding',
    install(editor) {
      const add = (name: string, action: () => unknown): unknown =>
        editor.addAction(name, () => setting(editor, 'folding') && action());
      add('fold', () => foldAtCaret(editor));
      add('unfold', () => editor.unfold(caretLine(editor)));
      add('fold-all', () => {
        for (let line = 0; line < editor.lineCount; line++) line = fold(editor, line) ?? line;
      });
      editor.addAction('unfold-all', () => editor.folds.forEach(({ from }) => editor.unfold(from)));
      editor.addGutter({
        name: 'folding',
        render(line) {
          if (!folded) return undefined;
          if (folded.has(line)) return span('fold closed');
          return span(startsBlock(editor, line, depths) ? 'fold open' : 'fold');
        },
        click: (line) => editor.unfold(line) || fold(editor, line),
      });
    },
    propertyChange({ key, value }, editor) {
      if (key === 'folding' && value === false) editor.invokeAction('unfold-all');
    },
    update(_, editor) {
      depths.clear();
      folded = setting(editor, 'folding')
        ? new Set(editor.folds.map(({ from }) => from))
        : undefined;
    },
  };
}
