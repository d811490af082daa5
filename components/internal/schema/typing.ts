/** Text that the user types stays as typed, whether or not it stands for a value. */
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import type { Field } from './field.js';
import { Outcome, type Typed } from './scratch.js';

/** Stores what `text` stands for, or returns why it stands for nothing. */
export type Take = (text: string) => string | undefined;

export interface Typing {
  readonly text: string;
  /** For the control's `value`. */
  readonly binding: unknown;
  /** For `input`, `change` and `blur`. */
  readonly listener: (event: Event) => void;
  enter(text: string): void;
}

/** What has been typed, unless something else has changed the value since. */
export function typedIn({ scratch, value }: Field): Typed | undefined {
  const { typed } = scratch;
  if (typed && typed.fault === undefined && !typed.outcome.is(value)) scratch.typed = undefined;
  return scratch.typed;
}

/** Only text that differs from the last drawn is set, so a render never takes a key back. */
export const textBinding = (text: string): unknown => guard([text], () => live(text));

export function typing(
  field: Field,
  control: Typed['control'],
  stored: string,
  take: Take,
): Typing {
  const { scratch, editing } = field;
  const text = typedIn(field)?.text ?? stored;
  const note = (typed: string, fault: string | undefined): void => {
    scratch.typed = { text: typed, fault, control, outcome: new Outcome() };
    void editing.update();
  };
  const enter = (typed: string): void => {
    // Whoever hears of the value must not find the fault of the text before.
    scratch.typed = undefined;
    note(typed, take(typed));
  };
  const listener = ({ type, target }: Event): void => {
    const { value } = target as HTMLInputElement;
    if (type === (editing.isLive ? 'input' : 'change')) enter(value);
    else if (type === 'input') note(value, scratch.typed?.fault);
    else if (type === 'blur' && scratch.typed && scratch.typed.fault === undefined) {
      scratch.typed = undefined;
      void editing.update();
    }
  };
  return { text, binding: textBinding(text), listener, enter };
}
