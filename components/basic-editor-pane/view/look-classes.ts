import type { Look } from '../../../core/text/line-styles.js';
import { windowOf } from '../../internal/realm.js';

const SHAPES = { straight: 'solid', line: 'solid', dotted: 'dotted', zigzag: 'wavy' };

type Declarations = Record<string, string | undefined>;

/** A sheet serves only the document that made it. */
const sheets = new WeakMap<Document, CSSStyleSheet>();
const classes = new Map<string, string>();
/** Every look that any editor has shown. The number in a class's name is its index here. */
const looks: Declarations[] = [];

/** The sheet for the document that `node` is in, brought up to date with a rule for each look. */
export function lookSheet(node: Node): CSSStyleSheet {
  const realm = windowOf(node);
  const sheet = sheets.get(realm.document) ?? new realm.CSSStyleSheet();
  sheets.set(realm.document, sheet);
  for (let index = sheet.cssRules.length; index < looks.length; index++) {
    const rule = sheet.cssRules[sheet.insertRule(`.s${index}{}`)] as CSSStyleRule;
    // Values are set one by one, so a style from a registry cannot add rules of its own.
    for (const [property, value] of Object.entries(looks[index] ?? {}))
      rule.style.setProperty(property, value ?? null);
  }
  return sheet;
}

function classFor(declarations: Declarations): string {
  const key = JSON.stringify(declarations);
  if (key === '{}') return '';
  let name = classes.get(key);
  if (!name) {
    name = `s${looks.length}`;
    classes.set(key, name);
    looks.push(declarations);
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
