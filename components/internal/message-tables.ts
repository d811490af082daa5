/**
 * Each family of tags registers a table of its words, so that none loads another's. The tables are kept
 * on the global object, where a replacement reaches those of every copy of the kit.
 */
import { Signal, type Source } from '../../core/namespace/signal.js';

type Words = Record<string, unknown>;

/** Other releases read this too, so its members only ever grow. */
interface Registry {
  /** The English of each table in use. */
  readonly tables: Map<Words, Readonly<Words>>;
  readonly changed: Signal;
  replacements: Readonly<Words>;
}

function registry(): Registry {
  const shared = globalThis as Record<symbol, Registry | undefined>;
  return (shared[Symbol.for('panelwork.messages')] ??= {
    tables: new Map(),
    changed: new Signal(),
    replacements: {},
  });
}

function fill(table: Words, english: Readonly<Words>): void {
  const { replacements } = registry();
  for (const [key, original] of Object.entries(english)) {
    // In another release, a message may be text where here it is a function.
    table[key] = typeof replacements[key] === typeof original ? replacements[key] : original;
  }
}

/** A table of `english` that has the replacements, those made already and those to come. */
export function registerMessages<T extends Words>(english: T): T {
  const table = { ...english };
  registry().tables.set(table, english);
  fill(table, english);
  return table;
}

/** One table with the words of all `tables`, which are registered ones. */
export function joinMessages<T extends Words>(...tables: Partial<T>[]): T {
  const english = tables.map((table) => registry().tables.get(table));
  return registerMessages(Object.assign({}, ...english) as T);
}

/** Changes every table in place. A word that is not among the `replacements` is English again. */
export function replaceMessages(replacements: Readonly<Words>): void {
  const shared = registry();
  shared.replacements = { ...replacements };
  for (const [table, english] of shared.tables) fill(table, english);
  shared.changed.emit();
}

/** Tells when the words in the tables have been replaced. */
export const messagesChanged: { readonly subscribe: Source } = {
  subscribe: (listener) => registry().changed.subscribe(listener),
};
