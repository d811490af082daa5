/** Follows a chain of conditions onto other pages. It only reads them: each page hides its own elements. */
import { isMet } from '../../../core/fields/condition.js';
import type { Dependent } from '../../../core/fields/dependencies.js';
import type { Place } from '../../../core/namespace/place.js';
import { conditionsOf } from './condition-attributes.js';
import type { FieldIndex, Wrapper } from './field-index.js';

/** One condition of one element, as it was last read. */
export interface Rule extends Dependent<Rule> {
  isMet: boolean;
  guards: Rule[][];
}

export class DistantRules {
  /** The places that the conditions of other pages have read. */
  readonly places: Place[] = [];
  readonly #index: FieldIndex;
  readonly #ownRulesOf: (element: Element) => readonly Rule[] | undefined;
  readonly #rules = new Map<Element, readonly Rule[]>();

  /** A chain may come back to the asking page, whose own rules must then close the circle. */
  constructor(index: FieldIndex, ownRulesOf: (element: Element) => readonly Rule[] | undefined) {
    this.#index = index;
    this.#ownRulesOf = ownRulesOf;
  }

  /** For each field of `place`, the rules around that field. */
  guardsAt(place: Place): Rule[][] {
    const fields = this.#index.at(place);
    return fields.map((field) => field.wrappers().flatMap((wrapper) => this.#rulesOf(wrapper)));
  }

  #rulesOf(wrapper: Wrapper): readonly Rule[] {
    const { element } = wrapper;
    const known = this.#ownRulesOf(element) ?? this.#rules.get(element);
    if (known) return known;
    const rules = conditionsOf(element).map((condition): Rule & { place: Place } => {
      const place = wrapper.placeOf(condition.name);
      return { place, isMet: isMet(condition, this.#index.valueAt(place)), guards: [] };
    });
    // Known before their guards are, which may lead back to them.
    this.#rules.set(element, rules);
    for (const rule of rules) {
      this.places.push(rule.place);
      rule.guards = this.guardsAt(rule.place);
    }
    return rules;
  }
}
