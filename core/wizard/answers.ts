/** Moves a wizard's answers between its draft and a snapshot. */
import { idPart, type Author } from '../namespace/author.js';
import { placeIn } from '../namespace/draft-scope.js';
import type { Namespace } from '../namespace/namespace.js';
import { isPlainObject, toValues } from '../namespace/values.js';
import type { Answer } from './snapshot.js';

/** Whether a value, at a key and the properties below it, must not be stored. */
export type IsSecret = (key: readonly string[], value: unknown) => boolean;

/** The namespaces that the draft keeps edits for, from `scope` outward. */
function basesOf(scope: Namespace): Namespace[] {
  return scope.chain().map((link) => placeIn(link, null).entry.base);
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

/** `scope` is the wizard's view of its data. */
export function readAnswers({ draft, id }: Author, scope: Namespace, isSecret: IsSecret): Answer[] {
  const bases = basesOf(scope);
  return draft.entries().flatMap(({ base, key: name, edits }) =>
    edits.flatMap((edit) => {
      if (typeof name !== 'string' || !bases.includes(base) || !edit.author.startsWith(`${id}[`))
        return [];
      const by = JSON.parse(`[${edit.author.slice(id.length, -1)}]`) as [[string, number]];
      const [[step, round], ...within] = by;
      const key: [string, ...string[]] = [name, ...edit.path];
      const answer = { step, round, within, key };
      const value = storable(edit.value, key, isSecret);
      const over = storable(edit.over, key, isSecret);
      if (value !== undefined) return [{ ...answer, value, ...(over ? { over } : {}) }];
      return edit.value === undefined ? [answer] : [];
    }),
  );
}

export function writeAnswers(
  { draft, id }: Author,
  scope: Namespace,
  answers: readonly Answer[],
): void {
  const bases = basesOf(scope);
  for (const {
    step,
    round,
    within,
    key: [name, ...path],
    value,
    over,
  } of answers) {
    const base = bases.find((candidate) => candidate.contains(name)) ?? bases[0] ?? scope;
    const author = id + [[step, round], ...within].map(idPart).join('');
    draft.entry(base, name).edits.push({ author, path, value, over });
  }
}
