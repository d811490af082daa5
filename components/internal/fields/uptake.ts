/**
 * Finds the fields that do not take the value that the kit gives them, since a framework's state rules
 * them. Such a field shows one thing while the data has another, so an edit of it would overwrite what
 * the user has never seen.
 */
import { textOf } from '../../../core/fields/condition.js';
import { equal, isObject } from '../../../core/namespace/values.js';
import { rendered } from '../dom.js';
import type { Binding } from './binding.js';
import { drawnControlOf, isCarrier, lookOf, ownStateOf, reactStateOf } from './carriers.js';
import { fieldMessages } from './field-messages.js';
import { isCustom, isRadio, isText, tickOf, type Field } from './field.js';

/** How long a framework gets to show a value, in ms: at first, and after it has been given it again. */
const PAUSES = { given: 0, retried: 200 };

interface UptakeOwner {
  /** Whether `bindField` has bound something in or around `element`. */
  hasWidget(element: Element): boolean;
  has(binding: Binding): boolean;
  faultsChanged(): void;
  report(error: unknown): void;
}

/** A value that a field has been given. */
interface Trial {
  readonly value: unknown;
  /** How the field read before, and how it should read now. */
  readonly before: unknown;
  readonly wanted: unknown;
  /** The text or the tick that each of its fields was given. */
  states: readonly string[];
  /** The control that it carries the value for, and how that looked before. */
  readonly drawn: { readonly control: Element; readonly look: string[] } | undefined;
  stage: keyof typeof PAUSES | 'failed';
  /** Whether the user has acted since it failed. The field then tells nothing any more. */
  isTouched: boolean;
}

const isBlank = (value: unknown): boolean => (value ?? '') === '' || equal(value, []);

const isAlike = (a: unknown, b: unknown): boolean =>
  isObject(a) || isObject(b) ? equal(a, b) : textOf(a) === textOf(b);

/** A native field corrects a value at once, as a range clamps it. A custom one that does not may ignore it. */
function shouldHoldAsGiven({ element, offers, value }: Binding): boolean {
  const corrects = isText(element) || 'max' in element || tickOf(element) !== undefined;
  return isCustom(element) && !corrects && !offers && !isBlank(value);
}

/** A choice that is not among the options is only kept, as those may still be loading. */
function isOnOffer({ element, offers, value }: Binding): boolean {
  if (isBlank(value)) return !offers || tickOf(element) !== undefined;
  if (typeof value === 'boolean' && tickOf(element) && !isRadio(element)) return true;
  if (offers) return [value].flat().every((item) => offers.includes(textOf(item)));
  // A select that draws its options only while it is open hears of a value through such an input.
  const isSelect = element.ariaHidden === 'true' && reactStateOf(element) !== undefined;
  return !isSelect || isObject(value);
}

/** Ticking a radio of the same name elsewhere unticks these. */
function isOutvoted({ element, fields }: Binding): boolean {
  const name = element.getAttribute('name');
  if (!name || !isRadio(element)) return false;
  const root = element.getRootNode() as ParentNode;
  const namesakes = [...root.querySelectorAll<Field>(`[name="${CSS.escape(name)}"]`)];
  return namesakes.some((radio) => radio.checked && !fields.includes(radio));
}

/** Whether the control that a field stands for goes on showing something else. */
function isOverruled({ fields }: Binding, { states, drawn, wanted }: Trial): boolean {
  const isRuled = (field: Field, at: number): boolean =>
    (isCarrier(field) || tickOf(field) !== undefined) &&
    (reactStateOf(field) ?? states[at]) !== states[at];
  if (fields.some(isRuled)) return true;
  if (!drawn) return false;
  const look = lookOf(drawn.control);
  return equal(look, drawn.look) && ![wanted].flat().every((item) => look.includes(textOf(item)));
}

/** A field may write its value in another way, but not go back to the last one, or to none. */
function isTaken(binding: Binding, trial: Trial): boolean {
  const { reading } = binding;
  const isRewritten = !isBlank(reading) && !isAlike(reading, trial.before);
  const holds = isAlike(reading, trial.wanted) || isRewritten;
  return (holds && !isOverruled(binding, trial)) || isOutvoted(binding);
}

export class Uptake {
  readonly #owner: UptakeOwner;
  readonly #trials = new Map<Binding, Trial>();
  readonly #faults = new Map<Binding, Error>();
  /** The trials for which a look has yet to be planned. */
  #fresh: [Binding, Trial][] = [];
  readonly #timers = new Set<ReturnType<typeof setTimeout>>();

  constructor(owner: UptakeOwner) {
    this.#owner = owner;
  }

