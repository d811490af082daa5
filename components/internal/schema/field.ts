/** What a control is drawn from, and how it reports an edit. */
import { equal, isPlainObject, type Path } from '../../../core/namespace/values.js';
import type { Issue, Part, Prose, Shape } from '../../../core/schema/setting.js';
import type { Scratch } from './scratch.js';

/** What all the controls of one value share. */
export interface Editing {
  /** The `name` of the outermost control. Those inside it add their paths. */
  readonly name: string;
  readonly isDisabled: boolean;
  /** Whether what the controls hold is masked. */
  readonly isSecret?: boolean;
  /** Whether each key is an edit. Otherwise text is entered by Enter, or by leaving its field. */
  readonly isLive: boolean;
  /** If given, a default is only hinted at, and this entry of a choice goes back to it. */
  readonly defaultLabel?: string;
  /** Whether the value at `path` may be left out, where that shows the same. */
  mayOmit(path: Path): boolean;
  /** The value at `path` as the user found it, if that is known. */
  found?(path: Path): unknown;
  /** Told, before the value is put, of an entry of the list or map at `path` that moves, is renamed or goes. */
  moves?(path: Path, from: Path[number], to?: Path[number]): void;
  /** Draws the controls again, and resolves when that is done. */
  update(): Promise<unknown>;
  /** The user has added a row, which is no edit yet. */
  onNewRow?(): void;
  renderProse(prose: Prose): unknown;
  renderProblem(message: string): unknown;
}

export interface Field {
  readonly editing: Editing;
  readonly scratch: Scratch;
  readonly part: Part;
  readonly path: Path;
  readonly value: unknown;
  /** What is in effect without `value`. */
  readonly fallback: unknown;
  /** Whether `value` takes the place of `fallback`, because that is a part of a default which is not merged. */
  readonly isFallbackWhole?: boolean;
  /** With paths that start at this field. */
  readonly issues: readonly Issue[];
  readonly label: string;
  /** Whether something around it already shows the label and the description. */
  readonly isBare: boolean;
  /** Whether the schema asks for a value. */
  readonly isRequired: boolean;
  /** Whether it cannot be left out, as an item of a list cannot. */
  readonly isKept: boolean;
  /** Whether it lies in one that is kept. There it is written whenever it is required. */
  readonly isInKept?: boolean | undefined;
  /** Whether it has a secret value that its control does not show. */
  readonly isCovered?: boolean;
  /** How many controls are around it. */
  readonly depth: number;
  /** What stands beside a bare tick. */
  readonly caption?: unknown;
  /** The id of what describes a bare control. */
  readonly describedBy?: string | undefined;
  /** `undefined` takes the value out. One that `isUnfinished` still has a blank to fill in. */
  onChange(value: unknown, isUnfinished?: boolean): void;
}

/** Draws any field. The controls that hold others are given it. */
export type Draw = (field: Field) => unknown;

export type ShapeOf<Kind> = Shape & { readonly kind: Kind };

export const shownOf = ({ value, fallback }: Field): unknown =>
  value === undefined ? fallback : value;

export const nameOf = ({ editing, path }: Field): string => [editing.name, ...path].join('.');

export const textOf = (value: unknown): string =>
  typeof value === 'string' ? value : (JSON.stringify(value) ?? '');

/** Whether a value must be written for it, even one that only repeats the fallback. */
export const isNeeded = ({ isKept, isInKept = false, isRequired }: Field): boolean =>
  isKept || (isRequired && isInKept);

/** Reports an edit. A value that only repeats the fallback is left out where it may be. */
export function put(field: Field, value: unknown, isUnfinished?: boolean): void {
  const { fallback, editing, path } = field;
  const addsNothing = equal(value, fallback) || (equal(value, {}) && isPlainObject(fallback));
  const isOmitted = addsNothing && !isNeeded(field) && editing.mayOmit(path);
  field.onChange(isOmitted ? undefined : value, isUnfinished);
}

/** The same for an empty list or a tick that is off, which look as no value does. */
export function putBlank(field: Field, value: unknown): void {
  const { fallback, isKept, isRequired, editing, path } = field;
  const isUnset = fallback === undefined || (fallback === null && value !== false);
  const isOmitted = isUnset && !isKept && !isRequired && editing.mayOmit(path);
  if (isOmitted) field.onChange(undefined);
  else put(field, value);
}

/** `field` disabled if `part` is read-only, and masked if it is secret, with all that is inside it. */
export function withRulesOf({ isReadOnly, isSecret }: Part, field: Field): Field {
  if (!isReadOnly && !isSecret) return field;
  const { editing } = field;
  const rules = {
    isDisabled: editing.isDisabled || isReadOnly,
    isSecret: editing.isSecret === true || isSecret,
  };
  return { ...field, editing: { ...editing, ...rules } };
}

type Own = Pick<Field, 'part' | 'value' | 'label' | 'onChange'> & Partial<Field>;

/** The field for one member or item of `outer`. */
export function innerField(outer: Field, step: string | number, own: Own): Field {
  return {
    editing: outer.editing,
    scratch: own.scratch ?? outer.scratch.inner(step),
    path: [...outer.path, step],
    fallback: own.part.default,
    issues: outer.issues
      .filter(({ path }) => path[0] === step)
      .map(({ path, message }) => ({ path: path.slice(1), message })),
    isBare: false,
    isRequired: false,
    isKept: false,
    isInKept: outer.isKept || outer.isInKept,
    depth: outer.depth + 1,
    ...own,
  };
}

/** `outer` with only the issues that none of the `drawn` fields inside it shows. */
export function withOwnIssues(outer: Field, drawn: readonly Field[]): Field {
  const steps = new Set(drawn.map(({ path }) => path.at(-1)));
  return { ...outer, issues: outer.issues.filter(({ path }) => !steps.has(path[0])) };
}
