/** Apply: the one gate between the draft and the data. It works on the whole session. */
import type { Author } from '../../../core/namespace/author.js';
import { Place } from '../../../core/namespace/place.js';
import { batch } from '../../../core/namespace/signal.js';
import { equal, isIndex, toValues, valueAt, type Values } from '../../../core/namespace/values.js';
import { abortable, type Move } from '../../../core/traversal/guard.js';
import { isTraversalError, TraversalError } from '../../../core/traversal/traversal-error.js';
import { hold, PwApplyEvent, toError } from '../events.js';
import {
  checkLayers,
  joinLayers,
  prepareLayers,
  type PreparedLayers,
} from '../layers/apply-layers.js';
import { messages } from '../messages.js';
import { cancel, isOkEnabled, isUnsaved, listenersIn, nestedOwnersIn } from './actions.js';
import type { Container, Page } from './container.js';
import type { Outcome } from './exit.js';
import type { ShownDefault } from './parts/page-part.js';
import { Question } from './question.js';

/** The author of the defaults that an Apply takes from the HTML. No page or nested container has this name. */
const DEFAULTS = -1;

/**
 * Validates, lets the host save, and writes. A call made meanwhile joins that, and one made while the host saves
 * then saves what has been edited since. `again` repeats the user's action, once they have answered a question.
 */
export function apply(container: Container, again?: () => unknown): Promise<boolean> {
  const { root, session, leader } = container;
  if (leader?.finish) return leader.finish();
  if (session.applying && !session.draft.isSaving) return session.applying;
  if (session.applying) {
    return session.applying.then((isSaved) => {
      if (!isSaved) return false;
      if (!session.moving) root.collect();
      return !isUnsaved(root) || apply(root, again);
    });
  }
  const task = async (move: Move): Promise<Outcome> => {
    const { signal } = move;
    const done = (): void => void (session.applying = undefined);
    signal.addEventListener('abort', done);
    const author = root.author.child(() => DEFAULTS);
    try {
      session.failure = undefined;
      session.sync();
      if (!isOkEnabled(root)) return 'stopped';
      for (const { fields } of root.shownPages) fields.flush();
      // They come first, so that they meet the checks too.
      const defaults = await abortable(root.part.shownDefaults(), signal);
      batch(() => defaults.forEach((each) => addDefault(author, each)));
      const left = await root.leave({
        direction: 'random-access',
        strict: true,
        all: true,
        signal,
      });
      if (left !== 'done') return left;
      if (session.replacements.isInDoubt) return ask(root, again ?? (() => apply(root)));
      return await commit(root, move);
    } finally {
      // They are no edits of the user's, so none may stay after an Apply that has stopped.
      if (session.draft.editsOf(author.id).size > 0) session.draft.revert(author.id);
      if (!signal.aborted) done();
    }
  };
  return (session.applying = root.run(task).then((outcome) => outcome === 'done'));
}

/** A key that the user has just reset stays out, and so does an item that would leave a gap in its list. */
function addDefault(author: Author, { place: { entry, path }, value }: ShownDefault): void {
  const leavesGap = path.some((step, at) => {
    const items = entry.read(path.slice(0, at), 'glance');
    return isIndex(step) && step > (Array.isArray(items) ? items.length : 0);
  });
  const place = new Place(author, entry, path);
  const isReset = !place.list && entry.readCommitted(path, 'glance') !== undefined;
  if (!place.exists && !isReset && !leavesGap) place.write(value);
}

function ask(root: Container, again: () => unknown): Outcome {
  const { session } = root;
  const proceed = (): unknown => {
    session.replacements.clear();
    session.failure = undefined;
    return again();
  };
  session.failure = new Question(messages.dataReplaced, messages.dataReplacedQuestion, [
    { name: 'apply-anyway', label: messages.applyAnyway, choose: proceed },
    { name: 'discard', label: messages.discard, choose: () => cancel(root) },
  ]);
  return 'stopped';
}

/** What a nested panel with data of its own is told: of that data alone. */
function ownEventOf(nested: Container, own: PreparedLayers, signal: AbortSignal): PwApplyEvent {
  const { draftValues: after, values: before } = nested;
  const changes: Values = toValues(
    Object.keys({ ...before, ...after })
      .map((key) => [key, valueAt(after, [key])] as const)
      .filter(([key, value]) => !equal(valueAt(before, [key]), value)),
  );
  return new PwApplyEvent(after, { ...changes, ...own.changes }, signal, own.layers);
}

/** The part of Apply that follows validation. `announce` takes the place of the outermost `pw-apply`. */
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
  const owned = root.family.map((each) => [each, prepareLayers(each, session.draft)] as const);
  const layered = joinLayers(owned.map(([, own]) => own));
  const prepared = session.draft.prepare();
  const changes = { ...prepared.changes, ...layered.changes };
  const nested = nestedOwnersIn(root);
  const inner = owned
    .filter(([each]) => nested.includes(each))
    .map(([each, own]) => [each.element, ownEventOf(each, own, signal)] as const);
  const outer = (announce ? [] : root.announcers).map(
    ({ element, draftValues }) =>
      [element, new PwApplyEvent(draftValues, changes, signal, layered.layers)] as const,
  );
  const listeners = listenersIn(root).map(
    ([list, container]) => [list, { values: container.draftValues, changes }] as const,
  );
  const tellHost = async (): Promise<boolean> =>
    announce ? (await announce()) && !signal.aborted && hold(inner) : hold([...inner, ...outer]);
  const endSave = session.replacements.beginSave(changes);
  try {
    const isSaved = await session.draft.whileSaving(async () => {
      if (!(await abortable(tellHost(), signal))) return false;
      for (const [list, event] of listeners) await abortable(list.apply(event, signal), signal);
      return true;
    });
    if (!isSaved) return 'stopped';
    signal.throwIfAborted();
    session.sync();
    batch(() => {
      // A wizard never writes to its data, so there is no other record to protect.
      prepared.write(announce ? [] : endSave());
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
  const field = hosts.find((each) => each.problem.fieldOf(error))?.problem.fieldOf(error);
  // A page also finds the fields of the pages nested in it, which must be shown for them.
  const host = field && hosts.findLast((each) => each.problem.fieldOf(error) === field);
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
