import type { TextRange } from '../../../core/text/changes.js';
import type { EditingModel } from '../../../core/text/editing-model.js';
import { lookOfLine, lookOfText, type Look, type Span } from '../../../core/text/line-styles.js';
import { extentOf } from '../../../core/text/selection.js';
import { registries } from '../../../core/text/style-registry.js';
import type { Token } from '../../../core/text/syntax.js';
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
  for (const { from, to } of selection.ranges.map(extentOf)) {
    if (style && from < to && from <= range.to && to >= range.from) spans.push({ from, to, style });
  }
  return spans;
}

function spansOf({ from, to, styles }: Token): Span[] {
  return styles.split(' ').flatMap((name) => {
    const style = registries().syntax.get(name);
    return style ? { from, to, style } : [];
  });
}

/** The pieces, which are in order, with their text and all their styles. */
export function drawPieces(
  { model, syntax }: LineSources,
  metrics: Pick<Metrics, 'measure'>,
  pieces: readonly Piece[],
): DrawnLine[] {
  const { document, folds } = model;
  // Folds split the pieces into stretches, and what they hide is not looked at.
  const stretches: { from: number; to: number }[] = [];
  for (const { from, to } of pieces) {
    const last = stretches.at(-1);
    if (last && last.to >= from - 1) last.to = to;
    else stretches.push({ from, to });
  }
  const range = {
    from: document.getLineStartOffset(pieces[0]?.line ?? 0),
    to: pieces.at(-1)?.to ?? 0,
  };
  const tokens = syntax.tokens(stretches);
  const overlays = overlaysIn(model, range);
  const selected = registries().highlight.get('selection')?.background;
  const classOfLook = (look: Look): string => {
    if (look.background) metrics.measure();
    // Forced colours replace backgrounds, so the style sheet has to know which text has one.
    const mark = look.background === selected ? ' marked selected' : ' marked';
    return classForText(look) + (look.background ? mark : '');
  };
  const classes = new Map<string, string>();
  const classOf = (token: Token): string => {
    const name = classes.get(token.styles) ?? classOfLook(lookOfText(spansOf(token)));
    classes.set(token.styles, name);
    return name;
  };
  let first = 0;
  return pieces.map((piece) => {
    const { line, from, to, row, isLast } = piece;
    const start = row ? document.getLineStartOffset(line) : from;
    while ((tokens[first]?.to ?? Infinity) <= from) first++;
    let last = first;
    while ((tokens[last]?.from ?? Infinity) < to) last++;
    const own = tokens.slice(first, last);
    const touching = overlays.filter(
      (span) => (span.isLine ? span.from >= start : span.to > from) && span.from <= to,
    );
    const text = document.getText(from, to);
    const runs: [string, string][] = [];
    let at = from;
    const addRun = (end: number, name: string): void => {
      if (end > at && at < to) runs.push([text.slice(at - from, end - from), name]);
      at = Math.max(at, end);
    };
    let className = '';
    if (touching.length > 0) {
      const look = lookOfLine(piece, [...own.flatMap(spansOf), ...touching]);
      for (const run of look.runs) addRun(run.to, classOfLook(run.look));
      className = classForLine(look.line, isLast ? look.lineBreak : undefined);
    } else {
      // Most lines have only tokens, which never overlap.
      for (const token of own) {
        addRun(token.from, '');
        addRun(token.to, classOf(token));
      }
      addRun(to, '');
    }
    if (row !== undefined) className += ' cut';
    if (isLast && folds.at(line)) className += ' folded';
    return { from, to, runs: hasSpecials(text) ? markSpecials(runs) : runs, className };
  });
}

/** A piece that is kept only for the caret's sake, out of sight. */
export function parked({ model }: LineSources, { from, to }: Piece): DrawnLine {
  const text = model.document.getText(from, to);
  return { from, to, className: 'parked', runs: text ? [[text, '']] : [] };
}
