/** Finds out how a text is indented, from a sample of it. */
import type { BasicDocument, TextFollower } from './basic-document.js';
import { indentOf } from './boundaries.js';
import type { ChangeSet } from './changes.js';

/** One step of indent. */
export type IndentUnit = 'tab' | number;

/** How many characters are read at the start of the text and, if they do not tell, in its middle. */
const SAMPLE = 16_000;
const SIZES = [2, 3, 4, 8];

/** Each line that is deeper than the one before is a vote for the step between them. */
function unitIn(lines: readonly string[]): IndentUnit | undefined {
  const votes = new Map<IndentUnit, number>();
  let above: string | undefined;
  for (const line of lines) {
    const indent = indentOf(line);
    // The stars of a block comment are lined up, not indented.
    if (indent === line || line[indent.length] === '*') continue;
    // So, often, is what goes on after a comma.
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
    const { length } = this.#document;
    this.#unit ??= unitIn(this.#linesFrom(0));
    if (length > SAMPLE) this.#unit ??= unitIn(this.#linesFrom(length >> 1).slice(1));
    return this.#unit;
  }

  /** When most of the text is new, so is the question. */
  follow(set: ChangeSet | undefined): void {
    const half = this.#document.length / 2;
    if (!set || set.changes.some(({ text }) => text.length > half && text.trim()))
      this.#unit = undefined;
  }

  #linesFrom(offset: number): string[] {
    const document = this.#document;
    return document.getText(offset, Math.min(document.length, offset + SAMPLE)).split('\n');
  }
}

const detectors = /* @__PURE__ */ new WeakMap<BasicDocument, Detector>();

/** `undefined` while the text has no indents to go by. */
export function detectIndentUnit(document: BasicDocument): IndentUnit | undefined {
  const detector = detectors.get(document) ?? new Detector(document);
  detectors.set(document, detector);
  return detector.unit;
}
