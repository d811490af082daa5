/** A profile as `eslint.config.js`. */
import { isList, isObject, sorted } from '../../../files/json-values.js';
import type { Setting } from '../../analyzer.js';
import {
  ESLINT,
  JSX_FILES,
  levelOf,
  pluginOf,
  type EslintLanguage,
} from '../../analyzers/eslint/language.js';
import { entryIn, type Catalog } from '../../catalog.js';
import { withOverrides } from '../../content.js';
import type { ProfileData, ProfileOverride } from '../../profile-data.js';
import { beanOf, beansOf, type Settings } from '../../settings.js';
import { enclosed, literal, memberLines } from './script-text.js';
import { languageLines, TURN_OFF } from './write-language.js';

const TYPESCRIPT = '@typescript-eslint';
const TYPESCRIPT_LINES = [
  `{ plugins: { "${TYPESCRIPT}": tseslint.plugin } },`,
  '{ files: ["**/*.{ts,tsx,mts,cts}"], languageOptions: { parser: tseslint.parser } },',
];

function languageIn(setting: Setting | undefined): EslintLanguage {
  return isObject(setting?.options) ? setting.options : {};
}

class ConfigWriter {
  readonly #usesTypescript: boolean;

  constructor(
    readonly profile: ProfileData,
    readonly catalog: Catalog,
  ) {
    const overridden = (profile.overrides ?? []).flatMap(({ settings }) =>
      Object.entries(settings),
    );
    this.#usesTypescript = [...profile.settings, ...overridden].some(
      ([id, { enabled }]) => enabled && pluginOf(id) === TYPESCRIPT && catalog.entries.has(id),
    );
  }

  /** Whether the ESLint that reads the file has a rule. */
  #isRunnable(id: string): boolean {
    const { entries } = this.catalog;
    // Without the analyzer, the form of a name is all that tells a core rule.
    if (!entries.has(ESLINT)) return !entries.has(id) && /^[a-z\d-]+$/.test(id);
    const entry = entries.get(id);
    if (entry?.analyzer?.id !== ESLINT || entry.definition.unavailable) return false;
    return !pluginOf(id) || (pluginOf(id) === TYPESCRIPT && this.#usesTypescript);
  }

  /** The lines of the rules that ESLint has, and of the others. Options are those of `own` alone. */
  #ruleLines(ids: string[], effective: Settings, own: Settings): [string[], string[]] {
    const rules = ids.filter(
      (id) => id !== ESLINT && entryIn(this.catalog, id).kind !== 'category',
    );
    const entryOf = (id: string): [string, unknown] => {
      const { enabled, severity } = beanOf(entryIn(this.catalog, id), effective.get(id));
      const options = own.get(id)?.options;
      const level = enabled ? levelOf(severity) : 'off';
      if (options === undefined) return [id, level];
      return [id, [level, ...(isList(options) ? options : [options])]];
    };
    const linesOf = (some: string[]): string[] =>
      memberLines(sorted(Object.fromEntries(some.map(entryOf))) as object);
    return [
      linesOf(rules.filter((id) => this.#isRunnable(id))),
      linesOf(rules.filter((id) => !this.#isRunnable(id) && own.has(id))),
    ];
  }

  #override(override: ProfileOverride): { lines: string[]; others: string[] } {
    const { files, ignores = [] } = override;
    const { settings } = this.profile;
    const own = new Map(Object.entries(override.settings));
    const effective = withOverrides(this.catalog, settings, [override]);
    const [rules, others] = this.#ruleLines([...own.keys()], effective, own);
    const scope = [
      `files: ${literal(files)},`,
      ...(ignores.length > 0 ? [`ignores: ${literal(ignores)},`] : []),
    ];
    const language = languageLines(
      languageIn(own.get(ESLINT)),
      languageIn(settings.get(ESLINT)),
      languageIn(effective.get(ESLINT)),
    );
    return {
      lines: enclosed('{', [...scope, ...language, ...enclosed('rules: {', rules)]),
      others: others.length > 0 ? enclosed('{', [...scope, ...enclosed('rules: {', others)]) : [],
    };
  }

  #head(body: string): string[] {
    const packages = Object.entries({
      ...(/^ +\.\.\./m.test(body) && { globals: 'globals' }),
      ...(this.#usesTypescript && { tseslint: 'typescript-eslint' }),
    });
    return [
      ...packages.map(([, name]) => `// Needs the package "${name}".`),
      ...packages.map(([binding, name]) => `import ${binding} from "${name}";`),
      ...(/^ +\.\.\.off/m.test(body) ? ['', TURN_OFF] : []),
    ];
  }

  write(): string {
    const { name, settings, ignores = [] } = this.profile;
    const named = beansOf(this.catalog, settings)
      .filter(({ id, enabled }) => enabled || settings.has(id))
      .map(({ id }) => id);
    const [rules, otherRules] = this.#ruleLines(named, settings, settings);
    const overrides = (this.profile.overrides ?? []).map((each) => this.#override(each));
    const objects = [
      ...(ignores.length > 0 ? [`{ ignores: ${literal(ignores)} },`] : []),
      ...(this.#usesTypescript ? TYPESCRIPT_LINES : []),
      ...enclosed('{', [
        `name: ${literal(name)},`,
        ...languageLines(languageIn(settings.get(ESLINT))),
        ...enclosed('rules: {', rules),
      ]),
      ...overrides.flatMap(({ lines }) => lines),
      `${literal(JSX_FILES)},`,
    ];
    const body = enclosed('export default [', objects, '];');
    const others = [
      ...enclosed('export const otherRules = {', otherRules, '};'),
      ...enclosed(
        'export const otherOverrides = [',
        overrides.flatMap((each) => each.others),
        '];',
      ),
    ];
    const note =
      '// ESLint does not have these. Move one to the rules above once its plugin is added.';
    const parts = [this.#head(body.join('\n')), body, others.length > 0 ? [note, ...others] : []];
    return parts.flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : [])).join('\n');
  }
}

export function writeEslintConfig(profile: ProfileData, catalog: Catalog): string {
  if (profile.type !== 'audit') throw new RangeError('ESLint has no place for a metrics profile.');
  return new ConfigWriter(profile, catalog).write();
}
