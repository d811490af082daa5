/**
 * An idle rule is one that a project's own ESLint runs and this one cannot. A comment that names it
 * is right, so it is neither an unknown rule nor an unused comment, whose fix would delete it.
 */
import { pluginOf } from './language.js';
import type { Message } from './findings.js';
import type { EslintPlugin, EslintPlugins } from './plugins.js';
import type { LintRequest } from './protocol.js';

const IDLE = { meta: { schema: false }, create: () => ({}) };

export function withIdleRules(plugins: EslintPlugins, ids: readonly string[]): EslintPlugins {
  const all = new Map<string, EslintPlugin>(Object.entries(plugins));
  const copies = new Map<string, Record<string, unknown>>();
  for (const id of ids) {
    const name = pluginOf(id) ?? '';
    const rules = copies.get(name) ?? { ...all.get(name)?.rules };
    rules[id.slice(name.length + 1)] = IDLE;
    copies.set(name, rules);
  }
  for (const [name, rules] of copies) all.set(name, { ...all.get(name), rules });
  return Object.fromEntries(all);
}

export function callsIdleRuleUnused(
  { ruleId, message }: Message,
  { idle = [], lacksRules = false }: LintRequest,
): boolean {
  if (ruleId || !message.startsWith('Unused eslint-')) return false;
  const isForAllRules = message.endsWith('(no problems were reported).');
  return isForAllRules ? lacksRules : idle.some((id) => message.includes(`'${id}'`));
}
