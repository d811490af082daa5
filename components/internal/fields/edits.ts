/**
 * Decides what counts as an edit: a field that fires `input` or `change`, or one that reads differently
 * than when the user first acted on the page. What a framework does to a field before that is none.
 */
import { isBoundary } from '../dom.js';
import { isInstance, windowOf } from '../realm.js';
import { Acts } from './acts.js';
import type { Binding } from './binding.js';
import type { FieldChecks } from './checks.js';
import { isEcho } from './echo.js';
import { eventsOf, isCustom, isField, isReacts, isText } from './field.js';
import type { Links } from './links.js';

/**
 * `bound`: the draft has the change. `unbound` and `typed`: a control that the kit does not bind has
 * been used, or typed in. `rows`: a list or some options have changed. `error`: a widget's error has.
 */
export type EditKind = 'bound' | 'unbound' | 'typed' | 'rows' | 'error';

interface EditOwner {
  roots(): (HTMLElement | ShadowRoot)[];
  moving(): boolean;
  /** The user is about to do something on the page. */
  acting(): void;
  edited(kind: EditKind): void;
}

export class FieldEdits {
  readonly #owner: EditOwner;
  readonly #links: () => Links;
  readonly #checks: FieldChecks;
  readonly #restore: () => void;
  readonly #acts = new Acts({
    acting: (event) => this.#acting(event),
    look: (isLate) => this.#look(isLate),
  });
  /** The bindings that have no reading yet to be compared with; `all` before the user has acted. */
  #unarmed: Set<Binding> | 'all' = 'all';
  #lastStored: Binding | undefined;
  #isTyping = false;
  #signal: AbortSignal | undefined;
  readonly #heard = new Set<string>();

  /** `restore` shows the draft in all fields. */
  constructor(owner: EditOwner, links: () => Links, checks: FieldChecks, restore: () => void) {
    this.#owner = owner;
    this.#links = links;
    this.#checks = checks;
    this.#restore = restore;
  }

  get begun(): boolean {
    return this.#acts.begun;
  }

  get isTyping(): boolean {
    return this.#isTyping;
  }

  /** Whether rows that come and go are the user's doing. Those that typing takes away are only filtered. */
  get mayMoveRows(): boolean {
    return this.#acts.begun && !this.#isTyping;
  }

  /** What the user last pressed on the page, and the elements around it. */
  get pressed(): readonly EventTarget[] {
    return this.#acts.pressed;
  }

  listen(signal: AbortSignal): void {
    this.#signal = signal;
    this.#heard.clear();
    this.#hear(['input', 'change']);
    for (const root of this.#owner.roots()) {
      this.#acts.listen(root, signal);
      root.getRootNode().addEventListener('reset', this.#onReset, { signal, capture: true });
      windowOf(root).addEventListener('pageshow', this.#onPageShow, { signal });
    }
  }

  scanned(): void {
    for (const { element } of this.#links().bindings) this.#hear(eventsOf(element));
  }

  shown(binding: Binding): void {
    if (this.#unarmed !== 'all') this.#unarmed.add(binding);
  }

  /** Nothing is an edit until the user acts again. */
  rest(): void {
    this.#acts.end();
    this.#unarmed = 'all';
    this.#lastStored = undefined;
  }

  /** Takes in what has changed without an event. Returns whether there was anything. */
  collect(bindings?: readonly Binding[]): boolean {
    if (!this.#acts.begun) return false;
    const changed = (bindings ?? this.#links().bindings).filter((binding) => binding.collect());
    for (const binding of changed) this.#checks.note(binding);
    return changed.length > 0;
  }

  store(binding: Binding): void {
    if (this.#store(binding)) this.#owner.edited('bound');
  }

  #store(binding: Binding): boolean {
    const isChanged = binding.store();
    this.#lastStored = binding;
    this.#checks.note(binding);
    return isChanged;
  }

  #hear(types: readonly string[]): void {
    for (const type of types.filter((each) => !this.#heard.has(each))) {
      this.#heard.add(type);
      for (const root of this.#owner.roots()) {
        // Capturing hears events that do not bubble; bubbling sees a value that a handler has tidied.
        for (const capture of [true, false]) {
          root.addEventListener(type, this.#onInput, { capture, signal: this.#signal });
        }
      }
    }
  }

  #acting(event: Event): void {
    const { type } = event;
    const { bindings } = this.#links();
    this.#owner.acting();
    const unarmed = this.#unarmed;
    this.#unarmed = new Set();
    for (const binding of unarmed === 'all' ? bindings : unarmed) binding.arm();
    // A custom control validates after its event, and this act may be the one that disables it.
    this.#lastStored?.noteValidity();
    if (type !== 'input' && type !== 'change') this.#isTyping = false;
    if (type === 'pointerdown' || type === 'click') this.#confirm(event.composedPath()[0]);
  }

  /**
   * Some of React's controls cannot be emptied, and show their last choice after Cancel. Choosing it
   * again fires nothing, so pressing the control has to do.
   */
  #confirm(target: EventTarget | undefined): void {
    if (!isInstance(target, Element)) return;
    const links = this.#links();
    const binding = links.of(target) ?? links.of(target.nextElementSibling);
    const isUnset = binding && (binding.value ?? '') === '' && isReacts(binding.element);
    if (isUnset && (binding.reading ?? '') !== '') this.store(binding);
  }

  #look(isLate: boolean): void {
    // During a move it is the page's own code that changes fields, as when it tidies them on exit.
    if (isLate && this.#owner.moving()) return;
    if (this.collect()) this.#owner.edited('bound');
    this.#checks.resume();
  }

  readonly #onInput = (event: Event): void => {
    if (isEcho(event)) return;
    const path = event.composedPath();
    const [root] = this.#owner.roots();
    const inside = root && path.includes(root) ? path.slice(0, path.indexOf(root)) : [];
    if (inside.some(isBoundary)) return;
    const links = this.#links();
    const bindings = path.flatMap((target) => links.of(target) ?? []);
    if (bindings.some(({ showing }) => showing)) return;
    if (event.isTrusted) this.#acts.begin(event);
    // A control has yet to hear its inner field. Rendered now, it would put its old value back.
    const isInner = inside.slice(1).some((target) => isField(target) && isCustom(target));
    if (event.isTrusted && isInner && event.eventPhase === Event.CAPTURING_PHASE) return;
    const isChanged = bindings.filter((binding) => this.#store(binding)).length > 0;
    const isBound = bindings.length > 0;
    const [target] = path;
    const isTyped = isField(target) && isText(target);
    if (event.type === 'input') this.#isTyping = isTyped;
    // The `change` that follows a blur repeats what `input` has already said.
    const isNews = event.type === 'input' || (!isBound && !event.isTrusted);
    if (isChanged || isNews) this.#owner.edited(isBound ? 'bound' : isTyped ? 'typed' : 'unbound');
  };

  /** The fields are reset after the event. That is an edit only if the user asked for it on this page. */
  readonly #onReset = (event: Event): void => {
    const form = event.target as HTMLFormElement;
    const roots = this.#owner.roots();
    const isInner = roots.some((root) => root.contains(form));
    if (!isInner && !roots.some((root) => form.contains(root))) return;
    const hasButton = this.#acts.justPressed.some(
      (target) => Reflect.get(target, 'type') === 'reset',
    );
    const isEdit = isInner ? this.#acts.begun : hasButton;
    if (!isEdit) this.rest();
    setTimeout(() => {
      if (event.defaultPrevented) return;
      if (!isEdit) this.#restore();
      else
        for (const binding of this.#links().bindings)
          if (form.contains(binding.element)) this.store(binding);
    });
  };

  /** On Back the browser refills fields, with text that the draft has never had. */
  readonly #onPageShow = ({ persisted }: PageTransitionEvent): void => {
    const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    if (!persisted && (entry?.type === 'navigate' || this.#acts.begun)) return;
    const repair = (): void => {
      for (const binding of this.#links().bindings) binding.repair();
    };
    repair();
    // Chromium refills them after this event.
    setTimeout(repair);
  };
}
