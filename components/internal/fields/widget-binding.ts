import { savedAt } from '../../../core/fields/typed-json.js';
import { copy, equal } from '../../../core/namespace/values.js';
import { TraversalError } from '../../../core/traversal/traversal-error.js';
import { Binding, type BindingOwner } from './binding.js';
import { WidgetType, wrongTypeError } from './widget-type.js';
import type { Widget } from './widget.js';

/** The binding of a widget. Nothing is read from its element, or put in it. */
export class WidgetBinding extends Binding {
  readonly #widget: Widget;
  readonly #type: WidgetType;
  /** The error that goes with the loaded value. Cancel brings it back with that value. */
  #pristineError: string | undefined;
  /** Why the widget has not been given the value of its key. */
  #refusal: string | undefined;
  #isForced = false;

  constructor(widget: Widget, owner: BindingOwner) {
    super(widget.name, [widget.element], owner, {
      read: () => copy(widget.value),
      show: (value) => this.#offer(value),
    });
    this.#widget = widget;
    this.#type = new WidgetType(widget.accepts);
    this.#pristineError = widget.error;
  }

  override get problem(): TraversalError | undefined {
    const { element } = this.#widget;
    const error = this.misfit ?? this.#widget.error;
    return error === undefined ? undefined : new TraversalError(error, { field: element });
  }

  /** Whether it has an error that its loaded value did not have, as for text that is no value. */
  override get unreadable(): boolean {
    return this.#widget.error !== undefined && this.#widget.error !== this.#pristineError;
  }

  /** `isUsed` says whether the user has acted on the page. */
  noteError(isUsed: boolean): void {
    if (!isUsed && !this.isEdited) this.#pristineError = this.#widget.error;
    this.noteValidity();
  }

  override store(): boolean {
    this.#type.learn(this.place, this.#widget.value);
    const isChanged = super.store();
    if (!this.showing) this.#refusal = undefined;
    return isChanged;
  }

  protected override get isStandIn(): boolean {
    return this.#refusal !== undefined;
  }

  protected override get misfit(): string | undefined {
    return this.#refusal !== undefined && this.hasForeignValue ? this.#refusal : undefined;
  }

  protected override show(force: boolean): void {
    if (force) this.#widget.error = this.#pristineError;
    this.#isForced = force;
    super.show(force);
  }

  protected override announce(): void {
    // Its listener has been called.
  }

  protected override given(): void {
    // It holds whatever it is given.
  }

  #offer(value: unknown): void {
    const { place } = this;
    const widget = this.#widget;
    const verdict = this.#type.judge(place, value);
    const wasRefused = this.#refusal !== undefined;
    this.#refusal = 'refusal' in verdict ? verdict.refusal : undefined;
    if ('value' in verdict) {
      widget.show(copy(verdict.value));
      return;
    }
    // After Cancel, its last value may be the edit that was dropped.
    if (this.#isForced || !this.isLoaded) {
      const saved = this.#type.judge(place, savedAt(place));
      widget.show('value' in saved ? copy(saved.value) : undefined);
    }
    // A saved value is no problem of the user's, so only the host can be told.
    if (!wasRefused && equal(value, savedAt(place))) {
      this.owner.report(wrongTypeError(this.name, verdict.refusal));
    }
  }
}
