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

/** The same for ASCII, which is several times faster to match. */
const ASCII_WORD = /[A-Z]{2,}s(?![a-z])|[A-Z]+(?![a-z])\d*|[A-Z]?[a-z\d]+/g;

function wordsIn(name: string): string[] {
  if (/^[\w .$-]*$/.test(name)) return name.match(ASCII_WORD) ?? [];
  // A pattern or an operator, such as `**/*.js` or `&&`, is clearest as it is.
  return /[^\p{L}\p{M}\p{N}\s_.$-]/u.test(name) ? [] : (name.match(WORD) ?? []);
}

/** A name in readable words: `jsxSingleQuote` is "JSX Single Quote". */
export function titleOf(name: string): string {
  const parts = wordsIn(name);
  const titled: string[] = [];
  let previous = '';
  for (const [at, part] of parts.entries()) {
    const lower = part.toLowerCase();
    // Such as `Java` and `Script`, which the capitals of a name have split.
    const joined = previous && spellings.get(previous + lower);
    if (joined) titled[titled.length - 1] = joined;
    else if (at > 0 && at < parts.length - 1 && MINOR.test(lower)) titled.push(lower);
    else titled.push(spellings.get(lower) ?? part.charAt(0).toUpperCase() + part.slice(1));
    previous = joined ? '' : lower;
  }
  return titled.join(' ') || name;
}

/** The steps of a key as a trail, such as "Blame › Avatars". */
export const trailOf = (steps: readonly string[]): string => steps.map(titleOf).join(' › ');
