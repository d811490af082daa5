/** What decides a project's findings besides its configuration, and is not carried over. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { TYPESCRIPT_PLUGIN } from '../../core/audit/analyzers/eslint/language.js';
import type { Block } from '../../core/audit/formats/eslint/block.js';
import type { Project } from './project.js';

const SUPPRESSIONS = 'eslint-suppressions.json';
/** That of the typescript-eslint which runs here. */
const TYPESCRIPT_ESLINT_MAJOR = 8;

function typescriptEslintMajor(root: string): number | undefined {
  const require = createRequire(join(root, 'package.json'));
  for (const name of ['@typescript-eslint/eslint-plugin', 'typescript-eslint']) {
    try {
      return Number.parseInt((require(`${name}/package.json`) as { version: string }).version);
    } catch {
      continue;
    }
  }
  return undefined;
}

export function projectWarnings({ root }: Project, blocks: readonly Block[]): string[] {
  const warnings: string[] = [];
  if (existsSync(join(root, SUPPRESSIONS)))
    warnings.push(`${SUPPRESSIONS} is not carried over, so the findings in it are reported.`);
  const isUsed = blocks.some(({ plugins }) => plugins.has(TYPESCRIPT_PLUGIN));
  const major = isUsed ? typescriptEslintMajor(root) : undefined;
  if (major !== undefined && major !== TYPESCRIPT_ESLINT_MAJOR)
    warnings.push(
      `The project has typescript-eslint ${major}, and version ${TYPESCRIPT_ESLINT_MAJOR} runs here. Some of its rules have other defaults; give those their options.`,
    );
  return warnings;
}
