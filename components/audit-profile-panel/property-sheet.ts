import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { SEVERITIES, type Bean, type Setting } from '../../core/audit/analyzer.js';
import type { Entry } from '../../core/audit/catalog.js';
import { Instances } from '../../core/audit/instances.js';
import { faultInOptions } from '../../core/audit/options.js';
import { beanOf, mergeOptions } from '../../core/audit/settings.js';
import { isList } from '../../core/files/json-values.js';
import { partOf } from '../../core/schema/part.js';
import { button } from '../internal/button.js';
import { toError } from '../internal/events.js';
import type { Editing } from '../internal/schema/field.js';
import { renderProse } from '../internal/schema/prose.js';
import { renderField } from '../internal/schema/render-field.js';
import { schemaMessages } from '../internal/schema/schema-messages.js';
import { Scratch } from '../internal/schema/scratch.js';
import { announceMissedChoice, changedSelect, selectedIf } from '../internal/select.js';
import { renderBanner } from './banner.js';
import { auditMessages as words } from './audit-messages.js';
import { severityLabel, valueLabel } from './labels.js';
import { renderRuleNotes } from './rule-notes.js';
import type { RuleTree } from './rule-tree.js';
import type { ShownLayer } from './shown-layer.js';

/** Options on screen that are not in the profile: unfinished, being checked, or at fault. */
interface Draft {
  readonly options: unknown;
  problem?: string;
}

/** The explanation and the settings of the selected entry. Only valid options reach the profile. */
export class PropertySheet {
  /** Resolves once the options last entered have been taken or refused. */
  settled: Promise<unknown> = Promise.resolve();
  readonly #host: ReactiveElement;
  readonly #rules: RuleTree;
  readonly #instances = new Instances();
  /** By id. They stay while the user looks at other rules. */
  readonly #drafts = new Map<string, Draft>();
  /** By id, what the controls of its options remember, such as text that is no value. */
  readonly #scratches = new Map<string, Scratch>();
  /** The entry whose threshold on screen is no number. That text goes with its field. */
  #badThresholdId: string | undefined;
  #layer: ShownLayer | undefined;
  /** Goes up to put the profile's values back in the fields. */
  #epoch = 0;
  #isTyping = false;

