/** What a schema's checks and forms say to the user. */
const count = (amount: number, noun: string, plural = `${noun}s`): string =>
  `${amount} ${amount === 1 ? noun : plural}`;

const FORMATS = new Map([
  ['date', 'a date, such as 2030-12-31'],
  ['time', 'a time, such as 23:59:00Z'],
  ['date-time', 'a date and time, such as 2030-12-31T23:59:00Z'],
  ['duration', 'a duration, such as PT30M'],
  ['email', 'an email address'],
  ['hostname', 'a host name'],
  ['ipv4', 'an IPv4 address'],
  ['ipv6', 'an IPv6 address'],
  ['regex', 'a regular expression'],
  ['uri', 'a full address, such as https://example.com'],
  ['url', 'a full address, such as https://example.com'],
  ['uuid', 'a UUID'],
]);

/** The English. Its keys share one table with the rest of the kit's words. */
export const schemaWords = {
  schemaGeneralPage: 'General',

  schemaFormBoolean: 'On or off',
  schemaFormNumber: 'Number',
  schemaFormText: 'Text',
  schemaFormChoice: 'Choice',
  schemaFormList: 'List',
  schemaFormGroup: 'Group',
  schemaFormMap: 'Keys and values',
  schemaFormJson: 'JSON',
  /** Tells apart forms that would have the same label. */
  schemaFormDetail: (label: string, detail: string) => `${label} (${detail})`,
  schemaDeprecated: 'This setting is deprecated.',

  schemaTypeBoolean: 'true or false',
  schemaTypeInteger: 'a whole number',
  schemaTypeNumber: 'a number',
  schemaTypeString: 'text',
  schemaTypeArray: 'a list',
  schemaTypeObject: 'an object',
  schemaTypeNull: 'null',
  schemaEither: (items: readonly string[]) =>
    items.length > 1 ? `${items.slice(0, -1).join(', ')} or ${items.at(-1)}` : items.join(''),

  schemaEnter: (what: string) => `Enter ${what}.`,
  schemaChoose: (options: string) => `Choose ${options}.`,
  schemaChooseListed: 'Choose one of the listed values.',
  schemaMinimum: (limit: number) => `Enter ${limit} or more.`,
  schemaMaximum: (limit: number) => `Enter ${limit} or less.`,
  schemaAbove: (limit: number) => `Enter more than ${limit}.`,
  schemaBelow: (limit: number) => `Enter less than ${limit}.`,
  schemaMultipleOf: (step: number) => `Enter a multiple of ${step}.`,
  schemaMinLength: (limit: number) => `Enter at least ${count(limit, 'character')}.`,
  schemaMaxLength: (limit: number) => `Enter at most ${count(limit, 'character')}.`,
  schemaPattern: (pattern: string) => `Enter text that matches ${pattern}.`,
  schemaFormat: (format: string) => `Enter ${FORMATS.get(format) ?? `a valid ${format}`}.`,
  schemaMinItems: (limit: number) => `Add at least ${count(limit, 'item')}.`,
  schemaMaxItems: (limit: number) => `Keep at most ${count(limit, 'item')}.`,
  schemaMinEntries: (limit: number) => `Add at least ${count(limit, 'entry', 'entries')}.`,
  schemaMaxEntries: (limit: number) => `Keep at most ${count(limit, 'entry', 'entries')}.`,
  schemaReadOnly: 'This setting is read-only.',
  schemaDuplicate: 'Remove this duplicate.',
  schemaContains: 'Add an item of the required kind.',
  schemaContainsTooMany: 'Remove some of the items of the same kind.',
  schemaRequired: (key: string) => `Set ${key}.`,
  schemaRequiredWith: (key: string, other: string) => `Set ${key}, which ${other} needs.`,
  schemaOnlyOne: (keys: string) => `Set only one of ${keys}.`,
  schemaUnknownKey: (key: string) => `Remove ${key}, which is not known here.`,
  schemaBadKey: (key: string, cause: string) => `Rename ${key}. ${cause}`,
  schemaNotAllowed: 'This value is not allowed here.',
  schemaAmbiguous: 'This fits more than one form, and must fit only one.',
  schemaUncheckable: 'This value is too complex to check.',

  schemaBrokenRef: (ref: string) => `The schema refers to ${ref}, which does not exist.`,
  schemaEndlessRef: (ref: string) => `The schema's reference to ${ref} never ends.`,
  schemaUnresolvedRef: (url: string) =>
    `The schema refers to another document, ${url}, and there is no resolveSchema to load it.`,
  schemaFailedRef: (url: string, cause: string) =>
    `The schema refers to ${url}, which could not be loaded: ${cause}`,
};

export type SchemaWords = typeof schemaWords;

let inUse: Readonly<SchemaWords> = schemaWords;

export const words = (): Readonly<SchemaWords> => inUse;

/** Takes the words from `table` from now on. It is read at each use, so it may change in place. */
export function useSchemaWords(table: Readonly<SchemaWords>): void {
  inUse = table;
}
