import { isContainerElement } from '../dom.js';
import { isField } from '../fields/field.js';
import { isInstance } from '../realm.js';
import { EXPANDED_CONTROL, isForInputMethod, OPEN_POPOVER } from './claims.js';
import { takeLast } from './last-turn.js';

/** Whether Enter in `target` would submit a form. In a custom control, it is the input inside. */
function submitsForms(target: Element | undefined): boolean {
  if (!isField(target)) return false;
  if (isInstance(target, HTMLSelectElement)) return target.multiple || target.size > 1;
  return isInstance(target, HTMLInputElement) && !['file', 'color'].includes(target.type);
}

/** Calls `submit` for an Enter in a field of `container` that nothing else has a use for. */
export function listenForEnter(container: HTMLElement, submit: () => void): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.isComposing) return;
    const path = event.composedPath();
    const inside = path
      .slice(0, path.indexOf(container))
      .filter((node) => isInstance(node, Element));
    // A form or a container inside a page looks after its own fields.
    const isOthers = inside.some((each) => each.localName === 'form' || isContainerElement(each));
    if (isOthers || !submitsForms(inside[0])) return;
    // Asked now, since the list will have closed by the last turn.
    const isInPopup = inside.some((each) => each.matches(`${EXPANDED_CONTROL}, ${OPEN_POPOVER}`));
    takeLast(event, () => {
      // In any case, a form around the container is not to be submitted.
      event.preventDefault();
      const isClaimed = isInPopup || isForInputMethod(event);
      if (!isClaimed && !event.repeat && container.isConnected) submit();
    });
  };
  container.addEventListener('keydown', onKeyDown, true);
}
