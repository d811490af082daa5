/** The replacement patterns of `String.prototype.replace`, and `\n`, `\t` and `\\` beside them. */

const ESCAPES: Record<string, string> = { $$: '$', '\\n': '\n', '\\t': '\t', '\\\\': '\\' };

/** Fixed text, or what to take from a match. */
type Part = string | ((match: RegExpExecArray) => string);

function partOf(token: string, groupCount: number): Part {
  if (token === '$&') return (match) => match[0];
  if (token === '$`') return ({ input, index }) => input.slice(0, index);
  if (token === "$'") return (match) => match.input.slice(match.index + match[0].length);
  if (token.startsWith('$<')) return ({ groups }) => groups?.[token.slice(2, -1)] ?? '';
  if (Object.hasOwn(ESCAPES, token)) return ESCAPES[token] ?? token;
  // With fewer than twelve groups, `$12` is the first one and a 2.
  const end = Number(token.slice(1)) > groupCount ? 2 : 3;
  const group = Number(token.slice(1, end));
  const rest = token.slice(end);
  return group >= 1 && group <= groupCount ? (match) => (match[group] ?? '') + rest : token;
}

/** Reads `template` once for all matches of a pattern. Any `sample` of those shows its groups. */
export function replacerOf(
  template: string,
  sample: RegExpExecArray,
): (match: RegExpExecArray) => string {
  const tokens = sample.groups
    ? /(\$(?:\d\d?|[$&`']|<[^>]*>)|\\[nt\\])/
    : /(\$(?:\d\d?|[$&`'])|\\[nt\\])/;
  const parts = template
    .split(tokens)
    .map((piece, index) => (index % 2 ? partOf(piece, sample.length - 1) : piece));
  // Adding strings does not copy them, as `join` would, and a part may be most of the text.
  return (match) =>
    parts.reduce<string>(
      (text, part) => text + (typeof part === 'string' ? part : part(match)),
      '',
    );
}
