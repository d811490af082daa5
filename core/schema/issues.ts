/**
 * Says why a value does not fit. The validator's own report lists every branch that it tried, so this
 * walks down to the causes instead, and asks the validator only what fits.
 */
import { isList, isObject, isSameJson, sorted, type JsonObject } from '../files/json-values.js';
import type { Path } from '../namespace/values.js';
import { isSound, ownKeywords, soundChild } from './keywords.js';
import { flatten, typeOf, type JsonType, type SchemaNode } from './node.js';
import { expectation, keywordSentence, quote } from './sentences.js';
import type { Issue } from './setting.js';
import { accepts, asJson, bounded, brokenKeywords, errorsIn, step } from './validation.js';
import { words } from './words.js';

interface Cause extends Issue {
  /** What would fit, where the value is of the wrong type or is none of the options. */
  readonly expected?: { readonly types: readonly JsonType[]; readonly values: readonly unknown[] };
  readonly missingKey?: string;
}

/** Lists of branches, as the schema has them, among which a form has chosen already. */
export type Decided = ReadonlySet<unknown>;

const NONE: Decided = /* @__PURE__ */ new Set();

function* ownCauses(node: SchemaNode, value: unknown, path: Path): Generator<Cause> {
  const broken = brokenKeywords(node, value);
  if (broken.has('type') || broken.has('enum') || broken.has('const')) {
    const { values = [], types = [] } = node;
    const expected = { values, types: node.values ? [] : types };
    yield { path, expected, message: node.text('errorMessage') ?? expectation(expected) };
    return;
  }
  // A pattern beside a format says the same less clearly.
  if (broken.has('format')) broken.delete('pattern');
  const keywords = ownKeywords(node);
  for (const keyword of broken) {
    const message = keywordSentence(node, keyword, keywords[keyword]);
    if (message) yield { path, message };
  }
}

/** The keys or indexes that `unevaluatedProperties` or `unevaluatedItems` turns away. */
function unevaluated(node: SchemaNode, value: unknown, keyword: string): string[] {
  if (!node.child(keyword)) return [];
  const errors = errorsIn(node, value);
  return errors.flatMap((error, at) => {
    if (error.keyword !== keyword || error.keywordLocation !== `#/${keyword}`) return [];
    const escaped = errors[at + 1]?.instanceLocation.split('/')[1];
    if (escaped === undefined) return [];
    return [decodeURIComponent(escaped).replaceAll('~1', '/').replaceAll('~0', '~')];
  });
}

function memberCauses(node: SchemaNode, object: JsonObject, key: string, path: Path): Cause[] {
  if (node.isNever)
    return [{ path: [...path, key], message: words().schemaUnknownKey(quote(key)) }];
  return causesOf(node, object[key], [...path, key]);
}

function* objectCauses(node: SchemaNode, object: JsonObject, path: Path): Generator<Cause> {
  const lacks = (key: string): boolean => !Object.hasOwn(object, key);
  // The user cannot enter a read-only member. Whoever owns the value fills it in.
  const isAsked = (key: string): boolean =>
    !flatten(flatten([node]).flatMap((each) => each.forKey(key))).some(
      ({ isReadOnly }) => isReadOnly,
    );
  for (const key of node.required.filter(lacks).filter(isAsked))
    yield { path: [...path, key], missingKey: key, message: words().schemaRequired(quote(key)) };
  for (const [other, keys] of node.dependentRequired) {
    for (const key of lacks(other) ? [] : keys.filter(lacks))
      yield { path: [...path, key], message: words().schemaRequiredWith(quote(key), quote(other)) };
  }
  for (const [key, schema] of node.dependentSchemas)
    if (!lacks(key)) yield* causesOf(schema, object, path);
  const names = node.child('propertyNames');
  for (const key of Object.keys(object)) {
    const [cause] = names ? causesOf(names, key, []) : [];
    if (cause)
      yield { path: [...path, key], message: words().schemaBadKey(quote(key), cause.message) };
    for (const schema of node.forKey(key)) yield* memberCauses(schema, object, key, path);
  }
}

function* listCauses(node: SchemaNode, list: readonly unknown[], path: Path): Generator<Cause> {
  const { prefixItems, restItems } = node;
  const seen = new Set<string>();
  for (const [at, item] of list.entries()) {
    const schema = prefixItems[at] ?? restItems;
    if (at >= prefixItems.length && schema?.isNever)
      yield { path, message: words().schemaMaxItems(prefixItems.length) };
    else if (schema) yield* causesOf(schema, item, [...path, at]);
    if (node.raw.uniqueItems !== true) continue;
    const text = JSON.stringify(sorted(item));
    if (seen.has(text)) yield { path: [...path, at], message: words().schemaDuplicate };
    seen.add(text);
  }
  const contains = node.child('contains');
  if (!contains) return;
  const found = list.filter((item) => accepts(contains, item)).length;
  if (found < (node.number('minContains') ?? 1)) yield { path, message: words().schemaContains };
  if (found > (node.number('maxContains') ?? Infinity))
    yield { path, message: words().schemaContainsTooMany };
}

/** How far a value is from a branch. A wrong constant, such as `kind: "a"`, names another branch. */
function distanceOf(causes: readonly Cause[], path: Path): number {
  const weights = causes.map((cause) => {
    const depth = cause.path.length - path.length;
    if (depth === 1 && cause.expected?.values.length === 1) return 100;
    // A branch whose key is there, if wrong, is nearer than one whose key is not.
    return 1 / (cause.missingKey === undefined ? 1 + depth : depth);
  });
  return weights.reduce((sum, weight) => sum + weight, 0);
}

