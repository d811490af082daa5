/**
 * ESLint checks each rule's options with code that Ajv makes by `new Function`, which a strict
 * Content-Security-Policy forbids, and it has no switch for that. While ESLint runs, `Function`
 * therefore gives Ajv a validator that needs no eval. Ajv then sets the schema on it.
 */
import { isList, isObject, memberOf } from '../../../files/json-values.js';
import { faultInOptions } from '../../options.js';

interface Validate {
  (options: unknown): boolean;
  schema?: object;
  errors?: { data: unknown; message: string }[] | null;
}

/** Some rules rely on Ajv to fill in defaults. It does so everywhere but in `oneOf` and `anyOf`. */
function fillDefaults(schema: unknown, value: unknown): void {
  const [properties, items] = [memberOf(schema, 'properties'), memberOf(schema, 'items')];
  const members =
    isObject(value) && isObject(properties)
      ? properties
      : isList(value) && isList(items)
        ? items
        : {};
  for (const [key, member] of Object.entries(members)) {
    const fallback = memberOf(member, 'default');
    if (memberOf(value, key) === undefined && fallback !== undefined)
      Reflect.set(value as object, key, structuredClone(fallback));
    fillDefaults(member, memberOf(value, key));
  }
  if (isList(value) && isObject(items)) for (const item of value) fillDefaults(items, item);
}

function makeValidate(): Validate {
  const validate: Validate = (options) => {
    const schema = { $schema: 'http://json-schema.org/draft-04/schema#', ...validate.schema };
    fillDefaults(schema, options);
    const fault = faultInOptions(
      (checked ??= JSON.parse(JSON.stringify(schema)) as object),
      options,
    );
    validate.errors = fault
      ? [{ data: options, message: `is refused: ${fault.replace(/\.$/, '')}` }]
      : null;
    return !fault;
  };
  let checked: object | undefined;
  return validate;
}

export function withoutEval<T>(run: () => T): T {
  const original = Function;
  // Minifiers drop the `new`.
  globalThis.Function = new Proxy(original, {
    construct: () => makeValidate,
    apply: () => makeValidate,
  });
  try {
    return run();
  } finally {
    globalThis.Function = original;
  }
}
