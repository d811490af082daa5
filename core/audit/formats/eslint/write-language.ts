/** The options of the ESLint category, as lines of an object in `eslint.config.js`. */
import { isObject, isSameJson, memberOf } from '../../../files/json-values.js';
import {
  environmentsOf,
  languageOptionsOf,
  linterConfigOf,
  type EslintLanguage,
} from '../../analyzers/eslint/language.js';
import { enclosed, literal, memberLines } from './script-text.js';

export const TURN_OFF =
  'const off = (names) => Object.fromEntries(Object.keys(names).map((name) => [name, "off"]));';

/** The members of `values` that `given` has too, or that `before` has otherwise, at any depth. */
function changesIn(values: object, before: unknown, given: unknown): object {
  const entries = Object.entries(values).flatMap(([key, value]): [string, unknown][] => {
    const [old, own] = [memberOf(before, key), memberOf(given, key)];
    if (!isObject(value)) return own === undefined && isSameJson(value, old) ? [] : [[key, value]];
    const changes = changesIn(value, old, own);
    return Object.keys(changes).length > 0 ? [[key, changes]] : [];
  });
  return Object.fromEntries(entries);
}

const configOf = (language: EslintLanguage): object => ({
  languageOptions: languageOptionsOf(language),
  ...linterConfigOf(language),
});

/** For an override, `base` is for all files, and `joined` is what comes of it and `own`. */
export function languageLines(own: EslintLanguage, base?: EslintLanguage, joined = own): string[] {
  const { languageOptions = {}, ...others } = changesIn(
    configOf(joined),
    base && configOf(base),
    configOf(own),
  ) as { languageOptions?: { globals?: object } };
  const { globals: ownNames = {}, ...options } = languageOptions;
  const removed = Object.entries(own.environmentExceptions ?? {}).filter(([, isOn]) => !isOn);
  const hasEnvironments = removed.length > 0 || environmentsOf(own).length > 0;
  // Names win over environments, so they are given again after these.
  const globals = hasEnvironments
    ? [
        ...(base ? removed : []).map(([name]) => `...off(globals[${literal(name)}]),`),
        ...environmentsOf(joined).map((name) => `...globals[${literal(name)}],`),
        ...memberLines(languageOptionsOf(joined).globals ?? {}),
      ]
    : memberLines(ownNames);
  return [
    ...enclosed('languageOptions: {', [
      ...memberLines(options),
      ...enclosed('globals: {', globals),
    ]),
    ...memberLines(others),
  ];
}
