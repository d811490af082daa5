import { equal } from '../../core/namespace/values.js';
import type { PageHost } from '../internal/container/page-host.js';
import type { Binding } from '../internal/fields/binding.js';
import type { Field } from '../internal/fields/field.js';

/** A step, and the pages nested in it that have been built. */
export function pagesOf(host: PageHost): PageHost[] {
  return [host, ...[...host.nested].flatMap(({ hosts }) => hosts.flatMap(pagesOf))];
}

export function bindingsOf(host: PageHost): Binding[] {
  return pagesOf(host).flatMap(({ fields }) => fields.bindings);
}

export function isBlank(value: unknown): boolean {
  return [undefined, null, '', []].some((blank) => equal(value, blank));
}

/** Where a field's value is kept: a key, then the properties that lead to the value. */
export function keyOf({ place: { entry, path } }: Binding): unknown[] {
  return [entry.key, ...path.map(String)];
}

/** Moving on accepts the HTML defaults that the step shows, which makes them answers. */
export function acceptDefaults(host: PageHost): void {
  for (const { fields } of pagesOf(host)) {
    fields.load();
    fields.flush();
  }
  for (const binding of bindingsOf(host)) {
    const { place, reading } = binding;
    if (reading === false || isBlank(reading) || place.exists || binding.isOff) continue;
    if (binding.isInPlay || !binding.problem) binding.accept();
  }
}

/** Rows move, so a password is known by its key with any index. */
function secretKey(key: readonly unknown[]): string {
  return JSON.stringify(key.map((part) => (/^\d+$/.test(String(part)) ? 0 : part)));
}

/** Knows which answers are passwords, even after their field has been revealed or removed. */
export class Secrets {
  readonly #keys = new Set<string>();
  readonly #fields = new Set<Field>();
  /** What those fields have held. A page may store that under keys which only it knows. */
  readonly #texts = new Set<unknown>();

  readonly has = (key: readonly unknown[], value: unknown): boolean =>
    this.#keys.has(secretKey(key)) ||
    (value !== '' && [...this.#texts, ...this.#typed].includes(value));

  /** Returns whether `field` takes a password. */
  watch(field: Field): boolean {
    if (/password/.test(`${field.type} ${field.getAttribute('autocomplete')}`))
      this.#fields.add(field);
    return this.#fields.has(field);
  }

  /** Looks at the fields of a page, as they are found and before the answers are read out. */
  note(bindings: readonly Binding[]): void {
    for (const binding of bindings) {
      if (this.watch(binding.fields[0])) this.#keys.add(secretKey(keyOf(binding)));
    }
  }

  /** On a move, pages store what has been typed. */
  noteTyped(): void {
    for (const text of this.#typed) this.#texts.add(text);
  }

  get #typed(): unknown[] {
    return [...this.#fields].map(({ value }) => value);
  }
}
