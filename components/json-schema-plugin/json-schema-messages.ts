import { registerMessages } from '../internal/message-tables.js';

/** The words of `jsonSchemaPlugin`. `setMessages` changes them in place. */
export const jsonSchemaMessages = /* @__PURE__ */ registerMessages({
  noJsonProblems: 'No problems found',
  jsonTooLong: (limit: number): string =>
    `This text was not checked: it has more than ${limit.toLocaleString()} characters.`,
  jsonCheckFailed: (reason: string): string => `This text was not checked: ${reason}`,
  jsonNotInstalled: 'No text was checked: the plugin is not installed in an editor.',
  jsonDefault: (value: string): string => `Default: ${value}`,
});
