import { machineOf, type FSM } from './fsm.js';
import { copyStep, linkRow, type StepList } from './step-row.js';
import type { Step, StepDescriptor } from './step.js';

/** Builds a wizard's machine, from a row of steps, from single states, or from both. */
export class FSMBuilder {
  readonly #steps: Step[];

  /** In `steps`, one without `next` or `final` leads to the following one, and the last is final. */
  constructor(steps: StepList = []) {
    this.#steps = linkRow(steps);
  }

  /** Adds a state with only the exits that it names. The first state is the start. */
  addState(step: Step | StepDescriptor): this {
    this.#steps.push(copyStep(step));
    return this;
  }

  /** Adds a named transition or, without a name, sets the default one. */
  addTransition(from: string, to: string, transition?: string): this {
    const step = this.#steps.find(({ name }) => name === from);
    if (!step) throw new Error(`Add the step "${from}" before its transitions.`);
    if (transition === undefined) step.next = to;
    else step.transitions.push([transition, to]);
    return this;
  }

  /** Throws, naming the state, if the machine is broken. */
  build(): FSM {
    return machineOf(this.#steps.map(copyStep));
  }
}
