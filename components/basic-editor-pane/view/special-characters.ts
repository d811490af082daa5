/** Characters that show nothing, or reorder the text around them. Each is drawn as a mark in a box of its own. */

/** Joiners and variation selectors are left out, as they are parts of emoji and of letters. */
const SPECIAL =
  /((?!\t)[\p{Cc}\p{Bidi_Control}\u00ad\u180e\u200b\u2028\u2029\u2060-\u2064\ufeff\ufff9-\ufffc])/u;

export type Run = readonly [text: string, className: string];

export function hasSpecials(text: string): boolean {
  return SPECIAL.test(text);
}

/** The text as the browser orders it, to which each box is one neutral object. */
export function asBoxes(text: string): string {
  return text.replace(new RegExp(SPECIAL, 'gu'), '\ufffc');
}

export function markSpecials(runs: readonly Run[]): Run[] {
  let count = 0;
  return runs.flatMap(([text, className]) =>
    text.split(SPECIAL).flatMap((part, at): Run[] => {
      if (at % 2 === 0) return part ? [[part, className]] : [];
      const code = part.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
      // Neighbours of one class would be joined into one box.
      return [[part, `${className} special U+${code}${count++ % 2 ? ' odd' : ''}`]];
    }),
  );
}

/** The code point that a class from `markSpecials` stands for. */
export function titleOf(className: string): string | undefined {
  return /U\+\w+/.exec(className)?.[0];
}
