import { registerMessages } from '../internal/message-tables.js';

/** The settings panel's part of the message table. */
export const settingsMessages = /* @__PURE__ */ registerMessages({
  settings: 'Settings',
  schemaFailed: 'The settings could not be shown',
  schemaLeftOut: 'Some settings could not be shown',
  cannotCheck: 'They cannot be checked until the settings can be shown.',
  searchHint: 'Type @modified to list what this layer sets.',
  settingsFound: (count: number): string =>
    count === 1 ? '1 setting found' : `${String(count || 'No')} settings found`,
  showAllFound: (count: number): string => `Show all ${String(count)} found`,
});
