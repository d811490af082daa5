/** Finds what is wrong with the settings, parent, overrides and ignores that a file or a caller gives. */
import { quote } from '../files/file-error.js';
import { isList, isObject } from '../files/json-values.js';
import { faultOf } from './settings.js';

export interface Fault {
  readonly cause: string;
  /** Where it is in a record. */
  readonly path: string[];
}

type Unchecked = Partial<Record<'settings' | 'parent' | 'overrides' | 'ignores', unknown>>;

/** The matcher refuses longer ones. */
const MAX_GLOB = 65_536;

const isGlob = (value: unknown): boolean =>
  typeof value === 'string' && value.trim() !== '' && value.length <= MAX_GLOB;

function wrong(value: unknown, path: string[], expected: string): Fault {
  return { cause: `"${path.join('.')}" is ${quote(value)}. Expected: ${expected}.`, path };
}

function* inGlobs(globs: unknown, path: string[]): Generator<Fault, void, void> {
  if (!isList(globs)) return yield wrong(globs, path, 'a list of globs');
  for (const [at, glob] of globs.entries())
    if (!isGlob(glob)) yield wrong(glob, [...path, String(at)], 'a glob, such as "test/**"');
}

function* inSettings(settings: unknown, path: string[]): Generator<Fault, void, void> {
  if (!isObject(settings)) return yield wrong(settings, path, 'an object');
  for (const [id, setting] of Object.entries(settings)) {
    const fault = faultOf(setting);
    if (fault)
      yield { cause: `${quote(id)} ${fault.cause}.`, path: [...path, id, fault.key ?? ''] };
  }
}

function* inOverride(override: unknown, path: string[]): Generator<Fault, void, void> {
  if (!isObject(override)) return yield wrong(override, path, 'an object with files and settings');
  const { files, ignores = [], settings, ...rest } = override;
  for (const key of Object.keys(rest))
    yield { cause: `An override has an unknown member ${quote(key)}.`, path: [...path, key] };
  yield* inGlobs(files, [...path, 'files']);
  if (isList(files) && files.length === 0)
    yield wrong(files, [...path, 'files'], 'at least one glob');
  yield* inGlobs(ignores, [...path, 'ignores']);
  yield* inSettings(settings, [...path, 'settings']);
}

function* inContent(content: Unchecked): Generator<Fault, void, void> {
  const { settings = {}, parent, overrides = [], ignores = [] } = content;
  yield* inSettings(settings, ['settings']);
  if (parent !== undefined && (typeof parent !== 'string' || !parent.trim()))
    yield wrong(parent, ['parent'], 'the name of a profile');
  yield* inGlobs(ignores, ['ignores']);
  if (!isList(overrides)) return yield wrong(overrides, ['overrides'], 'a list');
  for (const [at, override] of overrides.entries())
    yield* inOverride(override, ['overrides', String(at)]);
}

/** The first fault among the members that are given. */
export function faultInContent(content: Unchecked): Fault | undefined {
  const [first] = inContent(content);
  return first;
}

/** A copy of what a caller gave. Throws a `TypeError` for a fault in it. */
export function checked<T extends Unchecked>(content: T): T {
  const fault = faultInContent(content);
  if (fault) throw new TypeError(fault.cause);
  return structuredClone(content);
}
