const NUMBER = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
/** A thousand and more to some readers, one and a bit to others. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** The number in `text`, with a decimal point or comma; `null` for no text, `undefined` for no number. */
export function parseDecimal(text: string): number | null | undefined {
  const trimmed = text.trim();
  if (trimmed === '') return null;
  if (!NUMBER.test(trimmed) || AMBIGUOUS.test(trimmed)) return undefined;
  const number = Number(trimmed.replace(',', '.'));
  const losesDigits = /^[+-]?\d+$/.test(trimmed) && !Number.isSafeInteger(number);
  return Number.isFinite(number) && !losesDigits ? number : undefined;
}
