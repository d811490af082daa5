import { Validator, type Schema } from '@cfworker/json-schema';

const validators = /* @__PURE__ */ new WeakMap<object, Validator>();

function validatorOf(schema: Schema): Validator {
  const draft = /draft-04/.test(schema.$schema ?? '') ? '4' : '2019-09';
  // The library writes to the schema that it is given.
  const validator = validators.get(schema) ?? new Validator(structuredClone(schema), draft, false);
  validators.set(schema, validator);
  return validator;
}

/** Why `options` do not fit `schema`, or `undefined` if they do. */
export function faultInOptions(schema: object, options: unknown): string | undefined {
  const { errors } = validatorOf(schema).validate(options);
  // The deepest error is the cause; the others only say that they contain it.
  const depthOf = ({ instanceLocation }: (typeof errors)[0]): number =>
    instanceLocation.split('/').length;
  const isSummary = /^(properties|items|\$ref|anyOf|oneOf|allOf|false)$/;
  const causes = errors.filter(({ keyword }) => !isSummary.test(keyword));
  const [cause] = (causes.length > 0 ? causes : errors).toSorted((a, b) => depthOf(b) - depthOf(a));
  if (!cause) return undefined;
  const key = cause.instanceLocation.split('/').findLast((part) => !/^(#|\d+)$/.test(part));
  const text = cause.error.replace(/^Instance/, 'The value');
  return key ? `${decodeURI(key)}: ${text}` : text;
}