  constructor(host: ReactiveElement, rules: RuleTree) {
    this.#host = host;
    this.#rules = rules;
    host.addController({ hostDisconnected: () => this.#instances.clear() });
  }

  /** Whether the user has entered something that is not in the profile. */
  get isPending(): boolean {
    return this.#isTyping || this.#drafts.size > 0 || this.#refusedId !== undefined;
  }

  /** The first refused entry, which is then selected. */
  showProblem(): string | undefined {
    const id = this.#refusedId;
    if (id === undefined) return undefined;
    if (this.#layer) this.#rules.select(this.#layer.profile.entryOf(id));
    this.#rules.sides.showPage();
    return this.#problemOf(id);
  }

  discardDrafts(): void {
    this.#drafts.clear();
    this.#scratches.clear();
    this.#badThresholdId = undefined;
    this.#isTyping = false;
    this.#epoch++;
    this.#host.requestUpdate();
  }

  render(layer: ShownLayer | undefined): unknown {
    if (layer !== this.#layer) this.discardDrafts();
    this.#layer = layer;
    const entry = this.#rules.selected;
    if (entry?.id !== this.#badThresholdId) this.#badThresholdId = undefined;
    if (!layer || !entry) return html`<p class="none">${words.chooseRule}</p>`;
    const bean = beanOf(entry, layer.values.get(entry.id));
    const draft = this.#drafts.get(entry.id);
    const set = (changes: Setting): void =>
      this.#rules.edit(() => layer.edited.set(entry.id, changes));
    const problem = this.#problemOf(entry.id);
    const epoch = this.#epoch;
    const onField = {
      capture: true,
      handleEvent: (event: Event): void => {
        // A field that goes with Cancel still reports its text as it loses the focus.
        if (epoch !== this.#epoch) return event.stopPropagation();
        // A render between a tick's `input` and its `change` would take the tick back.
        if ((event.target as Element).matches('select, [type=checkbox]')) return;
        this.#isTyping = event.type === 'input';
        this.#host.requestUpdate();
      },
    };
    // In a form of its own, Enter ends the entry of a value and not the dialog around it.
    const form = html`<form
      novalidate
      @submit=${(event: Event) => event.preventDefault()}
      @input=${onField}
      @change=${onField}
      @focusout=${onField}
    >
      ${this.#renderExplanation(layer, entry)} ${renderRuleNotes(layer, entry)}
      ${entry.kind === 'category' ? nothing : this.#renderBasics(bean, set)}
      ${this.#renderOptions(layer, entry, draft ?? bean)}
      ${problem ? renderBanner(problem, words.optionsNotTaken) : nothing}
    </form>`;
    return keyed(`${this.#epoch} ${entry.id}`, form);
  }

  get #refusedId(): string | undefined {
    return this.#badThresholdId ?? [...this.#scratches.keys()].find((id) => this.#problemOf(id));
  }

  #problemOf(id: string): string | undefined {
    if (id === this.#badThresholdId) return `${words.ruleThreshold}: ${schemaMessages.notANumber}`;
    const [fault] = this.#scratches.get(id)?.faults ?? [];
    if (!fault) return this.#drafts.get(id)?.problem;
    const key = fault.path.findLast((step) => typeof step === 'string');
    return key === undefined ? fault.message : `${key}: ${fault.message}`;
  }

  #renderExplanation(layer: ShownLayer, entry: Entry): TemplateResult {
    const { id, kind, label, definition } = entry;
    const isUnknown = kind === 'unknown';
    const { enabled, total } = this.#rules.tallyOf(entry);
    const reset = (): void => {
      this.#rules.sides.focus();
      this.#drafts.delete(id);
      this.#scratches.delete(id);
      this.#badThresholdId = undefined;
      this.#epoch++;
      this.#host.requestUpdate();
      if (isUnknown) layer.edited.reset(id);
      else this.#rules.edit(() => layer.edited.reset(id));
    };
    const isEntered = this.#drafts.has(id) || this.#problemOf(id) !== undefined;
    const canReset = (isUnknown ? layer.stores(entry) : layer.isChanged(entry)) || isEntered;
    const link = html`<a
      class="link"
      href=${definition.url ?? ''}
      target="_blank"
      rel="noopener noreferrer"
      >${words.documentation}</a
    >`;
    return html`<div class="heading">
        <h2>${label}</h2>
        ${canReset ? button('reset', isUnknown ? words.removeRule : words.resetRule, reset, { quiet: true }) : nothing}
      </div>
      <p part="explanation">
        <span>${isUnknown ? words.unknownRuleHint : definition.explanation}</span
        >${/^https?:\/\//i.test(definition.url ?? '') ? html` ${link}` : nothing}
      </p>
      ${kind === 'category' ? html`<p>${words.enabledCount(enabled, total)}</p>` : nothing}`;
  }

  #renderBasics(
    { id, kind, enabled, severity, threshold }: Bean,
    set: (changes: Setting) => void,
  ): TemplateResult {
    const onSeverity = (event: Event): void =>
      set({ severity: SEVERITIES[changedSelect(event).selectedIndex] });
    // Between an empty field and text that is no number there is no `change`, so leaving counts too.
    const onThreshold = ({ target }: Event): void => {
      const field = target as HTMLInputElement;
      const entered = field.value === '' ? null : field.valueAsNumber;
      this.#badThresholdId = field.validity.badInput ? id : undefined;
      if (!field.validity.badInput && entered !== (threshold ?? null)) set({ threshold: entered });
    };
    return html`<label class="check"
        ><input
          type="checkbox"
          .checked=${live(enabled)}
          @change=${() => set({ enabled: !enabled })}
        />${words.ruleEnabled}</label
      >
      ${
        severity
          ? html`<label class="field"
              ><span>${words.ruleSeverity}</span
              ><select @change=${onSeverity} @keyup=${announceMissedChoice}>
                ${SEVERITIES.map((each) => html`<option value=${each} .selected=${selectedIf(each === severity)}>${severityLabel(each)}</option>`)}
              </select></label
            >`
          : nothing
      }
      ${
        kind === 'metric' || threshold !== undefined
          ? html`<label class="field"
              ><span>${words.ruleThreshold}</span
              ><input
                type="number"
                step="any"
                .value=${String(threshold ?? '')}
                @change=${onThreshold}
                @focusout=${onThreshold}
            /></label>`
          : nothing
      }`;
  }

  #renderOptions(layer: ShownLayer, entry: Entry, { options }: Setting): unknown {
    const { schema } = entry.definition;
    const foreign = Object.entries({
      ...(!schema && options !== undefined && { [words.ruleOptions]: options }),
      ...layer.values.get(entry.id)?.properties,
    });
    return html`${
      schema
        ? html`<h3>${words.ruleOptions}</h3>
            ${this.#renderFields(layer, entry, schema, options)}`
        : nothing
    }
    ${
      foreign.length > 0
        ? html`<h3>${words.ruleProperties}</h3>
            <dl>
              ${foreign.map(
                ([key, value]) =>
                  html`<dt>${key}</dt>
                    <dd>${valueLabel(value)}</dd>`,
              )}
            </dl>`
        : nothing
    }`;
  }

  #renderFields(layer: ShownLayer, entry: Entry, schema: object, options: unknown): unknown {
    const host = this.#host;
    const scratch = this.#scratches.get(entry.id) ?? new Scratch();
    this.#scratches.set(entry.id, scratch);
    const editing: Editing = {
      name: 'options',
      isDisabled: false,
      isLive: false,
      defaultLabel: words.optionDefault,
      mayOmit: () => false,
      update: () => {
        host.requestUpdate();
        return host.updateComplete;
      },
      renderProse: (prose) => renderProse(prose, { words: [] }),
      // The banner says it, together with what the analyzer has against the options.
      renderProblem: () => nothing,
    };
    const onChange = (value: unknown, isUnfinished?: boolean): void => {
      const draft = { options: mergeOptions(entry.definition.options, value) };
      this.#drafts.set(entry.id, draft);
      host.requestUpdate();
      if (!isUnfinished)
        this.settled = Promise.all([this.settled, this.#take(layer, entry, draft)]);
    };
    const part = partOf(schema);
    return renderField({
      editing,
      scratch,
      part,
      path: [],
      value: options,
      fallback: part.default,
      issues: [],
      label: words.ruleOptions,
      isBare: true,
      isRequired: false,
      isKept: false,
      depth: 0,
      onChange,
    });
  }

  async #take(layer: ShownLayer, { id, analyzer, definition }: Entry, draft: Draft): Promise<void> {
    const { options } = draft;
    try {
      if (options !== undefined && analyzer) {
        const fault = faultInOptions(definition.schema ?? {}, options);
        const gap = isList(options) ? options.indexOf(null) : -1;
        draft.problem = fault && gap >= 0 ? schemaMessages.optionMissing(gap + 1) : fault;
        if (!draft.problem) await (await this.#instances.get(analyzer)).checkOptions?.(id, options);
      }
    } catch (error) {
      draft.problem = toError(error).message;
    }
    if (!draft.problem && this.#drafts.get(id) === draft) {
      this.#drafts.delete(id);
      this.#rules.edit(() => layer.edited.set(id, { options }));
    }
    this.#host.requestUpdate();
  }
}
