/** The hint that stands in the place of empty text. Screen readers get it from `aria-placeholder`. */
export class Placeholder {
  text = '';
  #element: HTMLElement | undefined;

  /** Lays it over `textBox`. Returns its height, for a pane that grows. */
  draw(textBox: HTMLElement, isEmpty: boolean): number {
    if (!isEmpty || !this.text) {
      this.#element?.remove();
      return 0;
    }
    const element = (this.#element ??= document.createElement('div'));
    element.part.add('placeholder');
    element.ariaHidden = 'true';
    element.textContent = this.text;
    element.style.left = `${textBox.offsetLeft}px`;
    textBox.after(element);
    return element.offsetHeight;
  }
}
