import { schemaWords, useSchemaWords, type SchemaWords } from '../../../core/schema/words.js';
import { messagesChanged, registerMessages } from '../message-tables.js';

const controlWords = {
  optionNumber: (position: number): string => `Option ${position}`,
  optionMissing: (position: number): string =>
    `Set option ${position} too: the later ones follow it.`,
  optionItem: (label: string, position: number): string => `${label}, item ${position}`,
  optionForm: (label: string): string => `Form of ${label}`,
  addItem: 'Add',
  addItemTo: (label: string): string => `Add to ${label}`,
  removeItem: (label: string): string => `Remove ${label}`,
  moveItemUp: (label: string): string => `Move up ${label}`,
  moveItemDown: (label: string): string => `Move down ${label}`,
  showMoreItems: (count: number): string => `Show ${count} more`,
  entryKey: 'Key',
  entryKeyOf: (label: string, position: number): string => `${label}, key ${position}`,
  entryValueOf: (label: string, position: number): string => `${label}, value ${position}`,
  keyMissing: 'Enter a key.',
  keyTaken: 'Another entry has this key.',
  keyRefused: 'This key is not allowed here.',
  enterValue: 'Enter a value.',
  leaveEmpty: 'Leave empty',
  leaveEmptyOf: (label: string): string => `Leave empty: ${label}`,
  keepValue: 'Keep',
  keepValueOf: (label: string): string => `Keep ${label}`,
  hiddenValue: 'Hidden',
  maskBroken: 'Replace all of the dots, or none of them.',
  maskMoved:
    'These dots stand for a secret, which would show here. Move them back, or replace them.',
  readOnlyChanged: (key: string): string => `${key} is read-only.`,
  notSet: 'Not set',
  emptyText: '(empty)',
  nullValue: 'None',
  nullValueOf: (label: string): string => `None for ${label}`,
  notJson: (cause: string): string => `This is not JSON. ${cause}`,
  notANumber: 'Enter a number.',
  valueMissing: 'This setting needs a value.',
  requiredSetting: 'Required',
  deprecatedSetting: 'Deprecated',
  schemaNotRead: 'These settings cannot be shown',
};

type FormKey = `schemaForm${'Text' | 'Number' | 'Boolean' | 'List' | 'Group'}`;

/** The names of five forms go by the keys that hosts translate for the audit panel. */
type SchemaMessages = typeof controlWords &
  Omit<SchemaWords, FormKey> &
  Record<'formText' | 'formNumber' | 'formBoolean' | 'formList' | 'formObject', string>;

function register(): SchemaMessages {
  const {
    schemaFormText: formText,
    schemaFormNumber: formNumber,
    schemaFormBoolean: formBoolean,
    schemaFormList: formList,
    schemaFormGroup: formObject,
    ...rest
  } = schemaWords;
  const forms = { formText, formNumber, formBoolean, formList, formObject };
  const table = registerMessages({ ...rest, ...forms, ...controlWords });
  const share = (): void =>
    useSchemaWords({
      ...table,
      schemaFormText: table.formText,
      schemaFormNumber: table.formNumber,
      schemaFormBoolean: table.formBoolean,
      schemaFormList: table.formList,
      schemaFormGroup: table.formObject,
    });
  share();
  messagesChanged.subscribe(share);
  return table;
}

/** The words of the controls that are drawn from a schema, and of its checks. */
export const schemaMessages = /* @__PURE__ */ register();
