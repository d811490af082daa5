import { isPlainObject, startsWith } from '../../core/namespace/values.js';
import { readAnswers } from '../../core/wizard/answers.js';
import type { Visit } from '../../core/wizard/trail.js';
import { bindingsOf, isBlank, keyOf } from '../fsm-wizard/step-fields.js';
import type { WizardContainer } from '../fsm-wizard/wizard-container.js';
import type { Field } from '../internal/fields/controls.js';
import { messages } from '../internal/messages.js';

/** The words of a label, without those of the controls and hints in it. */
function wordsIn(node: Node | null | undefined): string {
  if (node instanceof Text) return node.data;
  const isWords = node instanceof Element && !node.matches('select,textarea,button,small,output');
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
  const chosen = choices.find(([choice]) => choice === String(value))?.[1];
  if (typeof value === 'boolean') return chosen ?? (value ? messages.yes : messages.no);
  return chosen || (value instanceof File ? value.name : String(value));
}

/** The answers of the last visit on the trail, each as a label and a text. */
export function describeAnswers(wizard: WizardContainer, visit: Visit): [string, string][] {
  const host = wizard.state.hostNamed(visit.step);
  const { secrets } = wizard.state;
  const bindings = host ? bindingsOf(host) : [];
  secrets.note(bindings);
  const rows = bindings.flatMap((binding): [string, string][] => {
    const { name, fields, place } = binding;
    const [field] = fields;
    const value =
      place.read() ?? (field.type === 'checkbox' && fields.length === 1 ? false : undefined);
    if (isBlank(value) || field.matches(':disabled,[type=hidden]')) return [];
    const isGroup = fields.length > 1 || field.type === 'radio';
    const options = [...field.querySelectorAll('option')].map((option): [unknown, string] => [
      option.value,
      option.text,
    ]);
    const choices = isGroup
      ? fields.map((each): [unknown, string] => [each.value, labelOf(each)])
      : options;
    const label = isGroup
      ? wordsIn(field.closest('fieldset')?.querySelector('legend'))
      : labelOf(field);
    return [
      [label || name, secrets.has(keyOf(binding), value) ? '••••••••' : textOf(value, choices)],
    ];
  });
  // What a page stores by itself has no label, so its key stands in.
  const bound = bindings.map(keyOf) as string[][];
  for (const { key, value } of readAnswers(wizard.author, wizard.scope, secrets.has, visit)) {
    if (!isBlank(value) && !bound.some((known) => startsWith(key, known)))
      rows.push([key.join('.'), textOf(value, [])]);
  }
  return rows;
}
