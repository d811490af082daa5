/** The parts that an eslintrc and a flat configuration have in common. */
import { quote } from '../../../files/file-error.js';
import { isList } from '../../../files/json-values.js';
import {
  ECMA_VERSIONS,
  LEVELS,
  SOURCE_TYPES,
  type Access,
  type Level,
} from '../../analyzers/eslint/language.js';
import { catalogOf } from '../../catalog.js';
import { registry } from '../../registry.js';
import type { Block } from './block.js';
import type { Place } from './place.js';

export const LATEST_YEAR = /* @__PURE__ */ Math.max(...ECMA_VERSIONS);

export function levelIn(value: unknown): Level | undefined {
  if (typeof value === 'number') return LEVELS[value];
  return LEVELS.find((level) => typeof value === 'string' && level === value.toLowerCase());
}

export function readRules(block: Block, rules: unknown, section: Place): void {
  for (const [id, value, place] of section.members(rules)) {
    const [given, ...options] = isList(value) ? value : [value];
    const level = levelIn(given);
    if (!level)
      throw place.error(
        `${quote(id)} has the severity ${quote(given)}. Expected: off, warn, error, 0, 1 or 2.`,
      );
    block.rules.set(id, { level, place, ...(options.length > 0 && { options }) });
  }
}

function accessIn(value: unknown): Access | undefined {
  if (value === 'off') return value;
  if (/^(true|write?able)$/.test(String(value))) return 'writable';
  return /^(false|null|readable|readonly)$/.test(String(value)) ? 'readonly' : undefined;
}

export function readGlobals(block: Block, globals: unknown, section: Place): void {
  for (const [name, value, place] of section.members(globals)) {
    const access = typeof value === 'object' && value !== null ? undefined : accessIn(value);
    if (access && name) block.globals.set(name, access);
    else place.leaveOut('Expected: readonly, writable or off.');
  }
}

export function readEcmaVersion(block: Block, value: unknown, place: Place): void {
  const isEdition = typeof value === 'number' && value >= 6 && value < 2015;
  const year = value === 'latest' ? LATEST_YEAR : isEdition ? value + 2009 : value;
  const known = ECMA_VERSIONS.find((each) => each === year);
  if (known) block.values.ecmaVersion = known;
  else place.leaveOut(`Expected: 3, 5, a year from 2015 to ${LATEST_YEAR}, or "latest".`);
}

export function readSourceType(block: Block, value: unknown, place: Place): void {
  const known = SOURCE_TYPES.find((type) => type === value);
  if (known) block.values.sourceType = known;
  else place.leaveOut('Expected: module, script or commonjs.');
}

export function readFeatures(block: Block, features: unknown, section: Place): void {
  for (const [key, value, place] of section.members(features)) {
    if (key === 'jsx' || key === 'globalReturn' || key === 'impliedStrict')
      block.values[key] = Boolean(value);
    else if (value) place.leaveOut('ESLint ignores it too; "ecmaVersion" decides the syntax.');
  }
}

export function readParserOptions(block: Block, options: unknown, section: Place): void {
  for (const [key, value, place] of section.members(options)) {
    if (key === 'ecmaVersion') readEcmaVersion(block, value, place);
    else if (key === 'sourceType') readSourceType(block, value, place);
    else if (key === 'ecmaFeatures') readFeatures(block, value, place);
    else if (key === 'allowReserved') block.values[key] = Boolean(value);
    else if (value === false || value === null) continue;
    else if (/^(project|projectService|programs|tsconfigRootDir)$/.test(key))
      place.leaveOut('Rules that need type information do not run here; keep ESLint for them.');
    else place.leaveOut('It is an option of a parser that does not run here.');
  }
}

/** `name` is a package, a path, or a name with a version. */
export function readParser(block: Block, name: string, place: Place): void {
  block.hasOtherParser = !/(^|[/\\])espree($|[@/\\])/.test(name);
  block.values.typescriptParser = /typescript-eslint/.test(name);
  if (!block.hasOtherParser) return;
  const { entries } = catalogOf(registry().analyzers, 'audit');
  if (!block.values.typescriptParser)
    place.leaveOut(`The files are read as standard JavaScript with JSX, not by ${quote(name)}.`);
  else if (!entries.has('@typescript-eslint/no-explicit-any'))
    place.leaveOut('To check TypeScript, import "panelwork/eslint/typescript".');
}

export function readSettings(block: Block, value: unknown, place: Place): void {
  const settings = place.object(value);
  if (Object.keys(settings).length > 0) block.values.settings = settings;
}

export const NO_PROCESSORS = 'Code within other kinds of file is not checked; keep ESLint for it.';
