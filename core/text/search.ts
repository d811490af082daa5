import type { TextChange } from './changes.js';

export interface SearchQuery {
  readonly query: string;
  readonly replacement?: string;
  readonly matchCase?: boolean;
  readonly wholeWord?: boolean;
  /** Makes `query` a regular expression, and lets `replacement` use `$1`, `$&`, `$<name>`, `\n` and `\t`. */
  readonly regex?: boolean;
}

function expand(template: string, match: RegExpExecArray): string {
  return template.replace(
    /\$(?:(\d\d?)|<(\w+)>|[&$])|\\[nt\\]/g,
    (whole, group?: string, name?: string) => {
      if (group) return +group < match.length ? (match[+group] ?? '') : whole;
      if (name) return match.groups?.[name] ?? '';
      return { '$&': match[0], $$: '$', '\\n': '\n', '\\t': '\t' }[whole] ?? '\\';
    },
  );
}

/** Each match, as the change that would replace it. A malformed expression throws a `SyntaxError`. */
export function findAll(text: string, search: SearchQuery): TextChange[] {
  const { query, replacement = '', matchCase, wholeWord, regex } = search;
  if (!query) return [];
  const source = regex ? query : query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const pattern = new RegExp(source, matchCase ? 'gm' : 'gim');
  const isWordAt = (offset: number): boolean => /[\p{L}\p{N}_$]/u.test(text.charAt(offset));
  const matches: TextChange[] = [];
  for (const match of text.matchAll(pattern)) {
    const [from, to] = [match.index, match.index + match[0].length];
    if (wholeWord && (isWordAt(from - 1) || isWordAt(to))) continue;
    matches.push({ from, to, text: regex ? expand(replacement, match) : replacement });
  }
  return matches;
}
