import { registerMessages } from '../message-tables.js';

const KINDS: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

/** The bound fields' part of the message table. `setMessages` changes it in place. */
export const fieldMessages = /* @__PURE__ */ registerMessages({
  /** `kinds` are JSON's names for types. `part` is the property or item that is wrong, or empty. */
  expectedType: (kinds: readonly string[], part: string): string => {
    const names = kinds.map((kind) => KINDS[kind] ?? 'a value from the form').join(' or ');
    if (part === '[]') return `Each item must be ${names}.`;
    return `${part ? `"${part}"` : 'This value'} must be ${names}.`;
  },
  otherType: 'This value is of the wrong type.',
  unknownType: 'The type of this value is not known. Set it in the form first.',
  valueNotShown: (name: string): string =>
    `"${name}" cannot show its value, so changes to it are not saved. Bind its control with useField or bindField.`,
  fieldNotEmptied: (name: string): string =>
    `"${name}" shows a value that is not stored. Bind its control with useField or bindField.`,
});
