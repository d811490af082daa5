/** A choice of forms, such as text or a list of texts, with the controls of the chosen one. */
import { html, nothing, type TemplateResult } from 'lit';
import { isList, memberOf } from '../../../core/files/json-values.js';
import { equal } from '../../../core/namespace/values.js';
import { chosenOf, renderMeaning, renderSelect } from './choice-controls.js';
import { hasBlank, put, type Draw, type Field, type ShapeOf } from './field.js';
import { entriesOf, type FormEntry } from './form-entries.js';
import { grouped } from './frames.js';
import { renderTuple, withPosition } from './list-controls.js';
import { schemaMessages as words } from './schema-messages.js';
import { Outcome, Scratch } from './scratch.js';
import { renderJson } from './text-controls.js';

/** The entry that the user chose while the value is their doing, else the one that it fits, else -1. */
function indexOf(field: Field, entries: readonly FormEntry[]): number {
  const { scratch, part } = field;
  const chosen = chosenOf(field);
  if (scratch.choice?.outcome.is(chosen)) return scratch.choice.index;
  scratch.choice = undefined;
  if (chosen === undefined) return -1;
  const form = part.formOf(chosen);
  const isNamed = ({ keyword, shape }: FormEntry): boolean =>
    keyword !== undefined && equal(keyword, shape.kind === 'tuple' ? memberOf(chosen, 0) : chosen);
  const named = entries.findIndex(
    (entry) => isNamed(entry) && (entry.form === form || !isList(chosen)),
  );
  return named >= 0
    ? named
    : entries.findIndex((entry) => entry.form === form && entry.keyword === undefined);
}

/** What the user left in a form comes back, so that looking through the list loses nothing. */
function valueFor(field: Field, { form, part, shape, keyword }: FormEntry): unknown {
  const { scratch, fallback } = field;
  if (keyword !== undefined && shape.kind !== 'tuple') return keyword;
  const isFallback = fallback != null && field.part.formOf(fallback) === form;
  const start = scratch.leftInForms.get(form) ?? (isFallback ? fallback : part.seed());
  if (keyword === undefined || shape.kind !== 'tuple') return start;
  return withPosition(shape.items, isList(start) ? start : [], 0, keyword);
}

export function renderForms(field: Field, shape: ShapeOf<'forms'>, draw: Draw): TemplateResult {
  const { scratch, part, fallback, editing } = field;
  const chosen = chosenOf(field);
  const entries = entriesOf(shape);
  if ((part.isNullable || fallback === null) && !entries.some(({ keyword }) => keyword === null)) {
    const none = { label: words.nullValue, description: undefined, keyword: null };
    entries.push({ ...none, form: -1, part, shape });
  }
  const index = indexOf(field, entries);
  const entry = entries[index];
  // JSON that is being typed stays JSON, even once it fits a form.
  const isTypedAsJson = scratch.form?.typed?.control === 'json' && !scratch.choice;
  const isMisfit = isTypedAsJson || (!entry && chosen !== undefined);
  const change = (at: number, value: unknown, isUnfinished?: boolean): void => {
    scratch.choice = at < 0 ? undefined : { index: at, outcome: new Outcome() };
    put(field, value, isUnfinished);
    void editing.update();
  };
  const choose = (at: number): void => {
    const next = entries[at];
    if (at === entries.length) return;
    if (entry) scratch.leftInForms.set(entry.form, chosen);
    if (isMisfit || next?.form !== entry?.form) scratch.forgetParts();
    const value = next && valueFor(field, next);
    change(next ? at : -1, value, hasBlank(value) && next?.keyword === undefined);
  };
  const inner: Field = {
    ...field,
    scratch: (scratch.form ??= new Scratch()),
    part: entry?.part ?? part,
    fallback: fallback != null && part.formOf(fallback) === entry?.form ? fallback : undefined,
    caption: undefined,
    isBare: true,
    isKept: true,
    depth: field.depth + 1,
    onChange: (value, isUnfinished) => change(isMisfit ? -1 : index, value, isUnfinished),
  };
  const drawChosen = (): unknown => {
    if (isMisfit) return renderJson({ ...inner, value: chosen });
    if (entry?.keyword === undefined) return entry && draw(inner);
    return entry.shape.kind === 'tuple' ? renderTuple(inner, entry.shape, draw, 1) : undefined;
  };
  const controls = drawChosen();
  const own = controls ? { ...field, issues: [] } : field;
  const options = isMisfit ? [...entries, { label: 'JSON' }] : entries;
  const label = words.optionForm(field.label);
  const select = renderSelect(own, options, isMisfit ? entries.length : index, choose, label);
  const meaning = entry?.description?.text === part.description?.text ? undefined : entry;
  return grouped(
    own,
    html`<div class="forms">
      <div class="entry">${select}</div>
      ${controls ?? nothing}${renderMeaning(field, meaning)}
    </div>`,
  );
}
