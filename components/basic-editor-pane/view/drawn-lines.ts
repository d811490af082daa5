import type { TextRange } from '../../../core/text/changes.js';
import { lookOfLine, type Span } from '../../../core/text/line-styles.js';
import { registries } from '../../../core/text/style-registry.js';
import type { EditorCore } from '../editor-core.js';
import { classForLine, classForText } from './look-classes.js';

/** A line as the surface draws it. `from` and `to` leave out its break. */
export interface DrawnLine extends TextRange {
  readonly line: number;
  readonly className: string;
  /** Its text, in pieces of one class each. */
  readonly runs: readonly (readonly [text: string, className: string])[];
}

function spansIn(
  core: EditorCore,
  range: TextRange,
  tokens: ReturnType<EditorCore['syntax']['tokens']>,
): Span[] {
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

/** The lines, which are in order, with their text and all their styles. */
export function drawLines(core: EditorCore, lines: readonly number[]): DrawnLine[] {
  const { document, folds } = core.model;
  const ranges = lines.map((line) => ({
    line,
    from: document.getLineStartOffset(line),
    to: document.lineTextEnd(line),
  }));
  // Folds split the lines into stretches, and what they hide is not looked at.
  const stretches: { from: number; to: number }[] = [];
  for (const { from, to } of ranges) {
    const last = stretches.at(-1);
    if (last?.to === from - 1) last.to = to;
    else stretches.push({ from, to });
  }
  const tokens = core.syntax.tokens(stretches);
  const spans = spansIn(core, { from: ranges[0]?.from ?? 0, to: ranges.at(-1)?.to ?? 0 }, tokens);
  return ranges.map((range) => {
    const { line, from, to } = range;
    const touching = spans.filter(
      (span) => (span.isLine ? span.from >= from : span.to > from) && span.from <= to,
    );
    const look = lookOfLine(range, touching);
    const text = document.getText(from, to);
    const runs = look.runs.map(
      (run) => [text.slice(run.from - from, run.to - from), classForText(run.look)] as const,
    );
    return {
      ...range,
      runs,
      className: `${classForLine(look.line, look.lineBreak)}${folds.at(line) ? ' folded' : ''}`,
    };
  });
}

/** A line that is kept only for the caret's sake, out of sight. */
export function parkedLine(core: EditorCore, line: number): DrawnLine {
  const { document } = core.model;
  const text = document.getLineText(line);
  return {
    line,
    from: document.getLineStartOffset(line),
    to: document.lineTextEnd(line),
    className: 'parked',
    runs: text ? [[text, '']] : [],
  };
}
