/** A description as a small tree of plain data, which can be drawn without ever becoming markup. */
import type { Block } from './blocks.js';
import type { Prose } from './setting.js';

export type { Block, Inline } from './blocks.js';

/** Longer Markdown stays plain text. */
const MAX_LENGTH = 20_000;

let parse: ((markdown: string) => Block[]) | undefined;

/** Loads the Markdown parser, which a page without such descriptions does without. */
export async function loadMarkdown(): Promise<void> {
  parse ??= (await import('./markdown.js')).parseMarkdown;
}

/** Whether `blocksOf` will make more of `prose` once `loadMarkdown` has resolved. */
export const awaitsMarkdown = (prose: Prose): boolean => prose.isMarkdown && !parse;

/** Markdown is read as plain text until `loadMarkdown` has resolved. */
export function blocksOf({ text, isMarkdown }: Prose): Block[] {
  const source = text.replace(/\r\n?/g, '\n');
  try {
    if (isMarkdown && parse && source.length <= MAX_LENGTH) return parse(source);
  } catch {
    // The parser runs out of stack on thousands of nested marks.
  }
  return source
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.trim())
    .filter(Boolean)
    .map((paragraph) => ({ kind: 'paragraph', children: [{ kind: 'text', text: paragraph }] }));
}
