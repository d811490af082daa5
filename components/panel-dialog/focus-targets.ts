import { focusedElement } from '../internal/dom.js';
import { isField } from '../internal/fields/field.js';
import { flatDescendantsOf } from '../internal/flat-tree.js';
import { isInstance } from '../internal/realm.js';

function htmlElementsIn(root: Element): HTMLElement[] {
  return flatDescendantsOf(root).filter((element) => isInstance(element, HTMLElement));
}

/** The fields, buttons and widgets in `root`, without the inputs that only carry a widget's value. */
export function controlsIn(root: Element): HTMLElement[] {
  return htmlElementsIn(root).filter(
    (element) =>
      (isField(element) || element.matches('input, button, [role][tabindex]')) &&
      !element.matches(':disabled, [tabindex="-1"], [aria-hidden=true]'),
  );
}

export function tabStopsIn(root: Element): HTMLElement[] {
  return htmlElementsIn(root).filter(({ tabIndex }) => tabIndex >= 0);
}

/** Only trying tells whether an element takes the focus. Returns whether one did. */
export function focusFirstOf(elements: HTMLElement[]): boolean {
  return elements.some((element) => {
    const before = focusedElement(element);
    element.focus();
    return focusedElement(element) !== before;
  });
}

/** Resolves once the custom elements in `root` have drawn what takes their focus. */
export async function rendered(root: Element): Promise<void> {
  const updates = htmlElementsIn(root).map((each): unknown => Reflect.get(each, 'updateComplete'));
  await Promise.allSettled(updates.filter((update) => update instanceof Promise));
}
