/** Matches the names of files against a profile's globs, by the rules of `eslint.config.js`. */
import { Minimatch } from 'minimatch';
import type { ProfileData } from './profile-data.js';

type Test = (path: string) => boolean;

const pathOf = (name: string): string => name.replaceAll('\\', '/').replace(/^(\.?\/)+/, '');

const compile = (glob: string, flipNegate = false): Minimatch =>
  new Minimatch(glob.replace(/^(!?)\.\//, '$1'), { dot: true, platform: 'linux', flipNegate });

/** The last glob that matches decides, and one that starts with `!` takes a path back. */
function ignoring(globs: readonly string[] = []): Test {
  const matchers = globs.map((glob) => compile(glob, true));
  return (path) => matchers.findLast((matcher) => matcher.match(path))?.negate === false;
}

/** Names are taken from the project's root, such as `src/main.js`. */
export class FileScope {
  readonly #ignores: Test;
  readonly #overrides: Test[];

  constructor({ ignores, overrides = [] }: Pick<ProfileData, 'ignores' | 'overrides'>) {
    this.#ignores = ignoring(ignores);
    this.#overrides = overrides.map((override) => {
      const files = override.files.map((glob) => compile(glob));
      const isLeftOut = ignoring(override.ignores);
      return (path) => files.some((matcher) => matcher.match(path)) && !isLeftOut(path);
    });
  }

  /** A folder's name ends with `/`. Nothing in an ignored folder can be taken back. */
  isIgnored(name: string): boolean {
    const path = pathOf(name);
    const folders = Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index + 1));
    return folders.some(this.#ignores) || this.#ignores(path);
  }

  /** The positions of the overrides that apply to a file. */
  overridesOf(name: string): number[] {
    const path = pathOf(name);
    return this.#overrides.flatMap((matches, at) => (matches(path) ? at : []));
  }
}
