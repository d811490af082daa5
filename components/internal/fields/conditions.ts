/** Hides and disables what has `data-pw-shown-if` or `data-pw-enabled-if`. */
import { isMet, parseCondition, type Condition } from '../../../core/fields/condition.js';
import type { Place } from '../../../core/namespace/place.js';
import { Watcher } from '../../../core/namespace/watcher.js';
import { ownElements } from '../dom.js';
import { isInstance } from '../realm.js';
import { addressOf, holderOf, type PageScopes } from './addresses.js';
import { isCustom, isField } from './field.js';
import { isList, isRow, listOf } from './list-view.js';
import { switchedOff } from './play.js';

const SHOWN_IF = 'data-pw-shown-if';
const ENABLED_IF = 'data-pw-enabled-if';
export const CONDITIONS = [SHOWN_IF, ENABLED_IF];

export function hasCondition(element: Element): boolean {
  return element.hasAttribute(SHOWN_IF) || element.hasAttribute(ENABLED_IF);
}

export interface ConditionOwner extends PageScopes {
  follows(): boolean;
  /** The field of the page that is bound to `place`. */
  bindingAt(place: Place): { readonly reading: unknown; readonly isOff: boolean } | undefined;
  /** Whether the page is in a wizard, where a disabled field gives no answer. */
  asks(): boolean;
  /** An edit has put fields in play or taken them out. */
  switched(): void;
  report(error: unknown): void;
}

/** For each control that the kit has disabled, the elements with conditions and the locks that want it so. */
const disabledBy = new WeakMap<Element, Set<object>>();

function setDisabled(control: Element, isDisabled: boolean): void {
  if (isCustom(control) && 'disabled' in control) control.disabled = isDisabled;
  else control.toggleAttribute('disabled', isDisabled);
}

/** The controls that the page has disabled itself are left alone, and so stay disabled. */
function disable(control: Element, cause: object): void {
  const causes = disabledBy.get(control);
  if (!causes && (control.hasAttribute('disabled') || Reflect.get(control, 'disabled'))) return;
  disabledBy.set(control, (causes ?? new Set<object>()).add(cause));
  setDisabled(control, true);
}

function enable(control: Element, cause: object): void {
  const causes = disabledBy.get(control);
  if (!causes?.delete(cause) || causes.size > 0) return;
  disabledBy.delete(control);
  setDisabled(control, false);
}

function isControl(element: Element): boolean {
  const isButton = /(^|-)button$/.test(element.localName) || element.matches('input, fieldset');
  return isButton || isField(element) || isList(element);
}

/** One element with conditions, and what has been done to it. */
class Switch {
  readonly #element: Element;
  readonly #owner: ConditionOwner;
  readonly #watcher = new Watcher(() => {
    if (this.#owner.follows() && this.update()) this.#owner.switched();
  });
  readonly #parsed = new Map<string, Condition | undefined>();
  #disabled: Element[] = [];
  /** The element's own `display`, while it is hidden. */
  #display: [value: string, priority: string] | undefined;

  constructor(element: Element, owner: ConditionOwner) {
    this.#element = element;
    this.#owner = owner;
  }

  /** Returns whether its fields have come into play or gone out of it. */
  update(): boolean {
    const { draft } = this.#owner.author();
    const holds = (): boolean[] => CONDITIONS.map((attribute) => this.#holds(attribute));
    const [isShown = true, isEnabled = true] = draft.track(this.#watcher, holds);
    const wasOff = switchedOff.has(this.#element);
    this.#apply(isShown, isEnabled);
    return wasOff !== switchedOff.has(this.#element);
  }

  stop(): void {
    this.#watcher.stop();
  }

  /** Leaves the element as it was found. */
  release(): void {
    this.stop();
    this.#apply(true, true);
  }

  #holds(attribute: string): boolean {
    const text = this.#element.getAttribute(attribute);
    const condition = text === null ? undefined : this.#parse(text);
    return !condition || isMet(condition, this.#valueOf(condition.name, this.#element));
  }

  /** A faulty condition is reported once, and hides nothing. */
  #parse(text: string): Condition | undefined {
    if (!this.#parsed.has(text)) {
      this.#parsed.set(text, undefined);
      try {
        this.#parsed.set(text, parseCondition(text));
      } catch (error) {
        this.#owner.report(error);
      }
    }
    return this.#parsed.get(text);
  }

  /** For a key with no value, what its field shows. A row that knows of neither looks outward. */
  #valueOf(name: string, from: Element): unknown {
    const { place } = addressOf(this.#owner, from, name);
    const value = place.read();
    if (value !== undefined) return value;
    const binding = this.#owner.bindingAt(place);
    if (binding) return this.#owner.asks() && binding.isOff ? undefined : binding.reading;
    const holder = holderOf(from);
    return holder && isRow(holder) ? this.#valueOf(name, listOf(holder)) : undefined;
  }

  #apply(isShown: boolean, isEnabled: boolean): void {
    const element = this.#element;
    if (isShown && isEnabled) switchedOff.delete(element);
    else switchedOff.add(element);
    if (isInstance(element, HTMLElement) || isInstance(element, SVGElement))
      this.#show(element, isShown);
    const controls = new Set(
      isEnabled ? [] : [element, ...element.querySelectorAll('*')].filter(isControl),
    );
    for (const control of this.#disabled) if (!controls.has(control)) enable(control, element);
    for (const control of controls) disable(control, element);
    this.#disabled = [...controls];
  }

  /** `hidden` alone loses to any rule that gives the element a `display`. */
  #show(element: HTMLElement | SVGElement, isShown: boolean): void {
    const { style } = element;
    if (isShown === (this.#display === undefined)) return;
    element.toggleAttribute('hidden', !isShown);
    if (this.#display) {
      style.setProperty('display', ...this.#display);
      this.#display = undefined;
    } else {
      this.#display = [style.getPropertyValue('display'), style.getPropertyPriority('display')];
      style.setProperty('display', 'none', 'important');
    }
  }
}

/** Disables all that is on a page while its layer cannot be edited. */
export class Lock {
  #disabled: Element[] = [];

  update(roots: readonly (HTMLElement | ShadowRoot)[], isLocked: boolean): void {
    const controls = new Set(isLocked ? roots.flatMap(ownElements).filter(isControl) : []);
    for (const control of this.#disabled) if (!controls.has(control)) enable(control, this);
    for (const control of controls) disable(control, this);
    this.#disabled = [...controls];
  }
}

/** The conditions of one page. */
export class Conditions {
  readonly #owner: ConditionOwner;
  #switches = new Map<Element, Switch>();

  constructor(owner: ConditionOwner) {
    this.#owner = owner;
  }

  set elements(elements: readonly Element[]) {
    const previous = this.#switches;
    this.#switches = new Map(
      elements.map((element) => [
        element,
        previous.get(element) ?? new Switch(element, this.#owner),
      ]),
    );
    for (const [element, each] of previous) if (!this.#switches.has(element)) each.release();
  }

  /** Returns whether any fields have come into play or gone out of it. */
  update(): boolean {
    return [...this.#switches.values()].filter((each) => each.update()).length > 0;
  }

  stop(): void {
    for (const each of this.#switches.values()) each.stop();
  }
}
