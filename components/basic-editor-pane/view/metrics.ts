import type { EditorSettings } from '../editor-settings.js';

/** The font and wrapping that the settings ask for, as applied to the scrolling element. */
export class Metrics {
  rowHeight = 20;
  charWidth = 8;
  wraps = false;
  #key = '';

  /** Returns whether anything has changed. */
  apply(element: HTMLElement, settings: EditorSettings): boolean {
    const [size, fontFamily] = [settings.get('fontSize'), settings.get('fontFamily')];
    const [tabSize, wraps] = [settings.get('tabSize'), settings.get('softWrap')];
    const rowHeight = Math.round(size * settings.get('lineHeight'));
    const key = [size, fontFamily, tabSize, rowHeight, wraps].join();
    if (key === this.#key) return false;
    this.#key = key;
    Object.assign(this, { rowHeight, wraps });
    element.classList.toggle('wrap', wraps);
    Object.assign(element.style, {
      fontFamily,
      fontSize: `${size}px`,
      lineHeight: `${rowHeight}px`,
      tabSize,
    });
    // A canvas measures the font without a layout of the page.
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    if (!context) return true;
    context.font = `${size}px ${fontFamily}`;
    const { width, fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText('0');
    this.charWidth = width;
    // How far the background of text must reach up and down to fill its row.
    const leading = Math.max(0, (rowHeight - fontBoundingBoxAscent - fontBoundingBoxDescent) / 2);
    // In whole pixels, or the text would shift as it gets a background.
    element.style.setProperty('--_leading', `${Math.floor(leading)}px ${Math.ceil(leading)}px`);
    return true;
  }
}
