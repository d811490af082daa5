/** Where the root's configuration is not all, what ESLint says of each file becomes overrides. */
import { yearOf } from '../../core/audit/analyzers/eslint/language.js';
import { FileScope } from '../../core/audit/file-scope.js';
import { Block, type Values } from '../../core/audit/formats/eslint/block.js';
import { LATEST_YEAR } from '../../core/audit/formats/eslint/sections.js';
import type { Configuration } from '../../core/audit/formats/eslint/to-profile.js';
import { isSameJson } from '../../core/files/json-values.js';
import { globsFor } from './cover.js';

function valuesOf({ values, environments }: Block, file: string, isEslintrc: boolean): Values {
  const on = [...environments].flatMap(([name, isOn]) => (isOn ? name : []));
  const sourceType = isEslintrc ? 'script' : file.endsWith('.cjs') ? 'commonjs' : 'module';
  const isInFunction = on.includes('node') || on.includes('commonjs');
  return {
    sourceType,
    ecmaVersion: isEslintrc ? (on.map(yearOf).find(Boolean) ?? 5) : LATEST_YEAR,
    jsx: false,
    globalReturn: isEslintrc && isInFunction && values.sourceType !== 'module',
    impliedStrict: false,
    allowReserved: false,
    typescriptParser: false,
    noInlineConfig: false,
    reportUnusedDisableDirectives: isEslintrc ? 'off' : 'warn',
    reportUnusedInlineConfigs: 'off',
    ...values,
  };
}

/** Puts into `changes` what makes `ours` into `theirs`. A name that is absent counts as `absent`. */
function compare<K, V>(ours: Map<K, V>, theirs: Map<K, V>, absent: V, changes: Map<K, V>): void {
  for (const name of new Set([...theirs.keys(), ...ours.keys()])) {
    const value = theirs.get(name) ?? absent;
    if (value !== (ours.get(name) ?? absent)) changes.set(name, value);
  }
}

function differenceOf(ours: Block, theirs: Block, file: string, isEslintrc: boolean): Block {
  const block = new Block();
  for (const [id, { place }] of [...ours.rules, ...theirs.rules]) {
    const { level = 'off', options = [] } = theirs.rules.get(id) ?? {};
    const before = ours.rules.get(id);
    const hasNewOptions = level !== 'off' && !isSameJson(options, before?.options ?? []);
    if (hasNewOptions) block.rules.set(id, { level, options, place });
    else if (level !== (before?.level ?? 'off')) block.rules.set(id, { level, place });
  }
  compare(ours.environments, theirs.environments, false, block.environments);
  compare(ours.globals, theirs.globals, 'off', block.globals);
  for (const name of theirs.plugins) if (!ours.plugins.has(name)) block.plugins.add(name);
  const before: Record<string, unknown> = valuesOf(ours, file, isEslintrc);
  const changed = Object.entries(valuesOf(theirs, file, isEslintrc)).filter(
    ([key, value]) => !isSameJson(value, before[key]),
  );
  Object.assign(block.values, Object.fromEntries(changed));
  if (theirs.hasOtherParser && !ours.hasOtherParser) block.hasOtherParser = true;
  return block;
}

function keyOf({ rules, environments, globals, plugins, values, hasOtherParser }: Block): string {
  const levels = Array.from(rules, ([id, { level, options }]) => [id, level, options]);
  return JSON.stringify([
    levels,
    [...environments],
    [...globals],
    [...plugins],
    values,
    hasOtherParser,
  ]);
}

/** `ask` gives what ESLint says of a file, or `undefined` where there is no need to ask. */
export async function correctionsOf(
  { blocks, isEslintrc }: Configuration,
  files: readonly string[],
  ask: (file: string) => Promise<Block | undefined>,
): Promise<Block[]> {
  const overrides = blocks.map(({ scope }) => ({ files: ['**'], ...scope, settings: {} }));
  const scope = new FileScope({ overrides });
  const groups = new Map<string, { block: Block; files: string[] }>();
  for (const file of files) {
    const theirs = await ask(file);
    if (!theirs) continue;
    const matching = scope.overridesOf(file);
    const ours = blocks.reduce(
      (sum, each, at) => (matching.includes(at) ? sum.add(each) : sum),
      new Block(),
    );
    const block = differenceOf(ours, theirs, file, isEslintrc);
    const key = keyOf(block);
    if (!groups.get(key)?.files.push(file)) groups.set(key, { block, files: [file] });
  }
  groups.delete(keyOf(new Block()));
  return Array.from(groups.values(), (group) =>
    new Block({ files: globsFor(group.files, files), ignores: [] }).add(group.block),
  );
}
