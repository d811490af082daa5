import { equal, isPlainObject, valueAt, type Values } from '../namespace/values.js';
import { stepOf, type FSM } from './fsm.js';
import { validLength } from './trail.js';

export const VERSION = 2;

/** One visit to a step. `round` tells the rounds of a loop apart. */
export interface VisitId {
  readonly step: string;
  readonly round: number;
}

export function nameOf({ step, round }: VisitId): string {
  return `${String(round)} ${step}`;
}

export interface Answer extends VisitId {
  /** For an answer given in a nested container: its position in the step, its page, and so on. */
  readonly within: readonly unknown[];
  /** The key, then the properties that lead to the value. */
  readonly key: readonly [string, ...string[]];
  /** Absent for a removal. */
  readonly value?: unknown;
  /** For an array, the one that it was made from. */
  readonly over?: unknown;
}

/** The state of a wizard as JSON data. Store it as it is, and hand it to `restore`. */
export interface WizardSnapshot {
  readonly version: 1 | 2;
  /** Where each step leads, to notice a machine that has changed. */
  readonly machine: Readonly<Record<string, unknown>>;
  readonly path: readonly { readonly step: string; readonly skipped?: boolean }[];
  /** Including those on abandoned branches. Of two for one key, the later one is the newer. */
  readonly answers: readonly Answer[];
  /** The visits with answers that were left out. Version 1 does not have it. */
  readonly askAgain?: readonly VisitId[];
}

/** The structure of a machine, without its labels or the order of its steps. */
export function outline(machine: FSM): WizardSnapshot['machine'] {
  return Object.fromEntries(
    machine.steps.map(({ name, next, final, branchOn, transitions }) => [
      name,
      {
        next: next ?? null,
        final,
        branchOn: branchOn ?? null,
        on: Object.fromEntries(transitions),
      },
    ]),
  );
}

/** A step that is not the same in both outlines. */
function changedStep(a: object, b: object): string | undefined {
  return Object.keys({ ...a, ...b }).find((name) => !equal(valueAt(a, [name]), valueAt(b, [name])));
}

function refuse(cause: string): never {
  throw new Error(`The snapshot cannot be restored: ${cause}.`);
}

function isListOf(list: unknown, isValid: (item: unknown) => unknown): list is unknown[] {
  return Array.isArray(list) && list.every(isValid);
}

/** Checks a snapshot, or its JSON text, against `machine`. Throws with the cause. */
export function readSnapshot(input: unknown, machine: FSM): Required<WizardSnapshot> {
  let data: unknown;
  try {
    // Through text either way, so that the wizard shares no object with the caller.
    data = JSON.parse(typeof input === 'string' ? input.trim() : JSON.stringify(input));
  } catch (error) {
    refuse(`it is damaged (${String(error)})`);
  }
  const { version, machine: known, path, answers, askAgain } = Object(data) as Values;
  if (typeof version === 'number' && version > VERSION)
    refuse(`its version, ${version}, is later than ${VERSION}`);
  const expect = (part: string, isValid: unknown): unknown =>
    isValid || refuse(`its ${part} is damaged or missing`);
  expect('version', version === 1 || version === VERSION);
  expect('machine', isPlainObject(known));
  const changed = changedStep(known as object, outline(machine));
  if (changed !== undefined) refuse(`the wizard's step "${changed}" has changed`);
  const visits = isListOf(path, isPlainObject) ? (path as Values[]) : [];
  const isWhole = validLength(machine, visits) === visits.length;
  expect('path', isWhole && !(visits.at(-1) ?? { skipped: true }).skipped);
  const isVisit = (item: unknown): unknown => {
    const { step, round } = Object(item) as Values;
    return stepOf(machine, step) && Number.isInteger(round);
  };
  const isAnswer = (item: unknown): unknown => {
    const { within, key } = Object(item) as Values;
    return (
      isVisit(item) &&
      Array.isArray(within) &&
      isListOf(key, (part) => typeof part === 'string') &&
      key.length
    );
  };
  expect('list of answers', isListOf(answers, isAnswer));
  const visitsToAsk = version === 1 ? [] : askAgain;
  expect('list of steps to ask again', isListOf(visitsToAsk, isVisit));
  return { ...(data as WizardSnapshot), askAgain: visitsToAsk as VisitId[] };
}
