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
  pages: 'Pages',
  details: 'Details',
  search: 'Search settings',
  resize: 'Resize',
  busy: 'Working…',
  edited: 'edited',
  invalid: 'has errors',
  noPages: 'There are no pages.',
  noDetails: 'No details',
  invalidValue: 'This value is not valid.',
  chooseOne: 'Choose one of these options.',
  unknownError: 'Something went wrong.',
  pageFailed: 'This page could not be opened',
  applyFailed: 'Your changes were not applied',
  dialog: 'Preferences',
  discardQuestion: 'Discard your changes?',
  discard: 'Discard',
  keepEditing: 'Keep editing',
  back: 'Back',
  next: 'Next',
  finish: 'Finish',
  steps: 'Steps',
  change: 'Change',
  yes: 'Yes',
  no: 'No',
  finishFailed: 'Could not finish',
  incomplete: 'Complete these steps first.',
  matches: (count: number): string =>
    count === 1 ? '1 page matches' : `${String(count || 'No')} pages match`,
});
