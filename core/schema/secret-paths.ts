import { isObject } from '../namespace/values.js';
import { partAt } from './find-parts.js';
import type { Part } from './setting.js';

/** A form may lead back to the part that it is a form of. */
const MAX_FORMS = 200;

/** A part and all its forms. */
function formsOf(part: Part, value: unknown): Part[] {
  const forms = new Set([part]);
  for (const form of forms) {
    const shape = form.shapeFor(value);
    if (shape.kind !== 'forms' || forms.size > MAX_FORMS) continue;
    for (const inner of shape.forms) forms.add(inner.part);
  }
  return [...forms];
}

/** Whether what is at `path` in `value` is a secret, or lies in one, in any form that `part` has. */
export function isSecretAt(part: Part, value: unknown, path: readonly string[]): boolean {
  const forms = formsOf(part, value);
  if (forms.some(({ isSecret }) => isSecret)) return true;
  const [step, ...rest] = path;
  if (step === undefined) return false;
  const member: unknown = isObject(value) ? Reflect.get(value, step) : undefined;
  return forms
    .map((form) => form.shapeFor(value))
    .map((shape) => partAt(shape, shape.kind === 'object' ? step : Number(step)))
    .some((inner) => inner !== undefined && isSecretAt(inner, member, rest));
}
