import type { EditingModel } from '../../../core/text/editing-model.js';
import type { Awaitable } from '../../../core/traversal/awaitable.js';
import type { Action, Actions } from '../actions/actions.js';
import type { Added, Containment, Owner } from '../plugin-manager.js';
import type { EditorView } from './editor-view.js';
import { createPopover, hide, showAt, type Point } from '../../internal/popups/popover.js';
import { PopupMenu, type MenuItem } from './popup-menu.js';
import { fromPointer } from '../../internal/popups/screen-box.js';

const HOVER_MS = 400;
const FEEDBACK_MS = 4000;

// The public types of these names, for a pane of any type.
interface ToolTipProvider<Pane> {
  getToolTipText(editor: Pane, offset: number): Awaitable<string | Node | undefined>;
}

interface PopupItem<Pane> extends MenuItem {
  readonly action: string | Action<Pane>;
}

interface PopupManager<Pane> {
  showPopup(editor: Pane, offset: number): readonly PopupItem<Pane>[] | undefined;
}

interface FeedbackManager<Pane> {
  showFeedback(editor: Pane, message: string): void;
}

export interface OverlaysHost<Pane> {
  readonly pane: Pane;
  readonly model: Pick<EditingModel, 'document' | 'caret'>;
  readonly view: Pick<EditorView, 'surface' | 'viewport' | 'geometry' | 'isShown'>;
  readonly plugins: Containment;
  readonly actions: Pick<Actions<Pane>, 'invoke'>;
}

/** Tooltips, the context menu and feedback. Of several providers, the newest is the one in use. */
export class Overlays<Pane extends HTMLElement> {
  readonly toolTipProviders: Added<ToolTipProvider<Pane>>[] = [];
  readonly popupManagers: Added<PopupManager<Pane>>[] = [];
  readonly feedbackManagers: Added<FeedbackManager<Pane>>[] = [];
  readonly #host: OverlaysHost<Pane>;
  readonly #toolTip = createPopover('tooltip', 'tooltip');
  readonly #bubble = createPopover('feedback', 'alert');
  readonly #menu = new PopupMenu(() => this.#host.pane.focus());
  #hoverTimer: ReturnType<typeof setTimeout> | undefined;
  #bubbleTimer: ReturnType<typeof setTimeout> | undefined;
  /** Goes up when a tooltip that is on its way is no longer wanted. */
  #turn = 0;

  constructor(host: OverlaysHost<Pane>) {
    this.#host = host;
    const text = host.view.surface.element;
    text.addEventListener('mousemove', (event) => this.#onHover(event));
    text.addEventListener('contextmenu', (event) => this.#onContextMenu(event));
    for (const type of ['mousedown', 'blur']) text.addEventListener(type, () => this.hideToolTip());
    for (const type of ['mousedown', 'keydown', 'blur'])
      text.addEventListener(type, () => hide(this.#bubble), true);
    for (const element of [text, this.#toolTip]) {
      element.addEventListener('mouseleave', ({ relatedTarget }) => {
        if (relatedTarget !== this.#toolTip) this.hideToolTip();
      });
    }
  }

  get elements(): HTMLElement[] {
    return [this.#toolTip, this.#bubble, this.#menu.element];
  }

  async showToolTip(offset: number): Promise<boolean> {
    const { plugins, pane, view } = this.#host;
    const [provider] = this.toolTipProviders;
    const turn = ++this.#turn;
    try {
      const content = await plugins.guard(provider?.owner, () =>
        provider?.value.getToolTipText(pane, offset),
      );
      const point = turn === this.#turn && content ? view.geometry.pointAt(offset) : undefined;
      if (!point || !content) return false;
      this.#toolTip.replaceChildren(content);
      showAt(this.#toolTip, point, view.geometry.rowOnScreen / 2);
      return true;
    } catch (error) {
      plugins.fail(provider?.owner, error);
      return false;
    }
  }

  /** Returns whether one was shown. */
  hideToolTip(): boolean {
    this.#turn++;
    clearTimeout(this.#hoverTimer);
    return hide(this.#toolTip);
  }

  /** Without a `point`, it opens below the text at `offset`. */
  showMenu(items: readonly PopupItem<Pane>[], offset: number, point?: Point, owner?: Owner): void {
    const { plugins, pane, view, actions } = this.#host;
    const { x, y } = view.geometry.pointAt(offset) ?? pane.getBoundingClientRect();
    if (items.length === 0 || !view.isShown) return;
    this.hideToolTip();
    this.#menu.show(items, point ?? { x, y: y + view.geometry.rowOnScreen / 2 }, ({ action }) => {
      const result = plugins.guard(owner, () =>
        typeof action === 'string' ? actions.invoke(action) : action(pane, offset),
      );
      Promise.resolve(result).catch((error: unknown) => plugins.fail(owner, error));
    });
  }

  showFeedback(message: string): void {
    const { plugins, pane } = this.#host;
    const [manager] = this.feedbackManagers;
    if (manager) plugins.guard(manager.owner, () => manager.value.showFeedback(pane, message));
    else this.showBubble(message, false);
  }

  showBubble(message: string, isError: boolean): void {
    const { view, model, pane } = this.#host;
    // A failure may come in the middle of a repaint, when nothing can be measured.
    queueMicrotask(() => {
      if (view.viewport.height === 0 || !pane.isConnected) return;
      const box = view.viewport.scroller.getBoundingClientRect();
      const caret = view.geometry.pointAt(model.caret) ?? box;
      const point: Point = {
        x: Math.max(box.left, Math.min(caret.x, box.right)),
        y: Math.max(box.top, Math.min(caret.y, box.bottom)),
      };
      this.#bubble.textContent = message;
      this.#bubble.classList.toggle('failure', isError);
      showAt(this.#bubble, point, view.geometry.rowOnScreen / 2 + 2);
      clearTimeout(this.#bubbleTimer);
      this.#bubbleTimer = setTimeout(() => hide(this.#bubble), FEEDBACK_MS);
    });
  }

  stop(): void {
    this.hideToolTip();
    clearTimeout(this.#bubbleTimer);
  }

  #onHover({ clientX, clientY, buttons }: MouseEvent): void {
    if (this.toolTipProviders.length === 0 || buttons) return;
    clearTimeout(this.#hoverTimer);
    this.#hoverTimer = setTimeout(() => {
      const { view, model } = this.#host;
      const nearest = view.geometry.offsetAt(clientX, clientY);
      const { document } = model;
      const line = document.getLineFromOffset(nearest);
      // The nearest caret position may be after the character that the pointer is on.
      const isPast =
        (view.geometry.pointAt(nearest)?.x ?? 0) >
          fromPointer(this.#host.pane, { x: clientX, y: clientY }).x &&
        nearest > document.getLineStartOffset(line);
      const offset = isPast ? nearest - 1 : nearest;
      this.hideToolTip();
      if (offset < document.lineTextEnd(line)) void this.showToolTip(offset);
    }, HOVER_MS);
  }

  #onContextMenu(event: MouseEvent): void {
    const { plugins, pane, view, model } = this.#host;
    const [manager] = this.popupManagers;
    if (!manager) return;
    const byKey = event.button !== 2;
    const offset = byKey ? model.caret : view.geometry.offsetAt(event.clientX, event.clientY);
    const items = plugins.guard(manager.owner, () => manager.value.showPopup(pane, offset));
    if (!items?.length) return;
    event.preventDefault();
    const point = fromPointer(pane, event);
    this.showMenu(items, offset, byKey ? undefined : point, manager.owner);
  }
}
