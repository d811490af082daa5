import { messages, messagesChanged, type Messages } from './messages.js';

const english = /* @__PURE__ */ Object.assign({}, messages);

/** Replaces the kit's words in all elements. Those left out, or all with no argument, are English. */
export function setMessages(replacements: Partial<Messages> = {}): void {
  for (const [key, value] of Object.entries(replacements)) {
    if (!Object.hasOwn(english, key)) throw new TypeError(`There is no message "${key}".`);
    const type = typeof Reflect.get(english, key);
    if (typeof value !== type) throw new TypeError(`The message "${key}" must be a ${type}.`);
  }
  Object.assign(messages, english, replacements);
  messagesChanged.emit();
}
