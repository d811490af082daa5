import { indentOf } from '../../../core/text/boundaries.js';
import type { BasicEditorPane } from '../basic-editor-pane.js';
import { editorMessages } from '../editor-messages.js';
import type { EditorPlugin } from '../extension-types.js';
import { NEAR, partnerOf } from './brace-matching.js';
import { caretLine, setting } from './helpers.js';

/** Enough of a line's end for any language's rule, however long the line is. */
const TAIL = 500;

function insertBreak(editor: BasicEditorPane): boolean {
  const { document, selectionStart: from, selectionEnd: to } = editor;
  const before = document.getText(editor.getLineStartOffset(editor.getLineFromOffset(from)), from);
  const isOn = setting(editor, 'autoIndent');
  const indent = isOn ? indentOf(before) : '';
  const code = before.trimEnd();
  const isCode = !/string|comment/.test(
    editor.getSyntaxStyle(Math.max(0, from - before.length + code.length - 1)) ?? '',
  );
  const opens = isOn && isCode && editor.language?.indentAfter?.test(code.slice(-TAIL));
  const deeper = opens
    ? setting(editor, 'useTabs')
      ? '\t'
      : ' '.repeat(setting(editor, 'tabSize'))
    : '';
  const closes =
    opens && /^([)\]}]|<\/)/.test(document.getText(to, Math.min(document.length, to + 2)));
  const text = `\n${indent}${deeper}`;
  return editor.edit(editorMessages.stepNewLine, () => {
    const done = editor.replaceSelection(closes ? `${text}\n${indent}` : text);
    if (done) editor.setCaretPosition(from + text.length);
    return done;
  });
}

/** A closing brace that starts its line goes under the line that opened it. */
function alignClosingBrace(editor: BasicEditorPane): void {
  const { document } = editor;
  const [from, to] = [editor.getLineStartOffset(caretLine(editor)), editor.caretPosition - 1];
  const opener = document.getText(from, to).trim() ? undefined : partnerOf(editor, to, NEAR);
  if (opener === undefined || from < editor.validOffsetStart) return;
  const text = indentOf(document.getLineText(editor.getLineFromOffset(opener)));
  if (text === document.getText(from, to)) return;
  editor.beginEdit();
  editor.replaceRanges([{ from, to, text }]);
  editor.endEdit({ mergeIntoPrevious: true });
}

export function autoIndent(): EditorPlugin {
  return {
    name: 'auto-indent',
    install(editor) {
      editor.addAction('insert-break', insertBreak);
      editor.addActionPostInvoker((name, _, text) => {
        const isCloser = name === 'default-typed' && (text === '}' || text === ']' || text === ')');
        if (isCloser && editor.language?.indentAfter && setting(editor, 'autoIndent'))
          alignClosingBrace(editor);
      });
    },
  };
}
