import { losesDigits } from '../../../core/fields/decimals.js';

/** How one field, or one group of choices, turns into a value and back. */
export interface Control {
  /** `like` is a value that the key has had; what is read keeps its type where it can. */
  read(like: unknown): unknown;
  /** Shows `value`, or the HTML default for `undefined`. */
  show(value: unknown): void;
  /** Why what it holds is no value at all, where the browser does not say so itself. */
  fault?(like: unknown): string | undefined;
  /** The choices as text, for a control that has options. */
  offers?(): string[];
}

export function typed(text: string, like: unknown): unknown {
  if (typeof like === 'boolean' && /^(true|false)$/.test(text)) return text === 'true';
  const isNumber = typeof like === 'number' && text.trim() && Number.isFinite(+text);
  return isNumber && !losesDigits(text) ? +text : text;
}
