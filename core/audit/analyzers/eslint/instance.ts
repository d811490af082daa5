/** Turns a profile's values into requests for the worker. */
import { isObject } from '../../../files/json-values.js';
import type { AnalyzerInstance, Bean } from '../../analyzer.js';
import type { Declared } from './declared.js';
import { ESLINT, levelOf, pluginOf, TYPESCRIPT_PLUGIN } from './language.js';
import { findingsIn, retain } from './lint-client.js';
import { PROBE } from './probe.js';
import type { LintRequest } from './protocol.js';

const configOf = ({ severity, options }: Partial<Bean>): unknown[] => [
  levelOf(severity),
  ...[options ?? []].flat(),
];

const languageOf = (options: unknown): object => (isObject(options) ? options : {});

/** Whether a project's configuration gives typescript-eslint its JavaScript files too. */
function asksForTypescript({ language, rules }: LintRequest): boolean {
  const hasRule = Object.keys(rules).some((id) => pluginOf(id) === TYPESCRIPT_PLUGIN);
  const hasPlugin = language.plugins?.includes(TYPESCRIPT_PLUGIN) ?? false;
  return language.typescriptParser === true || (hasPlugin && hasRule);
}

/** Adds what the file's language calls for, and leaves out the rules that cannot run on it. */
function forLanguage(request: LintRequest, { typescript, idle }: Declared): LintRequest {
  const name = request.name.toLowerCase();
  const isTypescript = typescript?.extensions.some((ending) => name.endsWith(`.${ending}`));
  const usesTypescript = isTypescript || asksForTypescript(request);
  const ids = usesTypescript ? idle.typescript : idle.javascript;
  return {
    ...request,
    language: isTypescript ? { ...request.language, typescriptParser: true } : request.language,
    rules: Object.fromEntries(Object.entries(request.rules).filter(([id]) => !ids.has(id))),
    typescript: usesTypescript ? typescript?.address() : undefined,
    idle: [...ids],
  };
}

export function createInstance(declared: () => Declared): AnalyzerInstance {
  return {
    dispose: retain(),
    async check({ name, text }, context) {
      const { enabled, categories, unavailable = [], signal } = context;
      const rules = Object.fromEntries([...enabled].map(([id, bean]) => [id, configOf(bean)]));
      const language = languageOf(categories.get(ESLINT)?.options);
      const lacksRules = unavailable.length > 0;
      const request = forLanguage({ name, text, rules, language, lacksRules }, declared());
      for (const finding of await findingsIn(request, signal)) {
        // A comment in the file may have set another level than the profile's.
        const own = enabled.get(finding.rule)?.severity;
        const isOwn = own && levelOf(own) === levelOf(finding.severity);
        context.report(isOwn ? { ...finding, severity: own } : finding);
      }
    },
    async checkOptions(id, options) {
      const { idle } = declared();
      const name = idle.javascript.has(id) && !idle.typescript.has(id) ? 'probe.ts' : 'probe.js';
      const config =
        id === ESLINT
          ? { rules: {}, language: languageOf(options) }
          : { rules: { [id]: configOf({ options }) }, language: {} };
      await findingsIn(forLanguage({ name, text: PROBE, ...config }, declared()));
    },
  };
}
