import type { ReactiveController, ReactiveElement } from 'lit';
import { prepareSearch } from '../../core/schema/find-settings.js';
import type { Setting } from '../../core/schema/setting.js';

/** Milliseconds: until it starts, and of one task. */
const DELAY = 300;
const SLICE = 5;

/** Reads the settings in slices once the panel has opened, so that the first search is as quick as the next. */
export class SearchIndex implements ReactiveController {
  readonly #element: ReactiveElement;
  readonly #trailOf: (setting: Setting) => string;
  #waiting: Setting[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(element: ReactiveElement, trailOf: (setting: Setting) => string) {
    this.#element = element;
    this.#trailOf = trailOf;
    element.addController(this);
  }

  set settings(settings: readonly Setting[]) {
    this.#waiting = [...settings];
    this.#schedule(DELAY);
  }

  hostConnected(): void {
    this.#schedule(DELAY);
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
  }

  #schedule(delay: number): void {
    clearTimeout(this.#timer);
    if (this.#waiting.length > 0 && this.#element.isConnected)
      this.#timer = setTimeout(() => this.#work(), delay);
  }

  #work(): void {
    const deadline = performance.now() + SLICE;
    const query = { trailOf: this.#trailOf };
    while (performance.now() < deadline) {
      const setting = this.#waiting.pop();
      if (!setting) return;
      prepareSearch(setting, query);
    }
    this.#schedule(0);
  }
}
