/** A profile's globs are those of `eslint.config.js`. An eslintrc has two other kinds. */
import type { Scope } from './block.js';

/** What ESLint 8 leaves out unasked. */
export const DOTFILES = ['**/.*', '!**/.eslintrc.*'];

const signOf = (pattern: string): [sign: string, rest: string] =>
  pattern.startsWith('!') ? ['!', pattern.slice(1)] : ['', pattern];

/** In `overrides`, a pattern without a slash is for a name in any folder. */
export function fromOverridePattern(pattern: string): string {
  const [sign, rest] = signOf(pattern);
  return sign + (rest.includes('/') ? rest.replace(/^\.\//, '') : `**/${rest}`);
}

/** `ignorePatterns` are lines of a `.gitignore`. */
export function fromIgnorePatterns(patterns: readonly string[]): string[] {
  return patterns.flatMap((pattern) => {
    const [sign, rest] = signOf(pattern.trimEnd());
    if (rest === '' || pattern.startsWith('#')) return [];
    const isAnchored = rest.slice(0, -1).includes('/');
    const glob = (isAnchored ? rest.replace(/^\//, '') : `**/${rest}`)
      .replace(/\\.|[{(]/g, (found) => (found.length > 1 ? found : `\\${found}`))
      .replace(/\/\*\*$/, '/**/*');
    return sign + glob;
  });
}

/**
 * The files that are in one of each of `lists`, less `ignores`. Two lists can be said, as what the
 * last has and the first does not leave out. For more there is no scope.
 */
export function scopeOf(
  lists: readonly (readonly string[])[],
  ignores: readonly string[],
): Scope | undefined {
  const distinct = [...new Map(lists.map((list) => [JSON.stringify(list), list])).values()];
  const [first = ['**'], second, third] = distinct;
  if (!second) return { files: first, ignores };
  const isNegated = (glob: string): boolean => glob.startsWith('!');
  if (third || ignores.some(isNegated)) return undefined;
  const [limit, files] = first.some(isNegated) ? [second, first] : [first, second];
  if (limit.some(isNegated)) return undefined;
  return { files, ignores: ['**', ...limit.map((glob) => `!${glob}`), ...ignores] };
}
