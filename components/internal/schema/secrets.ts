/** Keeps a secret off the screen in the controls that have no password field. */
import { patch, valueAt, type Path } from '../../../core/namespace/values.js';
import { pathsWhere } from '../../../core/schema/find-parts.js';
import { maskFor } from '../../../core/schema/mask.js';
import { put, shownOf, type Field } from './field.js';

/** A tick or a choice shows no stored value, but only what the user then enters. */
export function covered(field: Field): Field {
  const { scratch, editing, value } = field;
  if (!editing.isSecret) return field;
  const isCovered = value !== undefined && !scratch.isEntered;
  const onChange = (next: unknown): void => {
    scratch.isEntered = true;
    if (isCovered) put(field, next);
    else field.onChange(next);
    void editing.update();
  };
  if (!isCovered) return { ...field, onChange };
  return { ...field, value: undefined, fallback: undefined, isKept: true, isCovered, onChange };
}

export interface Masked {
  readonly value: unknown;
  /** What each mask stands for. The masks differ, so that each secret follows its own as text is moved. */
  readonly secrets: ReadonlyMap<unknown, unknown>;
}

function secretPathsIn({ part, editing }: Field, value: unknown): Path[] {
  return pathsWhere(part, value, (inner) => editing.isSecret === true || inner.isSecret);
}

/** Whether a mask in `typed` stands where its secret would show. `value` is `typed` with the secrets put back. */
export function hasStrayMask(field: Field, typed: unknown, value: unknown): boolean {
  const holdsMask = (each: unknown): boolean =>
    field.scratch.secrets?.has(each) === true ||
    (typeof each === 'object' && each !== null && Object.values(each).some(holdsMask));
  const paths = secretPathsIn(field, value);
  const copies = new Set<unknown>();
  return holdsMask(paths.reduce((rest, path) => patch(rest, { path, value: null }, copies), typed));
}

/** The shown value with a mask in the place of each secret. */
export function masked(field: Field): Masked {
  const shown = shownOf(field);
  const secrets = new Map<string, unknown>();
  const value = secretPathsIn(field, shown).reduce((result, path, at) => {
    const mask = maskFor(at + 1);
    secrets.set(mask, valueAt(shown, path));
    return patch(result, { path, value: mask });
  }, shown);
  return { value, secrets };
}
