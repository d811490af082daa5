import type { TextRange } from '../../../core/text/changes.js';
import { lookOfLine, type Span } from '../../../core/text/line-styles.js';
import { registries } from '../../../core/text/style-registry.js';
import type { Token } from '../../../core/text/syntax.js';
import type { EditorCore } from '../editor-core.js';
import { classForLine, classForText } from './look-classes.js';
import type { Piece } from './pieces.js';

/** A piece as the surface draws it. */
export interface DrawnLine extends TextRange {
  readonly className: string;
  /** Its text, in pieces of one class each. */
  readonly runs: readonly (readonly [text: string, className: string])[];
}

function spansIn(core: EditorCore, range: TextRange, tokens: readonly Token[]): Span[] {
  const styles = registries();
  const { layers, range: selection } = core.model;
  const spans: Span[] = [];
  const add = (
    from: number,
    to: number,
    style: Span['style'] | undefined,
    extra?: Partial<Span>,
  ): void => {
    if (style && to >= range.from && from <= range.to) spans.push({ from, to, style, ...extra });
  };
  for (const { from, to, styles: names } of tokens) {
    for (const name of names.split(' ')) add(from, to, styles.syntax.get(name));
  }
  for (const layer of layers) {
    const isUnderline = layer.kind === 'underline';
    for (const { from, to, style, isLine } of layer.between(range.from, range.to)) {
      add(
        from,
        isLine ? from : to,
        styles[layer.kind].get(style),
        isLine ? { isUnderline, isLine } : { isUnderline },
      );
    }
  }
  if (selection.from < selection.to)
    add(selection.from, selection.to, styles.highlight.get('selection'));
  return spans;
}

/** The pieces, which are in order, with their text and all their styles. */
export function drawPieces(core: EditorCore, pieces: readonly Piece[]): DrawnLine[] {
  const { document, folds } = core.model;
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
  const spans = spansIn(core, range, core.syntax.tokens(stretches));
  return pieces.map((piece) => {
    const { line, from, to, row, isLast } = piece;
    const start = row ? document.getLineStartOffset(line) : from;
    const touching = spans.filter(
      (span) => (span.isLine ? span.from >= start : span.to > from) && span.from <= to,
    );
    const look = lookOfLine(piece, touching);
    const text = document.getText(from, to);
    const runs = look.runs.map(
      (run) => [text.slice(run.from - from, run.to - from), classForText(run.look)] as const,
    );
    const names = [
      classForLine(look.line, isLast ? look.lineBreak : undefined),
      row !== undefined && 'cut',
      isLast && folds.at(line) && 'folded',
    ];
    return { from, to, runs, className: names.filter(Boolean).join(' ') };
  });
}

/** A piece that is kept only for the caret's sake, out of sight. */
export function parked(core: EditorCore, { from, to }: Piece): DrawnLine {
  const text = core.model.document.getText(from, to);
  return { from, to, className: 'parked', runs: text ? [[text, '']] : [] };
}
