/** The members of an object's schema. */
import { Facets } from './facets.js';
import { flatten, type SchemaNode } from './node.js';
import { fits } from './validation.js';

/** The schemas that hold for some values only. */
function optionalNodes(facets: Facets, withConditions: boolean): SchemaNode[] {
  const reached = new Set(facets.nodes);
  for (const node of reached) {
    const next = ['oneOf', 'anyOf']
      .filter((keyword) => !facets.decided.has(node.raw[keyword]))
      .flatMap((keyword) => node.list(keyword));
    if (withConditions) {
      next.push(...['then', 'else'].flatMap((keyword) => node.child(keyword) ?? []));
      next.push(...node.dependentSchemas.map(([, schema]) => schema));
    }
    for (const each of flatten(next)) reached.add(each);
  }
  return [...reached].slice(facets.nodes.length);
}

/**
 * The schemas of each named member, with those that only a branch of a union names. A page is drawn
 * before there is a value, so it asks `withConditions`, for those of `then` and `else` too.
 */
export function membersOf(facets: Facets, withConditions = false): Map<string, SchemaNode[]> {
  const members = new Map<string, SchemaNode[]>();
  const { nodes } = facets;
  for (const node of nodes) {
    for (const name of node.properties.keys()) {
      if (members.has(name)) continue;
      const schemas = nodes.length === 1 ? node.forKey(name) : nodes.flatMap((n) => n.forKey(name));
      members.set(name, schemas);
    }
  }
  const optional = new Map<string, SchemaNode[]>();
  for (const node of optionalNodes(facets, withConditions)) {
    for (const [name, schema] of node.properties) {
      const isVague = members.get(name)?.every((each) => each.isEmpty) ?? true;
      if (isVague && !schema.isNever) optional.set(name, [...(optional.get(name) ?? []), schema]);
      // One control serves every branch here, so a secret of any branch must be masked.
      if (!isVague && flatten([schema]).some(({ isSecret }) => isSecret))
        members.get(name)?.push(schema.derive({ writeOnly: true }));
    }
  }
  for (const [name, anyOf] of optional) {
    const [first] = anyOf;
    if (first) members.set(name, [anyOf.length === 1 ? first : eitherOf(first, anyOf)]);
  }
  for (const [name, schemas] of members) if (schemas.some(isNever)) members.delete(name);
  // A key can be required without being described.
  for (const name of facets.required) {
    const further = members.has(name) ? undefined : furtherKey(facets, name);
    if (further) members.set(name, [...further.roots]);
  }
  return members;
}

/** The keys that some branch of a union requires. */
export const requiredByBranches = (facets: Facets): Set<string> =>
  new Set(optionalNodes(facets, false).flatMap(({ required }) => required));

const isNever = (node: SchemaNode): boolean => node.isNever;

function eitherOf(first: SchemaNode, anyOf: readonly SchemaNode[]): SchemaNode {
  const { description, markdownDescription } = first.raw;
  return first.derive({ description, markdownDescription, anyOf });
}

const restOf = ({ nodes }: Facets): SchemaNode[] =>
  nodes.flatMap((node) => [
    ...node.patternProperties.map(([, schema]) => schema),
    ...['additionalProperties', 'unevaluatedProperties'].flatMap((key) => node.child(key) ?? []),
  ]);

/** Whether the schema invites keys beyond those that it names, and not merely lets them pass. */
export function invitesKeys(facets: Facets, hasMembers: boolean): boolean {
  const isClosed = facets.nodes.some(
    (node) => node.child('additionalProperties')?.isNever && node.patternProperties.length === 0,
  );
  const rest = restOf(facets);
  return !isClosed && (rest.length > 0 ? !rest.every(isNever) : !hasMembers);
}

/** Whether it says what the values of further keys are. */
export const describesKeys = (facets: Facets): boolean =>
  invitesKeys(facets, true) && restOf(facets).some((node) => !node.isEmpty && !node.isNever);

/** The schemas for a key that is not a named member, or `undefined` if the key is not allowed. */
export function furtherKey({ nodes }: Facets, key: string): Facets | undefined {
  const names = nodes.flatMap((node) => node.child('propertyNames') ?? []);
  if (!fits(names, key)) return undefined;
  const matching = nodes.flatMap((node) => node.forKey(key));
  const leftover = nodes.flatMap((node) => node.child('unevaluatedProperties') ?? []);
  const facets = new Facets(matching.length > 0 ? matching : leftover);
  return facets.isNever ? undefined : facets;
}
