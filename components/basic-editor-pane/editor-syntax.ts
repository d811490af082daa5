import type { Parser, Tree } from '@lezer/common';
import type { ChangeSet, TextRange } from '../../core/text/changes.js';
import type { EditingModel } from '../../core/text/editing-model.js';
import { languageFor, type Language } from '../../core/text/languages.js';
import type { SyntaxRules } from '../../core/text/syntax-rules.js';
import { Syntax } from '../../core/text/syntax.js';
import type { Token } from '../../core/text/tokens.js';

/** Milliseconds of parsing that a repaint may spend, and that one background task may. */
const ON_PAINT = 8;
const IN_BACKGROUND = 10;
/** A command may wait longer, since it would edit by the rules of the wrong language. */
const ON_COMMAND = 100;
/** A long parse waits until the view has rested this long, to keep out of scrolling and typing. */
export const REST = 100;

export interface SyntaxHost {
  readonly model: Pick<EditingModel, 'document'>;
  changed(): void;
  report(error: unknown): void;
}

/** Loads a pane's grammar, and parses in the background for as long as the view waits for it. */
export class EditorSyntax {
  language: Language | undefined;
  readonly #host: SyntaxHost;
  #syntax: Syntax | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #loading = 0;

  constructor(host: SyntaxHost) {
    this.#host = host;
  }

  choose(fileName: string): void {
    const language = languageFor(fileName);
    if (language === this.language) return;
    this.language = language;
    const turn = ++this.#loading;
    const host = this.#host;
    this.#syntax = undefined;
    host.changed();
    if (!language) return;
    const adopt = (parser: Parser): void => {
      if (turn === this.#loading) this.#syntax = new Syntax(parser, () => host.model.document);
      host.changed();
    };
    const load = async (): Promise<void> => {
      const parser = language.load();
      adopt('startParse' in parser ? parser : await parser);
    };
    load().catch((error: unknown) => turn === this.#loading && host.report(error));
  }

  follow(changes: ChangeSet | undefined): void {
    this.#syntax?.follow(changes);
  }

  tokens(ranges: readonly TextRange[]): Token[] {
    this.pause();
    const tokens = this.#safely((syntax) => {
      const guesses = syntax.shouldGuess(ranges);
      const isCertain = !guesses && syntax.work(ranges, ON_PAINT);
      // The rest counts from the end of this repaint.
      if (!isCertain) this.#timer = setTimeout(() => this.#continue(ranges, guesses ? REST : 0));
      else this.#readAhead(REST);
      return syntax.tokens(ranges);
    });
    return tokens ?? [];
  }

  styleAt(offset: number): string | undefined {
    return this.#safely((syntax) => syntax.styleAt(offset, ON_PAINT));
  }

  tokensIn(range: TextRange, ms = ON_PAINT): Token[] {
    return this.#safely((syntax) => syntax.tokensIn(range, ms)) ?? [];
  }

  /** The rules for the character after `offset` or, with a `side` of 0, for what encloses `offset`. */
  rulesAt(offset: number, side: 0 | 1): SyntaxRules {
    const language: Partial<Language> = this.language ?? {};
    if (!language.rulesIn) return language;
    let node = this.#safely((syntax) => syntax.nodeAt(offset, side, ON_COMMAND));
    for (; node; node = node.parent ?? undefined) {
      const rules = language.rulesIn(node, this.#host.model.document);
      if (rules) return rules;
    }
    return language;
  }

  /** For commands. Beyond `ranges` the tree may be hollow or cut short. */
  treeFor(ranges: readonly TextRange[]): Tree | undefined {
    return this.#safely((syntax) => syntax.treeFor(ranges, ON_COMMAND));
  }

  pause(): void {
    clearTimeout(this.#timer);
  }

  #continue(ranges: readonly TextRange[], delay = 0): void {
    this.#timer = setTimeout(() => {
      if (this.#safely((syntax) => syntax.work(ranges, IN_BACKGROUND)) === false)
        this.#continue(ranges);
      else this.#host.changed();
    }, delay);
  }

  #readAhead(delay: number): void {
    if (!this.#syntax?.canReadAhead) return;
    this.#timer = setTimeout(() => {
      this.#safely((syntax) => syntax.readAhead(IN_BACKGROUND));
      this.#readAhead(0);
    }, delay);
  }

  /** A grammar that fails is dropped, and the text stays editable without colours. */
  #safely<T>(use: (syntax: Syntax) => T): T | undefined {
    try {
      return this.#syntax && use(this.#syntax);
    } catch (error) {
      this.#syntax = undefined;
      this.#host.report(error);
      return undefined;
    }
  }
}
