/**
 * An editor counts every line end as one `\n`, and leaves out a byte-order mark.
 * Analyzers must see the file as it is saved, so what they find is brought back to the editor.
 */
import type { Fix } from '../../core/audit/analyzer.js';
import type { AuditResult, Violation } from '../../core/audit/auditor.js';
import type { TextRange } from '../../core/text/changes.js';
import {
  commonest,
  endingsOf,
  MARK,
  normalize,
  soleEnding,
  type LineEnding,
} from '../../core/text/line-endings.js';

/** A file as an editor and its host hold it. */
export interface EditedFile {
  readonly name: string;
  /** The editor's text. */
  readonly text: string;
  /** What the editor's `toFileText` gives. */
  readonly fileText: string;
  /** Whether a byte-order mark is saved before the editor's text. */
  readonly hasMark: boolean;
  /** Whether it is the host that adds the mark. */
  readonly isMarkedByHost: boolean;
}

export const isSameFile = (a: EditedFile | undefined, b: EditedFile): boolean =>
  a?.name === b.name && a.hasMark === b.hasMark && a.fileText === b.fileText;

export const savedTextOf = ({ fileText, isMarkedByHost }: EditedFile): string =>
  (isMarkedByHost ? MARK : '') + fileText;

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
  if (file.fileText.length === file.text.length && !file.hasMark) return result;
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

/** The line ending that a fix writes, unless all lines have it. */
export function endingAskedBy({ changes }: Fix, file: EditedFile): LineEnding | undefined {
  const endings = endingsOf(changes.map(({ text }) => text).join(''));
  const ending = endings.length > 0 ? commonest(endings) : undefined;
  return ending === soleEnding(file.fileText) ? undefined : ending;
}

/** For a fix that keeps the text. In the editor's offsets, the mark is an empty range at the start. */
export const removesMark = ({ changes }: Fix, file: EditedFile): boolean =>
  file.hasMark && !file.isMarkedByHost && changes.some(({ to }) => to === 0);
