/** Turns blocks, in their order, into the options of the ESLint category. */
import type { Access, Environment, EslintLanguage } from '../../analyzers/eslint/language.js';
import type { Block } from './block.js';
import { LATEST_YEAR } from './sections.js';

/** An override's list is added to the earlier ones, so a name whose value changes is an exception. */
class Lists<Name extends string, Value> {
  readonly #first = new Map<Name, Value>();
  readonly #changed = new Set<Name>();

  /** `negative` has no list. `isNeeded` says whether it matters for a name that no list has. */
  split(
    given: ReadonlyMap<Name, Value>,
    negative: Value,
    isNeeded: boolean,
  ): { exceptions: Record<string, Value>; namesWith: (wanted: Value) => Name[] } {
    const listed: [Name, Value][] = [];
    const exceptions: [Name, Value][] = [];
    for (const [name, value] of given) {
      if (value === negative && !isNeeded && !this.#first.has(name)) continue;
      if (!this.#first.has(name)) this.#first.set(name, value);
      if (value === negative || this.#first.get(name) !== value) this.#changed.add(name);
      (this.#changed.has(name) ? exceptions : listed).push([name, value]);
    }
    return {
      exceptions: Object.fromEntries(exceptions),
      namesWith: (wanted: Value): Name[] =>
        listed.flatMap(([name, value]) => (value === wanted ? [name] : [])),
    };
  }
}

export class SharedOptions {
  readonly #environments = new Lists<Environment, boolean>();
  readonly #globals = new Lists<string, Access>();
  #base: Block | undefined;
  #hasTypescriptParser = false;

  constructor(readonly isEslintrc: boolean) {}

  /** The first block is the one for all files. */
  next(block: Block): EslintLanguage {
    this.#base ??= block;
    const environments = this.#environments.split(block.environments, false, false);
    const globals = this.#globals.split(block.globals, 'off', true);
    const collections = Object.entries({
      environments: environments.namesWith(true),
      environmentExceptions: environments.exceptions,
      globals: globals.namesWith('readonly').sort(),
      writableGlobals: globals.namesWith('writable').sort(),
      globalExceptions: globals.exceptions,
      plugins: [...block.plugins],
    }).filter(([, value]) => Object.keys(value).length > 0);
    // Another parser is worth a word only where it takes that one's place.
    const { typescriptParser, ...values } = block.values;
    this.#hasTypescriptParser ||= typescriptParser === true;
    return {
      ...(this.isEslintrc && block === this.#base && { eslintrc: true }),
      ...values,
      ...(this.#hasTypescriptParser && typescriptParser !== undefined && { typescriptParser }),
      ...(block.hasOtherParser && this.#likeOtherParser(block)),
      ...Object.fromEntries(collections),
    };
  }

  /** The parsers of Babel and TypeScript take all syntax, whatever the version says. */
  #likeOtherParser({ values }: Block): EslintLanguage {
    if (!this.isEslintrc) return { jsx: true };
    const sourceType = values.sourceType ?? this.#base?.values.sourceType ?? 'module';
    return { jsx: true, ecmaVersion: LATEST_YEAR, sourceType };
  }
}
