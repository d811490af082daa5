import { registerMessages } from '../internal/message-tables.js';

/** The JSON view's part of the message table. `setMessages` changes it in place. */
export const jsonMessages = /* @__PURE__ */ registerMessages({
  settingsView: 'View',
  formView: 'Form',
  jsonView: 'JSON',
  jsonEditorFailed: 'The JSON editor could not be loaded',
  jsonOf: (layer: string): string => (layer ? `${layer} settings as JSON` : 'Settings as JSON'),
});
