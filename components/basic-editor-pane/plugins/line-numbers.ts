import type { Plugin } from '../plugin-manager.js';
import { caretLine, setting, span } from './helpers.js';
import type { PaneWith } from './pane-members.js';

type Editor = PaneWith<
  | 'caretPosition'
  | 'getLineFromOffset'
  | 'getLineStartOffset'
  | 'getLineEndOffset'
  | 'select'
  | 'getProperty'
  | 'addGutter'
>;

export function lineNumbers(): Plugin<Editor> {
  let current: number | undefined;
  return {
    name: 'line-numbers',
    install(editor) {
      editor.addGutter({
        name: 'line-numbers',
        render: (line) =>
          line === current
            ? span('current', String(line + 1))
            : current === undefined
              ? undefined
              : String(line + 1),
        click: (line) =>
          editor.select(editor.getLineEndOffset(line), editor.getLineStartOffset(line)),
      });
    },
    update(_, editor) {
      current = setting(editor, 'lineNumbers') ? caretLine(editor) : undefined;
    },
  };
}
