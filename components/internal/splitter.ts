import { html, type ReactiveElement, type TemplateResult } from 'lit';
import { isRightToLeft, logicalKey } from './dom.js';

const MIN = 15;
const MAX = 70;
const STEP = 2;

/** A handle that resizes the element before it, as a share of their parent. */
export class Splitter {
  readonly #host: ReactiveElement;
  readonly #vertical: boolean;
  readonly #controls: string;
  /** Percent. Until the user moves the handle, the style sheet decides. */
  #share: number | undefined;

  /** `controls` is the id of the element that it resizes. */
  constructor(host: ReactiveElement, orientation: 'vertical' | 'horizontal', controls: string) {
    this.#host = host;
    this.#vertical = orientation === 'vertical';
    this.#controls = controls;
  }

  render(label: string): TemplateResult {
    return html`<div
      class="splitter"
      part="splitter"
      role="separator"
      tabindex="0"
      aria-label=${label}
      aria-controls=${this.#controls}
      aria-orientation=${this.#vertical ? 'vertical' : 'horizontal'}
      aria-valuemin=${MIN}
      aria-valuemax=${MAX}
      aria-valuenow=${Math.round(this.#share ?? (this.#vertical ? 30 : 50))}
      @focus=${this.#onFocus}
      @keydown=${this.#onKeyDown}
      @pointerdown=${this.#onPointerDown}
      @pointermove=${this.#onPointerMove}
    ></div>`;
  }

  /** How far along its parent a point is, in percent. */
  #shareAt(handle: Element, { x, y }: { x: number; y: number }): number {
    const box = (handle.parentElement ?? handle).getBoundingClientRect();
    if (!this.#vertical) return (100 * (y - box.top)) / box.height;
    return (100 * (isRightToLeft(handle) ? box.right - x : x - box.left)) / box.width;
  }

  #resize(handle: Element, share: number): void {
    this.#share = Math.max(MIN, Math.min(MAX, share));
    const pane = handle.previousElementSibling as HTMLElement;
    pane.style.setProperty('--_pw-share', `${String(this.#share)}%`);
    this.#host.requestUpdate();
  }

  readonly #onFocus = (event: Event): void => {
    const handle = event.target as Element;
    this.#share = this.#shareAt(handle, handle.getBoundingClientRect());
    this.#host.requestUpdate();
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const handle = event.target as Element;
    const [less, more] = this.#vertical ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const step = { [less]: -STEP, [more]: STEP, Home: -100, End: 100 }[logicalKey(event, handle)];
    if (!step) return;
    event.preventDefault();
    this.#resize(handle, (this.#share ?? 0) + step);
  };

  readonly #onPointerDown = (event: PointerEvent): void => {
    event.preventDefault();
    (event.target as Element).setPointerCapture(event.pointerId);
  };

  readonly #onPointerMove = (event: PointerEvent): void => {
    const handle = event.target as Element;
    if (handle.hasPointerCapture(event.pointerId))
      this.#resize(handle, this.#shareAt(handle, event));
  };
}
