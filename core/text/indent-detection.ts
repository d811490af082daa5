/** Finds out how a text is indented, from a sample of it. */
import type { BasicDocument, TextFollower } from './basic-document.js';
import { indentOf } from './boundaries.js';
import type { ChangeSet } from './changes.js';
import type { IndentStyle } from './indenting.js';
import { lineStartAt } from './lines.js';

/** One step of indent. */
type IndentUnit = 'tab' | number;

/** How many characters are read at the start of the text and, if they do not tell, in its middle. */
const SAMPLE = 16_000;
const SIZES = [2, 3, 4, 8];

/** A blank line tells nothing, and the stars of a block comment are lined up, not indented. */
const isTelling = (line: string): boolean => /^[ \t]*[^ \t*]/.test(line);

function linesFrom(document: BasicDocument, offset: number): string[] {
  return document.getText(offset, Math.min(document.length, offset + SAMPLE)).split('\n');
}

/** Each line that is deeper than the one before is a vote for the step between them. */
function unitIn(lines: readonly string[]): IndentUnit | undefined {
  const votes = new Map<IndentUnit, number>();
  let above: string | undefined;
  for (const line of lines.filter(isTelling)) {
    const indent = indentOf(line);
    // What goes on after a comma is often lined up, not indented.
    if (above !== undefined && !above.endsWith(',')) {
      const step = indent.slice(indentOf(above).length);
      const unit = step.startsWith('\t') ? 'tab' : SIZES.find((size) => size === step.length);
      if (unit) votes.set(unit, (votes.get(unit) ?? 0) + 1);
    }
    above = line;
  }
  return [...votes].sort(([, a], [, b]) => b - a)[0]?.[0];
}

/** It keeps its answer, or else each Tab in a short text would change the size of the next. */
class Detector implements TextFollower {
  readonly #document: BasicDocument;
  #unit: IndentUnit | undefined;

  constructor(document: BasicDocument) {
    this.#document = document;
    document.addFollower(this);
  }

  get unit(): IndentUnit | undefined {
    const document = this.#document;
    const { length } = document;
    this.#unit ??= unitIn(linesFrom(document, 0));
    if (length > SAMPLE) this.#unit ??= unitIn(linesFrom(document, length >> 1).slice(1));
    return this.#unit;
  }

  /** When most of the text is new, so is the question. */
  follow(set: ChangeSet | undefined): void {
    const half = this.#document.length / 2;
    if (!set || set.changes.some(({ text }) => text.length > half && text.trim()))
      this.#unit = undefined;
  }
}

const detectors = /* @__PURE__ */ new WeakMap<BasicDocument, Detector>();

/** What the text tells of its style, for a new indent at `offset`. A text without indents tells nothing. */
export function ownIndentStyle(document: BasicDocument, offset: number): Partial<IndentStyle> {
  const detector = detectors.get(document) ?? new Detector(document);
  detectors.set(document, detector);
  const around = (): string[] =>
    linesFrom(document, lineStartAt(document, Math.max(0, offset - SAMPLE / 2)));
  const unit = detector.unit ?? (document.length > SAMPLE ? unitIn(around()) : undefined);
  if (unit) return unit === 'tab' ? { useTabs: true } : { useTabs: false, tabSize: unit };
  // Indents of an odd size, or all of one depth, still tell tabs from spaces.
  const indented = around().find((line) => isTelling(line) && indentOf(line));
  return indented ? { useTabs: indented.startsWith('\t') } : {};
}
