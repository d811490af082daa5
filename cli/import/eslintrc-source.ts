/** A project's eslintrc, with all that it extends, as ESLint's own loader finds it. */
import { resolve } from 'node:path';
import { Block } from '../../core/audit/formats/eslint/block.js';
import { readEslintrc } from '../../core/audit/formats/eslint/eslintrc.js';
import { DOTFILES, fromIgnorePatterns } from '../../core/audit/formats/eslint/globs.js';
import { Place } from '../../core/audit/formats/eslint/place.js';
import { isObject, type JsonObject } from '../../core/files/json-values.js';
import { withPlainValues } from './plain-values.js';
import { foldersAbove, type Project, type Source } from './project.js';

interface Matcher {
  readonly pattern: string;
  readonly negate: boolean;
  readonly options: { matchBase?: boolean };
}

type Environments = Record<string, { globals?: object; parserOptions?: object }>;

/** One file, or one of its overrides. */
type Element = JsonObject & {
  readonly criteria: {
    patterns: { includes: Matcher[] | null; excludes: Matcher[] | null }[];
  } | null;
  readonly ignorePattern?: { patterns: string[] };
  readonly parser?: { id: string };
  readonly plugins?: Record<
    string,
    { definition?: { environments?: Environments; rules?: object } }
  >;
};

interface Loader {
  loadInDirectory(folder: string): Element[];
  loadDefaultESLintIgnore(): Element[];
}

const PLAIN_KEYS = [
  'processor',
  'noInlineConfig',
  'reportUnusedDisableDirectives',
  'rules',
  'settings',
];

function loaderOf({ root, require }: Project): Loader {
  const { Legacy } = require('@eslint/eslintrc') as {
    Legacy: { ConfigArrayFactory: new (options: object) => Loader };
  };
  const preset = (name: string): object | undefined => ({
    rules: (require('@eslint/js') as { configs: Record<string, JsonObject> }).configs[name]?.rules,
  });
  return new Legacy.ConfigArrayFactory({
    cwd: root,
    getEslintRecommendedConfig: () => preset('recommended'),
    getEslintAllConfig: () => preset('all'),
  });
}

const patternOf = ({ pattern, negate, options }: Matcher): string =>
  `${negate ? '!' : ''}${options.matchBase ? '' : './'}${pattern}`;

class EslintrcSource implements Source {
  readonly configuration;
  readonly #place: Place;
  readonly #loader: Loader;
  /** Those of plugins, such as `jest/globals`. */
  readonly #environments = new Map<string, Environments[string]>();
  /** No comment can be meant for these. */
  readonly #withoutRules = new Set<unknown>();
  readonly #configured = new Map<string, boolean>();
  #isExact: boolean;

  constructor(project: Project, place: Place) {
    const { root, version } = project;
    this.#place = place;
    this.#loader = loaderOf(project);
    const elements = this.#load(root);
    this.#isExact =
      elements !== undefined &&
      (elements.some((element) => element.root) ||
        !foldersAbove(root).some((folder) => this.#hasConfig(folder)));
    const blocks = (elements ?? []).flatMap((element) => this.#blocksOf(element));
    const patterns = [...(elements ?? []), ...this.#loader.loadDefaultESLintIgnore()].flatMap(
      ({ ignorePattern }) => ignorePattern?.patterns ?? [],
    );
    const ignores = [...DOTFILES, ...fromIgnorePatterns(patterns)];
    this.configuration = { version, isEslintrc: true, blocks, ignores };
  }

  isExactFor(file: string): boolean {
    const folders = foldersAbove(file).filter((folder) => folder !== '.');
    return this.#isExact && !folders.some((folder) => this.#hasConfig(resolve(folder)));
  }

  blockOf(answer: JsonObject): Block {
    const config = { ...this.#common(answer), parser: answer.parser };
    return readEslintrc(config, this.#place).blocks[0] ?? new Block();
  }

  /** `undefined` if the loader of this ESLint does not work as expected. ESLint is then asked for each file. */
  #load(folder: string): Element[] | undefined {
    try {
      const elements = [...this.#loader.loadInDirectory(folder)];
      for (const [plugin, { definition }] of elements.flatMap((each) =>
        Object.entries(each.plugins ?? {}),
      )) {
        if (Object.keys(definition?.rules ?? {}).length === 0) this.#withoutRules.add(plugin);
        for (const [name, environment] of Object.entries(definition?.environments ?? {}))
          this.#environments.set(`${plugin}/${name}`, environment);
      }
      return elements;
    } catch {
      return undefined;
    }
  }

  #hasConfig(folder: string): boolean {
    if (!this.#configured.has(folder))
      this.#configured.set(folder, this.#load(folder)?.length !== 0);
    return this.#configured.get(folder) ?? false;
  }

  /** What an element and an answer have alike. A plugin's environment is replaced by what it gives. */
  #common(config: JsonObject): JsonObject {
    const chosen = Object.entries(isObject(config.env) ? config.env : {});
    const given = chosen.flatMap(([name, isOn]) =>
      isOn ? (this.#environments.get(name) ?? []) : [],
    );
    const joined = (key: 'globals' | 'parserOptions'): unknown =>
      Object.assign({}, ...given.map((environment) => environment[key]), config[key]);
    const plain = Object.fromEntries(PLAIN_KEYS.map((key) => [key, config[key]]));
    return {
      ...withPlainValues(plain, this.#place),
      env: Object.fromEntries(chosen.filter(([name]) => !this.#environments.has(name))),
      plugins: [config.plugins ?? []].flat().filter((name) => !this.#withoutRules.has(name)),
      globals: joined('globals'),
      parserOptions: joined('parserOptions'),
    };
  }

  #blocksOf(element: Element): readonly Block[] {
    const patterns = element.criteria?.patterns ?? [];
    const scoped = (body: JsonObject): JsonObject =>
      patterns.reduceRight((inner, { includes, excludes }) => {
        const files = includes?.map(patternOf) ?? '**';
        return { overrides: [{ ...inner, files, excludedFiles: excludes?.map(patternOf) }] };
      }, body);
    const trial = new Place();
    readEslintrc(scoped({}), trial);
    if (trial.warnings.length > 0) return ((this.#isExact = false), []);
    const plugins = Object.keys(element.plugins ?? {});
    const body = { ...this.#common({ ...element, plugins }), parser: element.parser?.id };
    return readEslintrc(scoped(body), this.#place).blocks.slice(-1);
  }
}

export const eslintrcSource = (project: Project, place: Place): Source =>
  new EslintrcSource(project, place);
