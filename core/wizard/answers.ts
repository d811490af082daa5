/** Moves a wizard's answers between its draft and a snapshot. */
import type { AuthorId } from '../namespace/author-id.js';
import type { Author } from '../namespace/author.js';
import type { Namespace } from '../namespace/namespace.js';
import { levelsOf } from '../namespace/place.js';
import { isPlainObject, toValues } from '../namespace/values.js';
import type { Answer } from './snapshot.js';

/** Whether a value, at a key and the properties below it, must not be stored. */
export type IsSecret = (key: readonly string[], value: unknown) => boolean;

/** The namespaces that the draft keeps edits for, from `scope` outward. */
function basesOf(scope: Namespace): Namespace[] {
  return levelsOf(scope).map(({ placeOf }) => placeOf(null).entry.base);
}

/** A copy without secrets and without what JSON cannot hold; `undefined` if nothing is left. */
function storable(
  value: unknown,
  key: string[],
  isSecret: IsSecret,
  open: unknown[] = [],
): unknown {
  if (isSecret(key, value) || open.includes(value)) return undefined;
  if (Array.isArray(value) || isPlainObject(value)) {
    const entries = Object.entries(value)
      .map(
        ([name, item]) =>
          [name, storable(item, [...key, name], isSecret, [...open, value])] as const,
      )
      .filter(([, item]) => item !== undefined);
    return Array.isArray(value) ? entries.map(([, item]) => item) : toValues(entries);
  }
  const isJson = value === null || Number.isFinite(value) || /string|boolean/.test(typeof value);
  return isJson ? value : undefined;
}

/** A nested author as a snapshot holds it: a name, or a pair for the step of a nested wizard. */
function toPart({ name, round }: AuthorId): unknown {
  return round === undefined ? name : [name, round];
}

function fromPart(parent: AuthorId, part: unknown): AuthorId {
  if (Array.isArray(part)) return parent.child(String(part[0]), Number(part[1]));
  return parent.child(typeof part === 'number' ? part : String(part));
}

/** `scope` is the wizard's view of its data. With `of`, only the answers of that visit. */
export function readAnswers(
  { draft, id }: Author,
  scope: Namespace,
  isSecret: IsSecret,
  of?: { step: string; round: number },
): Answer[] {
  const bases = basesOf(scope);
  const edits = draft.editsOf(of ? id.child(of.step, of.round) : id);
  return [...edits].flatMap(([edit, { base, key: name }]) => {
    const [visit, ...within] = edit.author.below(id);
    if (typeof name !== 'string' || !bases.includes(base) || visit?.round === undefined) return [];
    const key: [string, ...string[]] = [name, ...edit.path.map(String)];
    const answer = {
      step: String(visit.name),
      round: visit.round,
      within: within.map(toPart),
      key,
    };
    const value = storable(edit.value, key, isSecret);
    const over = storable(edit.over, key, isSecret);
    if (value !== undefined) return [{ ...answer, value, ...(over ? { over } : {}) }];
    return edit.value === undefined ? [answer] : [];
  });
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
