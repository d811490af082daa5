import { isList } from '../../../core/files/json-values.js';
import { isKin, sourcesOf } from '../../../core/namespace/lineage.js';
import type { Field } from './field.js';
import { Scratch } from './scratch.js';

const drawn = new WeakMap<Scratch, unknown>();

/**
 * Keeps each item's controls, with the focus and the typed text, when the host adds or removes items above
 * it. The user's own moves give a list that is kin, and the controls have followed those already.
 */
export function followItems({ scratch, value, editing }: Field): void {
  const before = drawn.get(scratch);
  drawn.set(scratch, value);
  if (!editing.moves || !isList(value) || !isList(before)) return;
  if (value === before || isKin(value, before)) return;
  const controls = scratch.items;
  scratch.items = sourcesOf(value, before).map((at) => controls[at ?? -1] ?? new Scratch());
}
