/** What has a right to Enter or Escape without saying so by `preventDefault()`. */

const COMPOSITION_KEY_CODE = 229;

/** Safari ends a composition before the keydown that ends it, and only the key code tells. */
export function isForInputMethod(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === COMPOSITION_KEY_CODE;
}

/** A popover that Escape closes. */
export const OPEN_POPOVER = ':popover-open:not([popover=manual])';

/** A control whose list or menu is open. An expanded tree item or disclosure is none. */
export const EXPANDED_CONTROL =
  '[aria-expanded=true]:is([role=combobox], input, [aria-haspopup]:not([aria-haspopup=false]))';
