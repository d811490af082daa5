/** Writes values as JavaScript. */
import { sorted } from '../../../files/json-values.js';

/** In a script, a plain `"__proto__"` key would set the prototype. */
export const literal = (value: unknown): string =>
  JSON.stringify(sorted(value)).replace(/(?<=[{,])"__proto__":/g, '["__proto__"]:');

export const memberLines = (object: object): string[] =>
  Object.entries(object).map(
    ([key, value]) => `${literal({ [key]: 0 }).slice(1, -2)} ${literal(value)},`,
  );

/** `lines`, indented, between an opening and a closing line. Without lines there is nothing. */
export const enclosed = (open: string, lines: readonly string[], close = '},'): string[] =>
  lines.length > 0 ? [open, ...lines.map((line) => `  ${line}`), close] : [];
