import { html, nothing, render, type TemplateResult } from 'lit';
import type { TraversableContext } from '../../core/traversal/traversable-context.js';
import type { Traversable } from '../../core/traversal/traversable.js';
import type { WizardCallbacks } from '../../core/wizard/wizard-callbacks.js';
import { toError } from '../internal/events.js';
import { icon } from '../internal/icons.js';
import { adopt } from '../internal/styles/adopt.js';
import { baseStyles } from '../internal/styles/base.styles.js';
import { controlStyles } from '../internal/fields/control.styles.js';
import { frameStyles } from '../internal/styles/frame.styles.js';
import { labelStyles } from '../internal/styles/label.styles.js';
import { styles } from './step-page.styles.js';
import type { UpdateFlow } from './update-flow.js';

/** One step. Its content is in a shadow root, since a wizard's steps stand in the host's light DOM. */
export abstract class StepPage implements Traversable {
  readonly component = document.createElement('div');
  /** Nothing here is worth a question on Cancel. */
  readonly hasStagedChanges = false;
  protected readonly root = this.component.attachShadow({ mode: 'open' });
  protected readonly flow: UpdateFlow;
  protected wizard: WizardCallbacks | undefined;
  protected failure: string | undefined;

  constructor(flow: UpdateFlow) {
    this.flow = flow;
    this.restyle();
  }

  async onEntry(context: TraversableContext): Promise<void> {
    this.wizard = context.wizardCallbacks;
    this.failure = undefined;
    await this.flow.host.start();
    await this.enter?.(context.direction === 'backward');
    this.update();
  }

  async onExit({ direction }: TraversableContext): Promise<void> {
    if (direction === 'backward') this.flow.interrupt();
    else if (direction !== 'focus') await this.leave?.();
  }

  /** Call when the component may have come into another document. */
  restyle(): void {
    adopt(this.root, [baseStyles, labelStyles, frameStyles, controlStyles, styles]);
  }

  update(): void {
    this.restyle();
    render(this.render(), this.root);
  }

  protected enter?(isBackward: boolean): unknown;

  /** Throws a `TraversalError` to refuse. */
  protected leave?(): unknown;

  protected abstract render(): unknown;

  /** Runs something that the user asked for, and shows why it failed. */
  protected async attempt(work: () => unknown): Promise<void> {
    this.failure = undefined;
    try {
      await work();
    } catch (error) {
      this.failure = toError(error).message;
    }
    this.update();
  }

  protected renderFailures(others: readonly string[] = [], title?: string): unknown {
    return [...others, ...(this.failure ? [this.failure] : [])].map(
      (message) =>
        html`<div class="banner" role="alert">
          ${icon('alert')}<span
            >${title ? html`<strong>${title}</strong>` : nothing}${message}</span
          >
        </div>`,
    );
  }
}

export function renderTitle(name: string, version: string, from?: string): TemplateResult {
  // Chromium leaves a space between the two out of the accessible name, so it is inside the first.
  return html`<span class="title"
    ><bdi>${`${name} `}</bdi
    ><span class="note" dir="ltr">${from ? `${from} → ` : ''}${version}</span></span
  >`;
}
