export interface TraversalErrorOptions extends ErrorOptions {
  /** A heading for the message. */
  title?: string | undefined;
  /** The help topic that explains the problem. */
  helpId?: string | undefined;
  /** The field at fault, by name or as an element. It gets the focus and the message. */
  field?: string | object | undefined;
}

/** Thrown from `onExit` to keep the user on a page. It is a refusal, not a failure. */
export class TraversalError extends Error {
  override readonly name = 'TraversalError';
  readonly title: string | undefined;
  readonly helpId: string | undefined;
  readonly field: string | object | undefined;

  constructor(message: string, options: TraversalErrorOptions = {}) {
    super(message, options);
    this.title = options.title;
    this.helpId = options.helpId;
    this.field = options.field;
  }
}

/** Goes by name, since the error may come from another copy of the kit. */
export function isTraversalError(error: unknown): error is TraversalError {
  return error instanceof Error && error.name === 'TraversalError';
}
