/** The documents of a schema, read once for their size, their identifiers and their references. */
import { isList, isObject, memberOf, type JsonObject } from '../files/json-values.js';
import { LIMITS } from './limits.js';
import { words } from './words.js';

/** A schema, with the address that its references start from. */
export interface Place {
  readonly schema: unknown;
  readonly base: string;
}

/** Stands for the address of a schema that has none, so that relative ones can be worked out. */
const NOWHERE = 'relative:///';

const HOLDS_DATA = /* @__PURE__ */ new Set([
  'const',
  'default',
  'defaultSnippets',
  'enum',
  'examples',
]);
const HOLDS_NAMES = /* @__PURE__ */ new Set([
  '$defs',
  'definitions',
  'dependencies',
  'dependentSchemas',
  'patternProperties',
  'properties',
]);

type Role = 'schema' | 'names' | 'data';

function roleOf(key: string, parent: Role): Role {
  if (parent !== 'schema') return parent === 'names' ? 'schema' : 'data';
  if (HOLDS_DATA.has(key)) return 'data';
  return HOLDS_NAMES.has(key) ? 'names' : 'schema';
}

export const isSchema = (value: unknown): boolean => isObject(value) || typeof value === 'boolean';

/** The dynamic kinds are followed as plain references. */
export function refOf(schema: JsonObject): string | undefined {
  const ref = schema.$ref ?? schema.$dynamicRef ?? schema.$recursiveRef;
  return typeof ref === 'string' ? ref : undefined;
}

function locate(ref: string, base: string): { url: string; fragment: string } | undefined {
  const at = ref.includes('#') ? ref.indexOf('#') : ref.length;
  let fragment = ref.slice(at + 1);
  try {
    fragment = decodeURIComponent(fragment);
  } catch {
    // A percent sign that is not an escape stands for itself.
  }
  try {
    return { url: at === 0 ? base : new URL(ref.slice(0, at), base).href, fragment };
  } catch {
    return undefined;
  }
}

/** An address as the host wrote it. */
export const addressOf = (url: string): string => url.replace(NOWHERE, '');

export class Documents {
  /** The schemas that have a reference. */
  readonly referrers: Place[] = [];
  readonly patterns = new Set<string>();
  /** The names in `properties` that have something other than a schema. */
  readonly misfits = new Set<string>();
  /** By address, or by address and anchor. */
  readonly #places = new Map<string, Place>();
  /** Of the schemas that have an address of their own. */
  readonly #bases = new Map<unknown, string>();
  readonly #failures = new Map<string, string>();
  #size = 0;

  add(schema: unknown, address = ''): Place {
    const url = locate(address, NOWHERE)?.url ?? NOWHERE;
    const isDraft4 = /draft-0[34]/.test(String(memberOf(schema, '$schema')));
    this.#scan(schema, url, 'schema', 0, isDraft4);
    const place = { schema, base: this.baseOf(schema, url) };
    this.#places.set(url, place);
    return place;
  }

  fail(url: string, cause: string): void {
    this.#failures.set(url, cause);
  }

  /** The addresses that are referred to and have not been tried. */
  get missing(): string[] {
    const urls = this.referrers.map(({ schema, base }) =>
      isObject(schema) ? locate(refOf(schema) ?? '', base)?.url : undefined,
    );
    return [...new Set(urls)].filter(
      (url): url is string =>
        url !== undefined && !this.#places.has(url) && !this.#failures.has(url),
    );
  }

  baseOf(schema: unknown, inherited: string): string {
    return this.#bases.get(schema) ?? inherited;
  }

  /** Where `ref` leads, or a sentence on why it leads nowhere. */
  find(ref: string, base: string): Place | string {
    const broken = words().schemaBrokenRef(ref);
    const location = locate(ref, base);
    if (!location) return broken;
    const { url, fragment } = location;
    let place = this.#places.get(url);
    if (!place) {
      const cause = this.#failures.get(url);
      return cause === undefined
        ? words().schemaUnresolvedRef(addressOf(url))
        : words().schemaFailedRef(addressOf(url), cause);
    }
    if (fragment && !fragment.startsWith('/'))
      return this.#places.get(`${place.base}#${fragment}`) ?? broken;
    for (const step of fragment.split('/').slice(1)) {
      const schema = memberOf(place.schema, step.replaceAll('~1', '/').replaceAll('~0', '~'));
      place = { schema, base: this.baseOf(schema, place.base) };
    }
    return isSchema(place.schema) ? place : broken;
  }

  #count(): void {
    if (++this.#size > LIMITS.values)
      throw new RangeError(`The schema is too large: it has more than ${LIMITS.values} values.`);
  }

  #scan(value: unknown, inherited: string, role: Role, depth: number, isDraft4: boolean): void {
    this.#count();
    if (typeof value !== 'object' || value === null) return;
    if (depth >= LIMITS.depth) {
      throw new RangeError(
        `The schema is more than ${LIMITS.depth} levels deep, or contains itself. For recursion, use $ref.`,
      );
    }
    if (isList(value)) {
      for (const item of value) this.#scan(item, inherited, role, depth + 1, isDraft4);
    } else if (isObject(value)) {
      const base =
        role === 'schema' ? this.#note(value, inherited, isDraft4 || depth === 0) : inherited;
      for (const key of Object.keys(value)) {
        const member = value[key];
        if (typeof member === 'object')
          this.#scan(member, base, roleOf(key, role), depth + 1, isDraft4);
        else this.#count();
      }
    }
  }

  #anchor(name: unknown, schema: JsonObject, base: string): void {
    if (name && typeof name === 'string') this.#places.set(`${base}#${name}`, { schema, base });
  }

  /** Notes what a schema is called and what it refers to, and gives its base. */
  #note(schema: JsonObject, inherited: string, takesOldId: boolean): string {
    const isOldId = typeof schema.id === 'string' && (takesOldId || schema.id.startsWith('#'));
    const id = schema.$id ?? (isOldId ? schema.id : undefined);
    const location = typeof id === 'string' ? locate(id, inherited) : undefined;
    const base = location?.url ?? inherited;
    if (base !== inherited) {
      this.#bases.set(schema, base);
      if (!this.#places.has(base)) this.#places.set(base, { schema, base });
    }
    this.#anchor(location?.fragment, schema, base);
    this.#anchor(schema.$anchor, schema, base);
    this.#anchor(schema.$dynamicAnchor, schema, base);
    if (refOf(schema) !== undefined) this.referrers.push({ schema, base });
    const { properties } = schema;
    if (isObject(properties))
      for (const key of Object.keys(properties))
        if (!isSchema(properties[key])) this.misfits.add(key);
    if (typeof schema.pattern === 'string') this.patterns.add(schema.pattern);
    if (isObject(schema.patternProperties))
      for (const pattern of Object.keys(schema.patternProperties)) this.patterns.add(pattern);
    return base;
  }
}
