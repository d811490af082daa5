/**
 * Remembers which entry is which while lists and maps are edited, since the first value and the last cannot
 * tell a move and an edit from a removal and an addition. Each entry has an id, which is kept beside the
 * value and passed on to the next version. The values themselves stay plain data.
 */
import { traceRows, type Sources } from './trace-rows.js';
import {
  equal,
  isPlainObject,
  patch,
  snapshot,
  valueAt,
  type Change,
  type Path,
  type Values,
} from './values.js';

export type List = readonly unknown[];
export type Holder = List | Values;
export type Step = Path[number];

/** The entry's index or key in the first version, or a symbol if the entry came later. */
type Id = Step | symbol;

/** An item of a list, or a member of an object. */
export interface Member {
  readonly step: Step;
  readonly value: unknown;
  readonly id: Id;
  /** The number as it was written, if a double cannot hold it. */
  readonly digits?: string | undefined;
}

interface ListLineage {
  /** A copy of the first version. The lists that share it are kin. */
  readonly first: List;
  readonly ids: readonly Id[];
  /** Whether the list is that version, which its owner may change in place. */
  readonly isFirst?: boolean;
}

const lists = new WeakMap<List, ListLineage>();
/** Only the keys that are not their own ids. */
const keys = new WeakMap<Holder, ReadonlyMap<Step, Id>>();
const literals = new WeakMap<Holder, ReadonlyMap<Step, string>>();

const isList = (value: unknown): value is List => Array.isArray(value);

export const isHolder = (value: unknown): value is Holder => isList(value) || isPlainObject(value);

export const isSameKind = (a: unknown, b: unknown): b is Holder =>
  isList(a) ? isList(b) : isPlainObject(a) && isPlainObject(b);

/** For a value that its owner may go on to change in place. */
export function shallowCopy<T>(value: T): T {
  if (isList(value)) return [...value] as T;
  return isPlainObject(value) ? { ...value } : value;
}

/** Whether the two hold the very same values. */
export function isSameInside(a: Holder, b: Holder): boolean {
  if (isList(a) && isList(b))
    return a.length === b.length && a.every((item, at) => Object.is(item, b[at]));
  return isSameInside(Object.entries(a).flat(), Object.entries(b).flat());
}

function lineageOf(list: List): ListLineage {
  const known = lists.get(list);
  if (known && (known.isFirst ? isSameInside(known.first, list) : known.ids.length === list.length))
    return known;
  const lineage = { first: [...list], ids: [...list.keys()], isFirst: true };
  lists.set(list, lineage);
  return lineage;
}

/** Whether the two are versions of one list. */
export const isKin = (a: unknown, b: unknown): boolean =>
  isList(a) && isList(b) && lists.has(a) && lineageOf(a).first === lineageOf(b).first;

export function noteDigits(holder: Holder, digits: ReadonlyMap<Step, string>): void {
  if (digits.size > 0) literals.set(holder, digits);
}

export function digitsAt(holder: Holder, step: Step): string | undefined {
  const digits = literals.get(holder)?.get(step);
  return digits !== undefined && Number(digits) === valueAt(holder, [step]) ? digits : undefined;
}

export function membersOf(holder: Holder): Member[] {
  if (isList(holder)) {
    return lineageOf(holder).ids.map((id, step) => {
      return { step, id, value: holder[step], digits: digitsAt(holder, step) };
    });
  }
  const entries = Object.entries(holder).filter(([, value]) => value !== undefined);
  const ids = keys.get(holder);
  const taken = new Set(ids && entries.map(([key]) => ids.get(key)));
  return entries.map(([step, value]) => {
    // A key that a renamed member has left may be used again, by another member.
    const id = ids?.get(step) ?? (taken.has(step) ? `\0${step}` : step);
    return { step, id, value, digits: digitsAt(holder, step) };
  });
}

