/** The actions that select the same text in other places. */
import type { CommandContext } from '../../../core/text/commands.js';
import type { EditingModel } from '../../../core/text/editing-model.js';
import { allOccurrences, withNextOccurrence } from '../../../core/text/select-occurrences.js';
import type { TextSelection } from '../../../core/text/selection.js';
import { editorMessages as words } from '../editor-messages.js';
import type { EditorView } from '../view/editor-view.js';
import type { Action } from './actions.js';

/** With more, each key would take about a second. */
const MAX_OCCURRENCES = 50_000;

export interface OccurrenceActionsHost {
  readonly model: CommandContext & Pick<EditingModel, 'selection' | 'setSelection'>;
  readonly view: Pick<EditorView, 'revealCaret'>;
  readonly overlays: { showFeedback(message: string): void };
}

export function occurrenceActions(host: OccurrenceActionsHost): Record<string, Action> {
  const selecting =
    (find: (selection: TextSelection, context: CommandContext) => TextSelection) => (): boolean => {
      const { model, view, overlays } = host;
      const before = model.selection;
      const found = find(before, model);
      if (found.ranges.length > MAX_OCCURRENCES) {
        overlays.showFeedback(words.tooManyOccurrences(found.ranges.length, MAX_OCCURRENCES));
        return false;
      }
      model.setSelection(found);
      view.revealCaret();
      return model.selection !== before;
    };
  return {
    'select-next-occurrence': selecting(withNextOccurrence),
    'select-all-occurrences': selecting(allOccurrences),
  };
}
