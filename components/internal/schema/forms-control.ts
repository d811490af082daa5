/** A choice of forms, such as text or a list of texts, with the controls of the chosen one. */
import { html, nothing, type TemplateResult } from 'lit';
import { isList, memberOf } from '../../../core/files/json-values.js';
import { equal } from '../../../core/namespace/values.js';
import { renderConfirm } from './blanks.js';
import { chosenOf, renderMeaning, renderSelect } from './choice-controls.js';
import { put, withRulesOf, type Draw, type Field, type ShapeOf } from './field.js';
import { entriesOf, type FormEntry } from './form-entries.js';
import { leaveForm, tagsOf, valueFor } from './form-values.js';
import { grouped } from './frames.js';
import { openGap } from './gap.js';
import { schemaMessages as words } from './schema-messages.js';
import { Outcome, Scratch } from './scratch.js';
import { renderJson } from './text-controls.js';
import { renderTuple } from './tuple-control.js';

/** The entry that the user chose while the value is their doing, else the one that it fits, else -1. */
function indexOf(field: Field, entries: readonly FormEntry[]): number {
  const { scratch, part } = field;
  const chosen = chosenOf(field);
  if (scratch.choice?.outcome.is(chosen)) return scratch.choice.index;
  if (scratch.choice) {
    // The value has come from elsewhere, and what was left of the one before is no part of it.
    scratch.forgetForms();
    if (scratch.form) scratch.form.gap = undefined;
  }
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

/** Whether another form would change what is read-only: the whole value, or the tag that it was found with. */
function isFixed(field: Field, entry: FormEntry, entries: readonly FormEntry[]): boolean {
  const { editing, path, value } = field;
  if (entry.part.isReadOnly) return true;
  if (entry.shape.kind !== 'object' || !entry.shape.members.some(({ part }) => part.isReadOnly))
    return false;
  const found = editing.found ? editing.found(path) : value;
  return tagsOf(entry, entries).some(
    ({ name, part }) => part.isReadOnly && memberOf(found, name) !== undefined,
  );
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
    if (entry && !scratch.form?.gap) leaveForm(field, entry, entries);
    if (isMisfit || next?.form !== entry?.form) scratch.forgetParts();
    const value = next && valueFor(field, next, entries);
    if (!next || value !== undefined) return change(next ? at : -1, value);
    scratch.choice = { index: at, outcome: new Outcome() };
    openGap((scratch.form = new Scratch()));
    void editing.update();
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
    return entry.shape.kind === 'tuple'
      ? renderTuple(withRulesOf(entry.part, inner), entry.shape, draw, 1)
      : undefined;
  };
  const controls = drawChosen();
  const own = controls ? { ...field, issues: [] } : field;
  const offered = entries.map((each) => ({ ...each, isDisabled: each.part.isReadOnly }));
  const options = isMisfit ? [...offered, { label: 'JSON' }] : offered;
  const label = words.optionForm(field.label);
  const isDisabled = editing.isDisabled || (entry !== undefined && isFixed(field, entry, entries));
  const list = { ...own, editing: { ...editing, isDisabled } };
  const select = renderSelect(list, options, isMisfit ? entries.length : index, choose, label);
  const meaning = entry?.description?.text === part.description?.text ? undefined : entry;
  return grouped(
    own,
    html`<div class="forms">
      <div class="entry">${select}${controls ? nothing : renderConfirm(field)}</div>
      ${controls ?? nothing}${renderMeaning(field, meaning)}
    </div>`,
  );
}
