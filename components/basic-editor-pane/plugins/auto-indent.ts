import type { RangeEdit } from '../../../core/text/commands.js';
import { insertText } from '../../../core/text/edits.js';
import { alignClosingLine, insertIndentedBreak } from '../../../core/text/indenting.js';
import { Structure } from '../../../core/text/structure.js';
import { indentStyleOf } from '../actions/typing.js';
import { editorMessages as words } from '../editor-messages.js';
import type { Plugin } from '../plugin-manager.js';
import type { PaneWith, RangeEditing } from './pane-members.js';

type Editor = PaneWith<'addAction' | 'addActionPostInvoker'>;

/** The characters that can complete a closing line. */
const CLOSES_LINE = /^[)\]{}/>:* ]$/;

export function autoIndent(inner: RangeEditing): Plugin<Editor> {
  const { model, settings, syntax, view } = inner;

  const lineBreak = (): RangeEdit =>
    settings.get('autoIndent')
      ? insertIndentedBreak(indentStyleOf(inner), new Structure(model, syntax))
      : insertText('\n');

  function alignClosingLines(): void {
    const align = alignClosingLine(
      () => indentStyleOf(inner),
      new Structure(model, syntax),
      (offset) => syntax.styleAt(offset),
    );
    const changes = model.selection.ranges.flatMap((range) => align(range, model).changes);
    // Two carets on one line may both ask for its indent.
    const distinct = changes.filter(({ from }, index) => from !== changes[index - 1]?.from);
    if (model.change(distinct, { name: words.stepEdit, mergeIntoPrevious: true }))
      view.revealCaret();
  }

  return {
    name: 'auto-indent',
    install(editor) {
      editor.addAction('insert-break', () => {
        const done = model.editRanges(lineBreak(), { name: words.stepNewLine });
        if (done) view.revealCaret();
        return done;
      });
      editor.addActionPostInvoker((name, _, text) => {
        if (name !== 'default-typed' || typeof text !== 'string' || !CLOSES_LINE.test(text)) return;
        if (syntax.language && settings.get('autoIndent')) alignClosingLines();
      });
    },
  };
}
