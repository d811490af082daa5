/** The report goes to stdout; warnings and progress go to stderr. */
import { causeOf } from './source-file.js';

const REDRAW_MS = 100;

/** The reader has had enough, as `head` does. */
export class ClosedPipe extends Error {}

/** File names and messages quote the code, which must not steer the terminal or start a line. */
export const printable = (text: string): string =>
  text.replace(/\p{Cc}/gu, (control) =>
    /\s/.test(control) ? ' ' : `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );

export class Terminal {
  readonly showsProgress = process.stderr.isTTY === true && process.env.TERM !== 'dumb';
  /** When the progress was drawn, while it is on the screen. */
  #drawnAt: number | undefined;

  constructor() {
    // Each write hears of its own error.
    process.stdout.on('error', () => undefined);
  }

  /** Resolves when the text is out, so that a slow reader slows the audit and nothing piles up. */
  async write(text: string): Promise<void> {
    if (!text) return;
    // A pipe may well end at the same terminal.
    this.clearProgress();
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) =>
      process.stdout.write(text, resolve),
    );
    if (error?.code === 'EPIPE' || error?.code === 'ECONNRESET') throw new ClosedPipe();
    if (error) throw new Error(`The report could not be written. ${causeOf(error)}`);
  }

  tell(message: string): void {
    this.clearProgress();
    console.error(printable(message));
  }

  drawProgress(done: number, total: number): void {
    const now = performance.now();
    if (!this.showsProgress || now - (this.#drawnAt ?? -Infinity) < REDRAW_MS) return;
    process.stderr.write(`\rChecking file ${done + 1} of ${total}\x1b[K`);
    this.#drawnAt = now;
  }

  clearProgress(): void {
    if (this.#drawnAt !== undefined) process.stderr.write('\r\x1b[K');
    this.#drawnAt = undefined;
  }
}
