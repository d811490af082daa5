import { windowOf } from '../realm.js';

/**
 * Calls `take` once every other listener has had a keydown, wherever its way ends, and while the
 * browser's default can still be prevented. Call it from a capturing listener.
 *
 * A listener that is added to a node now runs after those that the node already has. So each node on
 * the way gets one, and the one that finds the event stopped, or at the window, is the last.
 */
export function takeLast(keydown: KeyboardEvent, take: () => void): void {
  const path = keydown.composedPath();
  const view = windowOf(keydown.target as Node);
  const listening = new AbortController();
  const { signal } = listening;
  const finish = (): void => {
    listening.abort();
    if (!keydown.defaultPrevented) take();
  };
  const onKeyDown = (event: Event): void => {
    if (event !== keydown) return;
    if (event.cancelBubble || event.currentTarget === path.at(-1)) finish();
  };
  for (const node of path) {
    node.addEventListener('keydown', onKeyDown, { signal });
    node.addEventListener('keydown', onKeyDown, { signal, capture: true });
  }
  // After stopImmediatePropagation() none of those runs, but Enter still has a keypress to come.
  const onKeyPress = (event: Event): void => {
    finish();
    if (keydown.defaultPrevented) event.preventDefault();
  };
  view.addEventListener('keypress', onKeyPress, { signal, capture: true });
  for (const type of ['keydown', 'keyup']) {
    view.addEventListener(type, () => listening.abort(), { signal, capture: true });
  }
}
