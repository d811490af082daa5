/** Pages from the nested objects of a JSON Schema. */
import { memberOf, type JsonObject } from '../files/json-values.js';
import { alternativesOf } from './alternatives.js';
import { descriptionOf, Facets, firstOf } from './facets.js';
import { LazySetting } from './lazy-setting.js';
import { LIMITS } from './limits.js';
import { describesKeys, membersOf } from './members.js';
import type { SchemaNode } from './node.js';
import type { Setting, SettingsPage } from './setting.js';
import { titleOf } from './titles.js';
import { words } from './words.js';

export function checkCount(settings: number): void {
  if (settings > LIMITS.settings)
    throw new RangeError(`The schema is too large: it has more than ${LIMITS.settings} settings.`);
}

/** Most settings are ruled out by this, at no cost. */
const isPlainly = ({ raw }: SchemaNode): boolean =>
  typeof raw.type === 'string' && raw.type !== 'object';

/** The schemas of a member that is always an object of named members, and so can be a page. */
function groupOf(facets: Facets): Facets | undefined {
  if (facets.roots.some(isPlainly)) return undefined;
  const [only, other] = alternativesOf(facets);
  if (!only || other) return undefined;
  const group = only.facets;
  const isGroup = !group.fault && !group.values && group.types?.join() === 'object';
  if (!isGroup || describesKeys(group) || membersOf(group, true).size === 0) return undefined;
  // A deprecation is about the whole, which only one setting can show.
  const isDeprecated = group.nodes.some(
    ({ raw }) => raw.deprecated || raw.deprecationMessage || raw.markdownDeprecationMessage,
  );
  // So is secrecy, of which the members' own schemas know nothing.
  const isSecret = group.nodes.some(({ raw }) => raw.writeOnly === true);
  return isDeprecated || isSecret ? undefined : group;
}

/** The page of the plain properties is called `label`, or else "General". */
export function objectPages(root: SchemaNode, label?: string): SettingsPage[] {
  let count = 0;

  /** `above` has the schemas of the pages around this one, so that recursion ends in a setting. */
  function contentOf(
    group: Facets,
    parent: Setting['path'] | undefined,
    above: readonly SchemaNode[],
    outerHolders: Setting['holders'],
  ): Pick<SettingsPage, 'settings' | 'children'> {
    const settings: Setting[] = [];
    const children: SettingsPage[] = [];
    const { required } = group;
    const isWhole = parent !== undefined && group.isDefaultWhole;
    const given = firstOf(group.nodes, ({ raw }) => raw.default);
    const holders = isWhole
      ? [...outerHolders, { depth: parent.length, default: given }]
      : outerHolders;
    const isReadOnly = parent !== undefined && group.nodes.some(({ raw }) => raw.readOnly === true);
    const around = [...above, ...group.nodes.filter(({ properties }) => properties.size > 0)];
    for (const [name, nodes] of membersOf(group, true)) {
      checkCount(++count);
      const path: Setting['path'] = parent ? [...parent, name] : [name];
      const facets = new Facets(
        withInherited(group, nodes, {
          default: isWhole ? undefined : memberOf(given, name),
          readOnly: isReadOnly || undefined,
        }),
      );
      const inner = path.length <= LIMITS.pageDepth ? groupOf(facets) : undefined;
      const isRecursive = inner?.nodes
        .filter(({ properties }) => properties.size > 0)
        .every((node) => around.includes(node));
      if (!inner || (isRecursive && inner.has('properties'))) {
        settings.push(
          Object.assign(new LazySetting(path, facets, required.has(name)), { holders }),
        );
        continue;
      }
      children.push({
        name: path.join('.'),
        label: facets.title ?? titleOf(name),
        description: firstOf(inner.nodes, descriptionOf),
        ...contentOf(inner, path, around, holders),
      });
    }
    return { settings, children };
  }

  // A file may be an object or something else, such as the name of a preset. Only objects have settings.
  const whole = new Facets([root]);
  const objects = alternativesOf(whole).filter(({ facets }) => facets.types?.includes('object'));
  const top = (objects.length === 1 ? objects[0]?.facets : undefined) ?? whole;
  const { settings, children } = contentOf(top, undefined, [], []);
  if (settings.length === 0) return [...children];
  const first: SettingsPage = {
    name: label ?? 'general',
    get label() {
      return label ?? words().schemaGeneralPage;
    },
    description: firstOf(top.nodes, descriptionOf),
    settings,
    children: [],
  };
  return [first, ...children];
}

/** What an object says of its members comes before what they say themselves. */
function withInherited(group: Facets, nodes: SchemaNode[], keywords: JsonObject): SchemaNode[] {
  const [root] = group.roots;
  const saysAny = keywords.default !== undefined || keywords.readOnly;
  return saysAny && root ? [root.derive(keywords), ...nodes] : nodes;
}
