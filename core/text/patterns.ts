/**
 * Compiles what a user types as a regular expression. JavaScript matches whole code points only with
 * the `u` flag, which also forbids sloppy spellings that people use all the time, such as `\-`, a
 * lone `{` or `[\w-.]`. Those are respelled, so that they can be mixed with emoji and `\p{…}`.
 */

const PROPERTY = String.raw`\\[pP]\{[\w=]+\}`;
const ESCAPE = String.raw`${PROPERTY}|\\u\{[\da-fA-F]+\}|\\.`;
const CLASS = String.raw`\[(?:\\.|[^\\\]])*\]`;
const QUANTIFIER = String.raw`\{\d+(?:,\d*)?\}`;

function respellEscape(escape: string): string {
  const isNeedless = /^\\[^\dbBcdDfknpPrsStuvwWx]$/u.test(escape);
  return isNeedless ? `\\u{${(escape.codePointAt(1) ?? 0).toString(16)}}` : escape;
}

/** A dash beside a set such as `\w` makes no range, and stands for itself. */
function respellClass(source: string): string {
  const parts = source.match(new RegExp(`${ESCAPE}|.`, 'gsu')) ?? [];
  const isSet = (part = ''): boolean => /^\\[dDsSwWpP]/.test(part);
  const respell = (part: string, at: number): string =>
    part === '-' && (isSet(parts[at - 1]) || isSet(parts[at + 1])) ? '\\-' : respellEscape(part);
  return parts.map(respell).join('');
}

function respell(source: string): string {
  return source.replace(new RegExp(`${ESCAPE}|${CLASS}|${QUANTIFIER}|[{}\\]]`, 'gsu'), (part) => {
    if (part.length === 1) return `\\${part}`;
    return part.startsWith('[') ? respellClass(part) : respellEscape(part);
  });
}

/** It has the `u` flag unless no spelling allows that. A malformed source throws a `SyntaxError`. */
export function compilePattern(source: string, flags: string): RegExp {
  for (const spelling of [source, respell(source)]) {
    try {
      return new RegExp(spelling, `${flags}u`);
    } catch {
      // The last attempt, below, reports the error in the user's own spelling.
    }
  }
  return new RegExp(source, flags);
}

export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
