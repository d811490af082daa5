import type { Plugin } from '../plugin-manager.js';
import { autoIndent } from './auto-indent.js';
import { closeBrackets } from './close-brackets.js';
import { commentToggling } from './comment-toggling.js';
import { enclosingSelection } from './enclosing-selection.js';
import { occurrences } from './occurrences.js';
import type { PaneMembers, RangeEditing } from './pane-members.js';

/** The built-in plugins that help with typing. */
export function editingPlugins(inner: RangeEditing): Plugin<PaneMembers>[] {
  return [
    autoIndent(inner),
    closeBrackets(inner),
    commentToggling(inner),
    enclosingSelection(inner),
    occurrences(inner),
  ];
}
