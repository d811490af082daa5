import type { Plugin } from '../plugin-manager.js';
import { autoIndent } from './auto-indent.js';
import { braceMatching } from './brace-matching.js';
import { commentToggling } from './comment-toggling.js';
import { currentLine } from './current-line.js';
import { findAndReplace } from './find-and-replace.js';
import { folding } from './folding.js';
import { goToLine } from './go-to-line.js';
import { lineNumbers } from './line-numbers.js';
import type { PaneMembers, RangeEditing } from './pane-members.js';
import { statusBar } from './status-bar.js';

/** A new set for one pane. But for `editing`, they use nothing that a host's own plugin could not. */
export function builtInPlugins(editing: RangeEditing): Plugin<PaneMembers>[] {
  return [
    lineNumbers(),
    folding(),
    currentLine(),
    braceMatching(),
    autoIndent(editing),
    commentToggling(editing),
    findAndReplace(),
    goToLine(),
    statusBar(),
  ];
}
