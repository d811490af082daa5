/**
 * An editor counts every line end as one `\n`, and its host may keep a byte-order mark out of it.
 * Analyzers must see the file as it is saved, so what they find is brought back to the editor.
 */
import type { Fix } from '../../core/audit/analyzer.js';
import type { AuditResult, Violation } from '../../core/audit/auditor.js';
import type { TextRange } from '../../core/text/changes.js';
import { detectLineEnding, normalize, type LineEnding } from '../../core/text/line-endings.js';

/** A file as an editor and its host hold it. */
export interface EditedFile {
  readonly name: string;
  /** The editor's text. */
  readonly text: string;
  readonly lineEnding: LineEnding;
  /** Whether a byte-order mark is saved before the text. */
  readonly hasMark: boolean;
}

export const isSameFile = (a: EditedFile | undefined, b: EditedFile): boolean =>
  a?.name === b.name &&
  a.lineEnding === b.lineEnding &&
  a.hasMark === b.hasMark &&
  a.text === b.text;

export const savedTextOf = ({ text, lineEnding, hasMark }: EditedFile): string =>
  (hasMark ? '\uFEFF' : '') + (lineEnding === '\n' ? text : text.replaceAll('\n', lineEnding));

/** An offset between `\r` and `\n` goes before the line end. */
function rangeMapper(file: EditedFile): (range: TextRange) => TextRange {
  const returns = Array.from(savedTextOf(file).matchAll(/\r\n/g), ({ index }) => index);
  /** Where the characters are that the editor does not count. */
  const extras = file.hasMark ? [0, ...returns] : returns;
  const countBefore = (offset: number): number => {
    let [low, high] = [0, extras.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((extras[middle] ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return ({ from, to }) => ({ from: from - countBefore(from), to: to - countBefore(to) });
}

export function inEditorOffsets(result: AuditResult, file: EditedFile): AuditResult {
  if (file.lineEnding !== '\r\n' && !file.hasMark) return result;
  const map = rangeMapper(file);
  const mapFix = (fix: Fix): Fix => ({
    ...fix,
    changes: fix.changes.map((change) => ({ ...change, ...map(change) })),
  });
  const mapViolation = ({ fix, suggestions, ...violation }: Violation): Violation => ({
    ...violation,
    range: map(violation.range),
    ...(fix && { fix: mapFix(fix) }),
    ...(suggestions && { suggestions: suggestions.map(mapFix) }),
  });
  return {
    ...result,
    violations: result.violations.map(mapViolation),
    measurements: result.measurements.map((each) => ({ ...each, range: map(each.range) })),
  };
}

/** Whether a fix changes nothing but what the editor's text does not hold. */
export const keepsText = ({ changes }: Fix, { text }: EditedFile): boolean =>
  changes.every((change) => normalize(change.text) === text.slice(change.from, change.to));

/** The other line ending that a fix writes. An editor has one for all its lines. */
export function endingAskedBy({ changes }: Fix, file: EditedFile): LineEnding | undefined {
  const inserted = changes.map(({ text }) => text).join('');
  const ending = /[\r\n]/.test(inserted) ? detectLineEnding(inserted) : undefined;
  return ending === file.lineEnding ? undefined : ending;
}
