/** What in a schema was passed over. It is for the schema's author, so it is not among the kit's words. */
import { isObject, type JsonObject } from '../files/json-values.js';
import type { Graph } from './node.js';
import { patternOf } from './patterns.js';

export const NO_SETTINGS = 'A schema names no settings: it has no "properties".';

export const givenTwice = (key: string): string =>
  `The setting "${key}" is given twice. The first is shown.`;

function repeatedKeys(sections: readonly JsonObject[]): string[] {
  const seen = new Set<string>();
  const repeated: string[] = [];
  for (const { properties } of sections) {
    for (const key of isObject(properties) ? Object.keys(properties) : []) {
      if (seen.has(key)) repeated.push(key);
      seen.add(key);
    }
  }
  return repeated;
}

export function warningsOf(graph: Graph, sections: readonly JsonObject[] = []): string[] {
  const { referrers, patterns, misfits } = graph.documents;
  return [
    ...referrers.flatMap((place) => graph.nodeAt(place).fault ?? []),
    ...[...patterns]
      .filter((source) => !patternOf(source))
      .map((source) => `The pattern ${source} is not a regular expression, and is not checked.`),
    ...[...misfits].map((key) => `The property "${key}" is not a schema, and is left out.`),
    ...repeatedKeys(sections).map(givenTwice),
  ];
}
