import type { CommitListener } from '../../core/wizard/commit.js';
import type { WizardCallbacks } from '../../core/wizard/wizard-callbacks.js';

export type Request = 'next' | 'finish' | 'skip';

/** What the pages of one step have asked of the wizard. */
export class StepCallbacks implements WizardCallbacks {
  backEnabled = true;
  nextEnabled = true;
  finishEnabled = true;
  initialFocus: string | object | undefined;
  request: Request | undefined;
  listeners = new Set<CommitListener>();
  /** Whether the step has been entered again since a listener was added. */
  reentered = false;

  /** `onChange` hears of every assignment. */
  constructor(onChange: () => void) {
    return new Proxy(this, {
      set(target, key, value) {
        if (Reflect.get(target, key) !== value) onChange();
        return Reflect.set(target, key, value);
      },
    });
  }

  next(): void {
    this.request = 'next';
  }

  finish(): void {
    this.request = 'finish';
  }

  skip(): void {
    this.request = 'skip';
  }

  addCommitListener(listener: CommitListener): () => void {
    if (this.reentered) this.listeners.clear();
    this.reentered = false;
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }
}
