/** Works out how one line looks from all the styles that touch it. */
import type { TextRange } from './changes.js';
import type { TextStyle, UnderlineStyle } from './style-registry.js';

export interface Span extends TextRange {
  readonly style: TextStyle & UnderlineStyle;
  readonly isUnderline?: boolean;
  /** It covers the lines that it touches from edge to edge. */
  readonly isLine?: boolean;
}

/** What has won, property by property. */
export interface Look {
  foreground?: string | undefined;
  background?: string | undefined;
  bold?: boolean | undefined;
  italic?: boolean | undefined;
  underline?: UnderlineStyle | undefined;
}

export interface LineLook {
  /** The background and the rule of the whole line. */
  readonly line: Look;
  /** The background of the line break, where a highlight runs on to the next line. */
  readonly lineBreak: string | undefined;
  readonly runs: (TextRange & { readonly look: Look })[];
}

const priorityOf = (span: Span): number => span.style.priority ?? 0;

const isRule = (span: Span): boolean =>
  span.isUnderline === true && (span.isLine === true || span.style.shape === 'line');

function merge(spans: readonly Span[], forLine: boolean): Look {
  const look: Look = {};
  for (const span of spans) {
    const { style } = span;
    if (span.isUnderline) {
      if (isRule(span) === forLine) look.underline = style;
      continue;
    }
    // Text shows the line's own background by having none.
    if (style.background) look.background = span.isLine && !forLine ? undefined : style.background;
    if (forLine) continue;
    look.foreground = style.foreground ?? look.foreground;
    look.bold = style.bold ?? look.bold;
    look.italic = style.italic ?? look.italic;
  }
  return look;
}

const byPriority = (spans: readonly Span[]): Span[] =>
  spans.toSorted((a, b) => priorityOf(a) - priorityOf(b));

/** The look of text that all of `spans` cover. */
export const lookOfText = (spans: readonly Span[]): Look => merge(byPriority(spans), false);

/** `from` and `to` are the line without its break. Of equal priorities, the later span wins. */
export function lookOfLine({ from, to }: TextRange, touching: readonly Span[]): LineLook {
  const spans = byPriority(touching);
  const order = new Map(spans.map((span, index) => [span, index]));
  const waiting = spans.filter((span) => !span.isLine).sort((a, b) => b.from - a.from);
  let active = spans.filter((span) => span.isLine);
  const line = merge(
    spans.filter((span) => span.isLine === true || isRule(span)),
    true,
  );
  const runs: LineLook['runs'] = [];
  for (let at = from; at < to;) {
    for (let span; (span = waiting.at(-1)) && span.from <= at; waiting.pop()) active.push(span);
    active = active
      .filter((span) => span.isLine === true || span.to > at)
      .sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
    const end = Math.min(
      to,
      waiting.at(-1)?.from ?? to,
      ...active.map((span) => (span.isLine ? to : span.to)),
    );
    runs.push({ from: at, to: end, look: merge(active, false) });
    at = end;
  }
  const overBreak = spans.filter(
    (span) => span.isLine === true || (span.from <= to && span.to > to),
  );
  return { line, runs, lineBreak: merge(overBreak, false).background };
}
