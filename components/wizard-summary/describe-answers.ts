import { isMoment, showMoment } from '../../core/fields/moments.js';
import { isPlainObject, startsWith } from '../../core/namespace/values.js';
import { readAnswers } from '../../core/wizard/answers.js';
import { leavesOf, storable, type Piece } from '../../core/wizard/storable.js';
import type { Visit } from '../../core/wizard/trail.js';
import type { Secrets } from '../fsm-wizard/secrets.js';
import { bindingsOf, isBlank, keyOf, wordingIn } from '../fsm-wizard/step-fields.js';
import type { WizardContainer } from '../fsm-wizard/wizard-container.js';
import type { Wording } from '../internal/container/page-sections.js';
import { holderOf } from '../internal/fields/addresses.js';
import type { Binding } from '../internal/fields/binding.js';
import { optionsOf } from '../internal/fields/choice-controls.js';
import { isRadio, tickOf, type Field } from '../internal/fields/field.js';
import { isRow, listOf } from '../internal/fields/list-view.js';
import { messages } from '../internal/messages.js';
import { isInstance } from '../internal/realm.js';

/** The words of a label, without those of the controls and hints in it. */
function wordsIn(node: Node | null | undefined): string {
  if (isInstance(node, Text)) return node.data;
  const isWords = isInstance(node, Element) && !node.matches('select,textarea,button,small,output');
  return isWords ? [...node.childNodes].map(wordsIn).join('').trim() : '';
}

function labelOf(field: Field): string {
  const [label] = (field as Partial<HTMLInputElement>).labels ?? [field.closest('label')];
  return field.ariaLabel ?? field.getAttribute('label') ?? wordsIn(label);
}

function textOf(value: unknown, choices: [unknown, string][]): string {
  if (Array.isArray(value) || isPlainObject(value)) {
    return Object.values(value)
      .map((item) => textOf(item, choices))
      .join(', ');
  }
  const chosen = choices.find(([choice]) => String(choice) === String(value))?.[1];
  if (typeof value === 'boolean') return chosen ?? (value ? messages.yes : messages.no);
  return chosen || (isInstance(value, File) ? value.name : String(value));
}

/** The labels of the lists around a field, each with the number of its row: `Servers 2`. */
function rowsAround(element: Element): string[] {
  const row = holderOf(element);
  if (!row) return [];
  if (!isRow(row)) return rowsAround(row);
  const list = listOf(row);
  const label = Reflect.get(list, 'label') as string | undefined;
  return [...rowsAround(list), messages.row(label ?? list.name, list.pwList.indexOf(row) + 1)];
}

function labelFor({ name, fields, element }: Binding): string {
  const isGroup = fields.length > 1 || isRadio(element);
  const own = isGroup
    ? wordsIn(element.closest('fieldset')?.querySelector('legend'))
    : labelOf(element);
  const rows = rowsAround(element);
  return [...rows, ...(name === '.' && rows.length > 0 ? [] : [own || name])].join(', ');
}

function choicesOf({ fields, element }: Binding): [unknown, string][] {
  if (fields.length > 1 || isRadio(element))
    return fields.map((each) => [each.value, labelOf(each)]);
  return optionsOf(element).map((option) => [option.value, option.textContent.trim()]);
}

function describe(binding: Binding, secrets: Secrets): [string, string][] {
  const { element, fields, place } = binding;
  const isFlag = tickOf(element) !== undefined && !isRadio(element) && fields.length === 1;
  const value = place.read() ?? (isFlag ? false : undefined);
  if (isBlank(value) || binding.isOff || element.type === 'hidden') return [];
  const type = element.type ?? '';
  const shown = isMoment(value, type) ? showMoment(value, type, false).replace('T', ' ') : value;
  const leaves = leavesOf({ key: keyOf(binding).map(String), value });
  const text = leaves.some(({ key }) => secrets.has(key))
    ? '••••••••'
    : textOf(shown, choicesOf(binding));
  return [[labelFor(binding), text]];
}

/** A section words its own answers. What a page stores by itself has no label, so its key stands in. */
function describeStored(
  answers: readonly Piece[],
  wordingOf: (key: readonly string[]) => Wording | undefined,
): [string, string][] {
  // The first edit in an object that was not there is an edit of the whole object.
  const split = ({ key, value }: Piece): Piece[] => {
    const members = Object.entries(isPlainObject(value) ? value : {}).flatMap(([name, member]) =>
      split({ key: [...key, name], value: member }),
    );
    return members.some((member) => wordingOf(member.key)) ? members : [{ key, value }];
  };
  return answers
    .flatMap(split)
    .map(({ key, value }) => ({
      value,
      label: key.join('.'),
      choices: [],
      position: Number.MAX_VALUE,
      ...wordingOf(key),
    }))
    .filter(({ value }) => !isBlank(value))
    .sort((a, b) => a.position - b.position)
    .map(({ label, value, choices }) => [label, textOf(value, choices)]);
}

/** The answers of the last visit on the trail, each as a label and a text. */
export function describeAnswers(wizard: WizardContainer, visit: Visit): [string, string][] {
  const host = wizard.state.hostNamed(visit.step);
  const { secrets } = wizard.state;
  const bindings = host ? bindingsOf(host) : [];
  const rows = bindings.flatMap((binding) => describe(binding, secrets));
  const bound = bindings.filter((binding) => !binding.isOff).map(keyOf) as string[][];
  const isUnbound = ({ key, value }: Piece): boolean =>
    !isBlank(value) &&
    !bound.some(
      (known) => startsWith(key, known) || (Array.isArray(value) && startsWith(known, key)),
    );
  const isSecret = secrets.judgeFor(wizard.state.builtHost(visit.step), visit);
  const stored = readAnswers(wizard.author, wizard.scope, visit)
    .answers.flatMap((answer) => storable(answer, isSecret).stored ?? [])
    .filter(isUnbound);
  return [...rows, ...describeStored(stored, (key) => host && wordingIn(host, key))];
}
