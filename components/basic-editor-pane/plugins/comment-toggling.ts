import { indentOf } from '../../../core/text/boundaries.js';
import type { TextChange } from '../../../core/text/changes.js';
import { selectedLines } from '../actions/selected-lines.js';
import type { BasicEditorPane } from '../basic-editor-pane.js';
import { editorMessages } from '../editor-messages.js';
import type { EditorPlugin } from '../extension-types.js';

interface Line {
  /** Where the line starts, and where its text does. */
  readonly start: number;
  readonly from: number;
  readonly text: string;
}

function withoutOpener({ from, text }: Line, opener: string): TextChange {
  return { from, to: from + opener.length + (text[opener.length] === ' ' ? 1 : 0), text: '' };
}

function toggleLines(lines: Line[], marker: string): TextChange[] {
  if (lines.every(({ text }) => text.startsWith(marker)))
    return lines.map((line) => withoutOpener(line, marker));
  const column = lines.reduce((least, { start, from }) => Math.min(least, from - start), Infinity);
  return lines.map(({ start }) => ({
    from: start + column,
    to: start + column,
    text: `${marker} `,
  }));
}

function toggleBlock(
  first: Line,
  last: Line,
  [open, close]: readonly [string, string],
): TextChange[] {
  const end = last.from + last.text.length;
  const isComment =
    first.text.startsWith(open) &&
    last.text.endsWith(close) &&
    end - first.from >= open.length + close.length;
  if (!isComment) {
    return [
      { from: first.from, to: first.from, text: `${open} ` },
      { from: end, to: end, text: ` ${close}` },
    ];
  }
  const opener = withoutOpener(first, open);
  const closer = end - close.length - (last.text.endsWith(` ${close}`) ? 1 : 0);
  return [opener, { from: Math.max(opener.to, closer), to: end, text: '' }];
}

function toggleComment(editor: BasicEditorPane): boolean {
  const { document, language, selectionStart: from, selectionEnd: to } = editor;
  const [first, last] = selectedLines(document, { from, to });
  const all = Array.from({ length: last - first + 1 }, (_, index): Line => {
    const [start, text] = [
      document.getLineStartOffset(first + index),
      document.getLineText(first + index),
    ];
    return { start, from: start + indentOf(text).length, text: text.trim() };
  }).filter(
    (line) =>
      line.start >= editor.validOffsetStart &&
      line.from + line.text.length <= editor.validOffsetEnd,
  );
  const lines = all.length > 1 ? all.filter(({ text }) => text) : all;
  const [top, bottom] = [lines[0], lines.at(-1)];
  if (!top || !bottom) return false;
  const { lineComment, blockComment } = language ?? {};
  const changes = lineComment
    ? toggleLines(lines, lineComment)
    : blockComment && toggleBlock(top, bottom, blockComment);
  return editor.edit(editorMessages.stepComment, () => editor.replaceRanges(changes ?? []));
}

export function commentToggling(): EditorPlugin {
  return {
    name: 'comment-toggling',
    install: (editor) => void editor.addAction('toggle-comment', toggleComment),
  };
}
