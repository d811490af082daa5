/** A flat configuration checks other files than JavaScript only where one of its globs names them. */
import {
  DEFAULT_ENDINGS,
  endingsOf,
  OTHER_ENDINGS,
  takesAnyName,
} from '../../core/audit/formats/eslint/endings.js';
import { Block } from '../../core/audit/formats/eslint/block.js';
import { FileScope } from '../../core/audit/file-scope.js';

/** Whether `globs` match every file with that ending, in any folder. */
function coverAll(globs: readonly string[], ending: string): boolean {
  const files = globs.filter((glob) => /^\*\*\/\*\.[^/]*$/.test(glob));
  return (
    new FileScope({ overrides: [{ files, settings: {} }] }).overridesOf(`a${ending}`).length > 0
  );
}

/** Ignores for the files that Panelwork could check and the configuration does not. */
export function ignoresOfUnnamed(blocks: readonly Block[]): string[] {
  const all = blocks.flatMap(({ scope }) => scope?.files ?? []);
  const globs = [...new Set(all)].filter((glob) => !takesAnyName(glob));
  const endings = OTHER_ENDINGS.filter((ending) => !coverAll(globs, ending));
  const mayMatch = (glob: string): boolean =>
    endingsOf(glob)?.some((ending) => endings.includes(ending)) ?? true;
  if (endings.length === 0) return [];
  return [
    ...endings.map((ending) => `**/*${ending}`),
    ...globs.filter(mayMatch).map((glob) => `!${glob}`),
  ];
}

/** Rules that are given for every kind of file in use become the profile's own, where the panel shows them first. */
export function withoutIdleScopes(blocks: readonly Block[], files: readonly string[]): Block[] {
  const globs = blocks.flatMap(({ scope }) => scope?.files ?? []).join(' ');
  const isInUse = (ending: string): boolean =>
    new RegExp(`[.{,(|]${ending.slice(1)}\\b`).test(globs) ||
    files.some((file) => file.endsWith(ending));
  const inUse = [...DEFAULT_ENDINGS, ...OTHER_ENDINGS.filter(isInUse)];
  return blocks.map((block) => {
    const { scope } = block;
    if (!scope || scope.ignores.length > 0) return block;
    const isForAll = inUse.every((ending) => coverAll(scope.files, ending));
    return isForAll ? new Block().add(block) : block;
  });
}
