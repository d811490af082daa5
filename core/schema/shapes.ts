/** Which control a schema gets. */
import { alternativesOf, type Alternative } from './alternatives.js';
import { offered, optionsOf } from './choices.js';
import { Facets } from './facets.js';
import { labelled } from './form-labels.js';
import { furtherKey, invitesKeys, membersOf, requiredByBranches } from './members.js';
import { stringsIn, type SchemaNode } from './node.js';
import type { Member, Option, Part, Shape } from './setting.js';
import { titleOf } from './titles.js';

/** Makes the part for `facets`. A form takes its words from its `branch` alone. */
export type PartMaker = (facets: Facets, branch?: readonly SchemaNode[]) => Part;

const JSON_SHAPE: Shape = { kind: 'json' };

/** A set with more options than this is a list. */
const MAX_TICKS = 24;

function choiceShape(all: readonly Option[]): Shape {
  const options = offered(all);
  if (options.length === 0) return JSON_SHAPE;
  const isBare = ({ value, label, description }: Option): boolean =>
    typeof value === 'boolean' && label === String(value) && !description;
  return options.length === 2 && options.every(isBare)
    ? { kind: 'tick' }
    : { kind: 'choice', options };
}

function numberShape(facets: Facets, isInteger: boolean): Shape {
  const lower: number[] = [];
  const upper: number[] = [];
  for (const node of facets.nodes) {
    const [min, max] = [node.number('minimum'), node.number('maximum')];
    const above = node.raw.exclusiveMinimum === true ? min : node.number('exclusiveMinimum');
    const below = node.raw.exclusiveMaximum === true ? max : node.number('exclusiveMaximum');
    if (min !== undefined) lower.push(isInteger ? Math.ceil(min) : min);
    if (max !== undefined) upper.push(isInteger ? Math.floor(max) : max);
    if (above !== undefined) lower.push(isInteger ? Math.floor(above) + 1 : above);
    if (below !== undefined) upper.push(isInteger ? Math.ceil(below) - 1 : below);
  }
  // Zod gives every integer the limits of the language, which say nothing to the user.
  const told = (limit: number): number | undefined =>
    Math.abs(limit) < Number.MAX_SAFE_INTEGER ? limit : undefined;
  return {
    kind: 'number',
    isInteger,
    min: told(Math.max(...lower)),
    max: told(Math.min(...upper)),
  };
}

function textShape(facets: Facets, values: readonly unknown[] = []): Shape {
  const examples = facets.nodes.flatMap(({ raw }) => stringsIn(raw.examples));
  return {
    kind: 'text',
    isMultiline: facets.text('editPresentation') === 'multilineText',
    format: facets.text('format'),
    suggestions: [...new Set([...stringsIn(values), ...examples])],
  };
}

function arrayShape(facets: Facets, partOf: PartMaker): Shape {
  const { nodes } = facets;
  const most = facets.least('maxItems') ?? Infinity;
  const positions = Math.max(0, ...nodes.map(({ prefixItems }) => prefixItems.length));
  const rest = new Facets(nodes.flatMap((node) => node.restItems ?? []));
  if (positions > 0 || most === 0 || rest.isNever) {
    const items = Array.from({ length: Math.min(positions, most) }, (_, at) =>
      partOf(new Facets(nodes.flatMap((node) => node.prefixItems[at] ?? node.restItems ?? []))),
    );
    const hasRest = rest.roots.length > 0 && !rest.isNever && most > positions;
    const minItems = facets.greatest('minItems') ?? 0;
    return { kind: 'tuple', items, minItems, rest: hasRest ? partOf(rest) : undefined };
  }
  const item = partOf(rest);
  // Ticks have no part for an item, which would have to say that it is read-only or secret.
  if (nodes.some(({ raw }) => raw.uniqueItems === true) && !item.isReadOnly && !item.isSecret) {
    // The item's own shape is not asked for, since a list may hold lists like itself.
    const alternatives = alternativesOf(rest);
    const options = alternatives.every(isEnumerated) ? offered(optionsIn(alternatives)) : [];
    if (options.length > 0 && options.length <= MAX_TICKS) return { kind: 'ticks', options };
  }
  return { kind: 'list', item };
}

