import type { Author } from '../../../core/namespace/author.js';
import type { Namespace } from '../../../core/namespace/namespace.js';
import { toValues, type Values } from '../../../core/namespace/values.js';
import type { TraversalError } from '../../../core/traversal/traversal-error.js';
import { namespaceContext } from '../context/contexts.js';
import { request } from '../context/subscriptions.js';
import { isBoundary, onceDefined, ownElements } from '../dom.js';
import { Binding, isEcho, type BindingOwner } from './binding.js';
import { isCheckable, isField, isRadio, type Field } from './controls.js';

export interface FieldOwner {
  /** Where to look for fields. */
  roots(): (HTMLElement | ShadowRoot)[];
  author(): Author;
  scope(): Namespace;
  entered(): boolean;
  /** Whether the fields keep up with the data. On a hidden page they catch up on entry. */
  follows(): boolean;
  /** The fields have been looked for afresh. */
  found(): void;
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
  #byField = new Map<unknown, Binding>();
  #radios: Binding[] = [];
  /** Those inside a `<namespace-scope>` on the page. */
  #wrapped = new Set<Binding>();
  readonly #unreadable = new Set<Binding>();
  /** What `hasProblem` last found. A hidden page does not change. */
  #hadProblem = false;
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

  /** Asked on every render, so it leaves the search to the browser. */
  get hasProblem(): boolean {
    if (!this.#owner.follows()) return this.#hadProblem;
    const invalid = this.#owner.roots().flatMap((root) => [...root.querySelectorAll(':invalid')]);
    return (this.#hadProblem =
      invalid.some((field) => this.#byField.has(field)) ||
      this.#radios.some((binding) => binding.problem));
  }

  get hasUnreadable(): boolean {
    for (const binding of this.#unreadable) {
      if (!binding.unreadable || !this.#byField.has(binding.fields[0])) {
        this.#unreadable.delete(binding);
      }
    }
    return this.#unreadable.size > 0;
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
    for (const binding of this.#bindings) binding.stop();
  }

  load(force = false): void {
    for (const binding of this.#bindings) this.#load(binding, force);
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

  readonly #bindingOwner: BindingOwner = {
    draft: () => this.#owner.author().draft,
    scopeOf: (binding) => {
      const inner = this.#wrapped.has(binding) && request(binding.fields[0], namespaceContext);
      return inner ? this.#owner.author().view(inner) : this.#owner.scope();
    },
    outdated: (binding) => {
      if (this.#owner.follows()) this.#load(binding);
    },
  };

  #load(binding: Binding, force = false): void {
    // Radios of one name form one group across pages: a hidden one would untick the shown one.
    if (force || this.#owner.entered() || !isRadio(binding.fields[0])) binding.load(force);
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
    const previous = this.#bindings;
    this.#bindings = groupsOf(named.filter(isField)).map(([name, fields]) => {
      const old = this.#byField.get(fields[0]);
      const same =
        old?.name === name &&
        old.fields.length === fields.length &&
        old.fields.every((field, index) => field === fields[index]);
      return same ? old : new Binding(name, fields, this.#bindingOwner);
    });
    this.#byField = new Map(
      this.#bindings.flatMap((binding) => binding.fields.map((field) => [field, binding])),
    );
    for (const binding of previous) {
      if (this.#byField.get(binding.fields[0]) !== binding) binding.stop();
    }
    this.#radios = this.#bindings.filter(({ fields }) => isRadio(fields[0]));
    this.#wrapped = new Set(this.#bindings.filter(({ fields }) => this.#isWrapped(fields[0])));
    this.load();
    this.#owner.found();
  }

  #isWrapped(field: Field): boolean {
    const wrapper = field.closest('namespace-scope');
    return wrapper !== null && this.#owner.roots().some((root) => root.contains(wrapper));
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
    this.#mutated(this.#observer.takeRecords());
    const bindings = path.flatMap((target) => this.#byField.get(target) ?? []);
    for (const binding of bindings) if (binding.unreadable) this.#unreadable.add(binding);
    const changed = bindings.filter((binding) => binding.store()).length > 0;
    // The `change` that follows a blur repeats what `input` has already said.
    const isNews = event.type === 'input' || (bindings.length === 0 && !event.isTrusted);
    if (changed || isNews) this.#owner.edited(bindings.length > 0);
  };
}
