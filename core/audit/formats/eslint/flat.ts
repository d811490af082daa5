/** One object of an `eslint.config.js`, with its parser and plugins by name, as `--print-config` has them. */
import { quote } from '../../../files/file-error.js';
import { isObject, memberOf, type JsonObject } from '../../../files/json-values.js';
import type { EslintVersion } from '../../analyzers/eslint/older-rules.js';
import { Block, type Scope } from './block.js';
import type { Place } from './place.js';
import * as sections from './sections.js';
import type { Configuration } from './to-profile.js';

export const isPrintedFlat = (value: unknown): value is JsonObject =>
  isObject(value) && ('languageOptions' in value || 'linterOptions' in value);

function readLanguageOptions(block: Block, options: unknown, section: Place): void {
  const { parserOptions, ...others } = section.object(options);
  for (const [key, value, place] of section.members(others)) {
    if (key === 'ecmaVersion') sections.readEcmaVersion(block, value, place);
    else if (key === 'sourceType') sections.readSourceType(block, value, place);
    else if (key === 'globals') sections.readGlobals(block, value, place);
    else if (key === 'parser') sections.readParser(block, place.texts(value).join(), place);
    else place.leaveOut();
  }
  const place = section.at('parserOptions');
  const { sourceType, ...rest } = place.object(parserOptions);
  // ESLint's own parser goes by the source type above alone.
  const heeded = { ...rest, ...(block.hasOtherParser && { sourceType }) };
  sections.readParserOptions(block, heeded, place);
}

function readLinterOptions(block: Block, options: unknown, section: Place): void {
  for (const [key, value, place] of section.members(options)) {
    const level = sections.levelIn(typeof value === 'boolean' ? Number(value) : value);
    if (key === 'noInlineConfig') block.values[key] = place.flag(value);
    else if (key !== 'reportUnusedDisableDirectives' && key !== 'reportUnusedInlineConfigs')
      place.leaveOut();
    else if (level) block.values[key] = level;
    else place.leaveOut('Expected: off, warn or error.');
  }
}

export function readFlatBlock(config: JsonObject, section: Place, scope?: Scope): Block {
  const block = new Block(scope);
  for (const [key, value, place] of section.members(config)) {
    if (value === null || key === 'name') continue;
    if (key === 'rules') sections.readRules(block, value, place);
    else if (key === 'languageOptions') readLanguageOptions(block, value, place);
    else if (key === 'linterOptions') readLinterOptions(block, value, place);
    else if (key === 'settings') sections.readSettings(block, value, place);
    else if (key === 'processor') place.leaveOut(sections.NO_PROCESSORS);
    else if (key === 'plugins') {
      // A name is followed by its package. These two have no rules of their own.
      const names = place.texts(value).filter((name) => !/^@$|:@eslint\/js@/.test(name));
      for (const name of names) block.plugins.add(name.replace(/:.*/s, ''));
    } else if (key !== 'language') place.leaveOut();
    else if (value !== '@/js') place.leaveOut(`No analyzer here reads ${quote(value)}.`);
  }
  return block;
}

/** What is printed does not name ESLint's version, but its parser's goes with it. */
function versionOf(config: JsonObject): EslintVersion {
  const parser = memberOf(config.languageOptions, 'parser');
  const major = typeof parser === 'string' ? /^espree@(\d+)/.exec(parser)?.[1] : undefined;
  return major === '9' ? 8 : major === '10' ? 9 : 10;
}

export function readPrintedFlat(config: JsonObject, place: Place): Configuration {
  const block = readFlatBlock(config, place);
  // It is printed for one file, and is the default that leaves a `.cjs` file CommonJS.
  if (block.values.sourceType === 'module') delete block.values.sourceType;
  return { version: versionOf(config), isEslintrc: false, blocks: [block], ignores: [] };
}
