import { equal, isPlainObject } from '../../../core/namespace/values.js';
import type { Field } from './field.js';

/**
 * Where a value takes the place of an object's default, the controls edit the default itself. So the first edit
 * stores all of it, and any of its members can be taken out.
 */
export function overWholeDefault(field: Field): Field {
  const { part, value, fallback, editing, path, isKept } = field;
  const isWhole =
    field.isFallbackWhole === true || (part.isDefaultWhole && fallback === part.default);
  if (!isWhole || !isPlainObject(fallback)) return field;
  return {
    ...field,
    value: value === undefined ? fallback : value,
    fallback: undefined,
    // Without its last member it is an empty object, and not the default again.
    isRequired: true,
    onChange(next, isUnfinished) {
      const isOmitted = equal(next, fallback) && !isKept && editing.mayOmit(path);
      field.onChange(isOmitted ? undefined : next, isUnfinished);
    },
  };
}
