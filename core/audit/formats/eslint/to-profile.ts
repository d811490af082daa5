/** Turns a configuration into a profile that finds the same with the ESLint that runs here. */
import { quote } from '../../../files/file-error.js';
import { isSameJson } from '../../../files/json-values.js';
import type { Setting } from '../../analyzer.js';
import { ESLINT } from '../../analyzers/eslint/language.js';
import {
  optionsToday,
  rulesWithNewDefaults,
  type EslintVersion,
} from '../../analyzers/eslint/older-rules.js';
import { RECOMMENDED } from '../../analyzers/eslint/presets.generated.js';
import { catalogOf, type Catalog } from '../../catalog.js';
import { faultInOptions } from '../../options.js';
import type { ProfileData } from '../../profile-data.js';
import { registry } from '../../registry.js';
import { mergeOptions } from '../../settings.js';
import { gather, type Block, type RuleEntry } from './block.js';
import { endingWarnings } from './endings.js';
import type { Place } from './place.js';
import { ruleWarnings } from './rule-warnings.js';
import { SharedOptions } from './shared-options.js';

export interface Configuration {
  /** The ESLint that it was written for. */
  readonly version: EslintVersion;
  readonly isEslintrc: boolean;
  readonly blocks: readonly Block[];
  readonly ignores: readonly string[];
}

function optionsOf(
  id: string,
  { options, level, place }: RuleEntry,
  version: EslintVersion,
  { entries }: Catalog,
): readonly unknown[] | undefined {
  if (!options) return undefined;
  const today = optionsToday(id, options, version);
  const definition = entries.get(id)?.definition;
  if (!definition || definition.unavailable || today.length === 0) return today;
  const fault = definition.schema
    ? faultInOptions(definition.schema, mergeOptions(definition.options, today))
    : 'It has no options.';
  if (!fault) return today;
  const warning = `The options ${quote(options)} of "${id}" are left out. ${fault}`;
  // ESLint does not look at the options of a rule that is off.
  if (level === 'warn') place.warn(warning);
  else if (level !== 'off') place.warnOfGap(warning);
  return undefined;
}

function settingsOf(block: Block, version: EslintVersion, catalog: Catalog): Map<string, Setting> {
  const settings = new Map<string, Setting>();
  for (const [id, entry] of block.rules) {
    const { level } = entry;
    const options = optionsOf(id, entry, version, catalog);
    settings.set(id, {
      ...(level && { enabled: level !== 'off' }),
      ...(level && level !== 'off' && { severity: level === 'warn' ? 'warning' : 'error' }),
      ...(options && { options }),
    });
  }
  return settings;
}

/** Here the recommended rules are on by default; in ESLint a rule is off unless it is named. */
function turnOffDefaults(settings: Map<string, Setting>, { entries }: Catalog): void {
  const defaults = [...entries.values()].filter(
    ({ kind, analyzer, definition }) =>
      analyzer?.id === ESLINT && kind === 'rule' && definition.enabled,
  );
  for (const id of [...RECOMMENDED, ...defaults.map((entry) => entry.id)])
    if (!settings.has(id)) settings.set(id, { enabled: false });
}

/** Gives the rules that are in use the defaults that they had in a version. */
function keepOldDefaults(
  settings: Map<string, Setting>,
  used: Set<string>,
  version: EslintVersion,
): void {
  for (const id of rulesWithNewDefaults(version).filter((each) => used.has(each)))
    settings.set(id, { options: optionsToday(id, [], version), ...settings.get(id) });
}

export function toProfile(configuration: Configuration, name: string, place: Place): ProfileData {
  const { version, isEslintrc, blocks, ignores } = configuration;
  const catalog = catalogOf(registry().analyzers, 'audit');
  const { base, scoped } = gather(blocks);
  const shared = new SharedOptions(isEslintrc);
  const layerOf = (block: Block): Map<string, Setting> => {
    const layer = settingsOf(block, version, catalog);
    const options = shared.next(block);
    return isSameJson(options, {}) ? layer : layer.set(ESLINT, { options });
  };
  const settings = layerOf(base);
  const overrides = scoped.flatMap((block) => {
    const { files = [], ignores: except = [] } = block.scope ?? {};
    const layer = layerOf(block);
    const scope = except.length > 0 ? { files, ignores: except } : { files };
    // In an eslintrc an override with no settings still has its files checked.
    return layer.size > 0 || isEslintrc ? { ...scope, settings: Object.fromEntries(layer) } : [];
  });
  const all = [base, ...scoped];
  const used = new Set(
    all
      .flatMap(({ rules }) => [...rules])
      .flatMap(([id, { level }]) => (level && level !== 'off' ? id : [])),
  );
  turnOffDefaults(settings, catalog);
  keepOldDefaults(settings, used, version);
  place.warnings.push(
    ...ruleWarnings([...used], all, version, catalog),
    ...endingWarnings(scoped.flatMap(({ scope }) => scope?.files ?? [])),
  );
  return { type: 'audit', name, settings, overrides, ignores };
}
