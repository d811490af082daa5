import { statSync } from 'node:fs';
import { basename, posix, resolve } from 'node:path';
import '../../core/audit/analyzers/eslint/typescript.js';
import { FileScope } from '../../core/audit/file-scope.js';
import type { Block } from '../../core/audit/formats/eslint/block.js';
import { ENDINGS } from '../../core/audit/formats/eslint/endings.js';
import { Place } from '../../core/audit/formats/eslint/place.js';
import { toProfile, type Configuration } from '../../core/audit/formats/eslint/to-profile.js';
import { toRecordText } from '../../core/audit/record.js';
import { messageOf } from '../../core/files/file-error.js';
import { walk } from '../audit/walk.js';
import { writeOutput } from '../command.js';
import { correctionsOf } from './corrections.js';
import { globsFor } from './cover.js';
import { ignoresOfUnnamed, withoutIdleScopes } from './endings.js';
import { eslintrcSource } from './eslintrc-source.js';
import { flatSource } from './flat-source.js';
import { projectWarnings } from './project-warnings.js';
import { openProject, type Project, type Source } from './project.js';

async function asking<T>(question: Promise<T>): Promise<T> {
  try {
    return await question;
  } catch (cause) {
    throw new Error(`The project's ESLint cannot load its configuration. ${messageOf(cause)}`, {
      cause,
    });
  }
}

/** The files that a profile with these ignores would check. */
function filesOf(ignores: readonly string[]): string[] {
  const scope = new FileScope({ ignores });
  const isChecked = (name: string): boolean =>
    ENDINGS.includes(posix.extname(name)) && !scope.isIgnored(name);
  const found = walk(['.'], {
    ignoresFolder: (name) => scope.isIgnored(`${name}/`),
    reasonToSkip: (name) => (isChecked(name) ? undefined : 'It is not checked.'),
  });
  return [...found].flatMap(({ kind, name }) => (kind === 'file' ? name : []));
}

async function configurationOf(
  { engine }: Project,
  source: Source,
  place: Place,
): Promise<Configuration> {
  const given = source.configuration;
  const found = filesOf(given.ignores);
  const skipped = new Set<string>();
  for (const file of found) if (await asking(engine.isPathIgnored(file))) skipped.add(file);
  const files = found.filter((file) => !skipped.has(file));
  const ask = async (file: string): Promise<Block> =>
    source.blockOf((await asking(engine.calculateConfigForFile(file))) ?? {});
  const shallowest = files.toSorted((a, b) => a.split('/').length - b.split('/').length)[0];
  const isFlat = !given.isEslintrc;
  // The overrides of an eslintrc also say which files of a folder are checked.
  const own = isFlat ? withoutIdleScopes(given.blocks, files) : given.blocks;
  const blocks = own.length > 0 ? own : [await ask(shallowest ?? 'a.js')];
  const corrections = await correctionsOf({ ...given, blocks }, files, async (file) =>
    source.isExactFor(file) ? undefined : ask(file),
  );
  const isExact = source.isExactFor('a.js');
  const unnamed = isFlat && isExact ? ignoresOfUnnamed(given.blocks) : [];
  const byGlobs = new FileScope({ ignores: [...unnamed, ...given.ignores] });
  const toTakeBack = files.filter((file) => byGlobs.isIgnored(file));
  const toIgnore = [...skipped].filter((file) => !byGlobs.isIgnored(file));
  if (!isExact || corrections.length + toTakeBack.length + toIgnore.length > 0)
    place.warn(
      "Some settings do not follow from globs in the project's root, so they are carried over for the files that exist now. Import again when there are new folders.",
    );
  const ignores = [
    ...unnamed,
    ...globsFor(toTakeBack, found).map((glob) => `!${glob}`),
    ...given.ignores,
    ...globsFor(toIgnore, found),
  ];
  return { ...given, blocks: [...blocks, ...corrections], ignores };
}

export async function runImport(folder: string, out: string, name: string): Promise<void> {
  const target = resolve(out);
  if (!statSync(folder).isDirectory()) throw new Error(`${folder}: This is a file, not a folder.`);
  // A configuration may look at the current folder, as it does under the eslint command.
  process.chdir(folder);
  const project = await openProject();
  // ESLint's own words say best what is wrong with a configuration.
  await asking(project.engine.calculateConfigForFile('a.js'));
  const place = new Place();
  const { flatFile, root } = project;
  const source = flatFile
    ? await flatSource(project, flatFile, place)
    : eslintrcSource(project, place);
  const configuration = await configurationOf(project, source, place);
  place.warnings.push(...projectWarnings(project, configuration.blocks));
  writeOutput(target, toRecordText(toProfile(configuration, name || basename(root), place)));
  for (const warning of place.warnings) console.error(`Warning: ${warning}`);
  console.log(`Wrote ${out}.`);
}
