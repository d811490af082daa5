import { isObject } from '../namespace/values.js';
import type { Part, Shape } from './setting.js';

/** A form may lead back to the part that it is a form of. */
const MAX_FORMS = 200;

function partsAt(shape: Shape, step: string): (Part | undefined)[] {
  if (shape.kind === 'list') return [shape.item];
  if (shape.kind === 'tuple') return [shape.items[Number(step)] ?? shape.rest];
  if (shape.kind !== 'object') return [];
  return [shape.members.find(({ name }) => name === step)?.part ?? shape.partFor?.(step)];
}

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
    .flatMap((form) => partsAt(form.shapeFor(value), step))
    .some((inner) => inner !== undefined && isSecretAt(inner, member, rest));
}