/** The next version of `earlier`. The steps of a list's members do not count. */
export function assemble(members: readonly Member[], earlier: Holder): Holder {
  const holder: Holder = isList(earlier)
    ? members.map(({ value }) => value)
    : Object.fromEntries(members.map(({ step, value }) => [step, value]));
  const digits = new Map<Step, string>();
  members.forEach((member, at) => {
    if (member.digits) digits.set(isList(holder) ? at : member.step, member.digits);
  });
  noteDigits(holder, digits);
  if (isList(holder) && isList(earlier)) {
    lists.set(holder, { first: lineageOf(earlier).first, ids: members.map(({ id }) => id) });
    return holder;
  }
  const ids = new Map(keys.get(earlier));
  for (const { step, id } of members) {
    if (id === step) ids.delete(step);
    else ids.set(step, id);
  }
  if (ids.size > 0 || keys.has(earlier)) keys.set(holder, ids);
  return holder;
}

/** Whether keys of the object have been renamed or removed as the rows of a map. */
export const isMap = (holder: Holder): boolean => keys.has(holder);

export function asMap(holder: Holder): Holder {
  if (!isMap(holder)) keys.set(holder, new Map());
  return holder;
}

/** Says that each entry of `holder` is the one that `earlier` has at the same step. */
export function inherit<T>(holder: T, earlier: unknown): T {
  if (holder === earlier || !isHolder(holder) || !isSameKind(holder, earlier)) return holder;
  const [ids, digits] = [keys.get(earlier), literals.get(earlier)];
  if (ids) keys.set(holder, ids);
  if (digits) literals.set(holder, digits);
  if (isList(holder) && isList(earlier)) {
    const { first, ids: known } = lineageOf(earlier);
    const isAsLong = holder.length === known.length;
    const own = isAsLong ? known : Array.from(holder, (_, at) => known[at] ?? Symbol());
    lists.set(holder, { first, ids: own });
  }
  return holder;
}

/** `patch`, with the entries along the path staying the same ones. */
export function patchEntries(target: unknown, change: Change, copies?: Set<unknown>): unknown {
  const { path } = change;
  const holdersIn = (value: unknown): unknown[] =>
    path.map((_, length) => valueAt(value, path.slice(0, length)));
  // Looked up first, since `copies` are changed in place.
  const earlier = holdersIn(target);
  const result = patch(target, change, copies);
  holdersIn(result).forEach((holder, at) => inherit(holder, earlier[at]));
  return result;
}

/** A list of `items`, each of which is the row of `earlier` that `sources` names, or else a new one. */
export function arranged(earlier: List, sources: Sources, items?: List): Holder {
  const old = membersOf(earlier);
  const members = sources.map((source, step) => {
    const member = old[source ?? -1] ?? { step, id: Symbol(), value: null };
    return items ? { ...member, value: items[step] } : member;
  });
  return assemble(members, earlier);
}

/** `holder` with the entry at `from` moved or renamed to `to`, or with no `to`, removed. */
export function moved(holder: Holder, from: Step, to: Step | undefined): Holder {
  const members = membersOf(holder);
  const at = members.findIndex(({ step }) => step === from);
  const [member] = at < 0 ? [] : members.splice(at, 1);
  if (!member) return holder;
  if (to !== undefined)
    members.splice(isList(holder) ? Number(to) : at, 0, { ...member, step: to });
  const result = assemble(members, holder);
  if (isList(result)) return result;
  // What is added under the old key is another entry. A renamed one's id says so already.
  const ids = new Map(keys.get(result));
  if (to === undefined) ids.set(from, Symbol());
  else if (to !== from) ids.delete(from);
  keys.set(result, ids);
  return result;
}

const indexOfEach = <T>(all: readonly T[]): Map<T, number> =>
  new Map(all.map((each, at) => [each, at]));

/** For each member of `object`, the index of the same one in `other`: by its id, or else by its key. */
function sourcesOfMembers(object: Holder, other: Holder): Sources {
  const [own, others] = [membersOf(object), membersOf(other)];
  const byId = indexOfEach(others.map(({ id }) => id));
  const byKey = indexOfEach(others.map(({ step }) => step));
  const taken = new Set(own.map(({ id }) => byId.get(id)));
  return own.map(({ id, step }) => {
    const namesake = byKey.get(step);
    return byId.get(id) ?? (taken.has(namesake) ? undefined : namesake);
  });
}

