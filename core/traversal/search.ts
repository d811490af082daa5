import type { PageNode } from './page-tree.js';

/** Lower case without accents. Each character keeps its length, so offsets fit the original. */
export function fold(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text.toLowerCase();
  return text.replace(/[^\0-@[-\x7f]/gu, (character) => {
    const plain = character.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
    return plain.length === character.length ? plain : character;
  });
}

export function wordsOf(query: string): string[] {
  return fold(query.normalize()).match(/\S+/g) ?? [];
}

export function hasAllWords(text: string, words: readonly string[]): boolean {
  const folded = fold(text);
  return words.every((word) => folded.includes(word));
}

/** Where any of the words stands in `text`: sorted ranges that do not overlap. */
export function findWords(text: string, words: readonly string[]): [number, number][] {
  const folded = fold(text);
  const ranges: [number, number][] = [];
  for (let start = 0; start < folded.length; start++) {
    for (const word of words) {
      if (!folded.startsWith(word, start)) continue;
      const last = ranges.at(-1);
      const end = start + word.length;
      if (last && start <= last[1]) last[1] = Math.max(last[1], end);
      else ranges.push([start, end]);
    }
  }
  return ranges;
}

export interface SearchResult {
  /** The pages that match, in the order of the tree. */
  readonly hits: PageNode[];
  /** Those, and the pages above them. */
  readonly shown: Set<PageNode>;
}

/** A page matches if each word is in its own text or in the label of a page above it. `decide` has the last word. */
export function searchPages(
  roots: readonly PageNode[],
  words: readonly string[],
  contentOf: (node: PageNode) => string,
  decide: (node: PageNode, hasWords: () => boolean) => boolean = (_, hasWords) => hasWords(),
): SearchResult {
  const result: SearchResult = { hits: [], shown: new Set() };
  const visit = (node: PageNode, trail: string): boolean => {
    const labels = `${trail}\n${node.page.label}`;
    let shown = decide(node, () =>
      hasAllWords([labels, ...node.page.keywords, contentOf(node)].join('\n'), words),
    );
    if (shown) result.hits.push(node);
    for (const child of node.nodes) shown = visit(child, labels) || shown;
    if (shown) result.shown.add(node);
    return shown;
  };
  for (const root of roots) visit(root, '');
  return result;
}
