/**
 * Shows JSON text with a stand-in for each secret, and puts the secrets back into what the user has typed.
 * Each has a stand-in of its own, so the user can move it. It is put back only where it would be masked again.
 */
import {
  findNodeAtOffset,
  getLocation,
  getNodeValue,
  parseTree,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import { groupBy } from '../group-by.js';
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

/** The nodes at `paths`, in one pass over each object or list. A key that is there twice gives two. */
function nodesAt(node: Node, paths: readonly Path[], depth = 0): { node: Node; at: Path }[] {
  const byStep = groupBy<Path, unknown>(paths, (at) => at[depth]);
  const here = (byStep.get(undefined) ?? []).map((at) => ({ node, at }));
  const inner = (node.children ?? []).flatMap((child, index) => {
    const [name, value] =
      node.type === 'array' ? [{ value: index }, child] : (child.children ?? []);
    const below = name && byStep.get(name.value);
    return below && value ? nodesAt(value, below, depth + 1) : [];
  });
  return [...here, ...inner];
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
  /** For a stand-in that was made in broken text, its key. The mended text may show that it hides no secret. */
  readonly #guessedKeys = new Map<string, Path[number] | undefined>();
  readonly #storedTexts: () => readonly string[];

  /** Dots that any of `storedTexts` holds as a value of its own are not used as a stand-in. */
  constructor(storedTexts: () => readonly string[]) {
    this.#storedTexts = storedTexts;
  }

  get isUsed(): boolean {
    return this.#sources.size > 0;
  }

  hide(text: string, secrets: Secrets): string {
    const { found, isBroken } = this.#find(text, secrets);
    const taken = found.length > 0 ? [text, ...this.#storedTexts()].join() : '';
    let [shown, reached] = ['', 0];
    for (const { offset, source, at } of found) {
      const isBlank = source === '""' || source === 'null';
      if (offset < reached || isBlank || this.#sources.has(source)) continue;
      const standIn = this.#standInFor(at, source, taken);
      if (isBroken && !this.#sources.has(standIn)) this.#guessedKeys.set(standIn, at.at(-1));
      this.#sources.set(standIn, source);
      shown += text.slice(reached, offset) + standIn;
      reached = offset + source.length;
    }
    return shown + text.slice(reached);
  }

  reveal(shown: string, secrets: Secrets): string {
    if (!this.isUsed) return shown;
    const sourceOf = (standIn: string): string => this.#sources.get(standIn) ?? standIn;
    // Which form a value has, and so where its secrets are, may depend on the secrets themselves.
    const { found } = this.#find(shown.replace(STAND_IN, sourceOf), secrets);
    const guesses = (this.#guessedKeys.size > 0 ? pairsIn(shown) : []).filter(
      ({ key, source }) => this.#guessedKeys.get(source) === key,
    );
    const guessedAt = new Set(guesses.map(({ offset }) => offset));
    // The stand-ins and `found` are both in the order of the text, so one pass serves.
    let [growth, next, maskedUpTo] = [0, 0, 0];
    return shown.replace(STAND_IN, (standIn, offset: number) => {
      const start = offset + growth;
      growth += sourceOf(standIn).length - standIn.length;
      for (let each = found[next]; each && each.offset <= start; each = found[++next])
        maskedUpTo = Math.max(maskedUpTo, each.offset + each.source.length);
      return start < maskedUpTo || guessedAt.has(offset) ? sourceOf(standIn) : standIn;
    });
  }

  /** Where `reveal` has left a stand-in in `text`. Saving it would lose its secret. */
  strayIn(text: string): Path | undefined {
    const stray = [...text.matchAll(STAND_IN)].find(([each]) => this.#sources.has(each));
    return stray && getLocation(text, stray.index + 1).path.filter((step) => step !== '');
  }

  #find(text: string, secrets: Secrets): { found: Found[]; isBroken: boolean } {
    const errors: ParseError[] = [];
    const root = treeOf(text, errors);
    const paths = root?.type === 'object' ? secrets.pathsIn(getNodeValue(root) as Values) : [];
    const byPath = (root ? nodesAt(root, paths) : []).map(({ node: { offset, length }, at }) => ({
      offset,
      at,
      source: text.slice(offset, offset + length),
    }));
    const hasPath = (offset: number): boolean =>
      root !== undefined &&
      errors.length === 0 &&
      findNodeAtOffset(root, offset)?.offset === offset;
    const byKey = (secrets.keys.size > 0 ? pairsIn(text) : []).filter(
      ({ key, offset }) => secrets.keys.has(key) && !hasPath(offset),
    );
    const found = [...byPath, ...byKey].sort((a, b) => a.offset - b.offset);
    return { found, isBroken: root === undefined || errors.length > 0 };
  }

  #standInFor(at: Path, source: string, taken: string): string {
    const id = JSON.stringify([at, source]);
    let standIn = this.#standIns.get(id);
    for (let count = this.#sources.size + 1; standIn === undefined; count++) {
      const next = `"${maskFor(count)}"`;
      if (!this.#sources.has(next) && !taken.includes(next)) standIn = next;
    }
    this.#standIns.set(id, standIn);
    return standIn;
  }
}
