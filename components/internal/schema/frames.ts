/** What goes around a control: its label, its description, and what is wrong with it. */
import { html, nothing, type TemplateResult } from 'lit';
import { icon } from '../icons.js';
import { nameOf, type Field } from './field.js';
import { schemaMessages as words } from './schema-messages.js';

/** The fault of its text, which is not in the value, or else the issues of its value. */
function problemsOf({ scratch, issues }: Field): string[] {
  const fault = scratch.fault;
  if (fault !== undefined) return [fault];
  const lines = issues.map(({ path, message }) =>
    path.length > 0 ? `${path.join('.')}: ${message}` : message,
  );
  return [...new Set(lines)];
}

export const invalidOf = (field: Field): 'true' | typeof nothing =>
  problemsOf(field).length > 0 ? 'true' : nothing;

export function describersOf(field: Field): string | typeof nothing {
  const { scratch, isBare, part, describedBy } = field;
  const ids = [
    problemsOf(field).length > 0 && `${scratch.id}-problems`,
    isBare ? describedBy : part.description && `${scratch.id}-hint`,
  ];
  return ids.filter(Boolean).join(' ') || nothing;
}

export function renderProblems(field: Field): unknown {
  const problems = problemsOf(field);
  if (problems.length === 0) return nothing;
  return html`<div class="problems" id="${field.scratch.id}-problems">
    ${problems.map((message) => field.editing.renderProblem(message))}
  </div>`;
}

export function renderHint({ isBare, part, scratch, editing }: Field): unknown {
  const { description, deprecation } = part;
  if (isBare || (!description && !deprecation)) return nothing;
  return html`<div class="hint" id="${scratch.id}-hint">
    ${description ? editing.renderProse(description) : nothing}
    ${deprecation ? renderDeprecation(editing.renderProse(deprecation)) : nothing}
  </div>`;
}

export function renderDeprecation(reason: unknown): TemplateResult {
  return html`<div class="deprecation"><strong>${words.deprecatedSetting}</strong>${reason}</div>`;
}

/** A member's own name, which is what its documentation calls it. */
export function keyOf({ path, isBare }: Field): string | typeof nothing {
  const key = path.at(-1);
  return typeof key === 'string' && !isBare ? key : nothing;
}

/** A control that has the id of the field's scratch, with its label. */
export function labelled(field: Field, control: unknown, below: unknown = nothing): TemplateResult {
  const { isBare, label, scratch } = field;
  return html`<div class=${isBare ? 'value bare' : 'value'}>
    <label class=${isBare ? 'unseen' : 'name'} for=${scratch.id} title=${keyOf(field)}
      >${label}</label
    >
    <div class="entry">${control}</div>
    ${below}${renderProblems(field)}${renderHint(field)}
  </div>`;
}

/** Several controls under one label. */
export function grouped(field: Field, content: unknown): TemplateResult {
  const { isBare, label } = field;
  return html`<fieldset
    class=${isBare ? 'group bare' : 'group'}
    name=${nameOf(field)}
    aria-describedby=${describersOf(field)}
  >
    <legend class=${isBare ? 'unseen' : 'name'}>${label}</legend>
    ${renderHint(field)}${content}${renderProblems(field)}
  </fieldset>`;
}

/** A group that is drawn only once it is unfolded, which is how a schema may contain itself. */
export function folded(field: Field, draw: (bare: Field) => unknown): TemplateResult {
  const { scratch, label, issues, editing } = field;
  const isInUse = field.value !== undefined || (field.isRequired && field.depth < 3);
  const hasProblem = issues.length > 0 || scratch.faults.length > 0;
  const isOpen = (scratch.isOpen = hasProblem || (scratch.isOpen ?? isInUse));
  const toggle = (): void => {
    scratch.isOpen = !isOpen;
    void editing.update();
  };
  return html`<div class="fold">
    <button type="button" class="name" aria-expanded=${isOpen ? 'true' : 'false'} @click=${toggle}>
      ${icon('chevron')}${label}
    </button>
    ${isOpen ? html`<div class="unfolded">${renderHint(field)}${draw({ ...field, isBare: true })}</div>` : nothing}
  </div>`;
}

/** A small button with an icon. One that has nothing to do keeps its place and its focus. */
export function tool(
  { editing }: Field,
  kind: 'up' | 'down' | 'remove',
  label: string,
  action: ((button: HTMLElement) => unknown) | undefined,
): unknown {
  if (editing.isDisabled) return nothing;
  return html`<button
    type="button"
    class="tool ${kind}"
    aria-label=${label}
    title=${label}
    aria-disabled=${action ? 'false' : 'true'}
    @click=${(event: Event) => action?.(event.currentTarget as HTMLElement)}
  >
    ${icon(kind === 'remove' ? 'close' : 'chevron')}
  </button>`;
}

/** `add` returns the row whose first control then gets the focus. */
export function addButton(field: Field, add: () => { id: string }): TemplateResult {
  const onClick = async ({ currentTarget }: Event): Promise<void> => {
    const group = (currentTarget as Element).closest('fieldset');
    const { id } = add();
    field.editing.onNewRow?.();
    await field.editing.update();
    focusIn(group?.querySelector(`#${id}-row`));
  };
  return html`<button
    type="button"
    class="link add"
    aria-label=${words.addItemTo(field.label)}
    ?disabled=${field.editing.isDisabled}
    @click=${onClick}
  >
    ${words.addItem}
  </button>`;
}

/** Draws `count` more, and hands the focus to the first of them. */
export function moreButton(field: Field, count: number, show: () => void): unknown {
  if (count <= 0) return nothing;
  const onClick = async ({ currentTarget }: Event): Promise<void> => {
    const group = (currentTarget as Element).closest('fieldset');
    const before = new Set(group?.children);
    show();
    await field.editing.update();
    focusIn([...(group?.children ?? [])].find((child) => !before.has(child)));
  };
  return html`<button type="button" class="link" @click=${onClick}>
    ${words.showMoreItems(count)}
  </button>`;
}

/** Before a row goes, so that the focus does not go with it. */
export function focusBeside(button: HTMLElement): void {
  const group = button.closest('fieldset');
  const add = group?.querySelector<HTMLElement>(':scope > .actions > .add');
  const others = [...(group?.querySelectorAll<HTMLElement>(CONTROLS) ?? [])];
  (add ?? others.findLast((each) => !button.closest('.item')?.contains(each)))?.focus();
}

const CONTROLS = ':is(input, select, textarea, button):enabled';

/** Focuses the control in `parent` that is at fault, or else the first. Returns it. */
export function focusIn(
  parent: Element | null | undefined,
  options?: FocusOptions,
): HTMLElement | undefined {
  const faulty = parent?.querySelector('.problems')?.parentElement;
  const control =
    parent?.querySelector<HTMLElement>(`${CONTROLS}[aria-invalid]`) ??
    faulty?.querySelector<HTMLElement>(CONTROLS) ??
    parent?.querySelector<HTMLElement>(CONTROLS);
  control?.focus(options);
  return control ?? undefined;
}
