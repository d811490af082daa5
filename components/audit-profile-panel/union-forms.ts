/** The entries of the list that picks a branch of a union. */
import { shapeOf, type Shape } from '../../core/audit/option-shapes.js';
import { isSameJson, type JsonObject } from '../../core/files/json-values.js';
import { auditMessages as words } from './audit-messages.js';

export interface Form {
  readonly name: string;
  readonly branch: number;
  readonly shape: Shape;
  /** The value, or the first item of it, that this entry stands for. */
  readonly keyword?: unknown;
}

export const textOf = (value: unknown): string =>
  typeof value === 'string' ? value : JSON.stringify(value);

const firstOf = (names: readonly string[], count: number, separator: string): string =>
  [...names.slice(0, count), ...(names.length > count ? ['…'] : [])].join(separator);

/** A few words that tell one branch from the others. */
function nameOf(shape: Shape, root: JsonObject): string {
  if (typeof shape.schema.title === 'string') return shape.schema.title;
  if (shape.kind === 'choice') return firstOf(shape.values.map(textOf), 3, ' / ');
  if (shape.kind === 'tuple' && shape.items.length > 0)
    return nameOf(shapeOf(shape.items[0], root), root);
  if (shape.kind === 'object') {
    const keys = shape.members.map(([key]) => key);
    return `${words.formObject} (${firstOf(keys, 2, ', ')})`;
  }
  const names: Record<string, string> = {
    string: words.formText,
    number: words.formNumber,
    boolean: words.formBoolean,
    json: 'JSON',
    union: words.formObject,
  };
  return names[shape.kind] ?? words.formList;
}

function keywordsOf(shape: Shape, root: JsonObject): readonly unknown[] {
  const lead = shape.kind === 'tuple' ? shapeOf(shape.items[0], root) : shape;
  return lead.kind === 'choice' && !shape.schema.title ? lead.values : [];
}

/** A branch that starts with a keyword gets an entry for each, unless another branch shares one. */
export function formsOf(branches: readonly unknown[], root: JsonObject): Form[] {
  const shapes = branches.map((each) => shapeOf(each, root));
  const all = shapes.flatMap((shape) => keywordsOf(shape, root));
  const isUnique = (keyword: unknown): boolean =>
    keyword !== null && all.filter((other) => isSameJson(other, keyword)).length === 1;
  return shapes.flatMap((shape, branch): Form[] => {
    const keywords = keywordsOf(shape, root);
    return keywords.length > 0 && keywords.every(isUnique)
      ? keywords.map((keyword) => ({ name: textOf(keyword), branch, shape, keyword }))
      : [{ name: nameOf(shape, root), branch, shape }];
  });
}
