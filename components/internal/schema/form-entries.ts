/** The entries of the list that picks one of several forms. */
import { equal } from '../../../core/namespace/values.js';
import type { Option, Part, Prose, Shape } from '../../../core/schema/setting.js';
import { labelOf } from './choice-controls.js';
import type { ShapeOf } from './field.js';

export interface FormEntry {
  readonly label: string;
  readonly description: Prose | undefined;
  /** Which of the forms it belongs to. */
  readonly form: number;
  readonly part: Part;
  readonly shape: Shape;
  /** The value, or the first item of it, that this entry stands for. */
  readonly keyword?: unknown;
}

const TRUTHS: readonly Option[] = [true, false].map((value) => ({ value, label: String(value) }));

function keywordsOf(shape: Shape): readonly Option[] {
  if (shape.kind === 'tick') return TRUTHS;
  const lead = shape.kind === 'tuple' ? shape.items[0]?.shapeFor(undefined) : shape;
  return lead?.kind === 'choice' ? lead.options : [];
}

/** A form that starts with a keyword gets an entry for each, unless another form shares one. */
export function entriesOf({ forms }: ShapeOf<'forms'>): FormEntry[] {
  const shaped = forms.map((form) => ({ ...form, shape: form.part.shapeFor(undefined) }));
  const all = shaped.flatMap(({ shape }) => keywordsOf(shape));
  const isUnique = ({ value }: Option): boolean =>
    all.filter((other) => equal(other.value, value)).length === 1;
  return shaped.flatMap(({ label, part, shape }, form): FormEntry[] => {
    const keywords = keywordsOf(shape);
    const entry = { label, description: part.description, form, part, shape };
    const isNamed = part.title !== undefined;
    if (keywords.length === 0 || !keywords.every(isUnique) || (isNamed && keywords.length > 1))
      return [entry];
    return keywords.map((option) => ({
      ...entry,
      label: isNamed ? label : labelOf(option),
      description: option.description ?? entry.description,
      keyword: option.value,
    }));
  });
}
