/** From the name of a field to its place in the draft. */
import { isNamespace } from '../namespace/namespace.js';
import { findPlace, levelsOf, placeFor, type Levels, type Place } from '../namespace/place.js';
import { isPlainObject, type Path } from '../namespace/values.js';

const NESTED = /^[^.[\]]+(\.[^.[\]]+|\[[^.[\]]+\])*$/;
const INDEX = /^(0|[1-9]\d{0,5})$/;

/** The parts of `servers[0].url` or `servers.0.url`. A name of any other form is one part. */
export function partsOf(name: string): [string, ...string[]] {
  const [first = name, ...rest] = NESTED.test(name) ? name.split(/[.[\]]+/).filter(Boolean) : [];
  return [first, ...rest];
}

/** A name's place, and the way to it from the values of the scope, where links are not seen. */
export interface Address {
  readonly place: Place;
  readonly path: Path;
}

/** Follows `parts`. Digits are an index, except in an object. It gives up where it would overwrite a value. */
export function descend(from: Address, parts: readonly string[]): Address | undefined {
  let { place, path } = from;
  for (const part of parts) {
    const value = place.read('glance');
    const isItem = INDEX.test(part) && (value == null || Array.isArray(value));
    if (isNamespace(value)) place = levelsOf(value)[0].placeOf(part);
    else if (isItem) place = place.inner(Number(part));
    else if (value == null || isPlainObject(value)) place = place.inner(part);
    else return undefined;
    path = [...path, isItem ? Number(part) : part];
  }
  return { place, path };
}

/** The first link that renames `name`, and the levels from there on, which see the new name. */
function linkOf(levels: Levels, name: string): [Levels, string] | undefined {
  for (const [at, { translate, placeOf }] of levels.entries()) {
    const alias = translate(name);
    if (alias === name || typeof alias !== 'string') continue;
    return [[{ translate: (key) => key, placeOf }, ...levels.slice(at + 1)], alias];
  }
  return undefined;
}

/** The place of a key that exists, or of a path that may be followed. */
function locate(levels: Levels, name: string, builds: boolean): Address | undefined {
  const exact = findPlace(levels, name);
  if (exact) return { place: exact, path: [name] };
  const link = linkOf(levels, name);
  if (link) {
    const linked = locate(...link, builds);
    return linked && { place: linked.place, path: [name] };
  }
  const [first, ...rest] = partsOf(name);
  if (rest.length === 0) return undefined;
  const start = locate(levels, first, builds) ?? { place: placeFor(levels, first), path: [first] };
  return builds || start.place.read('glance') != null ? descend(start, rest) : undefined;
}

/** `builds` lets a path start at a key that has no value yet. Whatever is no path is a flat key. */
export function resolveName(levels: Levels, name: string, builds: boolean): Address {
  return locate(levels, name, builds) ?? { place: placeFor(levels, name), path: [name] };
}
