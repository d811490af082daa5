import type { EditorPlugin } from '../extension-types.js';
import { autoIndent } from './auto-indent.js';
import { braceMatching } from './brace-matching.js';
import { commentToggling } from './comment-toggling.js';
import { currentLine } from './current-line.js';
import { findAndReplace } from './find-and-replace.js';
import { folding } from './folding.js';
import { goToLine } from './go-to-line.js';
import { lineNumbers } from './line-numbers.js';
import { statusBar } from './status-bar.js';

/** A new set for one pane. They use nothing that a host's own plugin could not. */
export function builtInPlugins(): EditorPlugin[] {
  const all = [
    lineNumbers,
    folding,
    currentLine,
    braceMatching,
    autoIndent,
    commentToggling,
    findAndReplace,
    goToLine,
    statusBar,
  ];
  return all.map((create) => create());
}
