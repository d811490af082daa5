import type { Look } from '../../../core/text/line-styles.js';

const SHAPES = { straight: 'solid', line: 'solid', dotted: 'dotted', zigzag: 'wavy' };

let sheet: CSSStyleSheet | undefined;
const classes = new Map<string, string>();

/** Holds a rule for each look that any editor has shown. */
export function lookSheet(): CSSStyleSheet {
  return (sheet ??= new CSSStyleSheet());
}

/** Values are set one by one, so a style from a registry cannot add rules of its own. */
function classFor(declarations: Record<string, string | undefined>): string {
  const key = JSON.stringify(declarations);
  if (key === '{}') return '';
  let name = classes.get(key);
  if (!name) {
    classes.set(key, (name = `s${classes.size}`));
    const rule = lookSheet().cssRules[lookSheet().insertRule(`.${name}{}`)] as CSSStyleRule;
    for (const [property, value] of Object.entries(declarations))
      rule.style.setProperty(property, value ?? null);
  }
  return name;
}

const textClasses = new Map<string, string>();

/** Lines with highlights ask for each run's class on every repaint, so the key is a cheap one. */
export function classForText(look: Look): string {
  const { foreground, background, bold, italic, underline } = look;
  const key = `${foreground}|${background}|${bold}|${italic}|${underline && `${underline.shape}|${underline.color}`}`;
  const name = textClasses.get(key) ?? makeClassForText(look);
  textClasses.set(key, name);
  return name;
}

function makeClassForText({ foreground, background, bold, italic, underline }: Look): string {
  return classFor({
    color: foreground,
    'background-color': background,
    // A background would otherwise be only as high as the glyphs.
    'padding-block': background && 'var(--_leading)',
    'font-weight': bold ? '700' : undefined,
    'font-style': italic ? 'italic' : undefined,
    'text-decoration-line': underline && 'underline',
    'text-decoration-style': underline && SHAPES[underline.shape ?? 'straight'],
    'text-decoration-color': underline?.color,
  });
}

export function classForLine(
  { background, underline }: Look,
  lineBreak: string | undefined,
): string {
  const name = classFor({
    'background-color': background,
    'box-shadow': underline && `inset 0 -1px ${underline.color ?? 'currentColor'}`,
    '--_break': lineBreak,
  });
  return lineBreak ? `${name} with-break` : name;
}
