import type { Draft } from '../../../core/namespace/draft.js';
import type { Namespace } from '../../../core/namespace/namespace.js';
import { levelsOf, placeFor, type Place } from '../../../core/namespace/place.js';
import { equal, snapshot } from '../../../core/namespace/values.js';
import { Watcher } from '../../../core/namespace/watcher.js';
import { TraversalError } from '../../../core/traversal/traversal-error.js';
import { messages } from '../messages.js';
import { controlFor, isRadio, isReacts, type Control, type Field } from './controls.js';

const ECHO = /* @__PURE__ */ Symbol.for('panelwork.echo');

/** Whether the kit fired this event itself, after loading a field. */
export function isEcho(event: Event): boolean {
  return ECHO in event;
}

export interface BindingOwner {
  draft(): Draft;
  /** The page's view of the scope that the field stands in. */
  scopeOf(binding: Binding): Namespace;
  /** An edit has changed something that the binding has read. */
  outdated(binding: Binding): void;
}

/** Keeps one field, or one group of radios or checkboxes, in step with one key. */
export class Binding {
  readonly name: string;
  readonly fields: [Field, ...Field[]];
  readonly #owner: BindingOwner;
  readonly #watcher = new Watcher(() => this.#owner.outdated(this));
  readonly #control: Control;
  /** The value that was loaded and how it read back. Editing back to that reading restores it. */
  #loaded: { value: unknown; reading: unknown } | undefined;
  /** The value that the field now stands for. */
  #value: unknown;

  constructor(name: string, fields: [Field, ...Field[]], owner: BindingOwner) {
    this.name = name;
    this.fields = fields;
    this.#owner = owner;
    this.#control = controlFor(fields);
  }

  /** Where its key is found, otherwise its place in the nearest scope. */
  get place(): Place {
    return placeFor(levelsOf(this.#owner.scopeOf(this)), this.name);
  }

  /** What the field shows, be it the key's value or the HTML default. */
  get reading(): unknown {
    return this.#control.read(this.#loaded?.value);
  }

  /** Whether it holds text that has no value, such as `1e` in a number field. */
  get unreadable(): boolean {
    return this.fields.some((field) => field.validity?.badInput);
  }

  get problem(): TraversalError | undefined {
    const [first] = this.fields;
    const field = this.fields.find((candidate) => candidate.matches(':invalid'));
    if (field)
      return new TraversalError(field.validationMessage || messages.invalidValue, { field });
    // The browser is content when a radio of the same name is ticked on another page.
    const missing = isRadio(first) && first.matches(':required:enabled') && this.reading === null;
    return missing ? new TraversalError(messages.chooseOne, { field: first }) : undefined;
  }

  /** Shows the key's value if it has changed. `force` shows it whatever the field holds. */
  load(force = false): void {
    const found = this.#owner.draft().track(this.#watcher, () => this.place.read());
    if (!force && this.#loaded && equal(found, this.#value)) return;
    const value = snapshot(found);
    const before = this.#control.read(value);
    this.#control.show(value);
    this.#value = value;
    this.#loaded = { value, reading: this.#control.read(value) };
    if (!equal(before, this.#loaded.reading)) this.#echo();
  }

  /** Shows the value again where the browser or a framework has put something else in the field. */
  repair(): void {
    const expected = this.#isEdited() ? this.#value : this.#loaded?.reading;
    if (!equal(this.reading, expected)) this.load(true);
  }

  /** Writes what the field holds to the draft. Returns whether that changed anything. */
  store(): boolean {
    if (!this.#loaded) return false;
    const { reading } = this;
    const value = equal(reading, this.#loaded.reading) ? this.#loaded.value : reading;
    if (equal(value, this.#value)) return false;
    this.#value = value;
    this.place.write(value);
    return true;
  }

  /** Stops hearing of edits, until it is next loaded. */
  stop(): void {
    this.#watcher.stop();
  }

  #isEdited(): boolean {
    return !equal(this.#value, this.#loaded?.value);
  }

  /** Frameworks and the page's own scripts learn of a field's value through these events. */
  #echo(): void {
    const ticked = this.fields.filter((field) => field.checked);
    for (const field of isRadio(this.fields[0]) ? ticked : this.fields) {
      // React hears of a tick only by a click. A plain Event of that name ticks nothing.
      for (const type of ['input', 'change', ...(isReacts(field) ? ['click'] : [])]) {
        field.dispatchEvent(Object.assign(new Event(type, { bubbles: true }), { [ECHO]: true }));
      }
    }
  }
}
