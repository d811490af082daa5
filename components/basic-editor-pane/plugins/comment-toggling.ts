import { toggleComment } from '../../../core/text/commenting.js';
import { editorMessages as words } from '../editor-messages.js';
import type { Plugin } from '../plugin-manager.js';
import type { PaneWith, RangeEditing } from './pane-members.js';

type Editor = PaneWith<'addAction'>;

export function commentToggling({ model, syntax }: RangeEditing): Plugin<Editor> {
  return {
    name: 'comment-toggling',
    install(editor) {
      editor.addAction('toggle-comment', () =>
        model.editLines(
          toggleComment((offset) => syntax.rulesAt(offset, 0)),
          { name: words.stepComment },
        ),
      );
    },
  };
}