  get faults(): Error[] {
    return [...this.#faults].filter(([each]) => this.#owner.has(each)).map(([, fault]) => fault);
  }

  /** `binding` has just been given its value, and the page has yet to hear of that. */
  given(binding: Binding, before: unknown, reading: unknown): void {
    const { element, fields, value } = binding;
    const known = this.#trials.get(binding);
    const wanted = shouldHoldAsGiven(binding) ? value : reading;
    const isRepeated = known && equal(known.value, value) && equal(known.wanted, wanted);
    const states = fields.map(ownStateOf);
    if (isRepeated && known.stage !== 'failed') {
      known.states = states;
      return;
    }
    const isNews = !isAlike(before, wanted) || isCarrier(element) || known !== undefined;
    if (!isNews || !isOnOffer(binding)) {
      this.#pass(binding);
      return;
    }
    const control = isAlike(before, wanted) ? undefined : drawnControlOf(element);
    const drawn =
      control && !this.#owner.hasWidget(control) ? { control, look: lookOf(control) } : undefined;
    const trial: Trial = {
      value,
      before,
      wanted,
      states,
      drawn: drawn ?? (isRepeated ? known.drawn : undefined),
      stage: 'given',
      isTouched: false,
    };
    this.#trials.set(binding, trial);
    if (this.#fresh.push([binding, trial]) === 1) {
      this.#after(PAUSES.given, () => this.#fresh.splice(0));
    }
  }

  /** The user has edited the field, so it shows what is stored. */
  edited(binding: Binding): void {
    this.#pass(binding);
  }

  /** The user is about to act. A carrier's control must not be heard before its trial has ended. */
  acting(): void {
    this.#review();
    for (const [binding, trial] of this.#trials) {
      if (trial.stage !== 'failed' && isCarrier(binding.element)) this.#fail(binding, trial);
      trial.isTouched = trial.stage === 'failed';
    }
  }

  /** The page has changed, and a slow framework may have caught up. */
  changed(): void {
    if (this.#faults.size > 0) this.#review('failed');
  }

  /** Ends the trials that have turned out well, or only those of one stage. */
  #review(stage?: Trial['stage']): void {
    for (const [binding, trial] of this.#trials) {
      const tells = !trial.isTouched && (stage ?? trial.stage) === trial.stage;
      if (!this.#owner.has(binding) || (tells && isTaken(binding, trial))) this.#pass(binding);
    }
  }

  stop(): void {
    for (const timer of this.#timers) clearTimeout(timer);
    this.#timers.clear();
    this.#fresh = [];
  }

  /** Goes on with the trials that `stop` has interrupted. */
  resume(): void {
    const open = [...this.#trials].filter(([, { stage }]) => stage !== 'failed');
    if (open.length > 0) this.#after(PAUSES.retried, () => open);
  }

  #after(pause: number, trials: () => [Binding, Trial][]): void {
    const timer = setTimeout(() => {
      const due = trials();
      const custom = due.map(([{ element }]) => element).filter(isCustom);
      void Promise.all(custom.map(rendered)).then(() => {
        if (this.#timers.delete(timer)) this.#look(due);
      });
    }, pause);
    this.#timers.add(timer);
  }

  #look(due: readonly [Binding, Trial][]): void {
    const retried: [Binding, Trial][] = [];
    for (const [binding, trial] of due) {
      if (this.#trials.get(binding) !== trial || trial.stage === 'failed') continue;
      if (!this.#owner.has(binding) || isTaken(binding, trial)) this.#pass(binding);
      else if (trial.stage === 'retried') this.#fail(binding, trial);
      else retried.push([binding, trial]);
    }
    for (const [binding, trial] of retried) {
      trial.stage = 'retried';
      // A framework that was only starting has put its own first value over the kit's.
      binding.showAgain();
    }
    if (retried.length > 0) this.#after(PAUSES.retried, () => retried);
  }

  #pass(binding: Binding): void {
    this.#trials.delete(binding);
    binding.isIgnored = false;
    if (this.#faults.delete(binding)) this.#owner.faultsChanged();
  }

  /** Where there is no value to lose, the user's edits still count. */
  #fail(binding: Binding, trial: Trial): void {
    trial.stage = 'failed';
    binding.isIgnored = !isBlank(trial.value);
    const describe = binding.isIgnored
      ? fieldMessages.valueNotShown
      : fieldMessages.fieldNotEmptied;
    const fault = new Error(describe(binding.name));
    if (this.#faults.get(binding)?.message === fault.message) return;
    this.#faults.set(binding, fault);
    this.#owner.faultsChanged();
    this.#owner.report(fault);
  }
}
