import { registerMessages } from '../internal/message-tables.js';

/** The words of `jsonSchemaPlugin`. `setMessages` changes them in place. */
export const jsonSchemaMessages = /* @__PURE__ */ registerMessages({
  noJsonProblems: 'No problems found',
  jsonDefault: (value: string): string => `Default: ${value}`,
});
