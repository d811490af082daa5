import { html } from 'lit';
import { editorMessages as words } from '../editor-messages.js';
import type { Plugin } from '../plugin-manager.js';
import { Bar, onEnter, type BarEditor } from './bar.js';
import type { KeyResolver, PaneWith } from './pane-members.js';

type Editor = BarEditor &
  PaneWith<
    | 'document'
    | 'lineCount'
    | 'getLineStartOffset'
    | 'beginNavigation'
    | 'endNavigation'
    | 'setCaretPositionCenter'
    | 'addAction'
  >;

/** A line or a column past the end means the last. */
function jump(editor: Editor, wanted: number, column = 0): void {
  const line = Math.max(0, Math.min(wanted, editor.lineCount - 1));
  const { length } = editor.document.getLineText(line);
  editor.beginNavigation({ name: words.goToLine });
  editor.setCaretPositionCenter(
    editor.getLineStartOffset(line) + Math.max(0, Math.min(column, length)),
  );
  editor.endNavigation();
}

export function goToLine(keys: KeyResolver): Plugin<Editor> {
  return {
    name: 'go-to-line',
    install(editor) {
      let isInvalid = false;
      const go = onEnter(({ target }) => {
        const [, line, column = 1] =
          /^\s*(\d+)\s*(?:[:,]\s*(\d+)\s*)?$/.exec((target as HTMLInputElement).value) ?? [];
        isInvalid = line === undefined;
        bar.draw();
        if (line === undefined) return;
        bar.close();
        jump(editor, +line - 1, +column - 1);
      });
      const bar: Bar = new Bar(
        editor,
        keys,
        'go-to-line-bar',
        () =>
          html`<input
              aria-label=${words.goToLine}
              placeholder=${words.goToLine}
              aria-invalid=${isInvalid}
              @keydown=${go}
            /><output>${words.lineRange(editor.lineCount)}</output>${bar.closeButton}`,
        () => (isInvalid = false),
      );
      editor.addAction('go-to-line', (_, line) =>
        typeof line === 'number' ? jump(editor, Math.trunc(line) || 0) : bar.open(),
      );
    },
  };
}
