/**
 * A press on a part of the pane that does nothing, such as the status bar. The browser would give the
 * text the focus but put the selection where the press was, and typing would then go nowhere.
 */
import type { Surface } from './surface.js';

/** What has its own use for a press. A host's bar may hold any of these. */
const LIVE =
  'a[href], button, input, select, textarea, label, summary, audio, video, [tabindex], [contenteditable], [draggable=true]';

const isElement = (target: EventTarget): target is Element => 'matches' in target;

/** Keeps the caret in the text through such presses. The `scroller` handles its own. */
export function watchDeadAreas(pane: HTMLElement, scroller: Element, surface: Surface): void {
  /** The elements from the target up to the pane, if none of them wants the event. */
  function deadPath(event: Event): Element[] | undefined {
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(pane)).filter(isElement);
    const isLive = inside.some((element) => element === scroller || element.matches(LIVE));
    return isLive || event.defaultPrevented || pane.matches(':disabled') ? undefined : inside;
  }

  const isPopover = (element: Element): boolean => element.hasAttribute('popover');

  pane.addEventListener('mousedown', (event) => {
    const path = deadPath(event);
    if (!path || path.some(isPopover)) return;
    event.preventDefault();
    pane.focus();
  });
  // The text of a tooltip can be selected, so only a click that selects nothing gives the caret back.
  pane.addEventListener('click', (event) => {
    if (deadPath(event)?.some(isPopover) && !pane.ownerDocument.getSelection()?.toString())
      surface.restoreSelection();
  });
}
