import { auditMessages, auditMessagesChanged } from '../audit-profile-panel/audit-messages.js';
import { editorMessages, editorMessagesChanged } from '../basic-editor-pane/editor-messages.js';
import { updateMessages, updateMessagesChanged } from '../update-center-wizard/update-messages.js';
import { messages as panelMessages, messagesChanged } from './messages.js';

/** Every word that the kit shows. */
export type Messages = typeof panelMessages &
  typeof editorMessages &
  typeof auditMessages &
  typeof updateMessages;

const english: Messages = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ Object.assign({}, panelMessages, editorMessages),
  auditMessages,
  updateMessages,
);

/** The words in use. Change them with `setMessages`. */
export const messages: Readonly<Messages> = /* @__PURE__ */ Object.assign({}, english);

/** Replaces the kit's words in all elements. Those left out, or all with no argument, are English. */
export function setMessages(replacements: Partial<Messages> = {}): void {
  for (const [key, value] of Object.entries(replacements)) {
    if (!Object.hasOwn(english, key)) throw new TypeError(`There is no message "${key}".`);
    const type = typeof Reflect.get(english, key);
    if (typeof value !== type) throw new TypeError(`The message "${key}" must be a ${type}.`);
  }
  for (const table of [messages, panelMessages, editorMessages, auditMessages, updateMessages])
    Object.assign(table, english, replacements);
  messagesChanged.emit();
  editorMessagesChanged.emit();
  auditMessagesChanged.emit();
  updateMessagesChanged.emit();
}
