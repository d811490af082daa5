/** What a new value starts from: the schema's defaults and constants, and nothing that is made up. */
import { copy } from '../namespace/values.js';
import type { Facets } from './facets.js';
import type { Part, Shape } from './setting.js';

/** The one value that a shape offers, if it offers no other. */
export const constantOf = (shape: Shape): unknown =>
  shape.kind === 'choice' && shape.options.length === 1 ? shape.options[0]?.value : undefined;

/** `shape` is that without conditions, since a condition has nothing to go by before there is a value. */
export function seedOf(facets: Facets, shape: Shape, inner: (part: Part) => unknown): unknown {
  // Many schemas have a default such as `null` that says "none", and does not fit.
  const given = facets.nodes.map(({ raw }) => raw.default).find((value) => facets.fits(value));
  if (given !== undefined) return copy(given);
  if (shape.kind === 'object') {
    const members = shape.members
      .filter(({ isRequired }) => isRequired)
      .map(({ name, part }) => [name, inner(part)] as const)
      .filter(([, seed]) => seed !== undefined);
    return members.length > 0 ? Object.fromEntries(members) : undefined;
  }
  if (shape.kind === 'tuple') {
    const items = shape.items.slice(0, shape.minItems).map(inner);
    const head = items.includes(undefined) ? items.slice(0, items.indexOf(undefined)) : items;
    return head.length > 0 ? head : undefined;
  }
  return copy(constantOf(shape));
}
