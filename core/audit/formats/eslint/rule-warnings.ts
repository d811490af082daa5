/** Names the rules that a configuration turns on, and that will not do here what they did there. */
import { ESLINT, pluginOf } from '../../analyzers/eslint/language.js';
import {
  changeSince,
  DROPPED_RULES,
  type EslintVersion,
} from '../../analyzers/eslint/older-rules.js';
import type { Catalog } from '../../catalog.js';
import { unknownWarning } from '../unknown-entries.js';
import type { Block } from './block.js';

function missingWarnings(ids: string[], { entries }: Catalog): string[] {
  if (!entries.has(ESLINT))
    return [
      'The ESLint analyzer is not loaded, so these rules have no effect. Import "panelwork/eslint".',
    ];
  const unknown = ids.filter((id) => !entries.has(id) && !DROPPED_RULES.includes(id));
  const present = new Set([...entries.keys()].map(pluginOf));
  const named = new Set(unknown.flatMap((id) => pluginOf(id) ?? []));
  const plugins = [...named].filter((plugin) => !present.has(plugin)).slice(0, 50);
  const advice = ` To run the rules of a plugin (${plugins.join(', ')}) in a page, give it to serveEslint().`;
  return unknown.length > 0 ? [unknownWarning(unknown) + (plugins.length > 0 ? advice : '')] : [];
}

function unavailableWarnings(ids: string[], { entries }: Catalog): string[] {
  const idsByReason = new Map<string, string[]>();
  for (const id of ids) {
    const reason = entries.get(id)?.definition.unavailable;
    if (reason) idsByReason.set(reason, [...(idsByReason.get(reason) ?? []), id]);
  }
  return Array.from(
    idsByReason,
    ([reason, some]) => `These are kept, and do not run here: ${some.join(', ')}. ${reason}`,
  );
}

export function ruleWarnings(
  ids: string[],
  blocks: readonly Block[],
  version: EslintVersion,
  catalog: Catalog,
): string[] {
  const hasJsx = blocks.some(({ values }) => values.jsx);
  const changes = ids.flatMap((id) => {
    if (DROPPED_RULES.includes(id))
      return `ESLint 10 no longer has "${id}". The plugin eslint-plugin-jsdoc replaces it.`;
    const options = blocks.flatMap(({ rules }) => rules.get(id)?.options ?? []);
    const change = changeSince(version, id, { options, hasJsx });
    return change ? `"${id}" has changed since ESLint ${version}: it ${change}.` : [];
  });
  return [...changes, ...missingWarnings(ids, catalog), ...unavailableWarnings(ids, catalog)];
}
