import { toggleComment } from '../../../core/text/commenting.js';
import { Structure } from '../../../core/text/structure.js';
import { editorMessages as words } from '../editor-messages.js';
import type { Plugin } from '../plugin-manager.js';
import type { PaneWith, RangeEditing } from './pane-members.js';

type Editor = PaneWith<'addAction' | 'showFeedback'>;

export function commentToggling({ model, syntax }: RangeEditing): Plugin<Editor> {
  return {
    name: 'comment-toggling',
    install(editor) {
      editor.addAction('toggle-comment', () => {
        const structure = new Structure(model, syntax);
        const toggle = toggleComment(
          {
            rulesAt: (offset) => structure.rulesAt(offset, 0),
            isInComment: (offset) => (structure.commentBefore(offset)?.to ?? 0) > offset,
          },
          model,
        );
        if (toggle) return model.editLines(toggle, { name: words.stepComment, takesFolds: true });
        editor.showFeedback(words.nestedComment);
        return false;
      });
    },
  };
}
