import { toggleComment } from '../../../core/text/commenting.js';
import { lineStartAt } from '../../../core/text/lines.js';
import { caretAt, extentOf, mapRanges } from '../../../core/text/selection.js';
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
        const { document } = model;
        const selection = mapRanges(model.selection, (range) =>
          caretAt(lineStartAt(document, extentOf(range).from)),
        );
        const structure = new Structure({ document, selection }, syntax);
        // A guess could write an HTML comment into a script.
        if (!selection.ranges.every(({ head }) => structure.knowsRulesAt(head))) {
          editor.showFeedback(words.unknownComment);
          return false;
        }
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
