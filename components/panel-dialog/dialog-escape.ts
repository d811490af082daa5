/**
 * Escape closes only the innermost thing. Listeners say that they used the key by preventing its default,
 * and open lists and popovers can be seen. A close watcher cannot, so where browsers have those, a modal
 * dialog waits in their line with a watcher of its own. The native dialog's would not do: when the
 * browser closes several at once, that one cannot refuse.
 */
import { focusedElement } from '../internal/dom.js';
import { flatDescendantsOf } from '../internal/flat-tree.js';
import { EXPANDED_CONTROL, isForInputMethod, OPEN_POPOVER } from '../internal/keys/claims.js';
import { takeLast } from '../internal/keys/last-turn.js';
import { isInstance, type Realm, windowOf } from '../internal/realm.js';

interface Watcher extends EventTarget {
  destroy(): void;
}

type WatchingWindow = Realm & { CloseWatcher: new () => Watcher };

const canWatch = (): boolean =>
  'CloseWatcher' in window && 'closedBy' in HTMLDialogElement.prototype;

/** The controls that have had an Escape and are still expanded, as one with a list that never closes is. */
const unmoved = new WeakSet<Element>();

function offerEscape(control: Element): void {
  unmoved.add(control);
  const observer = new MutationObserver(() => {
    unmoved.delete(control);
    observer.disconnect();
  });
  observer.observe(control, { attributeFilter: ['aria-expanded'] });
}

/** Whether something is open that this Escape is for. */
function yieldsToPopup(dialog: HTMLDialogElement, event: KeyboardEvent): boolean {
  const path = event.composedPath();
  const inside = flatDescendantsOf(dialog);
  const controls = inside.filter(
    (each) => each.matches(EXPANDED_CONTROL) && each.getClientRects().length && !unmoved.has(each),
  );
  controls.forEach(offerEscape);
  return (
    controls.length > 0 ||
    inside.some((each) => each.matches(OPEN_POPOVER)) ||
    [...dialog.ownerDocument.querySelectorAll(OPEN_POPOVER)].some(
      (popover) => !path.includes(popover),
    )
  );
}

function innermostDialogOf(event: Event): EventTarget | undefined {
  return event.composedPath().find((node) => isInstance(node, HTMLDialogElement));
}

/** Tells which close requests, such as Escape or a phone's Back, are meant for one open dialog. */
export class DialogEscape {
  readonly #dialog: HTMLDialogElement;
  readonly #isModal: boolean;
  readonly #requestCancel: () => void;
  readonly #listening = new AbortController();
  #watcher: Watcher | undefined;
  /** The Escape that is being handled, for as long as it is not known to be the dialog's. */
  #foreignKey: KeyboardEvent | undefined;

  constructor(dialog: HTMLDialogElement, isModal: boolean, requestCancel: () => void) {
    this.#dialog = dialog;
    this.#isModal = isModal;
    this.#requestCancel = requestCancel;
    const { signal } = this.#listening;
    const early = { signal, capture: true };
    windowOf(dialog).addEventListener('keydown', this.#onAnyKey, early);
    windowOf(dialog).addEventListener('keyup', this.#onKeyUp, early);
    dialog.addEventListener('keydown', this.#onKeyDown, early);
    dialog.addEventListener('pointerdown', this.#onUse, early);
    dialog.addEventListener('cancel', this.#onNativeCancel, { signal });
    if (canWatch()) dialog.setAttribute('closedby', 'none');
    this.#watch();
  }

  dispose(): void {
    this.#listening.abort();
    this.#watcher?.destroy();
  }

  #watch(): void {
    if (this.#watcher || !this.#isModal || !canWatch()) return;
    this.#watcher = new (windowOf(this.#dialog) as WatchingWindow).CloseWatcher();
    this.#watcher.addEventListener('close', () => {
      this.#watcher = undefined;
      // To watch again at once would jump the line, ahead of a dialog above this one.
      if (this.#foreignKey) return;
      this.#watch();
      this.#requestCancel();
    });
  }

  #consider(event: KeyboardEvent): void {
    if (isForInputMethod(event) || yieldsToPopup(this.#dialog, event)) return;
    // The browser makes no close request of a script's event, or of a key that clears a search field.
    const [target] = event.composedPath();
    const isInSearch = isInstance(target, HTMLInputElement) && target.type === 'search';
    const reachesWatchers = event.isTrusted && !(isInSearch && target.value !== '');
    takeLast(event, () => {
      if (this.#listening.signal.aborted) return;
      this.#foreignKey = undefined;
      if (this.#watcher && reachesWatchers && !event.repeat) return;
      event.preventDefault();
      if (!event.repeat) this.#requestCancel();
    });
  }

  readonly #onAnyKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    this.#foreignKey = event;
    if (!this.#isModal || event.target !== this.#dialog.ownerDocument.body) return;
    // The focus was lost with its element. Of the modal dialogs, only the topmost can take it.
    this.#dialog.focus();
    if (focusedElement(this.#dialog) === this.#dialog) this.#consider(event);
  };

  /** Safari makes its close request some time after the keydown. */
  readonly #onKeyUp = (): void => {
    const key = this.#foreignKey;
    if (!key) return;
    setTimeout(() => {
      if (this.#foreignKey === key) this.#foreignKey = undefined;
    });
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') this.#onUse(event);
    else if (innermostDialogOf(event) === this.#dialog) this.#consider(event);
  };

  readonly #onUse = (event: Event): void => {
    if (innermostDialogOf(event) === this.#dialog) this.#watch();
  };

  readonly #onNativeCancel = (event: Event): void => {
    // A file input fires a bubbling event of the same name.
    if (event.target !== this.#dialog) return;
    event.preventDefault();
    if (!this.#foreignKey) this.#requestCancel();
  };
}
