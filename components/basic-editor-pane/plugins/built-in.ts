import type { Plugin } from '../plugin-manager.js';
import { braceMatching } from './brace-matching.js';
import { currentLine } from './current-line.js';
import { editingPlugins } from './editing-plugins.js';
import { findAndReplace } from './find-and-replace.js';
import { folding } from './folding.js';
import { goToLine } from './go-to-line.js';
import { lineNumbers } from './line-numbers.js';
import type { KeyResolver, PaneMembers, RangeEditing } from './pane-members.js';
import { statusBar } from './status-bar.js';

/** A new set for one pane. But for `inner`, they use nothing that a host's own plugin could not. */
export function builtInPlugins(
  inner: RangeEditing & { readonly actions: KeyResolver },
): Plugin<PaneMembers>[] {
  return [
    lineNumbers(),
    folding(inner),
    currentLine(),
    braceMatching(),
    ...editingPlugins(inner),
    findAndReplace(inner.actions),
    goToLine(inner.actions),
    statusBar(),
  ];
}
