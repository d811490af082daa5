/**
 * The editing commands of Input Events that apply to plain text. Virtual keyboards, the browser's menus and
 * the system's own shortcuts ask for them, with no key that the keymap would see.
 */

interface InputCommand {
  readonly action: string;
  /** What the action is given: the event's text, as it is or as if from the clipboard. */
  readonly takes?: 'text' | 'transfer';
  /** Whether the range that the browser names is the one to edit. Of rows and misspelt words it knows more. */
  readonly usesTarget?: true;
}

const typing: InputCommand = { action: 'default-typed', takes: 'text', usesTarget: true };
const pasting: InputCommand = {
  action: 'paste-from-clipboard',
  takes: 'transfer',
  usesTarget: true,
};
const deleting: InputCommand = { action: 'delete-selection', usesTarget: true };

export const INPUT_COMMANDS: Readonly<Record<string, InputCommand | undefined>> = {
  insertText: typing,
  insertReplacementText: { ...typing, action: 'insert-replacement' },
  insertFromYank: pasting,
  insertFromPaste: pasting,
  insertFromPasteAsQuotation: pasting,
  insertFromDrop: pasting,
  insertParagraph: { action: 'insert-break' },
  insertLineBreak: { action: 'insert-break' },
  insertTranspose: { action: 'transpose' },
  deleteContent: deleting,
  deleteByCut: deleting,
  deleteByDrag: deleting,
  deleteContentBackward: { action: 'delete-previous', usesTarget: true },
  deleteContentForward: { action: 'delete-next', usesTarget: true },
  deleteWordBackward: { action: 'delete-previous-word' },
  deleteWordForward: { action: 'delete-next-word' },
  deleteSoftLineBackward: { action: 'delete-to-line-start', usesTarget: true },
  deleteSoftLineForward: { action: 'delete-to-line-end', usesTarget: true },
  deleteEntireSoftLine: { action: 'delete-line-text', usesTarget: true },
  deleteHardLineBackward: { action: 'delete-to-line-start' },
  deleteHardLineForward: { action: 'delete-to-line-end' },
  formatIndent: { action: 'indent' },
  formatOutdent: { action: 'unindent' },
  historyUndo: { action: 'undo' },
  historyRedo: { action: 'redo' },
};

/** The event's text, which is in `data` or in `dataTransfer`, depending on the command and the browser. */
export function textOf({ data, dataTransfer }: InputEvent): string | undefined {
  return data ?? dataTransfer?.getData('text/plain');
}

export function transferOf(event: InputEvent): DataTransfer {
  if (event.data === null && event.dataTransfer) return event.dataTransfer;
  const transfer = new DataTransfer();
  transfer.setData('text/plain', event.data ?? '');
  return transfer;
}
