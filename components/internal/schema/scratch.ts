/** What the controls of a value must remember that is no part of it. It outlasts their DOM. */
import { equal, type Path } from '../../../core/namespace/values.js';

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
  /** The key that its value is stored under. A new row has none. */
  key: string | undefined;
  /** Whether the user has added it. */
  readonly isNew?: boolean;
  /** Of the field for the key. */
  readonly scratch: Scratch;
  /** Of the controls for the value. */
  readonly inner: Scratch;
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
  /** Whether a group is unfolded. */
  isOpen: boolean | undefined;
  /** How many items or members the user has asked to see. */
  shownCount: number | undefined;
  /** The entry that the user has chosen among forms, of which several may fit the value. */
  choice: { readonly index: number; readonly outcome: Outcome } | undefined;
  /** By form, the value that the user left in it. */
  readonly leftInForms = new Map<number, unknown>();
  rows: MapRow[] = [];
  items: Scratch[] = [];
  readonly members = new Map<string, Scratch>();
  /** Of the controls of the chosen form. */
  form: Scratch | undefined;

  /** The texts in it that stand for no value. */
  get faults(): Fault[] {
    const under = (step: string | number | undefined, inner: Scratch | undefined): Fault[] =>
      (inner?.faults ?? []).map((fault) =>
        step === undefined ? fault : { ...fault, path: [step, ...fault.path] },
      );
    const message = this.typed?.fault;
    return [
      ...(message === undefined ? [] : [{ path: [], message }]),
      ...under(undefined, this.form),
      ...[...this.members].flatMap(([name, inner]) => under(name, inner)),
      ...this.items.flatMap((inner, at) => under(at, inner)),
      ...this.rows.flatMap(({ key, scratch, inner }) => [
        ...under(undefined, scratch),
        ...under(key, inner),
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
    this.form = undefined;
  }
}
