import type { BasicDocument } from '../../../core/text/basic-document.js';
import type { TextRange } from '../../../core/text/changes.js';
import type { Token } from '../../../core/text/tokens.js';
import { windowOf } from '../../internal/realm.js';
import { editorMessages as words } from '../editor-messages.js';
import type { SettingsReader } from '../editor-settings.js';
import { digitsOf } from './cutter.js';
import { colouredRuns } from './drawn-lines.js';
import { lookSheet } from './look-classes.js';
import type { Run } from './special-characters.js';

/** Some two hundred pages. Beyond that, the browser takes too long to lay them out. */
const MAX_LINES = 10_000;
const MAX_LENGTH = 1_000_000;
/** Milliseconds that the printout may wait for its colours. */
const PATIENCE = 1000;

export interface PrintoutHost {
  readonly model: { readonly document: BasicDocument };
  readonly settings: SettingsReader;
  readonly syntax: { tokensIn(range: TextRange, ms: number): Token[] };
}

/** The view holds only the lines on screen, so a copy of the whole text takes its place on paper. */
export class Printout {
  readonly #host: PrintoutHost;
  #element: HTMLElement | undefined;
  #listening: AbortController | undefined;

  constructor(host: PrintoutHost) {
    this.#host = host;
  }

  start(scroller: HTMLElement): void {
    const realm = windowOf(scroller);
    const { signal } = (this.#listening = new realm.AbortController());
    realm.addEventListener('beforeprint', () => this.#show(scroller), { signal });
    realm.addEventListener('afterprint', () => this.#hide(), { signal });
  }

  stop(): void {
    this.#listening?.abort();
    this.#hide();
  }

  #hide(): void {
    this.#element?.remove();
    this.#element = undefined;
  }

  #show(scroller: HTMLElement): void {
    const { model, settings, syntax } = this.#host;
    const { document } = model;
    const end = Math.min(
      MAX_LENGTH,
      document.lineTextEnd(Math.min(MAX_LINES, document.lineCount) - 1),
    );
    const count = document.getLineFromOffset(end) + 1;
    const lines = Array.from({ length: count }, (_, line) => ({
      from: document.getLineStartOffset(line),
      to: Math.min(end, document.lineTextEnd(line)),
    }));
    const tokens = syntax.tokensIn({ from: 0, to: end }, PATIENCE);

    this.#hide();
    const element = (this.#element = create('div', 'printout'));
    element.classList.toggle('numbered', settings.get('lineNumbers'));
    element.style.cssText = scroller.style.cssText;
    element.style.setProperty('--_digits', String(digitsOf(count)));
    for (const runs of colouredRuns(document, lines, tokens)) element.append(lineOf(runs));
    if (end < document.length)
      element.append(create('p', 'limit', words.printLimit(count, document.lineCount)));
    lookSheet(scroller);
    scroller.parentElement?.before(element);
  }
}

function create(tag: string, className: string, textContent = ''): HTMLElement {
  return Object.assign(document.createElement(tag), { className, textContent });
}

function lineOf(runs: readonly Run[]): HTMLElement {
  const line = create('div', 'line');
  for (const [text, name] of runs) line.append(name ? create('span', name, text) : text);
  return line;
}
