import { focusedElement } from '../internal/dom.js';
import { flatLineageOf } from '../internal/flat-tree.js';
import { windowOf } from '../internal/realm.js';
import { InertSurroundings } from './inert-surroundings.js';

interface Layer {
  /** Comes to the top, above `level` others. */
  lead(level: number): void;
  /** Makes way for another. */
  rest(): void;
}

const LAYERS = Symbol.for('panelwork.modal-layers');

/** The open ones, topmost last, in one window, of all copies of the kit. */
function layers(window: Window): Layer[] {
  return ((window as { [LAYERS]?: Layer[] })[LAYERS] ??= []);
}

/** While a modal dialog is in the top layer, another can only be seen and used there too. */
export function isTopLayerTaken(near: Element): boolean {
  const document = near.ownerDocument;
  const aroundFocus = flatLineageOf(focusedElement(near) ?? document.body);
  const isAroundFocus = aroundFocus.some((element) => element.matches('dialog:modal'));
  return isAroundFocus || document.querySelector('dialog:modal') !== null;
}

/** Makes a dialog modal in the page's own stacking order, as `showModal()` does in the top layer. */
export class PageModality implements Layer {
  readonly #host: HTMLElement;
  readonly #frame: HTMLElement;
  /** Those of the window that it was opened in, which the host may have left by the time it stops. */
  readonly #layers: Layer[];
  #surroundings: InertSurroundings | undefined;

  /** `frame` holds the backdrop and the native dialog. */
  constructor(host: HTMLElement, frame: HTMLElement) {
    this.#host = host;
    this.#frame = frame;
    this.#layers = layers(windowOf(host));
  }

  start(): void {
    const open = this.#layers;
    const below = open.at(-1);
    below?.rest();
    this.#frame.classList.add('modal');
    this.lead(open.length);
    open.push(this);
  }

  stop(): void {
    const open = this.#layers;
    if (!open.includes(this)) return;
    const wasTopmost = open.at(-1) === this;
    open.splice(open.indexOf(this), 1);
    this.#frame.classList.remove('modal');
    this.rest();
    if (wasTopmost) open.at(-1)?.lead(open.length - 1);
  }

  lead(level: number): void {
    this.#frame.style.setProperty('--_pw-level', String(level));
    this.#surroundings = new InertSurroundings(this.#host);
  }

  rest(): void {
    this.#surroundings?.release();
    this.#surroundings = undefined;
  }
}
