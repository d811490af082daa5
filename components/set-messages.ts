import { auditMessages } from './audit-profile-panel/audit-messages.js';
import { editorMessages } from './basic-editor-pane/editor-messages.js';
import { completionMessages } from './basic-editor-pane/plugins/completion/completion-messages.js';
import { fieldMessages } from './internal/fields/field-messages.js';
import { joinMessages, replaceMessages } from './internal/message-tables.js';
import { messages as panelMessages } from './internal/messages.js';
import { schemaMessages } from './internal/schema/schema-messages.js';
import { jsonSchemaMessages } from './json-schema-plugin/json-schema-messages.js';
import { jsonMessages } from './settings-panel/json-messages.js';
import { settingsMessages } from './settings-panel/settings-messages.js';
import { updateMessages } from './update-center-wizard/update-messages.js';

/** Every word that the kit shows. */
export type Messages = typeof panelMessages &
  typeof editorMessages &
  typeof completionMessages &
  typeof schemaMessages &
  typeof auditMessages &
  typeof jsonSchemaMessages &
  typeof fieldMessages &
  typeof jsonMessages &
  typeof settingsMessages &
  typeof updateMessages;

/** The words in use. Change them with `setMessages`. */
export const messages: Readonly<Messages> = /* @__PURE__ */ joinMessages<Messages>(
  panelMessages,
  editorMessages,
  completionMessages,
  schemaMessages,
  auditMessages,
  jsonSchemaMessages,
  fieldMessages,
  jsonMessages,
  settingsMessages,
  updateMessages,
);

/** Replaces the kit's words in all elements. Those left out, or all with no argument, are English. */
export function setMessages(replacements: Partial<Messages> = {}): void {
  for (const [key, value] of Object.entries(replacements)) {
    if (!Object.hasOwn(messages, key)) throw new TypeError(`There is no message "${key}".`);
    const type = typeof Reflect.get(messages, key);
    if (typeof value !== type) throw new TypeError(`The message "${key}" must be a ${type}.`);
  }
  replaceMessages(replacements);
}
