import { toggleComment } from '../../../core/text/commenting.js';
import { editorMessages as words } from '../editor-messages.js';
import type { Plugin } from '../plugin-manager.js';
import type { PaneWith, RangeEditing } from './pane-members.js';

type Editor = PaneWith<'language' | 'addAction'>;

export function commentToggling({ model }: RangeEditing): Plugin<Editor> {
  return {
    name: 'comment-toggling',
    install(editor) {
      editor.addAction('toggle-comment', () =>
        model.editLines(toggleComment(editor.language ?? {}), { name: words.stepComment }),
      );
    },
  };
}
