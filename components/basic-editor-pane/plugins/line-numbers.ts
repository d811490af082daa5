import type { EditorPlugin } from '../extension-types.js';
import { caretLine, setting, span } from './helpers.js';

export function lineNumbers(): EditorPlugin {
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
