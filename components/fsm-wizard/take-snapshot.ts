import { readAnswers } from '../../core/wizard/answers.js';
import { nameOf, type Answer, type VisitId } from '../../core/wizard/snapshot.js';
import { storable, type IsSecret } from '../../core/wizard/storable.js';
import type { Container, Page } from '../internal/container/container.js';
import { isWizard, type WizardState } from './wizard-state.js';

/** Whether a step holds more than its answers in the draft: text, or the path of a wizard. */
function holdsMore(host: Page): boolean {
  const nested = [...host.nested].flatMap(({ family }) => family);
  return host.unstored || nested.some((inner) => isWizard(inner) && inner.state.path.length > 1);
}

/** The answers that a snapshot may hold, and the visits of which it cannot hold all. */
export function storeAnswers(
  wizard: Container,
  state: WizardState,
): { answers: Answer[]; askAgain: VisitId[] } {
  const { secrets, trail } = state;
  const { answers, foreign } = readAnswers(wizard.author, wizard.scope);
  const visits = new Map([...trail.visits, ...answers].map((visit) => [nameOf(visit), visit]));
  secrets.findFields();
  for (const visit of visits.values()) state.review(visit);
  const judges = new Map<string, IsSecret>();
  const incomplete: VisitId[] = [...state.reminders.visits, ...foreign];
  const stored = answers.flatMap((answer) => {
    const name = nameOf(answer);
    const isSecret = judges.get(name) ?? secrets.judgeFor(state.builtHost(answer.step), answer);
    judges.set(name, isSecret);
    const result = storable(answer, isSecret);
    if (!result.isWhole) incomplete.push(answer);
    return result.stored ?? [];
  });
  for (const host of wizard.hosts) {
    const step = host.node.name;
    if (holdsMore(host) || secrets.isFilledIn(step))
      incomplete.push({ step, round: trail.roundOf(step) });
  }
  const askAgain = new Map(
    incomplete.map(({ step, round }) => [nameOf({ step, round }), { step, round }]),
  );
  return { answers: stored, askAgain: [...askAgain.values()] };
}
