/** The text of `data-pw-shown-if` and `data-pw-enabled-if`. It is only split, never evaluated. */
export interface Condition {
  readonly name: string;
  readonly negated: boolean;
  /** Without any, the value only has to be set. */
  readonly choices: readonly string[] | undefined;
}

export function parseCondition(text: string): Condition {
  const [, not, name, choices] = /^\s*(!?)\s*([^=!]*[^=!\s])\s*(?:=(?!=)(.*))?$/s.exec(text) ?? [];
  if (!name) {
    throw new SyntaxError(`"${text}" is not a condition. Write key, !key, key=a or key=a|b.`);
  }
  return { name, negated: not === '!', choices: choices?.split('|').map((each) => each.trim()) };
}

/** The text that a field or an option has for a plain value. */
export function textOf(value: unknown): string {
  return ['string', 'number', 'boolean', 'bigint'].includes(typeof value) ? String(value) : '';
}

/** An array meets it if it has one of the choices or, where there are none, any item. */
export function isMet({ negated, choices }: Condition, value: unknown): boolean {
  const isChosen = (item: unknown): boolean => choices?.includes(textOf(item)) ?? true;
  if (Array.isArray(value)) return value.some(isChosen) !== negated;
  return (choices ? isChosen(value) : Boolean(value)) !== negated;
}
