/**
 * Shows JSON text with a stand-in for each secret, and puts the secrets back into what the user has typed.
 * Each has a stand-in of its own, so it is kept wherever the user moves it, even while the text does not parse.
 */
import { getNodeValue, parseTree, type Node } from 'jsonc-parser';
import type { Path, Values } from '../namespace/values.js';
import { maskFor } from '../schema/mask.js';

const STAND_IN = /"•{8}\d*"/g;

/** A key that is there twice gives two. */
function nodesAt(node: Node, [step, ...rest]: Path): Node[] {
  if (step === undefined) return [node];
  const children = node.children ?? [];
  const inner =
    node.type === 'array'
      ? children.filter((_, at) => at === step)
      : children.flatMap(
          ({ children: [name, value] = [] }) => (name?.value === step && value) || [],
        );
  return inner.flatMap((each) => nodesAt(each, rest));
}

function treeOf(text: string): Node | undefined {
  try {
    return parseTree(text.replace(/^\ufeff/, ' '), [], { allowTrailingComma: true });
  } catch {
    // It is nested too deeply, which its layer reports.
    return undefined;
  }
}

export class SecretMask {
  readonly #sources = new Map<string, string>();
  /** By the secret's path and source, so that two secrets do not show that they are equal. */
  readonly #standIns = new Map<string, string>();

  get isUsed(): boolean {
    return this.#sources.size > 0;
  }

  hide(text: string, secretsIn: (values: Values) => readonly Path[]): string {
    const root = treeOf(text);
    if (root?.type !== 'object') return text;
    const found = secretsIn(getNodeValue(root) as Values)
      .flatMap((path) => nodesAt(root, path).map((node) => ({ node, path })))
      .filter(({ node }) => node.value !== '' && node.type !== 'null')
      .sort((a, b) => a.node.offset - b.node.offset);
    let [shown, reached] = ['', 0];
    for (const { node, path } of found) {
      const { offset, length } = node;
      if (offset < reached) continue;
      shown +=
        text.slice(reached, offset) +
        this.#standInFor(path, text.slice(offset, offset + length), text);
      reached = offset + length;
    }
    return shown + text.slice(reached);
  }

  reveal(shown: string): string {
    return this.isUsed ? shown.replace(STAND_IN, (each) => this.#sources.get(each) ?? each) : shown;
  }

  #standInFor(path: Path, source: string, text: string): string {
    const id = JSON.stringify([path, source]);
    let standIn = this.#standIns.get(id);
    for (let count = 1; standIn === undefined; count++) {
      const next = `"${maskFor(count)}"`;
      if (!this.#sources.has(next) && !text.includes(next)) standIn = next;
    }
    this.#standIns.set(id, standIn);
    this.#sources.set(standIn, source);
    return standIn;
  }
}
