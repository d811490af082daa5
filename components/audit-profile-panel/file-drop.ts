import type { ReactiveElement } from 'lit';

/** Takes a file that is dropped anywhere on an element. */
export class FileDrop {
  /** Whether a file is being held over the element. */
  isOver = false;
  readonly #host: ReactiveElement;

  constructor(host: ReactiveElement, isOpen: () => boolean, take: (files: File[]) => unknown) {
    this.#host = host;
    const accepts = (event: DragEvent): boolean =>
      isOpen() && (event.dataTransfer?.types.includes('Files') ?? false);
    host.addEventListener('dragover', (event) => {
      if (!accepts(event)) return;
      event.preventDefault();
      this.#show(true);
    });
    // Moves between the parts of a shadow tree do not reach its host.
    host.addEventListener('dragleave', () => this.#show(false));
    host.addEventListener('drop', (event) => {
      this.#show(false);
      if (!accepts(event)) return;
      event.preventDefault();
      take([...(event.dataTransfer?.files ?? [])]);
    });
  }

  #show(isOver: boolean): void {
    if (isOver !== this.isOver) this.#host.requestUpdate();
    this.isOver = isOver;
  }
}
