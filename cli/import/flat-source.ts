/** A project's `eslint.config.js`. */
import { dirname, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { escape } from 'minimatch';
import type { Block, Scope } from '../../core/audit/formats/eslint/block.js';
import { readFlatBlock } from '../../core/audit/formats/eslint/flat.js';
import { scopeOf } from '../../core/audit/formats/eslint/globs.js';
import type { Place } from '../../core/audit/formats/eslint/place.js';
import { quote } from '../../core/files/file-error.js';
import { isList, isObject, memberOf, type JsonObject } from '../../core/files/json-values.js';
import { withPlainValues } from './plain-values.js';
import { flatFileIn, foldersAbove, type Project, type Source } from './project.js';

const isGlobs = (value: unknown): value is string[] =>
  isList(value) && value.every((item) => typeof item === 'string');

/** With its plugins and its parser by name, as `--print-config` has them. */
function asPrinted(config: JsonObject, place: Place): JsonObject {
  const { plugins, languageOptions, linterOptions, rules, settings, processor } = config;
  const options = isObject(languageOptions) ? languageOptions : {};
  const named = options.parser as { meta?: { name?: string }; name?: string } | undefined;
  const parser = named && (named.meta?.name ?? named.name ?? 'a parser without a name');
  return {
    ...withPlainValues({ linterOptions, rules, settings, processor }, place),
    plugins: Object.keys(plugins ?? {}).filter((name) =>
      memberOf(memberOf(plugins, name), 'rules'),
    ),
    languageOptions: { ...options, parser },
  };
}

/** A list within `files` is for the files that match all of it. `defineConfig` makes every such pair. */
function scopesOf(files: unknown, ignores: string[]): (Scope | undefined)[] {
  if (!isList(files)) return [undefined];
  const lists = files.map((entry) => [entry].flat());
  if (!lists.every(isGlobs)) return [undefined];
  const length = lists[0]?.length ?? 0;
  const columns = Array.from({ length }, (_, at) => [
    ...new Set(lists.map((list) => list[at] ?? '')),
  ]);
  const combinations = columns.reduce((count, column) => count * column.length, 1);
  const distinct = new Set(lists.map((list) => JSON.stringify(list)));
  if (lists.every((list) => list.length === length) && distinct.size === combinations)
    return [scopeOf(columns, ignores)];
  return lists.map((list) =>
    scopeOf(
      list.map((glob) => [glob]),
      ignores,
    ),
  );
}

/** Its globs are from `basePath`, and a profile's from the project's root. */
function rebased(config: JsonObject, root: string): JsonObject | undefined {
  const { basePath, ...rest } = config;
  const folder = typeof basePath === 'string' ? relative(root, resolve(root, basePath)) : '';
  if (folder === '') return rest;
  if (folder.startsWith('..')) return undefined;
  const prefix = `${escape(folder.split(sep).join('/'))}/`;
  const moved = (glob: unknown): unknown =>
    isList(glob)
      ? glob.map(moved)
      : typeof glob === 'string'
        ? glob.replace(/^(!?)(\.\/)?/, (_, sign: string) => sign + prefix)
        : glob;
  const files = isOnlyIgnores(rest) ? undefined : moved(rest.files ?? ['**']);
  return { ...rest, files, ignores: moved(rest.ignores) };
}

const isOnlyIgnores = (config: JsonObject): boolean =>
  Object.entries(config).every(
    ([key, value]) => /^(name|ignores)$/.test(key) || value === undefined,
  );

/** Without it, as for a file in TypeScript that Node cannot run, ESLint is asked for each file. */
async function objectsIn(file: string): Promise<JsonObject[] | undefined> {
  try {
    const module = (await import(pathToFileURL(file).href)) as { default: unknown };
    const objects = [await module.default].flat(Infinity);
    return objects.every(isObject) ? objects : undefined;
  } catch {
    return undefined;
  }
}

export async function flatSource(project: Project, file: string, place: Place): Promise<Source> {
  const { root, version } = project;
  const objects = dirname(file) === root ? await objectsIn(file) : undefined;
  const blocks: Block[] = [];
  const ignores: string[] = [];
  /** Gives whether the globs could say all of it. */
  const add = (given: JsonObject): boolean => {
    const config = rebased(given, root);
    const { files, ignores: except = [], language } = config ?? {};
    if (!config || !isGlobs(except)) return false;
    if (isOnlyIgnores(config)) return (ignores.push(...except), true);
    if (language !== undefined && !/^(@|js)\/js$/.test(language as string)) {
      place.warn(
        `The rules for ${quote(language)} are left out: no analyzer here reads that language.`,
      );
      return true;
    }
    const isForAll = files === undefined && except.length === 0;
    const scopes = isForAll ? [undefined] : scopesOf(files ?? ['**'], except);
    if (!isForAll && scopes.includes(undefined)) return false;
    for (const scope of scopes) blocks.push(readFlatBlock(asPrinted(config, place), place, scope));
    return true;
  };
  const isExact = objects?.map(add).every(Boolean) ?? false;
  const hasOwnConfig = (name: string): boolean =>
    foldersAbove(name).some((folder) => folder !== '.' && flatFileIn(folder));
  return {
    configuration: { version, isEslintrc: false, blocks, ignores },
    isExactFor: (name) => isExact && !hasOwnConfig(name),
    blockOf: (answer) => readFlatBlock(asPrinted(answer, place), place),
  };
}
