import { windowOf } from '../../internal/realm.js';
import type { SettingsReader } from '../editor-settings.js';

/** The font and wrapping that the settings ask for, as applied to the scrolling element. */
export class Metrics {
  rowHeight = 20;
  wraps = false;
  tabSize = 4;
  readonly #element: HTMLElement;
  #key = '';
  #font = '';
  #charWidth: number | undefined;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  /** Returns whether anything has changed. */
  apply(settings: SettingsReader): boolean {
    const [size, fontFamily] = [settings.get('fontSize'), settings.get('fontFamily')];
    const [tabSize, wraps] = [settings.get('tabSize'), settings.get('softWrap')];
    const rowHeight = Math.round(size * settings.get('lineHeight'));
    const key = [size, fontFamily, tabSize, rowHeight, wraps].join();
    if (key === this.#key) return false;
    this.#key = key;
    this.#font = `${size}px ${fontFamily}`;
    this.#charWidth = undefined;
    Object.assign(this, { rowHeight, wraps, tabSize });
    this.#element.classList.toggle('wrap', wraps);
    Object.assign(this.#element.style, {
      fontFamily,
      fontSize: `${size}px`,
      lineHeight: `${rowHeight}px`,
      tabSize,
    });
    return true;
  }

  /** Has the font measured anew, and the next `apply` report a change. */
  forget(): void {
    this.#key = '';
  }

  /** Returns the width of a character. Only long lines and backgrounds need the font measured. */
  measure(): number {
    if (this.#charWidth !== undefined) return this.#charWidth;
    // A canvas measures the font without a layout of the page.
    const context = new (windowOf(this.#element).OffscreenCanvas)(1, 1).getContext('2d');
    if (!context) return 8;
    context.font = this.#font;
    const { width, fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText('0');
    // How far the background of text must reach up and down to fill its row.
    const leading = Math.max(
      0,
      (this.rowHeight - fontBoundingBoxAscent - fontBoundingBoxDescent) / 2,
    );
    // In whole pixels, or the text would shift as it gets a background.
    this.#element.style.setProperty(
      '--_leading',
      `${Math.floor(leading)}px ${Math.ceil(leading)}px`,
    );
    return (this.#charWidth = width);
  }
}
