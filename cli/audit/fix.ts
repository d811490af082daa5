/** Fixes a text in passes, as ESLint does: a fix that touches an earlier one waits for the next. */
import { ESLINT } from '../../core/audit/analyzers/eslint/language.js';
import type { AuditResult, Violation } from '../../core/audit/auditor.js';
import type { TextChange, TextRange } from '../../core/text/changes.js';

/** A text and what was found in it. */
export interface Checked {
  readonly text: string;
  readonly result: AuditResult;
}

interface Edit extends TextRange {
  readonly rule: string;
  readonly changes: readonly TextChange[];
}

const MAX_PASSES = 10;
const LINE_END = /\r\n?|\n/g;
/** Whoever turns this rule on asks for other line ends. */
const LINE_END_RULE = /(^|\/)linebreak-style$/;

function editOf({ rule, fix }: Violation): Edit[] {
  const changes = fix?.changes ?? [];
  const [first, last] = [changes[0], changes.at(-1)];
  return first && last ? [{ rule, changes, from: first.from, to: last.to }] : [];
}

function compatibleEdits(violations: readonly Violation[]): Edit[] {
  const edits: Edit[] = [];
  for (const edit of violations.flatMap(editOf).sort((a, b) => a.from - b.from || a.to - b.to))
    if (edit.from > (edits.at(-1)?.to ?? -1) && edit.from <= edit.to) edits.push(edit);
  return edits;
}

/** The line end of a text that has only one kind. */
export function lineEndOf(text: string): string | undefined {
  const [lineEnd, another] = new Set(text.match(LINE_END));
  return another ? undefined : lineEnd;
}

/** Rules write \n whatever the file has. */
export function withLineEnd(
  text: string,
  lineEnd: string | undefined,
  rules: readonly string[],
): string {
  const keepsLineEnds = !rules.some((rule) => LINE_END_RULE.test(rule));
  return lineEnd && keepsLineEnds ? text.replace(LINE_END, lineEnd) : text;
}

function applied(text: string, edits: readonly Edit[]): string {
  let result = '';
  let end = 0;
  for (const change of edits.flatMap(({ changes }) => changes)) {
    result += text.slice(end, change.from) + change.text;
    end = change.to;
  }
  result += text.slice(end);
  return withLineEnd(
    result,
    lineEndOf(text),
    edits.map(({ rule }) => rule),
  );
}

/** The failures of whole analyzers. A rule that cannot run does not keep the others from fixing. */
export const crashesIn = ({ failures }: AuditResult): AuditResult['failures'] =>
  failures.filter(({ rules }) => !rules);

const syntaxErrorIn = ({ violations }: AuditResult): string | undefined =>
  violations.find(({ rule, message }) => rule === ESLINT && message.startsWith('Parsing error'))
    ?.message;

/** Throws if the fixes break the text, where ESLint would write it all the same. */
export async function fixed(
  start: Checked,
  check: (text: string) => Promise<AuditResult>,
): Promise<Checked> {
  let current = start;
  let previousText: string | undefined;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const edits = compatibleEdits(current.result.violations);
    const text = edits.length > 0 ? applied(current.text, edits) : current.text;
    if (text === current.text) break;
    const result = await check(text);
    const fault = crashesIn(result)[0]?.error.message ?? syntaxErrorIn(result);
    if (fault) {
      const rules = [...new Set(edits.map(({ rule }) => rule))].join(', ');
      throw new Error(`The fixes of ${rules} would break it. ${fault}`);
    }
    const undoesLastPass = text === previousText;
    previousText = current.text;
    current = { text, result };
    if (undoesLastPass) break;
  }
  return current;
}
