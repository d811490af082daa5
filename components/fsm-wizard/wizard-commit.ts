/** What follows the validation of a wizard's Finish. */
import { abortable, type Move } from '../../core/traversal/guard.js';
import { checkAll, commitAll, type CommitListener } from '../../core/wizard/commit.js';
import { commit } from '../internal/container/apply.js';
import type { Container } from '../internal/container/container.js';
import { outcomeOf, type Outcome } from '../internal/container/exit.js';
import { hold } from '../internal/events.js';
import { PwFinishEvent } from './finish-event.js';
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
  const announce = (): Promise<boolean> =>
    hold(
      (leads ? root.announcers : [wizard]).map(({ element }) => [
        element,
        new PwFinishEvent(event),
      ]),
    );
  let outcome: Outcome = 'stopped';
  const complete = async (): Promise<boolean> => {
    outcome = leads
      ? await commit(root, move, announce)
      : outcomeOf(await abortable(announce(), signal));
    return outcome === 'done';
  };
  await checkAll(listeners, event);
  move.validated();
  state.committing = true;
  session.update();
  try {
    if (leads) wizard.dataOwner.ownScope.dataScope.writesBack = false;
    if (!(await commitAll(listeners, event, complete, (error) => wizard.report(error)))) {
      return outcome;
    }
    state.finished = true;
    if (leads) {
      session.draft.revert(wizard.author.id);
      root.ended?.(event.values);
    }
    return 'done';
  } finally {
    state.committing = false;
    session.update();
  }
}
