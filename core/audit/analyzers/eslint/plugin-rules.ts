/** A plugin's rules, as an analyzer declares them. */
import { isList } from '../../../files/json-values.js';
import type { Category, Rule } from '../../analyzer.js';
import type { PluginFacts, RuleFacts } from './plugins.js';

const NEEDS_TYPES =
  'It needs the types of the whole project, and an audit reads one file at a time.';

/** The schema of the whole list of options, as ESLint makes it from a rule's. */
function schemaOf({ schema }: RuleFacts): object | undefined {
  if (schema === undefined || (isList(schema) && schema.length === 0)) return undefined;
  const whole = isList(schema)
    ? { type: 'array', items: schema, maxItems: schema.length }
    : schema || { type: 'array' };
  return { $schema: 'http://json-schema.org/draft-04/schema#', ...whole };
}

function explanationOf({ docs, deprecated }: RuleFacts): string {
  const text = docs?.description?.replace(/\.$/, '').replace(/`(.*?)`/g, '“$1”');
  const sentences = [
    text && text.charAt(0).toUpperCase() + text.slice(1),
    deprecated && 'Deprecated',
  ];
  return sentences
    .flatMap((each) => (typeof each === 'string' && each ? `${each}.` : []))
    .join(' ');
}

export const categoryOf = (plugin: string): Category => ({
  id: `eslint.plugin.${plugin}`,
  label: plugin,
  explanation: `The rules of the plugin ${plugin}.`,
});

/** They are off, as in ESLint, so adding a plugin changes the meaning of no stored profile. */
export function rulesOf(plugin: string, facts: PluginFacts): Rule[] {
  return Object.entries(facts).map(([name, rule]) => ({
    id: `${plugin}/${name}`,
    category: categoryOf(plugin).id,
    explanation: explanationOf(rule) || undefined,
    url: rule.docs?.url,
    enabled: false,
    schema: schemaOf(rule),
    options: rule.defaultOptions?.length ? rule.defaultOptions : undefined,
    unavailable: rule.docs?.requiresTypeChecking ? NEEDS_TYPES : undefined,
  }));
}
