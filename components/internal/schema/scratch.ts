/** What the controls of a value must remember that is no part of it. It outlasts their DOM. */
import { equal, type Path, type Values } from '../../../core/namespace/values.js';
import type { Part } from '../../../core/schema/setting.js';

/** Tells whether the value is still the one that an edit left. It learns that one when first asked. */
export class Outcome {
  #first: { value: unknown } | undefined;

  is(value: unknown): boolean {
    return equal((this.#first ??= { value }).value, value);
  }
}

export interface Typed {
  readonly text: string;
  /** Why the text stands for no value. */
  readonly fault: string | undefined;
  /** The control stays the same under the user's hands, whatever the value becomes. */
  readonly control: 'line' | 'lines' | 'json';
  readonly outcome: Outcome;
}

/** One entry of a map. */
export interface MapRow {
  /** The key that its value is stored under. A new row has none until it has both a key and a value. */
  key: string | undefined;
  /** Of a row that the user has added: its key as typed, and the value if the user has entered one. */
  readonly entered?: { key: string; value: unknown };
  /** Of a new row: the part for the last key that had one. */
  part?: Part;
  /** Of the field for the key. */
  readonly scratch: Scratch;
  /** Of the controls for the value. */
  readonly inner: Scratch;
}

/** What the user has left in the forms of a value. */
export class FormMemory {
  /** By form, its last value. */
  readonly left = new Map<number, unknown>();
  /** The members that the chosen form has no place for. */
  readonly members = new Map<string, unknown>();
  /** For each of those, where it had secrets in the form that it came from. */
  readonly secrets = new Map<string, readonly Path[]>();
  /** The defaults that came with the chosen form. */
  seeded: Values = {};
}

export interface Fault {
  readonly path: Path;
  readonly message: string;
}

let count = 0;

export class Scratch {
  /** For the control, and unique in any root. */
  readonly id = `pw-field-${++count}`;
  typed: Typed | undefined;
  /** Set while the control lacks a value that it needs. */
  gap: { readonly message: string; readonly outcome: Outcome } | undefined;
  /** The items of a tuple that has a gap. */
  held: { readonly items: readonly unknown[]; readonly outcome: Outcome } | undefined;
  /** The row at the end of a list that the user has added, and that has no value yet. */
  newItem: { at: number; readonly scratch: Scratch } | undefined;
  /** The value that the user has replaced with `null`. */
  beforeNull: unknown;
  /** Whether the user has entered the value, so that a tick or a choice may show it though it is secret. */
  isEntered = false;
  /** What the masks in its JSON stand for. */
  secrets: ReadonlyMap<unknown, unknown> | undefined;
  /** Whether a group is unfolded. */
  isOpen: boolean | undefined;
  /** How many items or members the user has asked to see. */
  shownCount: number | undefined;
  /** The entry that the user has chosen among forms, of which several may fit the value. */
  choice: { readonly index: number; readonly outcome: Outcome } | undefined;
  #formMemory: FormMemory | undefined;
  rows: MapRow[] = [];
  items: Scratch[] = [];
  readonly members = new Map<string, Scratch>();
  /** Of the controls of the chosen form. */
  form: Scratch | undefined;

  get formMemory(): FormMemory {
    return (this.#formMemory ??= new FormMemory());
  }

  /** Why its own control has no value. */
  get fault(): string | undefined {
    return this.typed?.fault ?? this.gap?.message;
  }

  /** The texts in it that stand for no value, and its gaps. */
  get faults(): Fault[] {
    const under = (step: string | number | undefined, inner: Scratch | undefined): Fault[] =>
      (inner?.faults ?? []).map((fault) =>
        step === undefined ? fault : { ...fault, path: [step, ...fault.path] },
      );
    const message = this.fault;
    return [
      ...(message === undefined ? [] : [{ path: [], message }]),
      ...under(undefined, this.form),
      ...[...this.members].flatMap(([name, inner]) => under(name, inner)),
      ...this.items.flatMap((inner, at) => under(at, inner)),
      ...under(this.newItem?.at, this.newItem?.scratch),
      ...this.rows.flatMap(({ key, entered, scratch, inner }) => [
        ...under(undefined, scratch),
        ...under(key ?? (entered?.key || undefined), inner),
      ]),
    ];
  }

  inner(step: string | number): Scratch {
    if (typeof step === 'number') return (this.items[step] ??= new Scratch());
    const inner = this.members.get(step) ?? new Scratch();
    this.members.set(step, inner);
    return inner;
  }

  /** Forgets the parts, as the value is replaced whole. */
  forgetParts(): void {
    this.rows = [];
    this.items = [];
    this.members.clear();
    this.form = this.held = this.newItem = undefined;
  }

  forgetForms(): void {
    this.#formMemory = undefined;
  }
}
