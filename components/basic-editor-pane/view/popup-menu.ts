import { keyOf } from '../../../core/key-name.js';
import { editorMessages } from '../editor-messages.js';
import { itemForKey } from '../../internal/popups/menu-keys.js';
import { createPopover, hide, showAt, type Point } from '../../internal/popups/popover.js';

export interface MenuItem {
  readonly label: string;
  readonly disabled?: boolean;
}

/** The context menu, with the keys of the WAI-ARIA menu pattern. */
export class PopupMenu {
  readonly element = createPopover('menu', 'menu');
  readonly #returnFocus: () => void;

  constructor(returnFocus: () => void) {
    this.#returnFocus = returnFocus;
    const { element } = this;
    element.addEventListener('keydown', (event) => this.#onKey(event));
    element.addEventListener('mousedown', (event) => event.preventDefault());
    element.addEventListener('focusout', ({ relatedTarget }) => {
      if (!element.contains(relatedTarget as Node | null)) hide(element);
    });
  }

  show<Item extends MenuItem>(
    items: readonly Item[],
    point: Point,
    run: (item: Item) => void,
  ): void {
    const buttons = items.map((item) => {
      const button = document.createElement('button');
      Object.assign(button, {
        type: 'button',
        role: 'menuitem',
        tabIndex: -1,
        textContent: item.label,
      });
      button.ariaDisabled = String(item.disabled ?? false);
      button.addEventListener('mouseenter', () => button.focus());
      button.addEventListener('click', () => {
        if (item.disabled) return;
        this.#returnFocus();
        run(item);
      });
      return button;
    });
    this.element.ariaLabel = editorMessages.editorMenu;
    this.element.replaceChildren(...buttons);
    showAt(this.element, point, 2);
    (buttons.find((_, index) => !items[index]?.disabled) ?? buttons[0])?.focus();
  }

  #onKey(event: KeyboardEvent): void {
    const buttons = [...this.element.querySelectorAll('button')];
    const next = itemForKey(event.key, buttons, event.target);
    if (next) next.focus();
    else if (event.key === 'Escape' || keyOf(event) === 'Tab') this.#returnFocus();
    else return;
    event.preventDefault();
  }
}