/** Lists that are not kin are compared by their first versions. */
function sourcesOfRows(list: List, other: List): Sources {
  const [own, others] = [lineageOf(list), lineageOf(other)];
  const byId = indexOfEach<Id | undefined>(others.ids);
  if (own.first === others.first) return own.ids.map((id) => byId.get(id));
  const bridge = traceRows(own.first, others.first);
  const sources = own.ids.map((id) => byId.get(typeof id === 'number' ? bridge[id] : id));
  const taken = new Set(sources);
  const open = [...list.keys()].filter((at) => sources[at] === undefined);
  const spare = [...other.keys()].filter((at) => !taken.has(at));
  const [items, left] = [open.map((at) => list[at]), spare.map((at) => other[at])];
  const equals = traceRows(items, left, []);
  open.forEach((at, index) => (sources[at] = spare[equals[index] ?? -1]));
  return sources;
}

/** For each of `membersOf(holder)`, the index of the same entry in `membersOf(other)`. */
export function sourcesOf(holder: Holder, other: Holder): Sources {
  return isList(holder) && isList(other)
    ? sourcesOfRows(holder, other)
    : sourcesOfMembers(holder, other);
}

/** The same, for two versions between which no steps are known unless they are kin. */
export function likelySources(holder: Holder, other: Holder): Sources {
  if (isList(holder) && isList(other))
    return isKin(holder, other) ? sourcesOfRows(holder, other) : traceRows(holder, other);
  const byKey = indexOfEach(membersOf(other).map(({ step }) => step));
  return membersOf(holder).map(({ step }) => byKey.get(step));
}

function inheritAll(copy: unknown, original: unknown, seen: Set<unknown>): void {
  if (!isHolder(copy) || !isSameKind(copy, original) || seen.has(copy)) return;
  seen.add(inherit(copy, original));
  for (const [key, value] of Object.entries(copy))
    inheritAll(value, Reflect.get(original, key), seen);
}

/** A snapshot of `given`, as the version that follows `before`. It shares what has not changed. */
export function descend(given: unknown, before: unknown, open: List = []): unknown {
  if (isHolder(given) && equal(given, before)) return before;
  if (!isHolder(given) || !isSameKind(given, before) || open.includes(given)) {
    const copy = snapshot(given);
    if (isHolder(copy)) inheritAll(copy, given, new Set());
    return copy;
  }
  const old = membersOf(before);
  const sources = likelySources(given, before);
  const hasIds = isKin(given, before);
  const inner = [...open, given];
  const members = membersOf(given).map((member, at): Member => {
    const { step, value } = member;
    const source = old[sources[at] ?? -1];
    const fresh = isList(given) ? Symbol() : (keys.get(before)?.get(step) ?? step);
    return {
      step,
      id: hasIds ? member.id : (source?.id ?? fresh),
      value: value === source?.value ? value : descend(value, source?.value, inner),
      digits: member.digits ?? source?.digits,
    };
  });
  return assemble(members, before);
}

/** Whether two equal values differ in which entry is where, as after two equal rows have changed places. */
export function isReordered(value: unknown, other: unknown, open: List = []): boolean {
  if (value === other || !isHolder(value) || !isSameKind(value, other)) return false;
  if (open.includes(value) || (isList(value) && !isKin(value, other))) return false;
  const isRemoval = ([key, id]: [Step, Id]): boolean =>
    typeof id === 'symbol' && id !== keys.get(other)?.get(key);
  if ([...(keys.get(value) ?? [])].some(isRemoval)) return true;
  const others = new Map(membersOf(other).map((member) => [member.step, member]));
  const inner = [...open, value];
  return membersOf(value).some((member) => {
    const twin = others.get(member.step);
    return member.id !== twin?.id || isReordered(member.value, twin.value, inner);
  });
}
