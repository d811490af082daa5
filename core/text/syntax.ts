/**
 * Syntax colours for a part of a document. Colours are only certain when the parse has run from the
 * start of the text, so it does, in slices of time, and in a long text no further than is asked
 * for. Until it gets there, the last colours are kept, or else guessed.
 */
import {
  TreeFragment,
  type Parser,
  type PartialParse,
  type SyntaxNode,
  type Tree,
} from '@lezer/common';
import type { LRParser } from '@lezer/lr';
import type { BasicDocument } from './basic-document.js';
import type { ChangeSet, TextRange } from './changes.js';
import { guessTokens } from './guess.js';
import { hollowOut, hollowsIn } from './hollow-tree.js';
import { ParserInput } from './parser-input.js';
import { clip, tokensOf, type Token } from './tokens.js';

/** What was last shown. */
interface Colours {
  from: number;
  to: number;
  readonly tokens: Token[];
  /** Whether none of it comes from the parse. */
  readonly isGuess: boolean;
  /** The stretches and the parse that it was made from, until the text changes. */
  source: { readonly key: string; readonly parsed: unknown } | undefined;
}

/** The parser cannot be sure of the last tokens before it stops, so it goes a little further. */
const MARGIN = 3000;
/** Parsed beyond that, so that scrolling by a few lines needs no new parse. */
const SLACK = 500;
/** The tree keeps its detail for this many characters around the view. */
const KEEP = 30_000;
/** This much is parsed unasked. The tree of a shorter text is kept whole, so that no jump in it needs a parse. */
const SMALL = 200_000;
/** It is parsed in steps, since an edit throws away an unfinished parse and a repaint has to finish it. */
const STEP = 10_000;
/** A text this short is parsed without a time limit, so that a hiccup cannot change what a key does. */
const TINY = 4000;

/** An edit parses the leaf of the tree around it again, so leaves are a quarter of the usual size. */
const BUFFER = 256;

/** So that a pane which is not drawn does not collect edits without end. */
const MAX_UNFOLLOWED = 20;

const isLR = (parser: Parser): parser is LRParser => 'hasWrappers' in parser;

export class Syntax {
  readonly #parser: Parser;
  readonly #document: () => BasicDocument;
  #fragments: readonly TreeFragment[] = [];
  #parse: { run: PartialParse; goal: number } | undefined;
  /** The tree of the present text, and how far it can be trusted. */
  #parsed: { tree: Tree; upTo: number } | undefined;
  /** How long a look-up has waited in vain, so that a run of them does not wait again and again. */
  #waited = 0;
  /** Whether the text has been neither edited nor parsed. */
  #isNew = true;
  #hasReadAhead = false;
  #thinnedAt = -Infinity;
  #inView: readonly TextRange[] = [];
  #last: Colours | undefined;
  /** The edits that `#last` has yet to follow. It is seldom needed after one. */
  #unfollowed: ChangeSet[] = [];

  constructor(parser: Parser, document: () => BasicDocument) {
    this.#parser = isLR(parser) ? parser.configure({ bufferLength: BUFFER }) : parser;
    this.#document = document;
  }

