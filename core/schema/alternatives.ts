/** Splits a schema at its unions and its lists of types, into the plain schemas that a value can be. */
import { isObject } from '../files/json-values.js';
import { Facets, type Union } from './facets.js';
import { LIMITS } from './limits.js';
import { flatten, type SchemaNode } from './node.js';

export interface Alternative {
  readonly facets: Facets;
  /** The branches that led here, innermost first. Their words are about this alternative alone. */
  readonly branch: readonly SchemaNode[];
}

/** Whether the branches are different kinds of value, and not further rules for one kind. */
function offersForms(facets: Facets, { branches }: Union): boolean {
  const each = branches.map((branch) => new Facets([branch]));
  const isObjectRule = ({ types }: Facets): boolean => !types || types.join() === 'object';
  if (facets.has('properties') && each.every(isObjectRule)) return each.every(isTagged);
  if (facets.nodes.some(({ raw }) => isObject(raw.items)) && !each.some((one) => one.has('items')))
    return false;
  return each.some((one) => one.types ?? one.values ?? one.fault ?? one.unions.length > 0);
}

/** Whether a member with a constant, such as `kind: "file"`, names the branch. */
const isTagged = (branch: Facets): boolean => tagsOf(branch).length > 0;

export function tagsOf({ nodes }: Facets): [string, unknown][] {
  return nodes
    .flatMap((node) => [...node.properties])
    .flatMap(([key, member]): [string, unknown][] => {
      const { values } = new Facets([member]);
      return values?.length === 1 ? [[key, values[0]]] : [];
    });
}

function split({ facets, branch }: Alternative): Alternative[] | undefined {
  if (facets.fault || facets.values) return undefined;
  const union = facets.unions.find((each) => offersForms(facets, each));
  if (union) {
    return union.branches.map((node) => ({
      facets: facets.and([node], union),
      branch: [...flatten([node]), ...branch],
    }));
  }
  const { types = [], roots } = facets;
  const [root] = roots;
  if (!root || types.length < 2) return undefined;
  return types.map((type) => ({ facets: facets.and([root.derive({ type })]), branch }));
}

/** It is empty if no value but `null` fits, or if there are too many to offer. */
export function alternativesOf(facets: Facets): Alternative[] {
  const found: Alternative[] = [];
  const pending: Alternative[] = [{ facets, branch: [] }];
  for (let steps = 0, next = pending.pop(); next; next = pending.pop()) {
    // A long choice, such as one of time zones, is no burden.
    if (!next.facets.values && ++steps > LIMITS.forms) return [];
    if (next.facets.isNever) continue;
    const parts = split(next);
    if (parts) pending.push(...parts.reverse());
    else if (next.facets.values || next.facets.types?.length !== 0) found.push(next);
  }
  return found;
}
