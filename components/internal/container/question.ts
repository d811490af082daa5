import { TraversalError } from '../../../core/traversal/traversal-error.js';

export interface Answer {
  /** Names the part of its button. */
  readonly name: string;
  readonly label: string;
  readonly choose: () => unknown;
}

/** A reason to stop that only the user can lift. It is shown as any failure is, with a button for each answer. */
export class Question extends TraversalError {
  readonly answers: readonly Answer[];

  constructor(title: string, message: string, answers: readonly Answer[]) {
    super(message, { title });
    this.answers = answers;
  }
}
