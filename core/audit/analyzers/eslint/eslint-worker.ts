/** Runs ESLint: as a worker, or imported where there is none. */
import { Linter } from 'eslint-linter-browserify';
import type { Finding, Fix } from '../../analyzer.js';
import { ESLINT, type EslintLanguage } from './language.js';
import { lintConfigOf } from './lint-config.js';
import { withoutEval } from './without-eval.js';

export interface LintRequest {
  readonly name: string;
  readonly text: string;
  readonly rules: Record<string, unknown[]>;
  readonly language: EslintLanguage;
}

export type LintReply = { readonly findings: Finding[] } | { readonly failure: string };

type Message = ReturnType<Linter['verify']>[0];

function findingsOf(messages: Message[], text: string): Finding[] {
  // ESLint does not count a byte-order mark, and it also ends lines at U+2028 and U+2029.
  const mark = text.startsWith('\uFEFF') ? 1 : 0;
  const ends = text.matchAll(/\r\n|[\r\n\u2028\u2029]/g);
  const starts = [mark, ...Array.from(ends, (end) => end.index + end[0].length)];
  const offsetOf = (line: number, column: number): number =>
    Math.min(text.length, (starts[Math.max(0, line - 1)] ?? text.length) + Math.max(0, column - 1));
  const fixOf = (
    { range: [from, to], text }: NonNullable<Message['fix']>,
    label?: string,
  ): Fix => ({
    ...(label && { label }),
    changes: [{ from: from + mark, to: to + mark, text }],
  });
  return messages.map(({ ruleId, message, severity, line = 1, column = 1, ...more }) => {
    const from = offsetOf(line, column);
    const to = Math.max(from, offsetOf(more.endLine ?? line, more.endColumn ?? column));
    return {
      rule: ruleId ?? ESLINT,
      message,
      severity: severity === 2 ? 'error' : 'warning',
      range: { from, to },
      ...(more.fix && { fix: fixOf(more.fix) }),
      ...(more.suggestions && {
        suggestions: more.suggestions.map(({ fix, desc }) => fixOf(fix, desc)),
      }),
    };
  });
}

export function lint({ name, text, rules, language }: LintRequest): LintReply {
  try {
    // Only the ending counts: a path could be outside ESLint's folder, or in one that it ignores.
    const filename = `file${name.slice(name.lastIndexOf('.')).toLowerCase()}`;
    const config = lintConfigOf(rules, language);
    const messages = withoutEval(() => new Linter().verify(text, config, { filename }));
    return { findings: findingsOf(messages, text) };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    return {
      failure: message
        .replace(/\nOccurred while linting .*/, '')
        .replace(/\s+/g, ' ')
        .trim(),
    };
  }
}

if ('DedicatedWorkerGlobalScope' in globalThis)
  addEventListener('message', ({ data }: MessageEvent<LintRequest>) => postMessage(lint(data)));
