import type { Namespace } from '../../../core/namespace/namespace.js';
import { toValues, type Values } from '../../../core/namespace/values.js';
import type { TraversalError } from '../../../core/traversal/traversal-error.js';
import { namespaceContext } from '../context/contexts.js';
import { request } from '../context/subscriptions.js';
import { isBoundary, onceDefined, ownElements } from '../dom.js';
import { Binding, isEcho } from './binding.js';
import { isCheckable, isField, isRadio, type Field } from './controls.js';

export interface FieldOwner {
  /** Where to look for fields. */
  roots(): (HTMLElement | ShadowRoot)[];
  scope(): Namespace;
  /** Whether the page is the one that the user sees. */
  shown(): boolean;
  /** The user changed a control; `bound` says whether the draft has the change. */
  edited(bound: boolean): void;
  /** Something was added to the page or taken from it. */
  contentChanged(): void;
}

type Group = [string, [Field, ...Field[]]];

function groupsOf(fields: Field[]): Group[] {
  const groups: Group[] = [];
  const choices = new Map<string, Group>();
  for (const field of fields) {
    const name = field.getAttribute('name') ?? '';
    const isChoice = isCheckable(field) && (isRadio(field) || field.hasAttribute('value'));
    const known = isChoice ? choices.get(name) : undefined;
    if (known) known[1].push(field);
    else {
      const group: Group = [name, [field]];
      groups.push(group);
      if (isChoice) choices.set(name, group);
    }
  }
  return groups;
}

/** Binds the named fields of one page to its scope, including those that are added later. */
export class FieldBinder {
  readonly #owner: FieldOwner;
  readonly #observer = new MutationObserver((records) => this.#mutated(records));
  #bindings: Binding[] = [];
  #listening: AbortController | undefined;
  readonly #awaited = new Set<string>();

  constructor(owner: FieldOwner) {
    this.#owner = owner;
  }

  get bindings(): readonly Binding[] {
    if (this.#listening) this.#mutated(this.#observer.takeRecords());
    return this.#bindings;
  }

  /** What the fields show, by name. */
  get values(): Values {
    return toValues(this.bindings.map((binding) => [binding.name, binding.reading]));
  }

  get problems(): TraversalError[] {
    return this.bindings.flatMap((binding) => binding.problem ?? []);
  }

  /** Call it again when the roots change. */
  start(): void {
    this.stop();
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    for (const root of this.#owner.roots()) {
      this.#observer.observe(root, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeFilter: ['name', 'value'],
      });
      root.getRootNode().addEventListener('reset', this.#onReset, { signal });
      // Capturing hears events that do not bubble; bubbling sees a value that a handler has tidied.
      for (const capture of [true, false]) {
        root.addEventListener('input', this.#onInput, { capture, signal });
        root.addEventListener('change', this.#onInput, { capture, signal });
      }
    }
    this.#scan();
  }

  stop(): void {
    this.#listening?.abort();
    this.#listening = undefined;
    this.#observer.disconnect();
  }

  load(force = false): void {
    for (const binding of this.#bindings) {
      // Radios of one name form one group across pages: a hidden one would untick the shown one.
      if (force || this.#owner.shown() || !isRadio(binding.fields[0])) binding.load(force);
    }
  }

  /** Brings the fields up to date for a visit. */
  enter(): void {
    for (const binding of this.bindings) {
      binding.load();
      if (isRadio(binding.fields[0])) binding.repair();
    }
  }

  /** Takes in what scripts have set without firing an event. */
  flush(): void {
    for (const binding of this.bindings) if (!isRadio(binding.fields[0])) binding.store();
  }

  tagDefined(): void {
    if (!this.#listening) return;
    this.#owner.contentChanged();
    this.#scan();
  }

  #mutated(records: MutationRecord[]): void {
    if (records.length === 0) return;
    this.tagDefined();
    for (const binding of this.#bindings) {
      // Choices may arrive late, and frameworks reuse their elements for other values.
      const choices = binding.fields.filter(
        (field) => isCheckable(field) || field.matches('select'),
      );
      // React sets the name anew on each render, even between a click and its input event.
      if (
        records.some(
          ({ target, attributeName }) =>
            attributeName !== 'name' && choices.some((field) => field.contains(target)),
        )
      )
        binding.repair();
    }
  }

  #scan(): void {
    const elements = this.#owner.roots().flatMap(ownElements);
    for (const element of elements) {
      const tag = element.localName;
      if (element.matches(':defined') || this.#awaited.has(tag)) continue;
      this.#awaited.add(tag);
      onceDefined(tag, this);
    }
    const named = elements.filter((element) => element.getAttribute('name'));
    const previous = new Map(this.#bindings.map((binding) => [binding.fields[0], binding]));
    this.#bindings = groupsOf(named.filter(isField)).map(([name, fields]) => {
      const old = previous.get(fields[0]);
      const same =
        old?.name === name &&
        old.fields.length === fields.length &&
        old.fields.every((field, index) => field === fields[index]);
      return same ? old : new Binding(name, fields, this.#scopeFor(fields[0]));
    });
    this.load();
  }

  #scopeFor(field: Field): () => Namespace {
    const own = (): Namespace => this.#owner.scope();
    const wrapper = field.closest('namespace-scope');
    const isInner = this.#owner.roots().some((root) => root.contains(wrapper));
    return isInner ? () => request(field, namespaceContext) ?? own() : own;
  }

  /** A form around the container does not own these values. It resets after its event. */
  readonly #onReset = ({ target }: Event): void => {
    if ((target as Node).contains(this.#owner.roots()[0] ?? null))
      setTimeout(() => this.load(true));
  };

  readonly #onInput = (event: Event): void => {
    if (isEcho(event)) return;
    const path = event.composedPath();
    const [root] = this.#owner.roots();
    if (root && path.includes(root) && path.slice(0, path.indexOf(root)).some(isBoundary)) return;
    const bindings = this.bindings.filter(({ fields }) =>
      fields.some((field) => path.includes(field)),
    );
    const changed = bindings.filter((binding) => binding.store()).length > 0;
    // The `change` that follows a blur repeats what `input` has already said.
    const isNews = event.type === 'input' || (bindings.length === 0 && !event.isTrusted);
    if (changed || isNews) this.#owner.edited(bindings.length > 0);
  };
}
