import {
  columnsOf,
  graphemesOf,
  indentOf,
  stepGrapheme,
  stepWord,
  type Direction,
} from '../../../core/text/boundaries.js';
import type { TextChange, TextRange } from '../../../core/text/changes.js';
import type { EditOptions, TextEditor } from '../../../core/text/text-editor.js';
import type { EditorCore } from '../editor-core.js';
import { PwCharacterTypedEvent } from '../editor-events.js';
import { editorMessages as words } from '../editor-messages.js';
import type { EditorAction } from '../extension-types.js';
import { selectedLines } from './selected-lines.js';

type MergeKey =
  'mergeTypedInsert' | 'mergeTypedOverwrite' | 'mergeDeleteNext' | 'mergeDeletePrevious';

/** The lines that the selection touches, with their breaks, as far as the bounds allow. */
export function wholeLines(model: TextEditor): TextRange {
  const { document } = model;
  const [first, last] = selectedLines(document, model.range);
  return {
    from: model.clamp(document.getLineStartOffset(first)),
    to: model.clamp(document.getLineEndOffset(last)),
  };
}

export function announceTyped(core: EditorCore, offset: number, text: string): void {
  // The first use of a segmenter takes a whole frame.
  const graphemes = text.length === 1 ? [{ index: 0, segment: text }] : graphemesOf(text);
  for (const { index, segment } of graphemes) {
    core.pane.dispatchEvent(new PwCharacterTypedEvent(offset + index, segment));
  }
}

export function editActions(core: EditorCore): Record<string, EditorAction> {
  const { model, settings } = core;

  const runOf = (kind: MergeKey): EditOptions['run'] =>
    settings.get(kind) ? { kind, limit: settings.get('undoMergeCount') } : undefined;

  const revealing = (done: boolean): boolean => {
    core.view.reveal(model.selection.head);
    return done;
  };

  const replace = (range: TextRange, text: string, options: EditOptions): boolean =>
    revealing(model.replace(range, text, options));

  const deleting = (target: (head: number) => number, kind?: MergeKey) => (): boolean => {
    const { from, to } = model.range;
    const other = from < to ? to : model.clamp(target(from));
    const run = kind && from === to ? runOf(kind) : undefined;
    return replace({ from: Math.min(from, other), to: Math.max(from, other) }, '', {
      name: words.stepDelete,
      run,
    });
  };
  const by = (step: typeof stepWord, direction: Direction) => (head: number) =>
    step(model.document, head, direction);

  const lineStart = (offset: number): number =>
    model.document.getLineStartOffset(model.document.getLineFromOffset(offset));

  /** Changes the indentation of the selected lines that are wholly inside the bounds. */
  const reindent = (
    name: string,
    change: (line: string) => [remove: number, insert: string],
  ): boolean => {
    const { document, selection } = model;
    const [first, last] = selectedLines(document, model.range);
    const changes: TextChange[] = [];
    for (let line = first; line <= last; line++) {
      const from = document.getLineStartOffset(line);
      const [remove, text] = change(document.getLineText(line));
      if (model.clamp(from) === from && model.clamp(from + remove) === from + remove)
        changes.push({ from, to: from + remove, text });
    }
    const set = document.prepare(changes);
    // A selection of whole lines stays one.
    const map = (offset: number): number =>
      set.map(offset, offset === lineStart(offset) ? 'before' : 'after');
    return revealing(
      model.change(changes, {
        name,
        select: { anchor: map(selection.anchor), head: map(selection.head) },
      }),
    );
  };

  const unit = (columns = 0): string => {
    const size = settings.get('tabSize');
    return settings.get('useTabs') ? '\t' : ' '.repeat(size - (columns % size));
  };

  const indent = (): boolean => reindent(words.stepIndent, (line) => [0, line ? unit() : '']);

  return {
    'default-typed'(_, text) {
      if (typeof text !== 'string')
        throw new TypeError('The action "default-typed" takes the text to type.');
      const { document } = model;
      const { from } = model.range;
      let { to } = model.range;
      const overwrites = core.overwrite && from === to;
      if (overwrites) {
        const end = model.clamp(document.lineTextEnd(document.getLineFromOffset(from)));
        to = [...graphemesOf(text)].reduce(
          (at) => Math.min(end, stepGrapheme(document, at, 1)),
          to,
        );
      }
      const name = overwrites ? words.stepOverwrite : words.stepTyping;
      const done = replace({ from, to }, text, {
        name,
        run: runOf(overwrites ? 'mergeTypedOverwrite' : 'mergeTypedInsert'),
      });
      if (done) announceTyped(core, from, text);
      return done;
    },
    'insert-break': () => replace(model.range, '\n', { name: words.stepNewLine }),
    'insert-tab'() {
      const { document, range } = model;
      if (document.getLineFromOffset(range.from) !== document.getLineFromOffset(range.to))
        return indent();
      const columns = columnsOf(
        document.getText(lineStart(range.from), range.from),
        settings.get('tabSize'),
      );
      return replace(range, unit(columns), { name: words.stepIndent });
    },
    indent,
    unindent: () =>
      reindent(words.stepUnindent, (line) => {
        const start = indentOf(line).slice(0, settings.get('tabSize'));
        return [start.indexOf('\t') + 1 || start.length, ''];
      }),
    'delete-previous': deleting(by(stepGrapheme, -1), 'mergeDeletePrevious'),
    'delete-next': deleting(by(stepGrapheme, 1), 'mergeDeleteNext'),
    'delete-previous-word': deleting(by(stepWord, -1)),
    'delete-next-word': deleting(by(stepWord, 1)),
    'delete-to-line-start': deleting((head) => Math.min(head - 1, lineStart(head))),
    'delete-line': () => replace(wholeLines(model), '', { name: words.stepDelete }),
    'duplicate-selection': (editor) => revealing(editor.duplicateSelection()),
    'toggle-insert-mode': (editor) => void (editor.overwrite = !editor.overwrite),
    undo: (editor) => editor.undo(),
    redo: (editor) => editor.redo(),
  };
}
