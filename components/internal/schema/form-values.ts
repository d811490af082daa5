/** The value that a form starts with when the user chooses it. Looking through the forms loses nothing. */
import { isList, memberOf } from '../../../core/files/json-values.js';
import { mergeLayers } from '../../../core/layers/merge.js';
import {
  equal,
  isPlainObject,
  startsWith,
  type Path,
  type Values,
} from '../../../core/namespace/values.js';
import { isSecret, partAt, pathsWhere } from '../../../core/schema/find-parts.js';
import { constantOf } from '../../../core/schema/seed.js';
import type { Member, Part, Shape } from '../../../core/schema/setting.js';
import { emptyHolderOf } from './blanks.js';
import type { Field } from './field.js';
import type { FormEntry } from './form-entries.js';
import type { FormMemory } from './scratch.js';
import { completed } from './tuple-control.js';

const membersIn = (shape: Shape): readonly Member[] =>
  shape.kind === 'object' ? shape.members : [];

const names = (shape: Shape, key: string): boolean =>
  membersIn(shape).some(({ name }) => name === key);

/** The members such as `kind: "file"` that tell `entry` from the other forms. */
export function tagsOf(entry: FormEntry, entries: readonly FormEntry[]): Member[] {
  const others = entries.filter(({ form }) => form !== entry.form);
  return membersIn(entry.shape).filter(({ name, part }) => {
    const tag = constantOf(part.shapeFor(undefined));
    const differs = ({ shape }: FormEntry): boolean => {
      const rival = names(shape, name) ? partAt(shape, name) : undefined;
      return rival !== undefined && !equal(constantOf(rival.shapeFor(undefined)), tag);
    };
    return tag !== undefined && others.some(differs);
  });
}

/** Those of an object's `secrets` that are in its member `key`, or around it. */
function secretsAt(secrets: readonly Path[], key: string): Path[] {
  return secrets
    .filter(([first]) => first === undefined || first === key)
    .map((path) => path.slice(1));
}

const covers = (outer: readonly Path[], inner: readonly Path[]): boolean =>
  inner.every((path) => outer.some((each) => startsWith(path, each)));

/** Notes what the user leaves in a form. Its tags, and defaults that it put in, are its own. */
export function leaveForm(field: Field, entry: FormEntry, entries: readonly FormEntry[]): void {
  const { scratch, value, fallback } = field;
  const memory = scratch.formMemory;
  memory.left.set(entry.form, value ?? fallback);
  const isFallback = fallback != null && field.part.formOf(fallback) === entry.form;
  const shown = mergeLayers([isFallback ? fallback : undefined, value]);
  if (!isPlainObject(shown)) return;
  const tags = tagsOf(entry, entries).map(({ name }) => name);
  const secrets = pathsWhere(entry.part, shown, isSecret);
  for (const [key, member] of Object.entries(shown)) {
    const isOwn = tags.includes(key) || equal(member, memberOf(memory.seeded, key));
    if (isOwn) continue;
    memory.members.set(key, member);
    memory.secrets.set(key, secretsAt(secrets, key));
  }
}

const hasIssueAt = (part: Part, object: Values, key: string): boolean =>
  part.check(object).some(({ path }) => path[0] === key);

/** Takes from `memory` the members that belong in the form. The others wait there for their own. */
function objectFor(entry: FormEntry, entries: readonly FormEntry[], memory: FormMemory): Values {
  const { part, form } = entry;
  const tags = Object.fromEntries(
    tagsOf(entry, entries).map((tag) => [tag.name, constantOf(tag.part.shapeFor(undefined))]),
  );
  const before = memory.left.get(form);
  const left = isPlainObject(before) ? before : undefined;
  const shape = part.shapeFor({ ...Object.fromEntries(memory.members), ...tags });
  const fits = (key: string, member: unknown): boolean =>
    !hasIssueAt(part, { ...tags, [key]: member }, key);
  const taken = new Map<string, unknown>();
  for (const [key, member] of memory.members) {
    if (Object.hasOwn(tags, key)) continue;
    const had = memberOf(left, key);
    const isUnknown = (): boolean => !entries.some((other) => names(other.shape, key));
    const hiddenThere = memory.secrets.get(key) ?? [];
    const hiddenHere = secretsAt(pathsWhere(part, { ...tags, [key]: member }, isSecret), key);
    const staysHidden = covers(hiddenHere, hiddenThere);
    if (had !== undefined) {
      // A secret and a plain value of one name are two values.
      const isShared = staysHidden && covers(hiddenThere, hiddenHere);
      taken.set(key, isShared && (fits(key, member) || !fits(key, had)) ? member : had);
    } else if (staysHidden && (names(shape, key) || (isUnknown() && fits(key, member)))) {
      taken.set(key, member);
    }
  }
  for (const key of taken.keys()) memory.members.delete(key);
  const seed = part.seed();
  const seeded = Object.entries(isPlainObject(seed) ? seed : {}).filter(([key]) => !taken.has(key));
  memory.seeded = Object.fromEntries(seeded);
  const members = new Map([...seeded, ...Object.entries(tags), ...taken]);
  // The keys stay in the order that the user knows.
  const order = [...memory.left.values()].flatMap((each) =>
    isPlainObject(each) ? Object.keys(each) : [],
  );
  const keys = [...new Set([...order, ...members.keys()])].filter((key) => members.has(key));
  return Object.fromEntries(keys.map((key) => [key, members.get(key)]));
}

/** It is `undefined` where the user has yet to enter one. */
export function valueFor(field: Field, entry: FormEntry, entries: readonly FormEntry[]): unknown {
  const { scratch, fallback } = field;
  const { form, part, shape, keyword } = entry;
  const memory = scratch.formMemory;
  if (keyword !== undefined && shape.kind !== 'tuple') return keyword;
  const isFallback = fallback != null && field.part.formOf(fallback) === form;
  if (shape.kind === 'object') {
    const object = objectFor(entry, entries, memory);
    return isFallback ? mergeLayers([fallback, object]) : object;
  }
  const start =
    memory.left.get(form) ?? (isFallback ? fallback : part.seed()) ?? emptyHolderOf(shape);
  if (keyword === undefined || shape.kind !== 'tuple') return start;
  return completed(shape, [keyword, ...(isList(start) ? start.slice(1) : [])]);
}
