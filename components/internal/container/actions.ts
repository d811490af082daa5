/** Cancel and Help, and what the buttons ask. Each works on the whole session, whichever container it is asked of. */
import type { ApplyListeners } from '../../../core/traversal/apply-notifier.js';
import { findHelpId } from '../../../core/traversal/help.js';
import { PwCancelEvent, PwHelpEvent } from '../events.js';
import type { Container } from './container.js';

/** Whether Cancel would lose anything. */
export function isUnsaved({ root, session }: Container): boolean {
  return session.draft.dirty || root.hosts.some((host) => host.unstored);
}

export function isOkEnabled({ root }: Container): boolean {
  return root.shownPages.every((host) => host.okEnabled);
}

/** A page with code of its own may hold changes that only show when it is exited or applied. */
export function canApply({ root }: Container): boolean {
  const scripted = root.shownPages.some((host) => host.content.pages.length > 0);
  return isOkEnabled(root) && (scripted || isUnsaved(root));
}

export function cancel({ root, session }: Container): void {
  const { draft } = session;
  if (session.cancelling) return;
  session.cancelling = true;
  const { changes } = draft.prepare();
  session.guard.abort();
  session.applying = session.failure = undefined;
  root.current?.suspend();
  draft.revert();
  session.sync();
  for (const [list, container] of listenersIn(root)) {
    list.cancel({ values: container.values, changes }, (error) => container.report(error));
  }
  // Once more, for whatever the listeners wrote.
  draft.revert();
  session.replacements.clear();
  root.reset();
  root.ended?.();
  for (const { element } of [...nestedOwnersIn(root), ...root.announcers])
    element.dispatchEvent(new PwCancelEvent());
  session.cancelling = false;
  void root.resume();
}

export function help({ root }: Container, helpId = findHelpId(root.helpSources)): void {
  for (const { element } of root.announcers) element.dispatchEvent(new PwHelpEvent(helpId));
}

/** Each list of apply listeners that has any, with its container. */
export function listenersIn(root: Container): (readonly [ApplyListeners, Container])[] {
  return root.family.flatMap((container) =>
    [
      ...container.hosts.flatMap((host) => (host.isVisited ? host.content.listeners : [])),
      container.listeners,
    ]
      .filter((list) => list.size > 0)
      .map((list) => [list, container] as const),
  );
}

/** The nested panels with data of their own, which the outermost container's events leave out. */
export function nestedOwnersIn({ family, announcers }: Container): Container[] {
  return family.filter(
    (each) => each.kind === 'panel' && each.data.isOwn && !announcers.includes(each),
  );
}
