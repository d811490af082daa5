const NUMBER = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
/** A thousand and more to some readers, one and a bit to others. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** Whether `text` is a whole number that would read back with other digits, as a 64-bit id may. */
export function losesDigits(text: string): boolean {
  const digits = /^([+-]?\d+)(?:[.,]0*)?$/.exec(text.trim())?.[1];
  const number = Number(digits);
  if (digits === undefined || Number.isSafeInteger(number)) return false;
  if (!Number.isFinite(number)) return true;
  return BigInt(digits) !== BigInt(number.toLocaleString('en', { useGrouping: false }));
}

/** The number in `text`, with a decimal point or comma; `null` for no text, `undefined` for no number. */
export function parseDecimal(text: string): number | null | undefined {
  const trimmed = text.trim();
  if (trimmed === '') return null;
  if (!NUMBER.test(trimmed) || AMBIGUOUS.test(trimmed)) return undefined;
  const number = Number(trimmed.replace(',', '.'));
  return Number.isFinite(number) && !losesDigits(trimmed) ? number : undefined;
}
