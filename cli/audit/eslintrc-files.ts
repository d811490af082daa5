/** A profile from an eslintrc chooses its files as ESLint 8 does. */
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { ESLINT } from '../../core/audit/analyzers/eslint/language.js';
import { FileScope } from '../../core/audit/file-scope.js';
import { takesAnyName } from '../../core/audit/formats/eslint/endings.js';
import { DOTFILES } from '../../core/audit/formats/eslint/globs.js';
import type { Profile } from '../../core/audit/profile.js';
import { memberOf } from '../../core/files/json-values.js';
import { literal } from '../import/cover.js';
import { nameOf } from './walk.js';

const isEslintrc = (profile: Profile): boolean =>
  memberOf(profile.getBean(ESLINT)?.options, 'eslintrc') === true;

/** The folders with a leading dot on the way to those that are named. */
function dotFoldersOf(paths: readonly string[]): string[] {
  return paths
    .filter((path) => existsSync(path) && statSync(path).isDirectory())
    .map((path) => nameOf(path).split('/'))
    .flatMap((parts) =>
      parts.flatMap((part, at) => (/^\.[^.]/.test(part) ? parts.slice(0, at + 1).join('/') : [])),
    );
}

/** Dotfiles are skipped unasked, but not a folder of that kind that the command names. */
export function skipDotfiles(profile: Profile, paths: readonly string[]): void {
  if (!isEslintrc(profile)) return;
  // An eslintrc that has ignores of its own has these first among them.
  const ignores = profile.ignores.length > 0 ? profile.ignores : DOTFILES;
  const named = dotFoldersOf(paths).map((folder) => `!${literal(folder)}`);
  profile.ignores = ignores.flatMap((glob) => (glob === DOTFILES[0] ? [glob, ...named] : glob));
}

/** Only `panelwork import` reads what lies beside an eslintrc. */
export function ignoreFileWarnings(profile: Profile, path: string): string[] {
  const isRead = isEslintrc(profile) && /^\.eslintrc|^package\.json$/.test(basename(path));
  if (!isRead || !existsSync(join(dirname(path), '.eslintignore'))) return [];
  return [
    'The .eslintignore beside it is not read. "panelwork import" makes a profile that has it.',
  ];
}

/** In a folder, ESLint 8 takes `.js` files and those that an override names. */
export class FolderFilter {
  readonly #named: FileScope | undefined;
  readonly #passedOver = new Set<string>();

  constructor(profile: Profile) {
    const overrides = profile.resolved.overrides.filter(({ files }) => !files.some(takesAnyName));
    this.#named = isEslintrc(profile) ? new FileScope({ overrides }) : undefined;
  }

  get warnings(): string[] {
    const endings = [...this.#passedOver].sort();
    if (endings.length === 0) return [];
    return [
      `Files that end in ${endings.join(' ')} were passed over, as ESLint 8 does without --ext. To check them, name them as in "**/*${endings[0]}".`,
    ];
  }

  takes(name: string): boolean {
    const isTaken =
      !this.#named || name.endsWith('.js') || this.#named.overridesOf(name).length > 0;
    if (!isTaken) this.#passedOver.add(posix.extname(name));
    return isTaken;
  }
}
