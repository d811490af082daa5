/** `panelwork/eslint/worker`. Runs ESLint: as a worker, or imported where there is none. */
import { findingsOf } from './findings.js';
import { callsIdleRuleUnused, withIdleRules } from './idle-rules.js';
import { lintConfigOf, withEnvComments, type LintConfig } from './lint-config.js';
import { addPlugins, servedFacts, servedPlugins, type EslintPlugins } from './plugins.js';
import type { Answer, LintReply, LintRequest, Question } from './protocol.js';
import { ReusingLinter } from './reusing-linter.js';
import { withoutEval } from './without-eval.js';

export type { EslintPlugin } from './plugins.js';
export type { LintReply, LintRequest };

/** What scripts/typescript-eslint-bundle.mjs builds. */
interface TypescriptModule {
  readonly parser: object;
  readonly plugins: EslintPlugins;
}

let linter = new ReusingLinter();

/** Adds plugins, by the names that their rules' ids start with. Call it before any `await`. */
export function serveEslint({ plugins = {} }: { readonly plugins?: EslintPlugins } = {}): void {
  addPlugins(plugins);
  linter = new ReusingLinter();
}

function describe(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message
    .replace(/\nOccurred while linting .*/, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The folders are left out: they could be outside ESLint's own, or ones that it ignores. */
const filenameOf = (name: string): string =>
  name.replace(/^.*[/\\:]/s, '').replace(/\.[^.]*$/, (ending) => ending.toLowerCase());

export function lint(request: LintRequest, typescript?: TypescriptModule): LintReply {
  const { name, text, rules, idle = [] } = request;
  try {
    const language = withEnvComments(request.language, text);
    const configOf = (): LintConfig => {
      const plugins = withIdleRules({ ...typescript?.plugins, ...servedPlugins() }, idle);
      const parsing = typescript &&
        language.typescriptParser && {
          files: ['**/*.*'],
          languageOptions: { parser: typescript.parser },
        };
      return [...lintConfigOf(rules, language), { plugins, ...parsing }] as LintConfig;
    };
    const key = JSON.stringify([rules, language, idle, Boolean(typescript)]);
    const messages = withoutEval(() => linter.verifyWith(key, configOf, text, filenameOf(name)));
    const kept = messages.filter((message) => !callsIdleRuleUnused(message, request));
    return { findings: findingsOf(kept, text) };
  } catch (error) {
    return { failure: describe(error) };
  }
}

/** @internal */
export async function answer(question: Question): Promise<Answer> {
  if (question === 'plugins') return { plugins: servedFacts() };
  const address = question.typescript;
  if (address === undefined) return lint(question);
  try {
    const module: unknown = await import(/* @vite-ignore */ /* webpackIgnore: true */ address);
    return lint(question, module as TypescriptModule);
  } catch (error) {
    return {
      failure: `The TypeScript parser could not be loaded from ${address}. ${describe(error)}`,
      needsNewWorker: true,
    };
  }
}

if ('DedicatedWorkerGlobalScope' in globalThis)
  addEventListener('message', ({ data }: MessageEvent<Question>) => {
    answer(data).then((reply) => postMessage(reply), reportError);
  });
