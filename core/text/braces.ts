import type { BasicDocument } from './basic-document.js';

/** The name of the syntax style at an offset. */
export type StyleAt = (offset: number) => string | undefined;

const BRACES = '()[]{}';
/** How far a repaint or a key looks for a partner. A jump looks through all of the text. */
export const NEAR = 20_000;

/** For a bracket's style: `string` or `comment` inside one of those, and `undefined` in code. */
export function proseKind(style: string | undefined): string | undefined {
  // The only literal that can hold a bracket is an escape in a string.
  if (style === 'literal') return 'string';
  return /string|comment/.exec(style ?? '')?.[0];
}

/** The offset of the brace that pairs with the one at `offset`. Those in strings and comments pair apart. */
export function partnerOf(
  document: BasicDocument,
  offset: number,
  reach: number,
  styleAt: StyleAt,
): number | undefined {
  const index =
    offset >= 0 && offset < document.length
      ? BRACES.indexOf(document.getText(offset, offset + 1))
      : -1;
  if (index < 0) return undefined;
  const [own, partner, step] = [BRACES[index], BRACES[index ^ 1], index % 2 ? -1 : 1];
  const start = step > 0 ? offset : Math.max(0, offset - reach);
  const text = document.getText(
    start,
    Math.min(document.length, step > 0 ? offset + reach : offset + 1),
  );
  const kind = proseKind(styleAt(offset));
  for (let at = offset - start, depth = 0; at >= 0 && at < text.length; at += step) {
    if (text[at] !== own && text[at] !== partner) continue;
    if (proseKind(styleAt(start + at)) !== kind) continue;
    depth += text[at] === own ? 1 : -1;
    if (depth === 0) return start + at;
  }
  return undefined;
}
