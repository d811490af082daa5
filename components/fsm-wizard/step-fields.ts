import { equal } from '../../core/namespace/values.js';
import { abortable } from '../../core/traversal/guard.js';
import type { PageHost } from '../internal/container/page-host.js';
import type { Wording } from '../internal/container/page-sections.js';
import { shownDefaultsOf } from '../internal/container/parts/page-part.js';
import type { Binding } from '../internal/fields/binding.js';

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
export async function acceptDefaults(host: PageHost, signal: AbortSignal): Promise<void> {
  for (const { fields, entered } of pagesOf(host)) {
    if (!entered) fields.load();
    fields.flush();
  }
  for (const each of await abortable(shownDefaultsOf(host.parts), signal)) {
    if (each.place.exists) continue;
    if (each.accept) each.accept();
    else each.place.write(each.value);
  }
}

/** What a section of the step, such as `<schema-fields>`, says of the value at `key`. */
export function wordingIn(host: PageHost, key: readonly string[]): Wording | undefined {
  const sections = pagesOf(host).flatMap((page) => page.sections.all);
  const wordings = sections.flatMap((section) => section.wordingOf?.(key) ?? []);
  return wordings.find(({ isSecret }) => isSecret) ?? wordings[0];
}
