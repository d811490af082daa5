import type { ReactiveElement } from 'lit';
import type { Values } from '../../core/namespace/values.js';
import type { TraversableContext } from '../../core/traversal/traversable-context.js';
import { Container, type Page } from '../internal/container/container.js';
import { Pages } from '../internal/container/pages.js';

/** What the container asks of the window around it. */
export interface DialogWindow {
  close(values?: Values): void;
  requestCancel(): void;
}

/** A container of one page, which is whatever the dialog holds. It always has a draft of its own. */
export class DialogContainer extends Container {
  readonly kind = 'dialog';
  readonly pages: Pages<Container> = new Pages<Container>(this, { name: 'content' });
  open = false;
  /** Whether a modeless dialog has exited its pages because the focus is elsewhere. */
  blurred = false;
  readonly #window: DialogWindow;

  constructor(element: ReactiveElement, window: DialogWindow) {
    super(element);
    this.#window = window;
  }

  /** The containers that stand directly in the dialog. */
  get hosted(): Container[] {
    return [...(this.current?.nested ?? [])];
  }

  override get active(): boolean {
    return this.open && !this.blurred && super.active;
  }

  /** A hosted container fires the events that it would fire alone, and the dialog repeats them. */
  override get announcers(): Container[] {
    return [...this.hosted, this];
  }

  override get dataOwner(): Container {
    return [this, ...this.hosted].find(({ data }) => data.isOwn) ?? this;
  }

  reconcile(): void {
    const { pages, current } = this;
    const [node] = pages.tree.roots;
    const host = node && pages.hostOf(node);
    if (host !== current) this.show(host);
  }

  override ended(values?: Values): void {
    this.#window.close(values);
  }

  override requestCancel(): void {
    this.#window.requestCancel();
  }

  override equip(context: TraversableContext, host: Page): void {
    context.dialogCallbacks = {
      get okEnabled(): boolean {
        return host.okEnabled;
      },
      set okEnabled(enabled: boolean) {
        host.okEnabled = enabled;
        host.container.session.update();
      },
    };
  }

  protected override findParent(): undefined {
    return undefined;
  }
}
