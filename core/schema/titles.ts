/** Words that are not written with one capital. */
const SPELLINGS =
  'AI AMD API APIs ASCII AST CI CLI CPU CRLF CSS CSV DB DNS DOM EOF EOL ES ESLint ESM GitHub GitKraken GitLab ' +
  'GitLens GPG GPU GraphQL HTML HTTP HTTPS ID IDE IDs IIFE IIFEs IO IP JavaScript JS JSDoc JSON JSX LF LRU ' +
  'LSP MCP OAuth OpenAI OS PDF PHP PR PRs SCM SDK SHA SMTP SQL SSH SSL SVG TCP TLS TS TSX TTL TypeScript ' +
  'UI UMD URI URIs URL URLs UTC UTF UUID VCS VFS XML YAML';
const spellings = /* @__PURE__ */ new Map(
  /* @__PURE__ */ SPELLINGS.split(' ').map((word) => [word.toLowerCase(), word]),
);
const MINOR = /^(a|an|and|as|at|by|for|from|in|of|on|or|the|to|with)$/;

/** A run of capitals, with the `s` of a plural; a word; or a number. */
const WORD =
  /\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}+(?!\p{Ll})\p{N}*|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}\p{N}]+/gu;

/** Such as `Java` and `Script`, which the capitals of a name have split. */
function rejoined(parts: readonly string[]): string[] {
  const joined: string[] = [];
  for (const part of parts) {
    const pair = `${joined.at(-1)}${part}`.toLowerCase();
    if (joined.length > 0 && spellings.has(pair)) joined[joined.length - 1] = pair;
    else joined.push(part);
  }
  return joined;
}

/** A name in readable words: `jsxSingleQuote` is "JSX Single Quote". */
export function titleOf(name: string): string {
  // A pattern or an operator, such as `**/*.js` or `&&`, is clearest as it is.
  if (/[^\p{L}\p{M}\p{N}\s_.$-]/u.test(name)) return name;
  const parts = rejoined(name.match(WORD) ?? []);
  const titled = parts.map((part, at) => {
    const lower = part.toLowerCase();
    const isInner = at > 0 && at < parts.length - 1;
    if (isInner && MINOR.test(lower)) return lower;
    return spellings.get(lower) ?? part.replace(/^./u, (first) => first.toUpperCase());
  });
  return titled.join(' ') || name;
}

/** The steps of a key as a trail, such as "Blame › Avatars". */
export const trailOf = (steps: readonly string[]): string => steps.map(titleOf).join(' › ');
