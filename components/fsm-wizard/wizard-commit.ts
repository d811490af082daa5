/** What follows the validation of a wizard's Finish. */
import { abortable, type Move } from '../../core/traversal/guard.js';
import { TraversalError } from '../../core/traversal/traversal-error.js';
import { checkAll, commitAll, rollBack, type CommitListener } from '../../core/wizard/commit.js';
import { commit } from '../internal/container/apply.js';
import type { Container } from '../internal/container/container.js';
import { outcomeOf, type Outcome } from '../internal/container/exit.js';
import { hold, toError } from '../internal/events.js';
import { messages } from '../internal/messages.js';
import { PwFinishEvent } from './finish-event.js';
import { showRollbackNotice } from './rollback-notice.js';
import { pageListeners } from './step-callbacks.js';
import { isWizard, type WizardState } from './wizard-state.js';

/** The commit listeners of a container, and of the pages in it that count. */
function listenersIn(container: Container): CommitListener[] {
  const state = isWizard(container) ? container.state : undefined;
  const counted = state?.path.flatMap((name) => state.hostNamed(name) ?? []) ?? container.hosts;
  const ofPages = counted.flatMap((host) => [
    ...pageListeners(host),
    ...[...host.nested].flatMap(listenersIn),
  ]);
  return [...(state?.listeners ?? []), ...ofPages];
}

function rollbackFailureOf(failures: unknown[]): Error {
  const causes = failures.map((failure) => toError(failure).message || messages.unknownError);
  return new TraversalError([...new Set(causes)].join(' · '), { title: messages.rollbackFailed });
}

/** Work has been left behind, so the user must hear of it even if the wizard is gone. */
function keepFailureInSight({ element }: Container, state: WizardState): void {
  const { ownerDocument } = element;
  if (!state.rollbackFailure || element.getClientRects().length > 0) return;
  showRollbackNotice(
    ownerDocument.defaultView ? ownerDocument : document,
    state.rollbackFailure.message,
  );
  state.rollbackFailure = undefined;
}

export async function commitWizard(
  wizard: Container,
  state: WizardState,
  move: Move,
): Promise<Outcome> {
  const { root, session } = wizard;
  const { signal } = move;
  const listeners = [...new Set(listenersIn(wizard))];
  const event = { values: wizard.draftValues, path: state.path, signal };
  const leads = wizard.leader === wizard;
  const announcers = leads ? root.announcers : [wizard];
  const announce = (): Promise<boolean> =>
    hold(announcers.map(({ element }) => [element, new PwFinishEvent(event)]));
  const report = (failures: unknown[]): void => {
    state.rollbackFailure = rollbackFailureOf(failures);
    keepFailureInSight(wizard, state);
    session.update();
    for (const failure of failures) for (const container of announcers) container.report(failure);
  };
  let outcome: Outcome = 'stopped';
  const complete = async (): Promise<boolean> => {
    outcome = leads
      ? await commit(root, move, announce)
      : outcomeOf(await abortable(announce(), signal));
    return outcome === 'done';
  };
  const { undoFinish } = state;
  state.undoFinish = undefined;
  if (undoFinish) await undoFinish();
  signal.throwIfAborted();
  await checkAll(listeners, event);
  move.validated();
  state.committing = true;
  session.update();
  try {
    if (leads) wizard.dataOwner.ownScope.dataScope.writesBack = false;
    if (!(await commitAll(listeners, event, complete, report))) {
      return outcome;
    }
    state.finished = true;
    if (leads) {
      session.draft.revert(wizard.author.id);
      root.ended?.(event.values);
      // A rollback that this Finish waited for may have failed just now.
      keepFailureInSight(wizard, state);
    } else {
      state.undoFinish = () => rollBack(listeners.toReversed(), event, report);
    }
    return 'done';
  } finally {
    state.committing = false;
    session.update();
  }
}