  follow(set: ChangeSet | undefined): void {
    let shift = 0;
    const changed = set?.changes.map(({ from, to, text }) => {
      const fromB = from + shift;
      shift += text.length - (to - from);
      return { fromA: from, toA: to, fromB, toB: to + shift };
    });
    this.#fragments = changed ? TreeFragment.applyChanges(this.#fragments, changed) : [];
    this.#parse = this.#parsed = undefined;
    this.#waited = 0;
    this.#isNew = !set;
    if (!set) {
      this.#hasReadAhead = false;
      this.#thinnedAt = -Infinity;
      this.#last = undefined;
    }
    if (!set || !this.#last) return void this.#unfollowed.splice(0);
    this.#last.source = undefined;
    if (this.#unfollowed.push(set) > MAX_UNFOLLOWED) this.#lastColours();
  }

  /** Whether a guess comes much sooner than the parse: in a new text, or after a jump to where the tree has nothing. */
  shouldGuess(ranges: readonly TextRange[]): boolean {
    const [first] = ranges;
    if (!first) return false;
    if (this.#isNew || first.from > this.#reach + KEEP) return true;
    const last = this.#parsed && this.#lastColours();
    const hasJumped = last !== undefined && (first.from > last.to || first.to < last.from);
    return hasJumped && !this.#certainTree(first);
  }

  /** Parses the stretches in view for at most `ms`. Returns whether their colours are certain. */
  work(ranges: readonly TextRange[], ms: number): boolean {
    this.#inView = ranges;
    return this.#work(ranges, ms);
  }

  /** Whether `readAhead` has work to do. That is once for each text. */
  get canReadAhead(): boolean {
    return !this.#hasReadAhead && this.#reach < Math.min(SMALL, this.#document().length);
  }

  /** Parses a step further for at most `ms`, so that a jump or a command finds the tree ready. */
  readAhead(ms: number): void {
    const end = Math.min(SMALL, this.#document().length);
    const to = Math.min(this.#reach + STEP, end);
    // A host's parser may give a tree that is shorter than the text, and would be asked without end.
    if (this.#work([{ from: to, to }], ms)) this.#hasReadAhead = to === end || this.#reach < to;
  }

  /** The tokens of some stretches of text, in order. They are certain once `work` has passed them. */
  tokens(ranges: readonly TextRange[]): Token[] {
    const [from = 0, to = 0] = [ranges[0]?.from, ranges.at(-1)?.to];
    const key = ranges.map((range) => `${range.from}-${range.to}`).join();
    // A repaint for the caret's sake finds all as it was.
    const known = this.#last;
    if (known?.source?.key === key && known.source.parsed === this.#parsed) return known.tokens;
    // A guess is not kept through an edit, or what is typed would have no colours until the parse arrives.
    if (known?.isGuess && !known.source) this.#last = undefined;
    let isGuess = true;
    const tokens = ranges.flatMap((range) => {
      const tree = this.#certainTree(range);
      isGuess &&= !tree;
      if (tree) return tokensOf(tree, range.from, range.to);
      const last = this.#lastColours();
      const [start, end] = [
        Math.max(range.from, last?.from ?? 0),
        Math.min(range.to, last?.to ?? -1),
      ];
      if (!last || start > end) return this.#guess(range);
      isGuess &&= last.isGuess;
      // Text that has colours keeps them, since they may be better than a guess.
      const guessed = start > range.from || end < range.to ? this.#guess(range) : [];
      return [
        ...clip(guessed, range.from, start),
        ...clip(last.tokens, start, end),
        ...clip(guessed, end, range.to),
      ];
    });
    this.#unfollowed = [];
    this.#last = { from, to, tokens, isGuess, source: { key, parsed: this.#parsed } };
    return tokens;
  }

  /** The innermost style of the character at `offset`. A parse that is behind gets `ms` to catch up. */
  styleAt(offset: number, ms: number): string | undefined {
    return this.tokensIn({ from: offset, to: offset + 1 }, ms)[0]
      ?.styles.split(' ')
      .at(-1);
  }

  /** The tokens of `range`, or its last colours if the parse does not get there in `ms`. */
  tokensIn(range: TextRange, ms: number): Token[] {
    if (ms > this.#waited && !this.#work([range], ms)) this.#waited = ms;
    const tree = this.#certainTree(range);
    if (tree) return tokensOf(tree, range.from, range.to);
    const { from, to } = range;
    return this.#lastColours()?.tokens.filter((token) => token.from < to && token.to > from) ?? [];
  }

  /**
   * The innermost node that covers the character after `offset` or, with a `side` of 0, those on both
   * sides. It waits at most `ms` for the parse, and not at all for one that is far away.
   */
  nodeAt(offset: number, side: 0 | 1, ms: number): SyntaxNode | undefined {
    const range = { from: offset, to: offset + 1 };
    if (offset <= this.#reach + KEEP) this.#work([range], ms);
    return this.#certainTree(range)?.resolveInner(offset, side);
  }

  /** The tree, if it is certain for `ranges` within `ms`. It does not wait for a parse that is far away. */
  treeFor(ranges: readonly TextRange[], ms: number): Tree | undefined {
    const isNear = (ranges[0]?.from ?? 0) <= this.#reach + KEEP;
    return isNear && this.#work(ranges, ms) ? this.#parsed?.tree : undefined;
  }

  #lastColours(): Colours | undefined {
    const last = this.#last;
    for (const set of this.#unfollowed.splice(0)) {
      for (const range of last ? [last, ...last.tokens] : []) {
        range.from = set.map(range.from, 'edge');
        range.to = set.map(range.to, 'after');
      }
    }
    return last;
  }

  #guess(range: TextRange): Token[] {
    return guessTokens(this.#parser, this.#document().buffer, range);
  }

  /** The tree, if it can be trusted for `range`. */
  #certainTree(range: TextRange): Tree | undefined {
    const parsed = this.#parsed;
    if (!parsed || parsed.upTo < range.to) return undefined;
    return hollowsIn(parsed.tree, range).length === 0 ? parsed.tree : undefined;
  }

  #work(ranges: readonly TextRange[], ms: number): boolean {
    const deadline = this.#document().length <= TINY ? Infinity : performance.now() + ms;
    this.#isNew = false;
    while (!ranges.every((range) => this.#certainTree(range))) {
      this.#forgetHollows(ranges);
      if (performance.now() > deadline) return false;
      this.#advance(ranges, deadline);
    }
    return true;
  }

  /** Has the parser treat hollow nodes in `ranges` as changed text. */
  #forgetHollows(ranges: readonly TextRange[]): void {
    const tree = this.#parsed?.tree;
    for (const { from, to } of tree ? ranges.flatMap((range) => hollowsIn(tree, range)) : []) {
      const change = { fromA: from, toA: to, fromB: from, toB: to };
      this.#fragments = TreeFragment.applyChanges(this.#fragments, [change]);
      this.#parse = this.#parsed = undefined;
    }
  }

  #thinned(tree: Tree, ranges: readonly TextRange[]): Tree {
    // Other parsers, such as Markdown's and the nesting ones, do look inside the nodes they reuse.
    if (!isLR(this.#parser) || this.#parser.hasWrappers()) return tree;
    if (this.#document().length < SMALL) return tree;
    const end = { from: tree.length, to: tree.length };
    const keep = [...ranges, ...this.#inView, end];
    return hollowOut(
      tree,
      keep.map(({ from, to }) => ({ from: from - KEEP, to: to + KEEP })),
    );
  }

  #advance(ranges: readonly TextRange[], deadline: number): void {
    const { buffer } = this.#document();
    const isFresh = !this.#parse;
    if (!this.#parse) {
      const input = new ParserInput(buffer, { from: 0, to: buffer.length });
      this.#parse = {
        run: this.#parser.startParse(input, this.#fragments),
        goal: (ranges.at(-1)?.to ?? 0) + MARGIN + SLACK,
      };
      if (this.#parse.goal < buffer.length) this.#parse.run.stopAt(this.#parse.goal);
    }
    const { run } = this.#parse;
    let { goal } = this.#parse;
    const start = run.parsedPos;
    let tree: Tree | null = null;
    for (let steps = 1; !tree && (steps % 64 !== 0 || performance.now() < deadline); steps++)
      tree = run.advance();
    if (
      !tree &&
      run.parsedPos > start &&
      run.parsedPos < goal &&
      run.parsedPos > this.#reach + 50 * MARGIN
    ) {
      // Keeps what has been parsed so far, which the next edit would otherwise throw away.
      run.stopAt((goal = run.parsedPos));
      while (!tree) tree = run.advance();
    }
    if (!tree) return;
    // A key changes little, and the detail around it has to stay anyway.
    const isLocal = isFresh && Math.abs(goal - this.#thinnedAt) < KEEP / 4;
    if (!isLocal) {
      tree = this.#thinned(tree, ranges);
      this.#thinnedAt = goal;
    }
    const isPartial = goal < buffer.length;
    this.#fragments = TreeFragment.addTree(tree, this.#fragments, isPartial);
    this.#parsed = { tree, upTo: isPartial ? goal - MARGIN : Infinity };
    this.#parse = undefined;
    this.#waited = 0;
  }

  get #reach(): number {
    return this.#fragments.at(-1)?.to ?? 0;
  }
}
