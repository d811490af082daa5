import type { Step } from './step.js';

/** A wizard's state machine, as `FSMBuilder` makes it. */
export interface FSM {
  /** The first one is where the wizard starts. */
  readonly steps: readonly Readonly<Step>[];
}

const indexes = new WeakMap<FSM, Map<unknown, Readonly<Step>>>();

export function stepOf(machine: FSM | undefined, name: unknown): Readonly<Step> | undefined {
  if (!machine) return undefined;
  if (!indexes.has(machine)) {
    indexes.set(machine, new Map(machine.steps.map((step) => [step.name, step])));
  }
  return indexes.get(machine)?.get(name);
}

/** Every step that `step` can lead to. */
export function exitsOf({ transitions, next }: Readonly<Step>): string[] {
  return [...transitions.map(([, to]) => to), ...(next ? [next] : [])];
}

/** Where a transition leads. Numbers and booleans match by their text. */
export function follow({ transitions, next }: Readonly<Step>, taken: unknown): string | undefined {
  const text = /string|number|boolean/.test(typeof taken) && String(taken);
  return transitions.find(([name]) => name === text)?.[1] ?? next;
}

/** Throws, naming the state, unless every state can be reached and can reach a final one. */
export function machineOf(steps: FSM['steps']): FSM {
  if (steps.length === 0) throw new Error('A wizard needs a step.');
  const byName = new Map<string, Readonly<Step>>();
  const refuse = (name: string, fault: string): never => {
    throw new Error(`The step "${name}" ${fault}.`);
  };
  for (const step of steps) {
    if (!step.name) refuse('', 'needs a name or a label');
    if (byName.has(step.name)) refuse(step.name, 'is a duplicate. Rename it');
    byName.set(step.name, step);
  }
  const sources = new Map(steps.map(({ name }) => [name, [] as string[]]));
  for (const step of steps) {
    if (new Map(step.transitions).size < step.transitions.length) {
      refuse(step.name, 'has a duplicate transition');
    }
    for (const to of exitsOf(step)) {
      (sources.get(to) ?? refuse(step.name, `leads to an unknown step, "${to}"`)).push(step.name);
    }
  }
  const requireAll = (from: typeof steps, on: (name: string) => string[], fault: string): void => {
    const found = new Set(from.map(({ name }) => name));
    for (const name of found) for (const other of on(name)) found.add(other);
    const lost = steps.filter(({ name }) => !found.has(name)).map(({ name }) => name);
    if (lost.length > 0) refuse(lost.join('", "'), fault);
  };
  const exits = (name: string): string[] => exitsOf(byName.get(name) as Step);
  requireAll(steps.slice(0, 1), exits, 'is unreachable from the first step');
  const finals = steps.filter((step) => step.final);
  requireAll(finals, (name) => sources.get(name) ?? [], 'cannot reach a final step');
  return { steps };
}
