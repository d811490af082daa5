/** Both of ESLint's formats come to a list of blocks, each for all files or for some. The later wins. */
import { memberOf } from '../../../files/json-values.js';
import type {
  Access,
  Environment,
  EslintLanguage,
  Level,
} from '../../analyzers/eslint/language.js';
import { mergeOptions } from '../../settings.js';
import type { Place } from './place.js';

export interface Scope {
  readonly files: readonly string[];
  readonly ignores: readonly string[];
}

export interface RuleEntry {
  readonly level?: Level;
  /** Without them, those of an earlier block hold. */
  readonly options?: readonly unknown[];
  readonly place: Place;
}

/** The shared options that a later block replaces. */
export type Values = {
  -readonly [
    Key in Exclude<
      keyof EslintLanguage,
      'environments' | 'globals' | 'writableGlobals' | 'plugins' | `${string}Exceptions`
    >
  ]?: EslintLanguage[Key];
};

export class Block {
  readonly rules = new Map<string, RuleEntry>();
  readonly environments = new Map<Environment, boolean>();
  readonly globals = new Map<string, Access>();
  readonly plugins = new Set<string>();
  readonly values: Values = {};
  /** Whether a parser other than ESLint's own reads the files. */
  hasOtherParser: boolean | undefined;

  /** Without a scope it is for all files. */
  constructor(readonly scope?: Scope) {}

  /** Takes the values of a later block for the same files. */
  add(later: Block): this {
    for (const [id, entry] of later.rules) this.rules.set(id, { ...this.rules.get(id), ...entry });
    for (const [name, isOn] of later.environments) this.environments.set(name, isOn);
    for (const [name, access] of later.globals) this.globals.set(name, access);
    for (const name of later.plugins) this.plugins.add(name);
    const settings = mergeOptions(this.values.settings, later.values.settings);
    Object.assign(this.values, later.values, settings !== undefined && { settings });
    this.hasOtherParser = later.hasOtherParser ?? this.hasOtherParser;
    return this;
  }

  /** Drops what a later block for all files replaces. */
  yieldTo(later: Block): void {
    for (const [id, { options }] of later.rules) {
      const own = this.rules.get(id);
      if (own?.options && !options) this.rules.set(id, { options: own.options, place: own.place });
      else this.rules.delete(id);
    }
    for (const name of later.environments.keys()) this.environments.delete(name);
    for (const name of later.globals.keys()) this.globals.delete(name);
    for (const key of Object.keys(later.values) as (keyof Values)[])
      if (key !== 'settings') delete this.values[key];
    const own = Object.entries(this.values.settings ?? {});
    const merged = own.map(([key, value]): [string, unknown] => [
      key,
      mergeOptions(value, memberOf(later.values.settings, key)),
    ]);
    if (own.length > 0) this.values.settings = Object.fromEntries(merged);
  }
}

/** One block for all files, and those that win over it for some. */
export function gather(blocks: readonly Block[]): { base: Block; scoped: Block[] } {
  const base = new Block();
  const scoped: Block[] = [];
  for (const block of blocks) {
    if (block.scope) scoped.push(new Block(block.scope).add(block));
    else {
      base.add(block);
      for (const earlier of scoped) earlier.yieldTo(block);
    }
  }
  return { base, scoped };
}
