/** The options of an `enum` or a `const`, with their labels and descriptions. */
import { isSameJson, memberOf, sorted } from '../files/json-values.js';
import { descriptionOf, firstOf, proseOf, type Facets } from './facets.js';
import type { SchemaNode } from './node.js';
import type { Option } from './setting.js';

export const labelOf = (value: unknown): string =>
  typeof value === 'string' && value.trim() ? value : JSON.stringify(value);

/** What the first of `keywords` that a node has says of `value`, in a list that runs beside `enum`. */
function noteOn(node: SchemaNode, value: unknown, ...keywords: string[]): string | undefined {
  const notes = keywords.map((keyword) => node.raw[keyword]).find((each) => each !== undefined);
  if (!notes) return undefined;
  const note = memberOf(notes, node.values?.findIndex((each) => isSameJson(each, value)) ?? -1);
  return typeof note === 'string' && note ? note : undefined;
}

/** `branch` is what the schema says of these values alone, where they are one branch of several. */
export function optionsOf(facets: Facets, branch: readonly SchemaNode[] = []): Option[] {
  const { nodes, values = [] } = facets;
  const own = values.length === 1 ? branch : [];
  return values.map((value) => ({
    value,
    label:
      firstOf(nodes, (node) => noteOn(node, value, 'enumItemLabels', 'enumNames')) ??
      firstOf(own, (node) => node.text('title')) ??
      labelOf(value),
    description:
      firstOf(nodes, (node) =>
        proseOf(
          noteOn(node, value, 'markdownEnumDescriptions'),
          noteOn(node, value, 'enumDescriptions') ??
            memberOf(memberOf(node.raw['x-intellij-enum-metadata'], labelOf(value)), 'description'),
        ),
      ) ?? firstOf(own, descriptionOf),
  }));
}

/** Each value once, and `null` only where it is alone or has words of its own. */
export function offered(options: readonly Option[]): Option[] {
  const byValue = new Map<string, Option>();
  for (const option of options) {
    const key = JSON.stringify(sorted(option.value));
    if (option.value !== undefined && !byValue.has(key)) byValue.set(key, option);
  }
  const isBareNull = ({ value, label, description }: Option): boolean =>
    value === null && label === 'null' && !description;
  return [...byValue.values()].filter((option) => byValue.size === 1 || !isBareNull(option));
}
