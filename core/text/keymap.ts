import { keyOf } from '../key-name.js';

/** Keys and the actions that they run. A chord has spaces: `'Mod+K Mod+C'`. `Mod` is Cmd on macOS. */
export type Keymap = Readonly<Record<string, string>>;

/** The part of a keyboard event that matters here. */
export interface KeyPress {
  readonly key: string;
  readonly code: string;
  readonly altKey: boolean;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly shiftKey: boolean;
}

const MODIFIERS = ['alt', 'ctrl', 'meta', 'shift'] as const;

/** One spelling for each key or chord. */
export function canonical(keys: string, isMac: boolean): string {
  const aliases: Record<string, string> = {
    mod: isMac ? 'meta' : 'ctrl',
    cmd: 'meta',
    control: 'ctrl',
  };
  const presses = keys
    .trim()
    .toLowerCase()
    .split(/\s+/)
    .map((press) => {
      const parts = press.split(/\+(?=.)/).map((part) => aliases[part] ?? part);
      const key = parts.pop();
      const unknown = parts.find((part) => !MODIFIERS.some((modifier) => modifier === part));
      if (unknown !== undefined)
        throw new SyntaxError(`"${unknown}" in "${keys}" is not Mod, Ctrl, Alt, Shift or Meta.`);
      return [...MODIFIERS.filter((modifier) => parts.includes(modifier)), key].join('+');
    });
  return presses.join(' ');
}

/** What these keys have on a US keyboard, without Shift and with it. */
const PUNCTUATION: Record<string, string> = {
  Slash: '/?',
  BracketLeft: '[{',
  BracketRight: ']}',
  Backslash: '\\|',
  Minus: '-_',
  Equal: '=+',
  Comma: ',<',
  Period: '.>',
  Semicolon: ';:',
  Quote: `'"`,
  Backquote: '`~',
};
const SHIFTED_DIGITS = ')!@#$%^&*(';

/** A letter, mark or digit of a script such as Cyrillic, Greek, Hebrew or Thai. */
const NOT_LATIN = /^[^\p{Script=Latin}\p{Script=Common}]/u;

function usKeyAt(code: string): string | undefined {
  const [, letter, digit] = /^(?:Key(.)|Digit(.))$/.exec(code) ?? [];
  return digit
    ? digit + SHIFTED_DIGITS.charAt(Number(digit))
    : (letter?.toLowerCase() ?? PUNCTUATION[code]);
}

/** Whether the layout has Latin letters, if this press tells. */
export function isLatinLayout({ key, code, altKey }: KeyPress): boolean | undefined {
  const isLetter = code.startsWith('Key') && !altKey && /^[\p{L}\p{M}]$/u.test(key);
  return isLetter ? !NOT_LATIN.test(key) : undefined;
}

/**
 * The names that a press goes by, best first. It is the character that counts, not where its key is,
 * except in a layout with no Latin letters. Punctuation does not tell of that, so `isLatin` has to.
 */
export function namesOf(press: KeyPress, isLatin = true): string[] {
  const held = MODIFIERS.filter((modifier) => press[`${modifier}Key`]);
  const key = press.key === ' ' ? 'space' : keyOf(press).toLowerCase();
  const names = [[...held, key]];
  if (/^([^a-z]|dead)$/.test(key) && held.some((modifier) => modifier !== 'shift')) {
    const [plain, shifted] = usKeyAt(press.code) ?? '';
    // On macOS, Option turns a letter into another character.
    const isOptioned = press.altKey && !press.ctrlKey && !/^[ -~]$/.test(key);
    const isShifted = press.shiftKey && key === shifted;
    if (plain && (!isLatin || NOT_LATIN.test(key) || isOptioned || isShifted))
      names.push([...held, plain]);
    // Some layouts need Shift for a slash or a digit.
    if (!/\p{L}/u.test(key)) names.push([...held.filter((modifier) => modifier !== 'shift'), key]);
  }
  return names.map((parts) => parts.join('+'));
}

