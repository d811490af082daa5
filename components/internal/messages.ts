import { registerMessages } from './message-tables.js';

export { messagesChanged } from './message-tables.js';

/** The containers' part of the message table. `setMessages` changes it in place. */
export const messages = /* @__PURE__ */ registerMessages({
  ok: 'OK',
  apply: 'Apply',
  cancel: 'Cancel',
  help: 'Help',
  close: 'Close',
  retry: 'Retry',
  revertPage: 'Revert page',
  restoreDefaults: 'Restore defaults',
  reset: 'Reset',
  layers: 'Layer to edit',
  readOnlyLayer: 'read-only',
  setHere: 'Set in this layer',
  resetField: (field: string): string => `Reset ${field}`,
  inheritedFrom: (layer: string): string => `From ${layer}`,
  overriddenBy: (layer: string): string => `Overridden by ${layer}`,
  notInLayer: (layer: string): string => `Cannot be set in ${layer}`,
  layerNotRead: (layer: string): string =>
    layer ? `The settings of ${layer} cannot be read` : 'The settings cannot be read',
  pages: 'Pages',
  allPages: 'All pages',
  details: 'Details',
  search: 'Search settings',
  resize: 'Resize',
  moveOrResize: 'Move the dialog with the arrow keys, or resize it with Shift. Enter puts it back.',
  busy: 'Working…',
  edited: 'edited',
  invalid: 'has errors',
  noPages: 'There are no pages.',
  noDetails: 'No details',
  invalidValue: 'This value is not valid.',
  chooseOne: 'Choose one of these options.',
  notANumber: 'Enter a number, with no separator for thousands.',
  numberTooLong: 'This number has too many digits to be stored exactly.',
  textTooShort: (least: number): string => `Enter at least ${String(least)} characters.`,
  textTooLong: (most: number): string =>
    `Enter at most ${most === 1 ? 'one character' : `${String(most)} characters`}.`,
  objectOption: 'This option holds an object, which cannot be read from the page.',
  unknownError: 'Something went wrong.',
  pageFailed: 'This page could not be opened',
  applyFailed: 'Your changes were not applied',
  dataReplaced: 'The data has changed since you began',
  dataReplacedQuestion: 'It may be another record now. Apply your changes to it?',
  applyAnyway: 'Apply anyway',
  dialog: 'Preferences',
  discardQuestion: 'Discard your changes?',
  discard: 'Discard',
  keepEditing: 'Keep editing',
  back: 'Back',
  next: 'Next',
  finish: 'Finish',
  steps: 'Steps',
  stepCount: (position: number, count: number | undefined): string =>
    count === undefined
      ? `Step ${String(position)}`
      : `Step ${String(position)} of ${String(count)}`,
  change: 'Change',
  yes: 'Yes',
  no: 'No',
  finishFailed: 'Could not finish',
  incomplete: 'Complete these steps first.',
  unfinished: 'Finish these steps first. Their answers cannot be applied until then.',
  rollbackFailed: 'Some changes could not be taken back',
  answersLeftOut:
    'Some answers on this step, such as passwords or files, were not kept. Enter them again.',
  finishWithout: 'To finish without those answers, press Finish again.',
  addRow: 'Add',
  removeRow: 'Remove',
  moveRowUp: 'Move up',
  moveRowDown: 'Move down',
  row: (list: string | undefined, position: number): string =>
    `${list ?? 'Row'} ${String(position)}`,
  rowMoved: (position: number, count: number): string =>
    `Moved to ${String(position)} of ${String(count)}`,
  rowRemoved: (position: number): string => `Removed row ${String(position)}`,
  tooFewRows: (min: number): string =>
    `Add at least ${min === 1 ? 'one row' : `${String(min)} rows`}.`,
  tooManyRows: (max: number): string =>
    `Keep at most ${max === 1 ? 'one row' : `${String(max)} rows`}.`,
  notAList: (name: string): string =>
    `"${name}" does not hold a list, so it cannot be edited here.`,
  matches: (count: number): string =>
    count === 1 ? '1 page matches' : `${String(count || 'No')} pages match`,
});
