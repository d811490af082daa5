import { editorMessages as words } from '../editor-messages.js';
import type { Plugin } from '../plugin-manager.js';
import { fill } from '../view/fill.js';
import { caretLine, setting, span } from './helpers.js';
import type { PaneWith } from './pane-members.js';

type Editor = PaneWith<
  | 'caretPosition'
  | 'getLineFromOffset'
  | 'getLineStartOffset'
  | 'selectionStart'
  | 'selectionEnd'
  | 'selections'
  | 'protected'
  | 'readOnly'
  | 'overwrite'
  | 'lineEnding'
  | 'language'
  | 'getProperty'
  | 'addBar'
>;

const ENDINGS = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

export function statusBar(): Plugin<Editor> {
  const bar = Object.assign(document.createElement('div'), { className: 'status' });
  const fields = ['', 'mode', 'mode', '', ''].map((name) => bar.appendChild(span(name)));
  bar.part.add('status-bar');
  return {
    name: 'status-bar',
    install: (editor) => void editor.addBar(bar, 'bottom'),
    update(_, editor) {
      bar.hidden = !setting(editor, 'statusBar');
      if (bar.hidden) return;
      const line = caretLine(editor);
      const column = editor.caretPosition - editor.getLineStartOffset(line);
      const lock = editor.protected ? words.protected : editor.readOnly && words.readOnly;
      const mode = lock || (editor.overwrite && words.overwrite);
      const carets = editor.selections.length;
      const texts = [
        words.caretPosition(line + 1, column + 1, editor.selectionEnd - editor.selectionStart),
        carets > 1 ? words.caretCount(carets) : '',
        mode || '',
        ENDINGS[editor.lineEnding],
        editor.language?.name ?? words.plainText,
      ];
      fields.forEach((field, at) => {
        if (field.textContent !== texts[at]) fill(field, texts[at] ?? '');
      });
    },
  };
}