/** One cause that offers what each of `causes` does. */
function joined(causes: readonly Cause[], path: Path): Cause {
  const types = [...new Set(causes.flatMap((cause) => cause.expected?.types ?? []))];
  const values = causes
    .flatMap((cause) => cause.expected?.values ?? [])
    .filter((value) => !types.some((type) => type === typeOf(value)));
  const expected = { types, values };
  return { path, expected, message: expectation(expected) };
}

/** For a value that fits no branch. */
function closestCauses(branches: readonly SchemaNode[], value: unknown, path: Path): Cause[] {
  const isMismatch = (cause: Cause): boolean =>
    cause.expected !== undefined && cause.path.length === path.length;
  const all = branches.map((branch) => causesOf(branch, value, path));
  const near = all.filter((causes) => !causes.some(isMismatch));
  const mismatches = all.flatMap((causes) => causes.find(isMismatch) ?? []);
  const hasOptions = mismatches.some(({ expected }) =>
    expected?.values.some((option) => typeOf(option) === typeOf(value)),
  );
  // Options teach more than the pattern that spells them in any case.
  if (near.length === 0 || (hasOptions && typeof value === 'string'))
    return [joined(mismatches, path)];

  const least = Math.min(...near.map((causes) => distanceOf(causes, path)));
  const closest = near.filter((causes) => distanceOf(causes, path) === least);
  const [best = []] = closest;
  const [first] = best;
  if (!first || closest.length === 1 || closest.some((causes) => causes.length > 1)) return best;
  const rivals = closest.flat();
  if (rivals.every((cause) => cause.expected && isSameJson(cause.path, first.path)))
    return [joined(rivals, first.path)];
  const keys = rivals.flatMap(({ missingKey, path: { length } }) =>
    missingKey !== undefined && length === path.length + 1 ? [quote(missingKey)] : [],
  );
  const distinct = [...new Set(keys)];
  if (distinct.length < 2) return best;
  return [{ path, message: words().schemaRequired(words().schemaEither(distinct)) }];
}

function unionCauses(node: SchemaNode, keyword: string, value: unknown, path: Path): Cause[] {
  const branches = node.list(keyword);
  if (branches.length === 0) return [];
  const fitting = branches.filter((branch) => accepts(branch, value));
  if (fitting.length === 0) {
    const message = node.text('errorMessage');
    return message ? [{ path, message }] : closestCauses(branches, value, path);
  }
  if (keyword === 'anyOf' || fitting.length === 1 || !branches.every(isSound)) return [];
  const keys = [...new Set(fitting.flatMap(({ required }) => required))].map(quote);
  const isByKeys = isObject(value) && keys.length === fitting.length;
  const { schemaOnlyOne, schemaEither, schemaAmbiguous } = words();
  return [{ path, message: isByKeys ? schemaOnlyOne(schemaEither(keys)) : schemaAmbiguous }];
}

function leftoverCauses(node: SchemaNode, value: unknown, path: Path): Cause[] {
  const keyword = isList(value) ? 'unevaluatedItems' : 'unevaluatedProperties';
  const schema = node.child(keyword);
  return unevaluated(node, value, keyword).flatMap((key) => {
    if (!schema) return [];
    if (isList(value)) return causesOf(schema, value[Number(key)], [...path, Number(key)]);
    return isObject(value) ? memberCauses(schema, value, key, path) : [];
  });
}

function causesOf(node: SchemaNode, value: unknown, path: Path, decided = NONE): Cause[] {
  // An object is walked by the keys that it has, which spares the schemas of all the others.
  if (!isObject(value) && accepts(node, value)) return [];
  step();
  const own = [...ownCauses(node, value, path)];
  if (own[0]?.expected) return own;
  const condition = soundChild(node, 'if');
  const consequence = condition && node.child(accepts(condition, value) ? 'then' : 'else');
  const others = consequence ? [...node.conjuncts, consequence] : node.conjuncts;
  const causes = [
    ...own,
    ...(isObject(value) ? objectCauses(node, value, path) : []),
    ...(isList(value) ? listCauses(node, value, path) : []),
    ...others.flatMap((other) => causesOf(other, value, path, decided)),
    ...['anyOf', 'oneOf']
      .filter((keyword) => !decided.has(node.raw[keyword]))
      .flatMap((keyword) => unionCauses(node, keyword, value, path)),
  ];
  const excluded = soundChild(node, 'not');
  if (excluded && accepts(excluded, value))
    causes.push({ path, message: node.text('errorMessage') ?? words().schemaNotAllowed });
  // A member with a fault counts as not evaluated, so this waits until the others are mended.
  return causes.length > 0 ? causes : leftoverCauses(node, value, path);
}

/** Each sentence once. A value of the wrong kind has that one fault, whatever else is asked of it. */
function distinct(causes: readonly Cause[]): Issue[] {
  const byPath = new Map<string, Cause[]>();
  for (const cause of causes) {
    const key = JSON.stringify(cause.path);
    const here = byPath.get(key) ?? [];
    if (!here.some(({ message }) => message === cause.message)) byPath.set(key, [...here, cause]);
  }
  return [...byPath.values()]
    .flatMap((here) => here.find(({ expected }) => expected) ?? here)
    .map(({ path, message }) => ({ path, message }));
}

/** Why `value` does not fit all of `nodes`. A value that is not set has no issue. */
export function issuesOf(nodes: readonly SchemaNode[], value: unknown, decided = NONE): Issue[] {
  if (value === undefined) return [];
  const causes = bounded(() => {
    const json = asJson(value) ?? null;
    return nodes.flatMap((node) => causesOf(node, json, [], decided));
  });
  return causes ? distinct(causes) : [{ path: [], message: words().schemaUncheckable }];
}
