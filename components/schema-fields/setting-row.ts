/** One setting: its names, its description, its controls, and where its value comes from. */
import { html, nothing, render, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { inheritedAt, isLayered, originOf, type Origin } from '../../core/layers/layered-entry.js';
import type { Place } from '../../core/namespace/place.js';
import { batch } from '../../core/namespace/signal.js';
import { equal, isObject, listPathOf, valueAt, type Path } from '../../core/namespace/values.js';
import { Watcher } from '../../core/namespace/watcher.js';
import { overDefault } from '../../core/schema/defaults.js';
import type { Issue, Prose, Setting } from '../../core/schema/setting.js';
import { setAttribute } from '../internal/dom.js';
import { icon } from '../internal/icons.js';
import { wordsOf } from '../internal/layers/field-notes.js';
import { messages } from '../internal/messages.js';
import type { Editing, Field } from '../internal/schema/field.js';
import { focusIn, renderDeprecation } from '../internal/schema/frames.js';
import { marked, renderProse, type ProseOptions } from '../internal/schema/prose.js';
import { renderField } from '../internal/schema/render-field.js';
import { schemaMessages as words } from '../internal/schema/schema-messages.js';
import { Scratch } from '../internal/schema/scratch.js';
import type { Binding } from './binding.js';
import { defaultOf, isAsDefault, writeSetting } from './page-defaults.js';
import type { Row } from './row-window.js';
import { blockingIssues, issuesOf } from './verdict.js';

export interface RowOwner extends ProseOptions {
  readonly binding: Binding;
  placeOf(setting: Setting): Place;
  trailOf(setting: Setting): string;
  /** The user has done something in the row. */
  touched(row: SettingRow): void;
  report(error: unknown): void;
}

export class SettingRow implements Row {
  readonly isStop = true;
  setting: Setting;
  /** What the page has refused to be left for. */
  refusals: readonly Issue[] = [];
  /** What it last showed before the category. */
  trail = '';
  readonly #owner: RowOwner;
  readonly #watcher = new Watcher(() => void this.update());
  #scratch = new Scratch();
  #element: HTMLElement | undefined;
  #isDrawn = false;
  #updating: Promise<void> | undefined;
  /** Whether it had text with no value when its owner was last told. */
  #hadFaults = false;

  constructor(setting: Setting, owner: RowOwner) {
    this.setting = setting;
    this.#owner = owner;
  }

  get element(): HTMLElement {
    if (this.#element) return this.#element;
    const element = (this.#element = document.createElement('div'));
    element.className = 'setting';
    element.part.add('setting');
    element.role = 'group';
    element.dataset.key = this.setting.key;
    return element;
  }

  /** The texts in it that stand for no value. */
  get faults(): Issue[] {
    return this.#scratch.faults;
  }

  draw(): void {
    const { binding } = this.#owner;
    const place = this.#owner.placeOf(this.setting);
    this.#isDrawn = true;
    this.#updating = undefined;
    render(
      binding.draft.track(this.#watcher, () => this.#renderSafely(place)),
      this.element,
    );
  }

  rest(): void {
    this.#isDrawn = false;
    this.#watcher.stop();
    if (!this.#element?.parentNode) this.#element = undefined;
  }

  update(): Promise<void> {
    const updating: Promise<void> = (this.#updating ??= Promise.resolve().then(() => {
      if (this.#updating !== updating) return;
      this.#updating = undefined;
      if (this.#isDrawn) this.draw();
    }));
    return updating;
  }

  /** Wipes out what has only been typed. */
  discard(): void {
    const hadFocus = this.#element?.matches(':focus-within');
    this.#scratch = new Scratch();
    this.#hadFaults = false;
    if (this.#isDrawn) this.draw();
    if (hadFocus) this.focus();
  }

  /** Focuses the control that is at fault, or else the first. Returns what has the focus. */
  focus(): HTMLElement {
    const { element } = this;
    const options = { preventScroll: true };
    const control = focusIn(element.querySelector('.control'), options);
    if (!control && !element.hasAttribute('tabindex')) element.tabIndex = -1;
    if (!control) element.focus(options);
    return control ?? element;
  }

  #renderSafely(place: Place): unknown {
    try {
      return this.#render(place);
    } catch (error) {
      // A schema is worked out as it is drawn, so one part of it can fail alone.
      this.#owner.report(error);
      return html`<div class="title">${this.setting.title}</div>
        ${renderProblem(error instanceof Error ? error.message : messages.unknownError, false)}`;
    }
  }

  #render(place: Place): unknown {
    const { setting, element } = this;
    const owner = this.#owner;
    const { part, title, key, isRequired } = setting;
    const { id } = this.#scratch;
    const origin = originOf(place);
    const prose = (text: Prose): unknown => renderProse(text, owner);
    const description = part.description
      ? html`<div class="description" part="description" id="${id}-about">
          ${prose(part.description)}
        </div>`
      : undefined;
    const field = this.#fieldFor(place, origin, description);
    const control = renderField(field);
    const shown = field.value === undefined ? field.fallback : field.value;
    // A tick has the description beside it.
    const isTick = part.shapeFor(shown).kind === 'tick' && !isObject(shown) && !this.#scratch.typed;
    this.trail = owner.trailOf(setting);
    const category = [this.trail, setting.category].filter(Boolean).join(' › ');
    const isFixed = origin.isLocked || part.isReadOnly;
    const canReset =
      (origin.isSet && !isFixed && !isAsDefault(setting, place)) || this.faults.length > 0;
    element.classList.toggle('set', origin.isSet);
    element.setAttribute('aria-labelledby', `${id}-title`);
    // With its controls disabled, the row itself is the stop for Tab.
    if (isFixed || element.tabIndex === 0) setAttribute(element, 'tabindex', isFixed ? '0' : null);
    return html`<div class="head">
        <span class="title" part="title" id="${id}-title"
          >${category ? html`<span class="category">${marked(category, owner.words)}: </span>` : nothing}${marked(title, owner.words)}</span
        >
        <span class="path" part="key">${marked(key, owner.words)}</span>
        <span class="origin" part="origin" id="${id}-origin"
          >${origin.isSet ? html`<span class="unseen">${messages.setHere}</span>` : nothing}${isRequired && defaultOf(setting, place) === undefined ? html`<span>${words.requiredSetting}</span>` : nothing}${wordsOf(origin).map((text) => html`<span>${text}</span>`)}</span
        >
      </div>
      ${part.deprecation ? renderDeprecation(prose(part.deprecation)) : nothing}
      ${isTick ? nothing : description}
      ${part.fault ? html`<p class="hint">${part.fault}</p>` : nothing}
      <div class="control" part="control">${keyed(this.#scratch, control)}</div>
      ${canReset ? this.#renderReset(place) : nothing}`;
  }

  #renderReset(place: Place): TemplateResult {
    const reset = (): void => {
      // The button is about to disappear, and `discard` hands its focus on.
      this.#owner.binding.reset(this.setting, place);
      this.discard();
    };
    return html`<button
      type="button"
      class="link reset"
      part="button reset-button"
      aria-label=${messages.resetField(this.setting.title)}
      @click=${reset}
    >
      ${messages.reset}
    </button>`;
  }

  #fieldFor(place: Place, origin: Origin, description: unknown): Field {
    const { setting } = this;
    const { part } = setting;
    const owner = this.#owner;
    const { id } = this.#scratch;
    const value = place.read();
    const inherited = inheritedAt(place);
    const given = defaultOf(setting, place);
    const found = issuesOf(setting, value);
    const isUsers = found.length > 0 && blockingIssues(setting, place, false).length > 0;
    const missing = value === undefined ? blockingIssues(setting, place, false) : [];
    const isUrgent = isUsers || this.refusals.length + missing.length + this.faults.length > 0;
    const editing: Editing = {
      name: setting.key,
      isDisabled: origin.isLocked,
      isLive: true,
      mayOmit: (inner) => this.#mayOmit(place, inner),
      found: (inner) => valueAt(owner.binding.before(place), inner),
      moves: (inner, from, to) => place.inner(...inner).move(from, to),
      update: () => {
        this.#noteFaults(place);
        return this.update();
      },
      onNewRow: () => owner.touched(this),
      renderProse: (prose) => renderProse(prose, owner),
      renderProblem: (message) => renderProblem(message, isUrgent),
    };
    return {
      editing,
      scratch: this.#scratch,
      part,
      path: [],
      value,
      fallback: overDefault(part, inherited, given),
      isFallbackWhole: given !== part.default,
      issues: [...found, ...missing, ...this.refusals],
      label: setting.title,
      isBare: true,
      isRequired: setting.isRequired,
      isKept: false,
      depth: 0,
      caption: description,
      describedBy: description ? `${id}-about ${id}-origin` : `${id}-origin`,
      onChange: (next) =>
        writeSetting(setting, place, next, {
          write: (each) => this.#write(place, each),
          wasUnset: (holder) => owner.binding.before(holder) === undefined,
        }),
    };
  }

  /** Only what was not there before the user came may be left out, so that editing back is no edit. */
  #mayOmit(place: Place, inner: Path): boolean {
    const { entry } = place;
    const path = [...place.path, ...inner];
    // An array is written whole, so its items are measured against those that it showed.
    if (listPathOf(inner)) {
      const shown = overDefault(this.setting.part, this.#owner.binding.before(place));
      return valueAt(shown, inner) === undefined;
    }
    if (isLayered(entry)) return !entry.wasSetAt(path);
    return valueAt(this.#owner.binding.before(place), inner) === undefined;
  }

  #write(place: Place, value: unknown): void {
    batch(() => {
      place.write(value);
      // A layer drops an object with its last member, but here the empty object is the value.
      if (equal(value, {}) && !equal(place.read(), value)) place.write(value);
    });
    this.#tell(place);
    void this.update();
  }

  #noteFaults(place: Place): void {
    if (this.#hadFaults || this.faults.length > 0) this.#tell(place);
  }

  #tell(place: Place): void {
    const { setting } = this;
    this.#hadFaults = this.faults.length > 0;
    this.#owner.touched(this);
    this.#owner.binding.edited(
      setting,
      place,
      () => blockingIssues(setting, place, false).length === 0,
    );
  }
}

/** Only what the user has caused is announced, and not what scrolls into view. */
function renderProblem(message: string, isUrgent: boolean): TemplateResult {
  return html`<div class="problem" part="field-error" role=${isUrgent ? 'alert' : nothing}>
    ${icon('alert')}<span>${message}</span>
  </div>`;
}
