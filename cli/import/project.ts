/** The ESLint that is installed in the current folder's project. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { EslintVersion } from '../../core/audit/analyzers/eslint/older-rules.js';
import type { Block } from '../../core/audit/formats/eslint/block.js';
import type { Configuration } from '../../core/audit/formats/eslint/to-profile.js';
import type { JsonObject } from '../../core/files/json-values.js';

interface Engine {
  calculateConfigForFile(file: string): Promise<JsonObject | undefined>;
  isPathIgnored(file: string): Promise<boolean>;
}

type EngineClass = new (options: { cwd: string }) => Engine;

interface EslintModule {
  readonly ESLint: EngineClass & { version: string };
  loadESLint?(options: { useFlatConfig: boolean }): Promise<EngineClass>;
}

export interface Project {
  readonly root: string;
  readonly version: EslintVersion;
  readonly engine: Engine;
  /** Its `eslint.config.js`, unless it goes by an eslintrc. */
  readonly flatFile: string | undefined;
  /** Loads a package that its ESLint depends on. */
  readonly require: (name: string) => unknown;
}

/** A project's configuration, in one of ESLint's formats. */
export interface Source {
  /** What the file in the project's root says, with its globs. */
  readonly configuration: Configuration;
  /** Whether that is all there is to say of a file. */
  isExactFor(file: string): boolean;
  /** What ESLint has worked out for one file. */
  blockOf(answer: JsonObject): Block;
}

/** The folders above a path, the nearest first. For a relative path the last is `.`. */
export function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

export const flatFileIn = (folder: string): string | undefined =>
  ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts']
    .map((ending) => join(folder, `eslint.config.${ending}`))
    .find((file) => existsSync(file));

export async function openProject(): Promise<Project> {
  const root = process.cwd();
  let entry: string;
  try {
    entry = createRequire(join(root, 'package.json')).resolve('eslint');
  } catch {
    throw new Error(`ESLint is not installed in ${root}. Install the project's packages first.`);
  }
  const require = createRequire(entry);
  const eslint = require(entry) as EslintModule;
  const major = Number.parseInt(eslint.ESLint.version);
  const mayBeFlat =
    major > 9 || (eslint.loadESLint && process.env.ESLINT_USE_FLAT_CONFIG !== 'false');
  const flatFile = mayBeFlat
    ? [root, ...foldersAbove(root)].map(flatFileIn).find(Boolean)
    : undefined;
  if (major > 9 && !flatFile)
    throw new Error(
      `${root} has no eslint.config.js, and its ESLint ${major} reads no eslintrc. One in JSON or YAML can be used as a profile as it is.`,
    );
  const Engine = (await eslint.loadESLint?.({ useFlatConfig: Boolean(flatFile) })) ?? eslint.ESLint;
  const version = major < 9 ? 8 : major === 9 ? 9 : 10;
  return { root, version, engine: new Engine({ cwd: root }), flatFile, require };
}
