import { registerMessages } from '../internal/message-tables.js';

/** The editor's part of the message table, apart so that the panels need not load it. */
export const editorMessages = /* @__PURE__ */ registerMessages({
  editor: 'Code editor',
  editorHint: 'Press Escape, then Tab, to leave the editor.',
  editorMenu: 'Editor actions',
  textRequired: 'Enter some text.',
  stepEdit: 'Edit',
  stepTyping: 'Typing',
  stepOverwrite: 'Overwrite',
  stepDelete: 'Delete',
  stepNewLine: 'New line',
  stepIndent: 'Indent',
  stepUnindent: 'Unindent',
  stepCut: 'Cut',
  stepPaste: 'Paste',
  stepDuplicate: 'Duplicate',
  stepMove: 'Move text',
  stepComment: 'Toggle comment',
  stepFormat: 'Format',
  stepNavigate: 'Navigate',
  find: 'Find',
  replace: 'Replace',
  replaceAll: 'Replace all',
  matchCase: 'Match case',
  wholeWord: 'Whole words',
  regex: 'Regular expression',
  previousMatch: 'Previous match',
  nextMatch: 'Next match',
  closeBar: 'Close',
  goToLine: 'Go to line',
  plainText: 'Plain text',
  readOnly: 'Read only',
  protected: 'Protected',
  overwrite: 'Overwrite',
  isReadOnly: 'This text is read-only.',
  isProtected: 'This text is protected.',
  matchCount: (current: number, count: number): string =>
    count === 0 ? 'No matches' : current > 0 ? `${current} of ${count}` : `${count} found`,
  lineRange: (count: number): string => `1 to ${count}, or line:column`,
  caretCount: (count: number): string => `${count} carets`,
  tooManyOccurrences: (count: number, limit: number): string =>
    `There are ${count} occurrences; at most ${limit} can be selected.`,
  printLimit: (printed: number, count: number): string =>
    `The text is too long to print whole. It stops here, in line ${printed} of ${count}.`,
  caretPosition: (line: number, column: number, selected: number): string =>
    `Ln ${line}, Col ${column}${selected ? ` (${selected} selected)` : ''}`,
});
