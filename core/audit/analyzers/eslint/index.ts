/** `panelwork/eslint`. Importing it registers the analyzer; ESLint itself loads with the first audit. */
import { isObject } from '../../../files/json-values.js';
import type { Analyzer, AnalyzerInstance, Bean } from '../../analyzer.js';
import { registerAnalyzer } from '../../registry.js';
import { RULES } from './catalog.generated.js';
import { ESLINT, LANGUAGE_SCHEMA, levelOf } from './language.js';
import { ask, retain } from './lint-client.js';
import { PROBE } from './probe.js';

export { setEslintWorker } from './lint-client.js';

const configOf = ({ severity, options }: Partial<Bean>): unknown[] => [
  levelOf(severity),
  ...[options ?? []].flat(),
];

const languageOf = (options: unknown): object => (isObject(options) ? options : {});

function create(): AnalyzerInstance {
  return {
    dispose: retain(),
    async check(file, context) {
      const { enabled, categories, signal } = context;
      const rules = Object.fromEntries([...enabled].map(([id, bean]) => [id, configOf(bean)]));
      const language = languageOf(categories.get(ESLINT)?.options);
      for (const finding of await ask(
        { text: file.text, name: file.name, rules, language },
        signal,
      )) {
        // A comment in the file may have set another level than the profile's.
        const own = enabled.get(finding.rule)?.severity;
        const isOwn = own && levelOf(own) === levelOf(finding.severity);
        context.report(isOwn ? { ...finding, severity: own } : finding);
      }
    },
    async checkOptions(id, options) {
      const config =
        id === ESLINT
          ? { rules: {}, language: languageOf(options) }
          : { rules: { [id]: configOf({ options }) }, language: {} };
      await ask({ name: 'probe.js', text: PROBE, ...config });
    },
  };
}

export const eslintAnalyzer: Analyzer = {
  id: ESLINT,
  label: 'ESLint',
  explanation: "ESLint's core rules for JavaScript. All of them share the options below.",
  url: 'https://eslint.org/docs/latest/rules/',
  schema: LANGUAGE_SCHEMA,
  extensions: ['js', 'mjs', 'cjs', 'jsx'],
  categories: [
    {
      id: 'eslint.problem',
      label: 'Possible problems',
      explanation: 'Code that is likely to be wrong.',
    },
    {
      id: 'eslint.suggestion',
      label: 'Suggestions',
      explanation: 'Code that works, and could be written better.',
    },
    { id: 'eslint.layout', label: 'Layout', explanation: 'How the text looks, not what it does.' },
    {
      id: 'eslint.deprecated',
      label: 'Deprecated',
      explanation: 'Rules that still work, and that a later ESLint will remove.',
      collapsed: true,
    },
  ],
  rules: RULES,
  profiles: [
    { name: 'Recommended' },
    {
      name: 'All rules',
      settings: Object.fromEntries(
        RULES.filter(({ enabled }) => !enabled).map(({ id }) => [id, { enabled: true }]),
      ),
    },
  ],
  create,
};

registerAnalyzer(eslintAnalyzer);
