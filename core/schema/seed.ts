/** Simple values for a part, to try in turn until one fits. */
import { isList, isSameJson } from '../files/json-values.js';
import { copy } from '../namespace/values.js';
import type { Facets } from './facets.js';
import type { Part, Shape } from './setting.js';

/** Gives the seed of a part inside the one at hand. */
export type InnerSeed = (part: Part) => unknown;

/** A seed has no more items or characters than this, whatever the schema asks. */
const MAX_LENGTH = 256;

const SAMPLES = /* @__PURE__ */ new Map([
  ['date', '2000-01-01'],
  ['time', '00:00:00Z'],
  ['date-time', '2000-01-01T00:00:00Z'],
  ['duration', 'PT0S'],
  ['email', 'name@example.com'],
  ['hostname', 'example.com'],
  ['ipv4', '192.0.2.1'],
  ['ipv6', '2001:db8::1'],
  ['uri', 'https://example.com'],
  ['url', 'https://example.com'],
  ['uuid', '00000000-0000-0000-0000-000000000000'],
]);

const atLeast = (facets: Facets, keyword: string): number =>
  Math.max(0, Math.min(facets.greatest(keyword) ?? 0, MAX_LENGTH));

function numbers({ min, max }: Shape & { kind: 'number' }, facets: Facets): number[] {
  const nearest = Math.min(Math.max(0, min ?? -Infinity), max ?? Infinity);
  const step = facets.greatest('multipleOf') || 1;
  const multiple = Math.ceil(nearest / step) * step + 0;
  return [nearest, multiple, multiple + step, multiple - step, ((min ?? 0) + (max ?? 0)) / 2];
}

function items(item: Part, count: number, facets: Facets, inner: InnerSeed): unknown[] {
  if (count === 0) return [];
  const first = inner(item);
  const isUnique = facets.nodes.some(({ raw }) => raw.uniqueItems === true);
  const shape = item.shapeFor(first);
  return Array.from({ length: count }, (_, at) => {
    // Each item is asked for, and not copied, so that nested lists count towards the limit of a seed.
    if (!isUnique || at === 0) return at === 0 ? first : inner(item);
    if (shape.kind === 'choice')
      return shape.options.filter(({ value }) => !isSameJson(value, first))[at - 1]?.value;
    if (typeof first === 'number') return first + at;
    return typeof first === 'string' ? `${first}${at}` : inner(item);
  });
}

/** The required members, then with those that these make necessary, then with one more of each. */
function* objects(
  part: Part,
  facets: Facets,
  inner: InnerSeed,
): Generator<object, void, undefined> {
  const entries = new Map<string, unknown>();
  const current = (): object => Object.fromEntries(entries);
  let shape = part.shapeFor({});
  for (let size = -1; shape.kind === 'object' && size < entries.size;) {
    size = entries.size;
    const needed = facets.nodes
      .flatMap((node) => node.dependentRequired)
      .flatMap(([key, keys]) => (entries.has(key) ? keys : []));
    for (const { name, isRequired, part: member } of shape.members) {
      if ((isRequired || needed.includes(name)) && !entries.has(name))
        entries.set(name, inner(member));
    }
    shape = part.shapeFor(current());
  }
  yield current();
  if (shape.kind !== 'object') return;
  const optional = shape.members.filter(({ name }) => !entries.has(name));
  for (const { name, part: member } of optional) yield { ...current(), [name]: inner(member) };

  const least = atLeast(facets, 'minProperties');
  for (const { name, part: member } of optional)
    if (entries.size < least) entries.set(name, inner(member));
  for (let at = entries.size; at < least; at++) {
    const key = at === 0 ? 'key' : `key${at + 1}`;
    const member = shape.partFor?.(key);
    if (member) entries.set(key, inner(member));
  }
  yield current();
}

function* built(part: Part, facets: Facets, inner: InnerSeed): Generator<unknown, void, undefined> {
  const shape = part.shapeFor(undefined);
  const least = atLeast(facets, 'minItems');
  switch (shape.kind) {
    case 'tick':
      yield* [false, true];
      break;
    case 'number':
      yield* numbers(shape, facets);
      break;
    case 'text': {
      const filler = 'a'.repeat(atLeast(facets, 'minLength') || 1);
      yield* ['', ...shape.suggestions, SAMPLES.get(shape.format ?? '') ?? filler];
      break;
    }
    case 'choice':
      yield* shape.options.map(({ value }) => value);
      break;
    case 'ticks':
      yield shape.options.slice(0, least).map(({ value }) => value);
      break;
    case 'list':
      yield items(shape.item, least, facets, inner);
      break;
    case 'tuple': {
      // An empty tuple would not tell its form from the others.
      const head = shape.items.slice(0, Math.max(least, 1)).map(inner);
      const more = Math.max(0, least - head.length);
      yield shape.rest ? [...head, ...items(shape.rest, more, facets, inner)] : head;
      yield [];
      break;
    }
    case 'object':
      yield* objects(part, facets, inner);
      break;
    case 'forms':
      for (const form of shape.forms) yield inner(form.part);
      break;
    case 'json':
      yield* [{}, [], '', 0, false, null];
  }
}

/** The schema's default, else the simplest value that fits, else the simplest of the right type. */
export function seedOf(part: Part, facets: Facets, inner: InnerSeed): unknown {
  // `null` stands for no value, and a seed is asked for in order to have one.
  const isUsable = (value: unknown): boolean => value != null && facets.fits(value);
  const given = facets.nodes.map(({ raw }) => raw.default).find(isUsable);
  if (given !== undefined) return copy(given);
  const tried: unknown[] = [];
  for (const value of built(part, facets, inner)) {
    if (isUsable(value)) return copy(value);
    tried.push(value);
  }
  const examples = facets.nodes.flatMap(({ raw }) => (isList(raw.examples) ? raw.examples : []));
  const fallback = part.shapeFor(undefined).kind === 'json' && part.isNullable ? null : tried[0];
  return copy(examples.find(isUsable) ?? fallback ?? null);
}
