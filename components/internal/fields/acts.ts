/**
 * Watches what the user does, to say when fields may have changed without an event: by a menu that
 * stands outside the page, a Browse button, or the page's own script.
 */
import { isInstance, windowOf } from '../realm.js';

/** A script may answer a click late. The fields are looked at again after each of these pauses, in ms. */
const PAUSES = [0, 50, 100, 200, 400, 800, 1600];

const WATCHED = [
  'pointerdown',
  'pointerover',
  'click',
  'keydown',
  'keyup',
  'input',
  'change',
  'focusin',
];

export interface ActOwner {
  /** The user is about to do something on the page. */
  acting(event: Event): void;
  /** Fields may have changed. `isLate` is set when no event of the user's is under way. */
  look(isLate: boolean): void;
}

export class Acts {
  /** What the user last pressed on the page, and the elements around it. */
  pressed: readonly EventTarget[] = [];
  readonly #owner: ActOwner;
  #watching: AbortController | undefined;
  /** The one that is watched. The page may be moved to another. */
  #document: Document | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #pauses: number[] = [];
  #hasTyped = false;
  #isPressing = false;

  constructor(owner: ActOwner) {
    this.#owner = owner;
  }

  /** Whether the user has acted on the page since it was entered. */
  get begun(): boolean {
    return this.#watching !== undefined;
  }

  /** The same, while the click on it has yet to take effect. */
  get justPressed(): readonly EventTarget[] {
    return this.#isPressing ? this.pressed : [];
  }

  listen(root: EventTarget, signal: AbortSignal): void {
    for (const type of ['pointerdown', 'keydown', 'click']) {
      root.addEventListener(type, this.#onAct, { capture: true, signal });
    }
  }

  begin(event: Event): void {
    this.#owner.acting(event);
    if (event.type === 'input') this.#hasTyped = true;
    const { document } = isInstance(event.target, Node) ? windowOf(event.target) : window;
    if (this.#watching && document === this.#document) return;
    this.#watching?.abort();
    this.#document = document;
    this.#watching = new AbortController();
    const options = { capture: true, passive: true, signal: this.#watching.signal };
    for (const type of WATCHED) document.addEventListener(type, this.#onAnything, options);
    // This one has passed the document already.
    if (event.type === 'click' || event.type === 'change') this.#onAnything(event);
  }

  end(): void {
    this.#watching?.abort();
    this.#watching = this.#document = undefined;
    this.pressed = [];
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  readonly #onAct = (event: Event): void => {
    // The kit itself fires a plain click, to tell React of a tick.
    if (!isInstance(event, UIEvent)) return;
    this.pressed = event.composedPath();
    this.#isPressing = true;
    this.begin(event);
  };

  readonly #onAnything = (event: Event): void => {
    const { type } = event;
    if (type === 'keydown' || type === 'input') this.#hasTyped = type === 'input';
    const closes = type === 'keydown' && /^(Enter|Escape)$/.test((event as KeyboardEvent).key);
    // Typing has to cost the same however many fields there are.
    const isTyping = type === 'keydown' || type === 'input' || (type === 'keyup' && this.#hasTyped);
    // A button or a dialog is about to ask whether there are edits.
    if (type === 'pointerdown' || closes) this.#owner.look(false);
    else if (!isTyping) this.#lookAfter(type === 'click' ? PAUSES : [0]);
  };

  #lookAfter(pauses: readonly number[]): void {
    clearTimeout(this.#timer);
    const pending = this.#timer === undefined ? [] : this.#pauses;
    const [pause, ...rest] = pauses.length > 1 ? pauses : [...pauses, ...pending];
    this.#pauses = rest;
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.#isPressing = false;
      if (rest.length > 0) this.#lookAfter(rest);
      this.#owner.look(true);
    }, pause);
  }
}
