import { isField } from './field.js';

/** Focuses the first thing in `parent` that takes it. Returns whether there was one. */
export function focusFirstField(parent: Element, options?: FocusOptions): boolean {
  for (const element of parent.querySelectorAll<HTMLElement>('*')) {
    const isSkipped = element.getAttribute('tabindex') === '-1';
    if (isSkipped || (!isField(element) && element.tabIndex < 0)) continue;
    element.focus(options);
    if (element.matches(':focus-within')) return true;
  }
  return false;
}
