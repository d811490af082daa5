/** Moves a wizard's answers out of its draft, and back in. */
import type { AuthorId } from '../namespace/author-id.js';
import type { Author } from '../namespace/author.js';
import type { Namespace } from '../namespace/namespace.js';
import { levelsOf } from '../namespace/place.js';
import type { Answer, VisitId } from './snapshot.js';

/** An edit that no key of the wizard's data leads to, such as one to a scope inside a step. */
export interface ForeignEdit extends VisitId {
  readonly base: Namespace;
}

/** The namespaces that the draft keeps edits for, from `scope` outward. */
function basesOf(scope: Namespace): Namespace[] {
  return levelsOf(scope).map(({ placeOf }) => placeOf(null).entry.base);
}

/** A nested author as a snapshot holds it: a name, or a pair for the step of a nested wizard. */
function toPart({ name, round }: AuthorId): unknown {
  return round === undefined ? name : [name, round];
}

function fromPart(parent: AuthorId, part: unknown): AuthorId {
  if (Array.isArray(part)) return parent.child(String(part[0]), Number(part[1]));
  return parent.child(typeof part === 'number' ? part : String(part));
}

/**
 * The answers as they are, secrets included. `scope` is the wizard's view of its data. With `of`, only
 * those of that visit.
 */
export function readAnswers(
  { draft, id }: Author,
  scope: Namespace,
  of?: VisitId,
): { answers: Answer[]; foreign: ForeignEdit[] } {
  const bases = basesOf(scope);
  const answers: Answer[] = [];
  const foreign: ForeignEdit[] = [];
  for (const [edit, { base, key }] of draft.editsOf(of ? id.child(of.step, of.round) : id)) {
    const [author, ...within] = edit.author.below(id);
    if (author?.round === undefined) continue;
    const visit = { step: String(author.name), round: author.round };
    if (typeof key === 'string' && bases.includes(base)) {
      const { path, value, over } = edit;
      answers.push({
        ...visit,
        within: within.map(toPart),
        key: [key, ...path.map(String)],
        value,
        over,
      });
    } else {
      foreign.push({ ...visit, base });
    }
  }
  return { answers, foreign };
}

export function writeAnswers(
  { draft, id }: Author,
  scope: Namespace,
  answers: readonly Answer[],
): void {
  const bases = basesOf(scope);
  for (const { step, round, within, key, value, over } of answers) {
    const [name, ...path] = key;
    const base = bases.find((candidate) => candidate.contains(name)) ?? bases[0] ?? scope;
    const author = within.reduce(fromPart, id.child(step, round));
    draft.entry(base, name).add({ author, path, value, over });
  }
  draft.signal.emit();
}
