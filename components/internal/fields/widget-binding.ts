import { copy } from '../../../core/namespace/values.js';
import { TraversalError } from '../../../core/traversal/traversal-error.js';
import { Binding, type BindingOwner } from './binding.js';
import type { Widget } from './widget.js';

/** The binding of a widget. Nothing is read from its element, or put in it. */
export class WidgetBinding extends Binding {
  readonly #widget: Widget;
  /** The error that goes with the loaded value. Cancel brings it back with that value. */
  #pristineError: string | undefined;

  constructor(widget: Widget, owner: BindingOwner) {
    super(widget.name, [widget.element], owner, {
      read: () => copy(widget.value),
      show: (value) => widget.show(copy(value)),
    });
    this.#widget = widget;
    this.#pristineError = widget.error;
  }

  override get problem(): TraversalError | undefined {
    const { error, element } = this.#widget;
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

  protected override show(force: boolean): void {
    if (force) this.#widget.error = this.#pristineError;
    super.show(force);
  }

  protected override announce(): void {
    // Its listener has been called.
  }
}
