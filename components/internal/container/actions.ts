/** Apply, Cancel and Help. Each works on the whole session, whichever container it is asked of. */
import { batch } from '../../../core/namespace/signal.js';
import type { ApplyListeners } from '../../../core/traversal/apply-notifier.js';
import { abortable, type Move } from '../../../core/traversal/guard.js';
import { findHelpId } from '../../../core/traversal/help.js';
import { isTraversalError, TraversalError } from '../../../core/traversal/traversal-error.js';
import { hold, PwApplyEvent, PwCancelEvent, PwHelpEvent, toError } from '../events.js';
import { checkLayers, prepareLayers } from '../layers/apply-layers.js';
import { messages } from '../messages.js';
import type { Container, Page } from './container.js';
import type { Outcome } from './exit.js';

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

/** Validates, lets the host save, and writes. A call made meanwhile joins the one under way. */
export function apply({ root, session, leader }: Container): Promise<boolean> {
  if (leader?.finish) return leader.finish();
  const task = async (move: Move): Promise<Outcome> => {
    const { signal } = move;
    const done = (): void => void (session.applying = undefined);
    signal.addEventListener('abort', done);
    try {
      session.sync();
      if (!isOkEnabled(root)) return 'stopped';
      const left = await root.leave({
        direction: 'random-access',
        strict: true,
        all: true,
        signal,
      });
      return left === 'done' ? await commit(root, move) : left;
    } finally {
      if (!signal.aborted) done();
    }
  };
  return (session.applying ??= root.run(task).then((outcome) => outcome === 'done'));
}

/** The part of Apply that follows validation. `announce` takes the place of `pw-apply`. */
export async function commit(
  { root, session }: Container,
  move: Move,
  announce?: () => Promise<boolean>,
): Promise<Outcome> {
  const { signal } = move;
  move.validated();
  session.failure = undefined;
  const checked = checkLayers(root.family, session.draft);
  if (checked !== 'done') return checked;
  const layered = prepareLayers(root.family, session.draft);
  const prepared = session.draft.prepare();
  const changes = { ...prepared.changes, ...layered.changes };
  const events = root.announcers.map(
    ({ element, draftValues }) =>
      [element, new PwApplyEvent(draftValues, changes, signal, layered.layers)] as const,
  );
  const listeners = listenersIn(root).map(
    ([list, container]) => [list, { values: container.draftValues, changes }] as const,
  );
  try {
    const isSaved = await session.draft.whileSaving(async () => {
      if (!(await abortable(announce?.() ?? hold(events), signal))) return false;
      for (const [list, event] of listeners) await abortable(list.apply(event, signal), signal);
      return true;
    });
    if (!isSaved) return 'stopped';
    signal.throwIfAborted();
    session.sync();
    batch(() => {
      prepared.write();
      layered.written();
    });
    return 'done';
  } catch (error) {
    signal.throwIfAborted();
    return fail(root, error);
  }
}

/** Shows why the data was not written: by the field that the error names, else above the page. */
export function fail({ root, session, leader }: Container, thrown: unknown): Outcome {
  const error = toError(thrown);
  const hosts = [...root.shownPages.reverse(), ...root.family.flatMap(({ hosts }) => hosts)];
  const host = hosts.find((candidate) => candidate.problem.fieldOf(error));
  if (host) {
    const refusal = host.problem.raise([error]);
    for (let page: Page | undefined = host; page; page = page.container.parent) {
      page.container.show(page);
    }
    return refusal;
  }
  if (isTraversalError(error)) {
    session.failure = error;
  } else {
    const title = leader ? messages.finishFailed : messages.applyFailed;
    session.failure = new TraversalError(error.message, { title });
    for (const container of root.announcers) container.report(thrown);
  }
  return 'stopped';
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
  root.reset();
  root.ended?.();
  for (const { element } of root.announcers) element.dispatchEvent(new PwCancelEvent());
  session.cancelling = false;
  void root.resume();
}

export function help({ root }: Container, helpId = findHelpId(root.helpSources)): void {
  for (const { element } of root.announcers) element.dispatchEvent(new PwHelpEvent(helpId));
}

/** Each list of apply listeners that has any, with its container. */
function listenersIn(root: Container): (readonly [ApplyListeners, Container])[] {
  return root.family.flatMap((container) =>
    [...container.hosts.map((host) => host.content.listeners), container.listeners]
      .filter((list) => list.size > 0)
      .map((list) => [list, container] as const),
  );
}
