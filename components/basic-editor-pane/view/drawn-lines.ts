import type { BasicDocument } from '../../../core/text/basic-document.js';
import type { TextRange } from '../../../core/text/changes.js';
import type { EditingModel } from '../../../core/text/editing-model.js';
import {
  lookOfLine,
  lookOfText,
  type LineLook,
  type Look,
  type Span,
} from '../../../core/text/line-styles.js';
import { extentOf, rangesIn } from '../../../core/text/selection.js';
import { registries } from '../../../core/text/style-registry.js';
import type { Token } from '../../../core/text/tokens.js';
import type { EditorSyntax } from '../editor-syntax.js';
import { classForLine, classForText } from './look-classes.js';
import type { Metrics } from './metrics.js';
import type { Piece } from './pieces.js';
import { hasSpecials, markSpecials, type Run } from './special-characters.js';

/** A piece as the surface draws it. */
export interface DrawnLine extends TextRange {
  readonly className: string;
  /** Its text, in pieces of one class each. */
  readonly runs: readonly Run[];
}

/** What decides the text of the lines and their look. */
export interface LineSources {
  readonly model: Pick<EditingModel, 'document' | 'folds' | 'layers' | 'selection'>;
  readonly syntax: Pick<EditorSyntax, 'tokens'>;
}

/** What the layers and the selection lay over the syntax colours. */
function overlaysIn({ layers, selection }: LineSources['model'], range: TextRange): Span[] {
  const styles = registries();
  const spans: Span[] = [];
  for (const layer of layers) {
    const isUnderline = layer.kind === 'underline';
    for (const { from, to, style: name, isLine } of layer.between(range.from, range.to)) {
      const style = styles[layer.kind].get(name);
      if (style) spans.push({ from, to: isLine ? from : to, style, isUnderline, isLine });
    }
  }
  const style = styles.highlight.get('selection');
  for (const { from, to } of rangesIn(selection.ranges, range).map(extentOf)) {
    if (style && from < to) spans.push({ from, to, style });
  }
  return spans;
}

function spansOf({ from, to, styles }: Token): Span[] {
  return styles.split(' ').flatMap((name) => {
    const style = registries().syntax.get(name);
    return style ? { from, to, style } : [];
  });
}

/** Hands each line its tokens. Both lists are in order. */
function tokensByLine(lines: readonly TextRange[], tokens: readonly Token[]): Token[][] {
  let first = 0;
  return lines.map(({ from, to }) => {
    while ((tokens[first]?.to ?? Infinity) <= from) first++;
    let last = first;
    while ((tokens[last]?.from ?? Infinity) < to) last++;
    return tokens.slice(first, last);
  });
}

/** Makes the runs of lines. It remembers the classes of syntax styles, so it lasts for one repaint. */
class RunMaker {
  readonly #document: BasicDocument;
  readonly #onBackground: () => void;
  readonly #selected = registries().highlight.get('selection')?.background;
  readonly #classes = new Map<string, string>();

  constructor(document: BasicDocument, onBackground: () => void = () => undefined) {
    this.#document = document;
    this.#onBackground = onBackground;
  }

  /** Most lines have only tokens, which never overlap. */
  ofTokens(line: TextRange, tokens: readonly Token[]): Run[] {
    const ends: [number, string][] = [];
    for (const token of tokens) ends.push([token.from, ''], [token.to, this.#classOfToken(token)]);
    ends.push([line.to, '']);
    return this.#cut(line, ends);
  }

  ofLook(line: TextRange, { runs }: LineLook): Run[] {
    return this.#cut(
      line,
      runs.map(({ to, look }) => [to, this.#classOfLook(look)]),
    );
  }

  #cut({ from, to }: TextRange, ends: readonly [end: number, className: string][]): Run[] {
    const text = this.#document.getText(from, to);
    const runs: Run[] = [];
    let at = from;
    for (const [end, name] of ends) {
      if (end > at && at < to) runs.push([text.slice(at - from, end - from), name]);
      at = Math.max(at, end);
    }
    return hasSpecials(text) ? markSpecials(runs) : runs;
  }

  #classOfLook(look: Look): string {
    if (!look.background) return classForText(look);
    this.#onBackground();
    // Forced colours replace backgrounds, so the style sheet has to know which text has one.
    return `${classForText(look)} marked${look.background === this.#selected ? ' selected' : ''}`;
  }

  #classOfToken(token: Token): string {
    const name = this.#classes.get(token.styles) ?? this.#classOfLook(lookOfText(spansOf(token)));
    this.#classes.set(token.styles, name);
    return name;
  }
}

/** Lines in their syntax colours alone. */
export function colouredRuns(
  document: BasicDocument,
  lines: readonly TextRange[],
  tokens: readonly Token[],
): Run[][] {
  const maker = new RunMaker(document);
  const own = tokensByLine(lines, tokens);
  return lines.map((line, index) => maker.ofTokens(line, own[index] ?? []));
}

/** Folds split the pieces into stretches, and what they hide is not looked at. */
function stretchesOf(pieces: readonly Piece[]): TextRange[] {
  const stretches: { from: number; to: number }[] = [];
  for (const { from, to } of pieces) {
    const last = stretches.at(-1);
    if (last && last.to >= from - 1) last.to = to;
    else stretches.push({ from, to });
  }
  return stretches;
}

/** The pieces, which are in order, with their text and all their styles. */
export function drawPieces(
  { model, syntax }: LineSources,
  metrics: Pick<Metrics, 'measure'>,
  pieces: readonly Piece[],
): DrawnLine[] {
  const { document, folds } = model;
  const tokens = tokensByLine(pieces, syntax.tokens(stretchesOf(pieces)));
  const overlays = overlaysIn(model, {
    from: document.getLineStartOffset(pieces[0]?.line ?? 0),
    to: pieces.at(-1)?.to ?? 0,
  });
  const maker = new RunMaker(document, () => metrics.measure());
  return pieces.map((piece, index) => {
    const { line, from, to, row, isLast } = piece;
    const start = row ? document.getLineStartOffset(line) : from;
    const own = tokens[index] ?? [];
    const touching = overlays.filter(
      (span) => (span.isLine ? span.from >= start : span.to > from) && span.from <= to,
    );
    const look = touching.length > 0 && lookOfLine(piece, [...own.flatMap(spansOf), ...touching]);
    let className = look ? classForLine(look.line, isLast ? look.lineBreak : undefined) : '';
    if (look && from === to) className += ' empty';
    if (row !== undefined) className += ' cut';
    if (isLast && folds.at(line)) className += ' folded';
    const runs = look ? maker.ofLook(piece, look) : maker.ofTokens(piece, own);
    return { from, to, runs, className };
  });
}

/** A piece that is kept only for the caret's sake, out of sight. */
export function parked({ model }: LineSources, { from, to }: Piece): DrawnLine {
  const text = model.document.getText(from, to);
  return { from, to, className: 'parked', runs: text ? [[text, '']] : [] };
}
