function compile(source: string): RegExp | undefined {
  try {
    return new RegExp(source, 'u');
  } catch {
    return undefined;
  }
}

/** An escape, a class of characters, a count such as `{1,3}`, or a bracket that stands for itself. */
const TOKEN = /\\[pP]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|\{\d+,?\d*\}|[{}\]]/gsu;

const hex = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;

/** Writes what only the lax grammar allows, such as `\_` or `[\w-.]`, in the strict one. */
function tighten(token: string): string {
  if (token.length === 1) return `\\${token}`;
  return token
    .replace(/\\(.)/gsu, (escape, next: string) => (/[a-z\d]/i.test(next) ? escape : hex(next)))
    .replace(/(\\[dsw])-/gi, '$1\\-');
}

/** A schema's pattern as the validator reads it, in Unicode mode. It is `undefined` if it is broken. */
export function patternOf(source: unknown): RegExp | undefined {
  if (typeof source !== 'string') return undefined;
  // Other languages ignore case with a leading `(?i)`, and the JSON view reads it so too.
  const scoped = source.replace(/^\(\?i\)(.*)/s, '(?i:$1)');
  return compile(scoped) ?? compile(scoped.replace(TOKEN, tighten));
}
