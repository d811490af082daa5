/** The stored form of a pane's carets, scroll position and folds. */
import type { BasicDocument } from './basic-document.js';
import { snapToGrapheme } from './boundaries.js';
import type { Fold } from './folds.js';
import type { SelectionRange } from './selection.js';

export const VIEW_STATE_VERSION = 1;

/** It counts in lines and rows, so it holds under another font or width. */
export interface ScrollPosition {
  /** The first line in view. */
  readonly line: number;
  /** How many rows of that line are scrolled out of view. It need not be whole. */
  readonly rows: number;
  /** In pixels. */
  readonly left: number;
}

/** What `saveViewState` gives. It is plain JSON. */
export interface ViewState {
  readonly version: typeof VIEW_STATE_VERSION;
  readonly selections: readonly SelectionRange[];
  readonly scroll: ScrollPosition;
  readonly folds: readonly Fold[];
}

function fail(fault: string): never {
  throw new TypeError(`This is not a view state: ${fault}. Pass what saveViewState() gave.`);
}

function numbersOf<Key extends string>(
  value: unknown,
  name: string,
  keys: readonly Key[],
): Record<Key, number> {
  const record = Object(value) as Record<Key, number>;
  const missing = keys.find((key) => !Number.isFinite(record[key]));
  return missing ? fail(`"${name}" lacks the number "${missing}"`) : record;
}

function listOf(value: unknown, name: string): unknown[] {
  return Array.isArray(value) ? value : fail(`"${name}" is not a list`);
}

/** Checks a stored state, and clamps it to a text. A fold that has no lines left is dropped. */
export function fitViewState(stored: unknown, document: BasicDocument): ViewState {
  const state = Object(stored) as Record<keyof ViewState, unknown>;
  if (typeof state.version !== 'number') fail('it has no "version"');
  if (state.version !== VIEW_STATE_VERSION) {
    throw new RangeError(
      `This view state has version ${state.version}; this release reads version ${VIEW_STATE_VERSION}.`,
    );
  }
  const clamp = (value: number, max: number): number =>
    Math.max(0, Math.min(max, Math.trunc(value)));
  const lineOf = (line: number): number => clamp(line, document.lineCount - 1);
  const offsetOf = (offset: number): number =>
    snapToGrapheme(document, clamp(offset, document.length));

  const selections = listOf(state.selections, 'selections')
    .map((each) => numbersOf(each, 'selections', ['anchor', 'head']))
    .map(({ anchor, head }) => ({ anchor: offsetOf(anchor), head: offsetOf(head) }));
  if (selections.length === 0) fail('"selections" is empty');
  const folds = listOf(state.folds, 'folds')
    .map((each) => numbersOf(each, 'folds', ['from', 'to']))
    .map(({ from, to }) => ({ from: lineOf(from), to: lineOf(to) }))
    .filter(({ from, to }) => from < to);
  const { line, rows, left } = numbersOf(state.scroll, 'scroll', ['line', 'rows', 'left']);
  const scroll = { line: lineOf(line), rows: Math.max(0, rows), left: Math.max(0, left) };
  return { version: VIEW_STATE_VERSION, selections, scroll, folds };
}
