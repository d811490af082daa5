import type { SyntaxNode, Tree } from '@lezer/common';
import type { BasicDocument } from './basic-document.js';
import type { TextRange } from './changes.js';
import { lineBefore } from './lines.js';
import { isComment, isProseInTree, scanLine } from './prose.js';
import { extentOf, type TextSelection } from './selection.js';
import type { SyntaxRules } from './syntax-rules.js';

/** A pane's language, and its syntax tree where that can be had in time. */
export interface SyntaxSource {
  readonly language: SyntaxRules | undefined;
  treeFor(ranges: readonly TextRange[]): Tree | undefined;
}

/** How far a command looks back from a caret, over blank lines and comments. */
const LOOK_BACK = 2000;
/** Ranges further than this from the main one would keep a key waiting for the parser. */
const REACH = 50_000;

/**
 * What one command knows of the syntax around the selection. It gets the tree once for all ranges,
 * and not before it needs to. Where there is none, it goes by the text of the line.
 */
export class Structure {
  readonly #document: BasicDocument;
  readonly #source: SyntaxSource;
  readonly #covered: TextRange;
  #parsed: { tree: Tree | undefined } | undefined;

  constructor(
    { document, selection }: { document: BasicDocument; selection: TextSelection },
    source: SyntaxSource,
    reach = REACH,
  ) {
    this.#document = document;
    this.#source = source;
    const main = extentOf(selection.main);
    const starts = selection.ranges
      .map((range) => extentOf(range).from)
      .filter((from) => Math.abs(from - main.from) <= reach);
    this.#covered = {
      from: Math.max(0, (starts[0] ?? 0) - LOOK_BACK),
      // A line's rules are those where its text starts, which may be after a caret in its indent.
      to: Math.min(document.length, (starts.at(-1) ?? 0) + 200),
    };
  }

  /** The rules for the character before `offset`, for that after it or, with 0, for what has both. */
  rulesAt(offset: number, side: -1 | 0 | 1): SyntaxRules {
    const language = this.#source.language ?? {};
    if (!language.rulesIn) return language;
    for (let node = this.#resolve(offset, side); node; node = node.parent ?? undefined) {
      const rules = language.rulesIn(node, this.#document);
      if (rules) return rules;
    }
    return language;
  }

  /** Whether `rulesAt` is sure. In a language that holds others, that takes the tree. */
  knowsRulesAt(offset: number): boolean {
    return !this.#source.language?.rulesIn || this.#resolve(offset, 0) !== undefined;
  }

  /** The innermost node that has the character before `offset`, if the text there is parsed. */
  nodeBefore(offset: number): SyntaxNode | undefined {
    return this.rulesAt(offset, -1).isUnparsed ? undefined : this.#resolve(offset, -1);
  }

  /** Whether `offset` is in a string or a comment. */
  isProse(offset: number): boolean {
    const node = this.nodeBefore(offset);
    // Some grammars make nothing of a string that has no end yet.
    if (node && !node.type.isError) return isProseInTree(node, offset, this.#document);
    return scanLine(lineBefore(this.#document, offset), this.rulesAt(offset, -1)).isProse;
  }

  /** Where the code before `offset` ends, spaces and comments aside. With no tree, it stays on the line. */
  codeEnd(offset: number): number {
    if (!this.nodeBefore(offset)) {
      const line = lineBefore(this.#document, offset);
      return offset - line.length + scanLine(line, this.rulesAt(offset, -1)).codeLength;
    }
    for (let end = offset; ;) {
      const start = Math.max(0, end - LOOK_BACK);
      end = start + this.#document.getText(start, end).trimEnd().length;
      const comment = this.commentBefore(end);
      if (!comment) return end;
      end = comment.from;
    }
  }

  /** The comment that has the character before `offset`. */
  commentBefore(offset: number): SyntaxNode | undefined {
    const node = this.nodeBefore(offset);
    return node && node.from < offset && isComment(node) ? node : undefined;
  }

  #resolve(offset: number, side: -1 | 0 | 1): SyntaxNode | undefined {
    const covered = this.#covered;
    if (offset < covered.from || offset > covered.to) return undefined;
    this.#parsed ??= { tree: this.#source.treeFor([covered]) };
    return this.#parsed.tree?.resolveInner(offset, side);
  }
}