/** The built-in keys, with the habits of macOS there. */
export function defaultKeymap(isMac: boolean): Keymap {
  const word = isMac ? 'Alt' : 'Ctrl';
  const motions: Record<string, string> = {
    ArrowRight: 'forward',
    ArrowLeft: 'backward',
    ArrowUp: 'up',
    ArrowDown: 'down',
    [`${word}+ArrowRight`]: 'next-word',
    [`${word}+ArrowLeft`]: 'previous-word',
    Home: 'begin-line',
    End: 'end-line',
    'Mod+Home': 'begin',
    'Mod+End': 'end',
    PageUp: 'page-up',
    PageDown: 'page-down',
    ...(isMac && {
      'Mod+ArrowLeft': 'begin-line',
      'Mod+ArrowRight': 'end-line',
      'Mod+ArrowUp': 'begin',
      'Mod+ArrowDown': 'end',
      'Ctrl+A': 'begin-line',
      'Ctrl+E': 'end-line',
      'Ctrl+F': 'forward',
      'Ctrl+B': 'backward',
      'Ctrl+P': 'up',
      'Ctrl+N': 'down',
    }),
  };
  const moves = Object.entries(motions).flatMap(([keys, motion]): [string, string][] => [
    [keys, motion.startsWith('page') ? motion : `caret-${motion}`],
    [`Shift+${keys}`, `selection-${motion}`],
  ]);
  return {
    ...Object.fromEntries(moves),
    Enter: 'insert-break',
    'Shift+Enter': 'insert-break',
    Tab: 'insert-tab',
    'Shift+Tab': 'unindent',
    Backspace: 'delete-previous',
    'Shift+Backspace': 'delete-previous',
    Delete: 'delete-next',
    [`${word}+Backspace`]: 'delete-previous-word',
    [`${word}+Delete`]: 'delete-next-word',
    Insert: 'toggle-insert-mode',
    Escape: 'cancel',
    'Mod+A': 'select-all',
    'Mod+D': 'duplicate-selection',
    'Mod+Shift+K': 'delete-line',
    'Alt+ArrowUp': 'move-line-up',
    'Alt+ArrowDown': 'move-line-down',
    'Shift+Alt+ArrowUp': 'copy-line-up',
    'Shift+Alt+ArrowDown': 'copy-line-down',
    'Mod+]': 'indent',
    'Mod+[': 'unindent',
    'Mod+I': 'select-enclosing',
    'Mod+Alt+ArrowUp': 'add-caret-above',
    'Mod+Alt+ArrowDown': 'add-caret-below',
    [isMac ? 'Ctrl+Mod+G' : 'Alt+J']: 'select-next-occurrence',
    'Mod+Shift+L': 'select-all-occurrences',
    'Ctrl+Space': 'complete',
    'Mod+Z': 'undo',
    'Mod+Shift+Z': 'redo',
    'Mod+F': 'find',
    F3: 'find-next',
    'Shift+F3': 'find-previous',
    'Ctrl+G': 'go-to-line',
    'Mod+/': 'toggle-comment',
    'Mod+Shift+\\': 'go-to-matching-brace',
    'Mod+Shift+[': 'fold',
    'Mod+Shift+]': 'unfold',
    'Mod+K Mod+0': 'fold-all',
    'Mod+K Mod+J': 'unfold-all',
    'Mod+K Mod+I': 'show-tooltip',
    ...(isMac
      ? {
          'Mod+Alt+F': 'replace',
          'Mod+G': 'find-next',
          'Mod+Shift+G': 'find-previous',
          'Mod+Backspace': 'delete-to-line-start',
          'Ctrl+D': 'delete-next',
          'Ctrl+H': 'delete-previous',
        }
      : { 'Mod+H': 'replace', 'Mod+Y': 'redo' }),
  };
}
