/** ESLint's plugins: those that this thread serves, and what a panel needs to know of them. */
import { isObject, memberOf } from '../../../files/json-values.js';

/** A plugin, as it stands under `plugins` in `eslint.config.js`. */
export interface EslintPlugin {
  readonly rules?: Readonly<Record<string, unknown>>;
}

export type EslintPlugins = Readonly<Record<string, EslintPlugin>>;

/** The members of a rule's `meta` that a panel shows. */
export interface RuleFacts {
  readonly docs?: {
    readonly description?: string;
    readonly url?: string;
    readonly requiresTypeChecking?: boolean;
  };
  readonly deprecated?: unknown;
  readonly schema?: object | false;
  readonly defaultOptions?: readonly unknown[];
}

/** By the rule's name within the plugin. */
export type PluginFacts = Readonly<Record<string, RuleFacts>>;

const served = new Map<string, EslintPlugin>();
let facts: Readonly<Record<string, PluginFacts>> = {};

export const servedPlugins = (): EslintPlugins => Object.fromEntries(served);

/** Adds all of them, or throws and adds none. */
export function addPlugins(plugins: EslintPlugins): void {
  if (!isObject(plugins))
    throw new TypeError('serveEslint takes plugins by name, as in { plugins: { name: plugin } }.');
  for (const [name, plugin] of Object.entries(plugins)) {
    const rules = memberOf(plugin, 'rules');
    if (!isObject(rules)) throw new TypeError(`The ESLint plugin "${name}" has no rules.`);
    const odd = Object.keys(rules).find(
      (id) => typeof memberOf(rules[id], 'create') !== 'function',
    );
    if (odd !== undefined)
      throw new TypeError(`The rule "${name}/${odd}" has no create function, which ESLint needs.`);
  }
  for (const [name, plugin] of Object.entries(plugins)) served.set(name, plugin);
  facts = Object.fromEntries([...served].map(([name, plugin]) => [name, factsOf(plugin)]));
}

function factsOf({ rules = {} }: EslintPlugin): PluginFacts {
  const metas = Object.entries(rules).map(([name, rule]) => [name, memberOf(rule, 'meta') ?? {}]);
  // A `meta` may hold functions, which cannot leave a worker.
  return JSON.parse(JSON.stringify(Object.fromEntries(metas))) as PluginFacts;
}

/** The same object until a plugin is added. */
export const servedFacts = (): typeof facts => facts;
