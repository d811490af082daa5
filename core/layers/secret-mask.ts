/**
 * Shows JSON text with a stand-in for each secret, and puts the secrets back into what the user has typed.
 * Each has a stand-in of its own, so it is kept wherever the user moves it, even while the text does not parse.
 */
import {
  findNodeAtOffset,
  getNodeValue,
  parseTree,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import type { Path, Values } from '../namespace/values.js';
import { maskFor } from '../schema/mask.js';

const STAND_IN = /"•{8}\d*"/g;
/** A key with text or a number as its value. It also finds those in comments and in broken text. */
const PAIR = /"((?:[^"\\\n]|\\.)*)"\s*:\s*("(?:[^"\\\n]|\\.)*"|-?\d[\d.eE+-]*)/g;

export interface Secrets {
  pathsIn(values: Values): readonly Path[];
  /** The keys that hold a secret somewhere. They have to do where a value has no path. */
  readonly keys: ReadonlySet<string>;
}

interface Found {
  readonly offset: number;
  readonly source: string;
  /** Tells it from an equal secret elsewhere. */
  readonly at: Path;
}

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

function treeOf(text: string, errors: ParseError[]): Node | undefined {
  try {
    return parseTree(text.replace(/^\ufeff/, ' '), errors, { allowTrailingComma: true });
  } catch {
    // It is nested too deeply, which its layer reports.
    return undefined;
  }
}

function pairsIn(text: string): (Found & { readonly key: string })[] {
  return Array.from(text.matchAll(PAIR), ({ index, 0: whole, 1: key = '', 2: source = '' }) => {
    return { key, source, offset: index + whole.length - source.length, at: [key] };
  });
}

export class SecretMask {
  readonly #sources = new Map<string, string>();
  /** By the secret's path and source, so that two secrets do not show that they are equal. */
  readonly #standIns = new Map<string, string>();
  /** Each key that the user has had a secret under, with that secret. A mistyped key must not uncover it. */
  readonly #moved = new Set<string>();

  get isUsed(): boolean {
    return this.#sources.size > 0;
  }

  hide(text: string, secrets: Secrets): string {
    let [shown, reached] = ['', 0];
    for (const { offset, source, at } of this.#find(text, secrets)) {
      const isBlank = source === '""' || source === 'null';
      if (offset < reached || isBlank || this.#sources.has(source)) continue;
      shown += text.slice(reached, offset) + this.#standInFor(at, source, text);
      reached = offset + source.length;
    }
    return shown + text.slice(reached);
  }

  reveal(shown: string): string {
    if (!this.isUsed) return shown;
    for (const { key, source } of pairsIn(shown)) {
      const secret = this.#sources.get(source);
      if (secret !== undefined) this.#moved.add(JSON.stringify([key, secret]));
    }
    return shown.replace(STAND_IN, (each) => this.#sources.get(each) ?? each);
  }

  #find(text: string, secrets: Secrets): Found[] {
    const errors: ParseError[] = [];
    const root = treeOf(text, errors);
    const paths = root?.type === 'object' ? secrets.pathsIn(getNodeValue(root) as Values) : [];
    const byPath = paths.flatMap((at) =>
      (root ? nodesAt(root, at) : []).map(({ offset, length }) => ({
        offset,
        at,
        source: text.slice(offset, offset + length),
      })),
    );
    const hasPath = (offset: number): boolean =>
      root !== undefined &&
      errors.length === 0 &&
      findNodeAtOffset(root, offset)?.offset === offset;
    const byKey = (secrets.keys.size > 0 || this.isUsed ? pairsIn(text) : []).filter(
      ({ key, source, offset }) =>
        this.#moved.has(JSON.stringify([key, source])) ||
        (secrets.keys.has(key) && !hasPath(offset)),
    );
    return [...byPath, ...byKey].sort((a, b) => a.offset - b.offset);
  }

  #standInFor(at: Path, source: string, text: string): string {
    const id = JSON.stringify([at, source]);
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
