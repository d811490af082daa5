/** Hides and disables what has `data-pw-shown-if` or `data-pw-enabled-if`. */
import { isMet, parseCondition, type Condition } from '../../../core/fields/condition.js';
import { failing } from '../../../core/fields/dependencies.js';
import type { Place } from '../../../core/namespace/place.js';
import { Watcher } from '../../../core/namespace/watcher.js';
import { ownElements } from '../dom.js';
import { isInstance } from '../realm.js';
import { addressOf, holderOf, type PageScopes } from './addresses.js';
import { ENABLED_IF, SHOWN_IF } from './condition-attributes.js';
import { DistantRules, type Rule } from './distant-rules.js';
import type { FieldIndex } from './field-index.js';
import { isCustom, isField, type Field } from './field.js';
import { isList, isRow, listOf } from './list-view.js';
import { ancestorsOf, isSwitchedOff, switchedOff } from './play.js';

export interface ConditionOwner extends PageScopes {
  follows(): boolean;
  /** The field of the page that is bound to `place`. */
  bindingAt(
    place: Place,
  ): { readonly element: Field; readonly reading: unknown; readonly isOff: boolean } | undefined;
  /** All the fields and lists of the page that are. */
  fieldsAt(place: Place): readonly Element[];
  /** The fields of all pages, as they are now. */
  allFields(): FieldIndex;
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

/** One of an element's two conditions, as it was last read. */
interface OwnRule extends Rule {
  /** The condition, and where its key leads. There is none if the element has no such condition. */
  subject?: { readonly condition: Condition; readonly place: Place } | undefined;
}

const emptyRule = (): OwnRule => ({ isMet: true, guards: [] });

/** One element with conditions, and what has been done to it. */
class Switch {
  readonly rules = [emptyRule(), emptyRule()] as const;
  readonly #element: Element;
  readonly #owner: ConditionOwner;
  readonly #watcher: Watcher;
  readonly #parsed = new Map<string, Condition | undefined>();
  #disabled: Element[] = [];
  /** The element's own `display`, while it is hidden. */
  #display: [value: string, priority: string] | undefined;

  /** `flipped` is called when an edit has made a condition met or unmet. */
  constructor(element: Element, owner: ConditionOwner, flipped: () => void) {
    this.#element = element;
    this.#owner = owner;
    this.#watcher = new Watcher(() => {
      if (owner.follows() && this.read()) flipped();
    });
  }

  /** Reads the values of its keys. Returns whether that has changed a rule. */
  read(): boolean {
    const [shown, enabled] = this.rules;
    const { draft } = this.#owner.author();
    const changes = (): boolean[] => [this.#read(shown, SHOWN_IF), this.#read(enabled, ENABLED_IF)];
    return draft.track(this.#watcher, changes).includes(true);
  }

  /** Returns whether its fields have come into play or gone out of it. */
  obey(failed: ReadonlySet<Rule>): boolean {
    const [shown, enabled] = this.rules;
    const wasOff = switchedOff.has(this.#element);
    this.#apply(!failed.has(shown), !failed.has(enabled));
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

  #read(rule: OwnRule, attribute: string): boolean {
    const text = this.#element.getAttribute(attribute);
    const condition = text === null ? undefined : this.#parse(text);
    const found = condition && this.#lookUp(condition.name, this.#element);
    const wasMet = rule.isMet;
    rule.isMet = !condition || isMet(condition, found?.value);
    rule.subject = condition && found && { condition, place: found.place };
    return rule.isMet !== wasMet;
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
  #lookUp(name: string, from: Element): { place: Place; value: unknown } {
    const { place } = addressOf(this.#owner, from, name);
    const value = place.read();
    if (value !== undefined) return { place, value };
    const binding = this.#owner.bindingAt(place);
    if (binding) {
      // What other conditions do to the field is about to be decided afresh.
      const isUnasked = this.#owner.asks() && binding.isOff && !isSwitchedOff(binding.element);
      return { place, value: isUnasked ? undefined : binding.reading };
    }
    const holder = holderOf(from);
    return holder && isRow(holder) ? this.#lookUp(name, listOf(holder)) : { place, value };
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

/** Disables all that is on a page while its layer cannot be edited, or else the fields that are `barred` from it. */
export class Lock {
  #disabled: Element[] = [];

  update(
    roots: readonly (HTMLElement | ShadowRoot)[],
    isLocked: boolean,
    barred: readonly Element[],
  ): void {
    const controls = new Set(isLocked ? roots.flatMap(ownElements).filter(isControl) : barred);
    for (const control of this.#disabled) if (!controls.has(control)) enable(control, this);
    for (const control of controls) disable(control, this);
    this.#disabled = [...controls];
  }
}

/** The conditions of one page. */
export class Conditions {
  readonly #owner: ConditionOwner;
  #switches = new Map<Element, Switch>();
  /** Of the keys that a chain reads on other pages. */
  readonly #watcher = new Watcher(() => {
    if (this.#owner.follows()) this.#flipped();
  });

  constructor(owner: ConditionOwner) {
    this.#owner = owner;
  }

  set elements(elements: readonly Element[]) {
    const previous = this.#switches;
    this.#switches = new Map(
      elements.map((element) => [
        element,
        previous.get(element) ?? new Switch(element, this.#owner, this.#flipped),
      ]),
    );
    for (const [element, each] of previous) if (!this.#switches.has(element)) each.release();
  }

  /** Returns whether any fields have come into play or gone out of it. */
  update(): boolean {
    const switches = [...this.#switches.values()];
    for (const each of switches) each.read();
    const rules = switches.flatMap((each) => each.rules);
    const index = this.#owner.allFields();
    const distant = new DistantRules(index, (element) => this.#switches.get(element)?.rules);
    for (const rule of rules) this.#link(rule, index, distant);
    const { draft } = this.#owner.author();
    draft.track(this.#watcher, () => distant.places.forEach((place) => place.read()));
    const failed = failing(rules);
    return switches.filter((each) => each.obey(failed)).length > 0;
  }

  stop(): void {
    for (const each of this.#switches.values()) each.stop();
    this.#watcher.stop();
  }

  /** Ties a rule to the fields of its key. One on this page that is always shown spares a look at the others. */
  #link(rule: OwnRule, index: FieldIndex, distant: DistantRules): void {
    rule.guards = [];
    if (!rule.subject) return;
    const { condition, place } = rule.subject;
    const own = this.#owner.fieldsAt(place).map((field) => this.#rulesAround(field));
    if (own.length === 0) rule.isMet = isMet(condition, index.valueAt(place));
    if (own.every((around) => around.length > 0))
      rule.guards = [...own, ...distant.guardsAt(place)];
  }

  #rulesAround(field: Element): Rule[] {
    return [field, ...ancestorsOf(field)].flatMap((each) => this.#switches.get(each)?.rules ?? []);
  }

  readonly #flipped = (): void => {
    if (this.update()) this.#owner.switched();
  };
}
