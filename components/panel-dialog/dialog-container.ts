import type { TraversableContext } from '../../core/traversal/traversable-context.js';
import { Container } from '../internal/container/container.js';
import type { PageHost } from '../internal/container/page-host.js';
import { Pages } from '../internal/container/pages.js';

/** A container of one page, which is whatever the dialog holds. It always has a draft of its own. */
export class DialogContainer extends Container {
  readonly pages: Pages = new Pages(this, { name: 'content' });
  open = false;
  /** Whether a modeless dialog has exited its pages because the focus is elsewhere. */
  blurred = false;

  /** The containers that stand directly in the dialog. */
  get hosted(): Container[] {
    return [...(this.current?.nested ?? [])];
  }

  override get active(): boolean {
    return this.open && !this.blurred && super.active;
  }

  /** A hosted container fires the events that it would fire alone, and the dialog repeats them. */
  override get speakers(): Container[] {
    return [...this.hosted, this];
  }

  override get dataOwner(): Container {
    return (this.own.own ? undefined : this.hosted.find(({ own }) => own.own)) ?? this;
  }

  reconcile(): void {
    const { pages, current } = this;
    const [node] = pages.tree.roots;
    const host = node && pages.hostOf(node);
    if (host !== current) this.show(host);
  }

  equip(context: TraversableContext, host: PageHost): void {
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
