/** ESLint's messages, by line and column, as findings in offsets of the text. */
import type { Linter } from 'eslint-linter-browserify';
import type { Finding, Fix } from '../../analyzer.js';
import { ESLINT } from './language.js';

export type Message = ReturnType<Linter['verify']>[0];

export function findingsOf(messages: Message[], text: string): Finding[] {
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
