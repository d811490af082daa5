import { selectEnclosing } from '../../../core/text/enclosing.js';
import type { Plugin } from '../plugin-manager.js';
import type { PaneWith, RangeEditing } from './pane-members.js';

export function enclosingSelection({
  model,
  syntax,
  view,
}: RangeEditing): Plugin<PaneWith<'addAction'>> {
  return {
    name: 'enclosing-selection',
    install(editor) {
      editor.addAction('select-enclosing', () => {
        const before = model.selection;
        model.setSelection(selectEnclosing(model, syntax) ?? before);
        view.revealCaret();
        return model.selection !== before;
      });
    },
  };
}
