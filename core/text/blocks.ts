/** What can be folded. It goes by the text, so it works in any language and needs no parse of it all. */
import type { BasicDocument } from './basic-document.js';
import { columnsOf, indentOf } from './boundaries.js';
import type { Fold } from './folds.js';

/** How many blank lines a repaint looks past for the start of a block. */
const MAX_GAP = 50;
/** So much of a line is enough to tell its depth, however long it is. */
const MAX_INDENT = 400;

const FENCE = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/;
/** What a line of Markdown starts with if a rule under it does not make it a heading. */
const NO_TITLE = /^(?:\s*$| {4}|\t| {0,3}(?:[#>]|```|~~~|[-*+] |\d+[.)] |[-=]+\s*$))/;

/** The blocks of a text as it is now: indented lines and, in Markdown, the sections under headings. */
export class Blocks {
  readonly #document: BasicDocument;
  readonly #isCode: ((offset: number) => boolean) | undefined;
  /** A repaint asks about each line twice. */
  readonly #recent = { line: -1, text: '' };

  /** Markdown has `isCode`, which tells a `#` in fenced code from a heading. */
  constructor(document: BasicDocument, isCode?: (offset: number) => boolean) {
    this.#document = document;
    this.#isCode = isCode;
  }

  /** Whether a block starts on `line`. It does not look for the end. */
  startsOn(line: number): boolean {
    const level = this.#levelOf(line);
    const depth = this.#depthOf(line);
    const limit = Math.min(this.#document.lineCount, line + MAX_GAP);
    for (let next = line + 1; depth !== undefined && next < limit; next++) {
      const inner = this.#depthOf(next);
      if (inner === undefined) continue;
      return level ? (this.#markedLevel(next) ?? Infinity) > level : inner > depth;
    }
    return false;
  }

  /** The block that starts on `line`. */
  at(line: number): Fold | undefined {
    const level = this.#levelOf(line);
    const to = level ? this.#sectionEnd(line, level) : this.#indentEnd(line);
    return to > line ? { from: line, to } : undefined;
  }

  /** The innermost block that starts before `line`, but not before `first`, and has it. */
  around(line: number, first = 0): Fold | undefined {
    let depth = this.#depthOf(line) ?? Infinity;
    let level = this.#levelOf(line) ?? Infinity;
    for (let above = line - 1; above >= first && (depth > 0 || this.#isCode); above--) {
      const outerDepth = this.#depthOf(above) ?? Infinity;
      const outerLevel = this.#levelOf(above) ?? Infinity;
      const block = outerDepth < depth || outerLevel < level ? this.at(above) : undefined;
      if (block && block.to >= line) return block;
      depth = Math.min(depth, outerDepth);
      level = Math.min(level, outerLevel);
    }
    return undefined;
  }

  #startOf(line: number): string {
    const recent = this.#recent;
    if (recent.line === line) return recent.text;
    const from = this.#document.getLineStartOffset(line);
    const to = Math.min(from + MAX_INDENT, this.#document.lineTextEnd(line));
    recent.line = line;
    return (recent.text = this.#document.getText(from, to));
  }

  /** `undefined` for a blank line. */
  #depthOf(line: number): number | undefined {
    const text = this.#startOf(line);
    const indent = indentOf(text);
    return indent === text ? undefined : columnsOf(indent, 8);
  }

  /** The last of the more deeply indented lines after `line`. */
  #indentEnd(line: number): number {
    const depth = this.#depthOf(line);
    let end = line;
    for (let next = line + 1; depth !== undefined && next < this.#document.lineCount; next++) {
      const inner = this.#depthOf(next);
      if (inner === undefined) continue;
      if (inner <= depth) break;
      end = next;
    }
    return end;
  }

  /** The level of the heading on `line`. */
  #levelOf(line: number): number | undefined {
    const level = this.#isCode && this.#markedLevel(line);
    return level && !this.#isCode?.(this.#document.getLineStartOffset(line)) ? level : undefined;
  }

  /** The level that `line` has if it is not in fenced code. */
  #markedLevel(line: number): number | undefined {
    const text = this.#startOf(line);
    const hashes = /^ {0,3}(#{1,6})(?:\s|$)/.exec(text)?.[1];
    if (hashes) return hashes.length;
    if (NO_TITLE.test(text) || line + 1 === this.#document.lineCount) return undefined;
    const rule = /^ {0,3}(=+|-+)\s*$/.exec(this.#startOf(line + 1))?.[1];
    // The last line of front matter has a rule under it too, but no blank line over it.
    if (!rule || (line > 0 && this.#depthOf(line - 1) !== undefined)) return undefined;
    return rule.startsWith('=') ? 1 : 2;
  }

  /** The last line with text before the next heading that is not below `level`. */
  #sectionEnd(line: number, level: number): number {
    let end = line;
    let fence: string | undefined;
    for (let next = line + 1; next < this.#document.lineCount; next++) {
      const text = this.#startOf(next);
      const marks = FENCE.exec(text)?.[1];
      if (!fence && (this.#markedLevel(next) ?? Infinity) <= level) break;
      if (!fence) fence = marks;
      else if (marks?.startsWith(fence) && text.trim() === marks) fence = undefined;
      if (text.trim()) end = next;
    }
    return end;
  }
}
