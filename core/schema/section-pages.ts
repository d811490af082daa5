/** Pages from the sections of VS Code's `contributes.configuration`, whose keys are flat and dotted. */
import { isObject, type JsonObject } from '../files/json-values.js';
import { Facets, proseOf } from './facets.js';
import { LazySetting } from './lazy-setting.js';
import { LIMITS } from './limits.js';
import type { SchemaNode } from './node.js';
import type { SettingsPage } from './setting.js';
import { titleOf } from './titles.js';
import { words } from './words.js';

/** A section with more settings than this gets child pages, */
const MAX_UNSPLIT = 30;
/** one for each prefix that has at least this many. */
const MIN_CHILD = 3;

interface Entry {
  readonly key: string;
  readonly steps: readonly string[];
  readonly node: SchemaNode;
}

/** The sort is stable, and what has no `order` comes last. */
function byOrder<T>(items: readonly T[], read: (item: T) => unknown): T[] {
  const rank = (item: T): number => {
    const order = read(item);
    return typeof order === 'number' ? order : Number.MAX_VALUE;
  };
  return items.toSorted((a, b) => rank(a) - rank(b));
}

/** How many leading steps all entries share. The last step of a key is its name, and never counts. */
function sharedSteps(entries: readonly Entry[]): number {
  const first = entries[0]?.steps ?? [];
  let shared = 0;
  const isShared = ({ steps }: Entry): boolean =>
    steps.length > shared + 1 && steps[shared] === first[shared];
  while (entries.length > 0 && entries.every(isShared)) shared++;
  return shared;
}

function grouped<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

const singular = (text: string): string => ` ${text.toLowerCase()} `.replace(/s /g, ' ');

/** For each entry, how many leading steps of its key the page says already. */
function saidSteps(entries: readonly Entry[], label: string, from: number): number[] {
  const heading = singular(label);
  const verdicts = new Map<string, boolean>();
  const isSaid = (step: string): boolean => {
    const verdict = verdicts.get(step) ?? heading.includes(singular(titleOf(step)));
    verdicts.set(step, verdict);
    return verdict;
  };
  const counts = entries.map(({ steps }) => {
    let said = from;
    while (said < steps.length - 1 && isSaid(steps[said] ?? '')) said++;
    return said;
  });
  if (counts.every((said) => said === from)) return counts;
  // Namesakes keep the steps that tell them apart.
  const rests = entries.map(({ steps }, at) => steps.slice(counts[at]).join('.'));
  const byRest = grouped(rests, (rest) => rest);
  return counts.map((said, at) => (byRest.get(rests[at] ?? '')?.length === 1 ? said : from));
}

/** `skipped` steps of each key are said by the pages around it. */
function pageOf(
  name: string,
  label: string,
  entries: Entry[],
  skipped: number,
  depth: number,
): SettingsPage {
  const shared = sharedSteps(entries);
  const prefixOf = ({ steps }: Entry): string =>
    steps.length > shared + 1 ? (steps[shared] ?? '') : '';
  const isSplit = entries.length > MAX_UNSPLIT && depth < LIMITS.pageDepth;
  const groups = [...grouped(isSplit ? entries : [], prefixOf)].filter(
    ([prefix, group]) => prefix && group.length >= MIN_CHILD,
  );
  const moved = new Set(groups.map(([prefix]) => prefix));
  const kept = entries.filter((entry) => !moved.has(prefixOf(entry)));
  const said = saidSteps(kept, label, entries.length > 1 ? Math.max(shared, skipped) : skipped);
  const settings = kept.map(
    ({ key, node }, at) => new LazySetting([key], new Facets([node]), false, said[at]),
  );
  const children: SettingsPage[] = groups.map(([prefix, group]) =>
    pageOf(`${name}.${prefix}`, titleOf(prefix), group, shared + 1, depth + 1),
  );
  return { name, label, description: undefined, settings, children };
}

const textOf = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');

/** `root` has the properties of all `sections`. A section without a title is called `fallback`. */
export function sectionPages(
  sections: readonly JsonObject[],
  root: SchemaNode,
  fallback: string | undefined,
): SettingsPage[] {
  const unplaced = new Map(root.properties);
  const entriesOf = ({ properties }: JsonObject): Entry[] =>
    Object.keys(isObject(properties) ? properties : {}).flatMap((key) => {
      const node = unplaced.get(key);
      unplaced.delete(key);
      return node ? [{ key, steps: key.split('.'), node }] : [];
    });
  const merged = Array.from(
    grouped(sections, ({ title }) => textOf(title)),
    ([title, same]) => ({ title, same, entries: same.flatMap(entriesOf) }),
  ).filter(({ entries }) => entries.length > 0);
  const skipped = Math.min(1, sharedSteps(merged.flatMap(({ entries }) => entries)));
  const ordered = byOrder(
    merged,
    ({ same }) => same.find(({ order }) => order !== undefined)?.order,
  );
  return ordered.map(({ title, same, entries }) => {
    const label = title || (fallback ?? words().schemaGeneralPage);
    const name = same.map(({ id }) => textOf(id)).find(Boolean) ?? (title || 'general');
    const sorted = byOrder(entries, ({ node }) => node.raw.order);
    const description = same
      .map((section) => proseOf(section.markdownDescription, section.description))
      .find(Boolean);
    return { ...pageOf(name, label, sorted, skipped, 1), description };
  });
}
