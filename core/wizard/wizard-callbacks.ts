import type { CommitListener } from './commit.js';

/** What a page may ask of the wizard around it. The settings belong to the page's step. */
export interface WizardCallbacks {
  /** False stops the button, the step list, keys and methods alike. */
  backEnabled: boolean;
  nextEnabled: boolean;
  finishEnabled: boolean;
  /** The element, or the name of the field, that gets the focus instead of the heading. */
  initialFocus: string | object | undefined;
  /** Presses Next, once the move under way has ended. */
  next(): void;
  /** Presses Finish, once the move under way has ended. */
  finish(): void;
  /** In `onEntry`: passes over this step, which then is not on the path and gives no answers. */
  skip(): void;
  /**
   * Takes part in Finish if the step is on the path. It lasts until the page is entered again,
   * so add it on each entry. Returns the function that removes the listener.
   */
  addCommitListener(listener: CommitListener): () => void;
}
