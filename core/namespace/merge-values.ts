/**
 * A page has turned `over` into `value`. Since then another page, or the host, has turned the same value
 * into `under`. The merge makes the page's own changes to `under`: to lists by item, and to objects by key.
 * Where both have changed one value, the page's stays. A change that `under` has already is not made twice.
 */
import {
  asMap,
  assemble,
  isMap,
  isHolder,
  isKin,
  isSameKind,
  likelySources,
  membersOf,
  sourcesOf,
  type Holder,
  type List,
  type Member,
  type Step,
} from './lineage.js';
import { traceRows, type Sources } from './trace-rows.js';
import { equal, valueAt } from './values.js';

/** Whether `under` is `value` with more rows, of which the page has removed or changed none. */
function includes(under: List, value: List, over: List, sources: Sources): boolean {
  let reached = 0;
  const more = under.filter((item) => {
    const isNext = reached < value.length && equal(item, value[reached]);
    if (isNext) reached++;
    return !isNext;
  });
  if (reached < value.length) return false;
  const same = new Set(sources.filter((source, at) => equal(over[source ?? -1], value[at])));
  const gone = over.filter((_, at) => !same.has(at));
  return traceRows(more, gone, []).every((source) => source === undefined);
}

/** Whether `row` is still `earlier`, and not another row in its place. */
function isStill(row: unknown, earlier: unknown): boolean {
  if (equal(row, earlier)) return true;
  if (!isHolder(row) || !isSameKind(row, earlier)) return false;
  return membersOf(row).some(({ step, value }) => equal(value, valueAt(earlier, [step])));
}

/** The rows of `lead` in their order. Those that only `other` has stand before the row that follows them there. */
function interleave(lead: readonly Member[], other: readonly Member[]): Member[] {
  const shared = new Set(lead);
  const before = new Map<Member, Member[]>();
  let waiting: Member[] = [];
  for (const row of other) {
    if (!shared.has(row)) waiting.push(row);
    else {
      before.set(row, waiting);
      waiting = [];
    }
  }
  return [...lead.flatMap((row) => [...(before.get(row) ?? []), row]), ...waiting];
}

/**
 * For each row of `under`, the index of the page's row that it is. A row that the page has removed has -1,
 * and a row that the page has never seen has none.
 */
function pairRows(over: List, value: List, under: List, sources: Sources): Sources {
  const present = likelySources(under, over);
  const places = new Map(sources.map((source, at) => [source ?? -1, at]));
  const pairs = present.map((source) => (source === undefined ? undefined : places.get(source)));
  if (!isKin(under, over)) {
    // Both may have added the same row, or removed one of two that are equal.
    const paired = new Set(
      pairs.filter((at, index) => isStill(under[index], over[sources[at ?? -1] ?? -1])),
    );
    const open = [...under.keys()].filter(
      (at) => pairs[at] === undefined || !paired.has(pairs[at]),
    );
    const spare = [...value.keys()].filter((at) => !paired.has(at));
    const rows = open.map((at) => under[at]);
    const twins = traceRows(
      rows,
      spare.map((at) => value[at]),
      [],
    ).map((at) => spare[at ?? -1]);
    const taken = new Set(twins);
    open.forEach((at, index) => {
      pairs[at] = twins[index] ?? (taken.has(pairs[at]) ? undefined : pairs[at]);
    });
  }
  return present.map((source, at) => {
    const isKnown = source !== undefined && !places.has(source);
    const isRemoved = isKnown && (isKin(under, over) || isStill(under[at], over[source]));
    return pairs[at] ?? (isRemoved ? -1 : undefined);
  });
}

class Merger {
  readonly #keepsEdited: boolean;
  /** The values that are being merged further up, so that cycles end. */
  readonly #open = new Set<unknown>();

  constructor(keepsEdited: boolean) {
    this.#keepsEdited = keepsEdited;
  }

  merge(over: unknown, value: unknown, under: unknown): unknown {
    if (equal(over, value)) return under;
    if (!isHolder(value) || !isSameKind(value, under) || this.#open.has(value)) return value;
    const base = over ?? (Array.isArray(value) ? [] : {});
    if (!isSameKind(value, base)) return value;
    this.#open.add(value);
    const merged = Array.isArray(value)
      ? this.#lists(base as List, value, under as List)
      : this.#objects(base, value, under);
    this.#open.delete(value);
    return merged;
  }

  #member(over: unknown, own: Member, their: Member): Member {
    const value = this.merge(over, own.value, their.value);
    const { digits } = Object.is(value, their.value) ? their : own;
    return { step: own.step, id: their.id, value, digits };
  }

  #lists(over: List, value: List, under: List): Holder {
    const sources = sourcesOf(value, over);
    const isOutside = !isKin(under, over);
    if (isOutside && !equal(under, over) && includes(under, value, over, sources)) return under;
    const own = membersOf(value);
    const pairs = pairRows(over, value, under, sources);
    const merged = new Map<Member, Member>();
    const theirs = membersOf(under).flatMap((their, index) => {
      const at = pairs[index];
      if (at === undefined) return their;
      const row = own[at];
      if (!row) return [];
      const member = this.#member(over[sources[at] ?? -1], row, their);
      merged.set(row, member);
      return member;
    });
    const hasIds = isKin(value, under);
    const ours = own.flatMap((row, at) => {
      const source = sources[at];
      const stays = source === undefined || (this.#keepsEdited && !equal(row.value, over[source]));
      const id = hasIds || typeof row.id === 'symbol' ? row.id : Symbol();
      return merged.get(row) ?? (stays ? { ...row, id } : []);
    });
    const order = sources.filter((source) => source !== undefined);
    const isMoved = order.some((source, at) => source < (order[at - 1] ?? -1));
    return assemble(isMoved ? interleave(ours, theirs) : interleave(theirs, ours), under);
  }

  #objects(over: Holder, value: Holder, under: Holder): Holder {
    const old = membersOf(over);
    const sources = sourcesOf(value, over);
    const own = membersOf(value).map((member, at) => ({ member, source: old[sources[at] ?? -1] }));
    const bySource = new Map(own.map((each) => [each.source?.step, each]));
    const byKey = new Map(own.map((each) => [each.member.step, each]));
    const merged = new Map<Step, Member>();
    for (const their of membersOf(under)) {
      const isNew = valueAt(over, [their.step]) === undefined;
      const { member, source } = (isNew ? byKey : bySource).get(their.step) ?? {};
      if (member) merged.set(member.step, this.#member(source?.value, member, their));
      else if (isNew) merged.set(their.step, their);
    }
    for (const { member, source } of own) {
      const isEdited = member.step !== source?.step || !equal(member.value, source.value);
      if (isEdited && !merged.has(member.step)) merged.set(member.step, member);
    }
    const result = assemble([...merged.values()], under);
    return isMap(value) ? asMap(result) : result;
  }
}

/** Unless `keepsEdited`, a row that `under` no longer has is gone even if the page has edited it. */
export function mergeValues(
  over: unknown,
  value: unknown,
  under: unknown,
  keepsEdited = true,
): unknown {
  return new Merger(keepsEdited).merge(over, value, under);
}