function objectShape(facets: Facets, partOf: PartMaker): Shape {
  const { required } = facets;
  const byBranches = requiredByBranches(facets);
  const members = Array.from(membersOf(facets), ([name, nodes]): Member => {
    const member = new Facets(nodes);
    const title = member.title ?? titleOf(name);
    return {
      name,
      title,
      isRequired: required.has(name),
      mayBeRequired: byBranches.has(name),
      part: partOf(member),
    };
  });
  if (!invitesKeys(facets, facets.has('properties') && members.length > 0))
    return { kind: 'object', members };
  // Keys with the same schemas share a part, so that a row keeps its control while its key is typed.
  const known: { roots: readonly SchemaNode[]; part: Part }[] = [];
  const partFor = (key: string): Part | undefined => {
    const further = furtherKey(facets, key);
    if (!further) return undefined;
    const { roots } = further;
    const same = known.find((each) => isSameList(each.roots, roots));
    if (same) return same.part;
    const part = partOf(further);
    known.push({ roots, part });
    return part;
  };
  return { kind: 'object', members, partFor };
}

export const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((each, at) => each === b[at]);

const isEnumerated = ({ facets }: Alternative): boolean => facets.values !== undefined;

const isOfType = ({ facets }: Alternative, type: string): boolean =>
  !facets.fault && !facets.values && facets.types?.join() === type;

const optionsIn = (alternatives: readonly Alternative[]): Option[] =>
  alternatives.flatMap((each) =>
    isOfType(each, 'boolean')
      ? [true, false].map((value) => ({ value, label: String(value) }))
      : optionsOf(each.facets, each.branch),
  );

function plainShape({ facets }: Alternative, partOf: PartMaker): Shape {
  const [type] = facets.fault ? [] : (facets.types ?? []);
  if (type === 'boolean') return { kind: 'tick' };
  if (type === 'number' || type === 'integer') return numberShape(facets, type === 'integer');
  if (type === 'string') return textShape(facets);
  if (type === 'array') return arrayShape(facets, partOf);
  return type === 'object' ? objectShape(facets, partOf) : JSON_SHAPE;
}

/** One form for the options of several alternatives. */
function choiceForm(root: SchemaNode, options: readonly Option[], partOf: PartMaker): Part {
  const textsOf = (isMarkdown: boolean): (string | undefined)[] =>
    options.map(({ description }) =>
      description?.isMarkdown === isMarkdown ? description.text : undefined,
    );
  const node = root.derive({
    enum: options.map(({ value }) => value),
    enumItemLabels: options.map(({ label }) => label),
    enumDescriptions: textsOf(false),
    markdownEnumDescriptions: textsOf(true),
  });
  return partOf(new Facets([node]), []);
}

export function shapeOf(facets: Facets, partOf: PartMaker): Shape {
  const [root] = facets.roots;
  if (!root || facets.fault) return JSON_SHAPE;
  const all = alternativesOf(facets);
  const hasOptions = all.some(isEnumerated);
  // Beside other options, `true` and `false` are two more.
  const listed = all.filter(
    (each) => isEnumerated(each) || (hasOptions && isOfType(each, 'boolean')),
  );
  const open = all.filter((each) => !listed.includes(each));
  const [first] = open;
  if (!first) return choiceShape(optionsIn(listed));

  const options = optionsIn(listed).filter(({ value }) => value !== null);
  const values = options.map(({ value }) => value);
  if (open.length === 1 && options.length === 0) return plainShape(first, partOf);
  const isAllText = values.every((value) => typeof value === 'string');
  if (isAllText && open.every((each) => isOfType(each, 'string')))
    return textShape(open.length === 1 ? first.facets : facets, values);

  // One form for JSON is as good as several.
  const untyped = open.filter((each) => !each.facets.types && !each.facets.fault);
  if (untyped.length === all.length) return JSON_SHAPE;
  const parts = all.flatMap((each) => {
    if (untyped.indexOf(each) > 0) return [];
    if (open.includes(each)) return [partOf(each.facets, each.branch)];
    return each === listed[0] && options.length > 0 ? [choiceForm(root, options, partOf)] : [];
  });
  return { kind: 'forms', forms: labelled(parts) };
}
