import type { RangeEdit } from '../../../core/text/commands.js';
import { insertText } from '../../../core/text/edits.js';
import {
  alignClosingBrace,
  insertIndentedBreak,
  type IndentSyntax,
} from '../../../core/text/indenting.js';
import { editorMessages as words } from '../editor-messages.js';
import type { Plugin } from '../plugin-manager.js';
import { setting } from './helpers.js';
import type { PaneWith, RangeEditing } from './pane-members.js';

type Editor = PaneWith<'language' | 'getProperty' | 'addAction' | 'addActionPostInvoker'>;

function lineBreak(editor: Editor, syntax: IndentSyntax): RangeEdit {
  if (!setting(editor, 'autoIndent')) return insertText('\n');
  const style = { tabSize: setting(editor, 'tabSize'), useTabs: setting(editor, 'useTabs') };
  return insertIndentedBreak(style, syntax);
}

export function autoIndent({ model, syntax, view }: RangeEditing): Plugin<Editor> {
  return {
    name: 'auto-indent',
    install(editor) {
      editor.addAction('insert-break', () => {
        const done = model.editRanges(lineBreak(editor, syntax), { name: words.stepNewLine });
        if (done) view.revealCaret();
        return done;
      });
      editor.addActionPostInvoker((name, _, text) => {
        const isCloser = name === 'default-typed' && (text === '}' || text === ']' || text === ')');
        if (!isCloser || !editor.language?.indentAfter || !setting(editor, 'autoIndent')) return;
        const options = { name: words.stepEdit, mergeIntoPrevious: true };
        model.editRanges(
          alignClosingBrace((offset) => syntax.styleAt(offset)),
          options,
        );
      });
    },
  };
}
