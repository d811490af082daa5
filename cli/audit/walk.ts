/** Finds the files that a command line names. Only the folders on the way are held in memory. */
import { existsSync, readdirSync, statSync, type Dirent } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { Minimatch } from 'minimatch';
import { causeOf } from './source-file.js';

export type Found =
  | { readonly kind: 'file'; readonly name: string }
  | {
      readonly kind: 'unreadable' | 'skipped' | 'empty';
      readonly name: string;
      readonly cause: string;
    };

/** What a profile says of a file or a folder, by its name. */
export interface Scope {
  /** Why the file is not checked, if it is not. */
  reasonToSkip(name: string): string | undefined;
  ignoresFolder(name: string): boolean;
  /** Whether a file is checked where only its folder is named. By default it is. */
  takesInFolder?(name: string): boolean;
}

/** A path or a glob from the command line. */
interface Target {
  readonly root: string;
  readonly glob?: Minimatch;
}

const EMPTY = 'It has no file that the profile checks. Leave it out of the command.';
const SKIPPED = ['node_modules', '.git'];

/** A path from the current folder, with `/`. It is what a profile's patterns are matched with. */
export const nameOf = (path: string): string => relative('.', path).split(sep).join('/') || '.';

/** On Windows, the name of a file on another drive stays absolute. */
export const isOutside = (name: string): boolean => isAbsolute(name) || name.split('/')[0] === '..';

/** Globs arrive as they are when they are quoted, and always on Windows. */
function targetOf(path: string): Target {
  const name = nameOf(path);
  if (existsSync(name)) return { root: name };
  const parts = name.split('/');
  const firstGlob = parts.findIndex((part) => /[*?[{]|[!+@]\(/.test(part));
  if (firstGlob < 0) return { root: name };
  const glob = new Minimatch(name, { dot: true, nocomment: true, nonegate: true });
  return { root: parts.slice(0, firstGlob).join('/') || '.', glob };
}

/** As in ESLint, a link to a folder is not entered, so a loop cannot arise. */
function isFile(entry: Dirent, name: string): boolean {
  if (!entry.isSymbolicLink()) return entry.isFile();
  try {
    return statSync(name).isFile();
  } catch {
    // Reading it will say what is wrong.
    return true;
  }
}

/** What the absolute paths of all that is in a folder start with. */
const prefixOf = (name: string): string => join(resolve(name), sep);

function isFolderAt(name: string): boolean {
  return existsSync(name) && statSync(name).isDirectory();
}

/** Each file comes once, however the paths overlap. The folders and globs that gave none come last. */
export function* walk(paths: readonly string[], scope: Scope): Generator<Found> {
  const targets = paths.map(targetOf);
  const roots = new Set(targets.map(({ root }) => root));
  const named = new Set(targets.flatMap(({ root, glob }) => (glob ? [] : root)));
  const globs = targets.flatMap(({ glob }) => glob ?? []);
  const unmatched = new Set(globs);
  // A shell's glob can name thousands of files, and each of those is reported in its own turn.
  const searched = targets.filter(({ root, glob }) => glob ?? isFolderAt(root));
  const fruitless = new Map(searched.map((target) => [target, prefixOf(target.root)]));

  function matchesGlob(name: string): boolean {
    const matching = globs.filter((glob) => glob.match(name));
    for (const glob of matching) unmatched.delete(glob);
    return matching.length > 0;
  }

  /** Notes that the paths and globs which lead to `found` have given something. */
  function noted(found: Found): Found {
    const { name } = found;
    const path = prefixOf(name);
    for (const [target, folder] of fruitless)
      if (target.glob?.match(name) ?? path.startsWith(folder)) fruitless.delete(target);
    return found;
  }

  function isInNamedFolder(name: string): boolean {
    const parts = name.split('/');
    if (named.has('.') && !isOutside(name)) return true;
    return parts.some((_, at) => named.has(parts.slice(0, at).join('/')));
  }

  function* filesIn(folder: string, isWhole: boolean): Generator<Found> {
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      yield noted({ kind: 'unreadable', name: folder, cause: causeOf(error) });
      return;
    }
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const name = nameOf(`${folder}/${entry.name}`);
      if (SKIPPED.includes(entry.name)) continue;
      const isMatch = matchesGlob(name);
      // It has a turn of its own.
      if (roots.has(name)) continue;
      if (entry.isDirectory()) {
        const mayHoldMatch = isWhole || globs.some((glob) => glob.match(name, true));
        if (mayHoldMatch && !scope.ignoresFolder(name)) yield* filesIn(name, isWhole);
      } else if ((isMatch || isWhole) && !scope.reasonToSkip(name) && isFile(entry, name)) {
        if (isMatch || (scope.takesInFolder?.(name) ?? true)) yield noted({ kind: 'file', name });
      }
    }
  }

  for (const name of roots) {
    let isFolder: boolean;
    try {
      isFolder = statSync(name).isDirectory();
    } catch (error) {
      yield noted({ kind: 'unreadable', name, cause: causeOf(error) });
      continue;
    }
    if (!isFolder) {
      const cause = scope.reasonToSkip(name);
      yield noted(cause ? { kind: 'skipped', name, cause } : { kind: 'file', name });
    } else if (name !== '.' && scope.ignoresFolder(name)) {
      yield noted({ kind: 'skipped', name, cause: 'The profile ignores it.' });
    } else {
      yield* filesIn(name, named.has(name) || isInNamedFolder(name));
    }
  }
  for (const { pattern } of unmatched)
    yield { kind: 'unreadable', name: pattern, cause: 'No file matches this pattern.' };
  for (const { root, glob } of fruitless.keys())
    if (!glob || !unmatched.has(glob))
      yield { kind: 'empty', name: glob?.pattern ?? root, cause: EMPTY };
}
