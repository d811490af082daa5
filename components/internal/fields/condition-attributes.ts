/** The conditions that an element has in its attributes. */
import { parseCondition, type Condition } from '../../../core/fields/condition.js';

export const SHOWN_IF = 'data-pw-shown-if';
export const ENABLED_IF = 'data-pw-enabled-if';
export const CONDITIONS = [SHOWN_IF, ENABLED_IF];
export const CONDITIONAL = `[${SHOWN_IF}], [${ENABLED_IF}]`;

export function hasCondition(element: Element): boolean {
  return element.hasAttribute(SHOWN_IF) || element.hasAttribute(ENABLED_IF);
}

/** A faulty condition is left out, and its own page reports it. */
export function conditionsOf(element: Element): Condition[] {
  return CONDITIONS.flatMap((attribute) => {
    const text = element.getAttribute(attribute);
    try {
      return text === null ? [] : parseCondition(text);
    } catch {
      return [];
    }
  });
}

export function conditionNamesOf(element: Element): string[] {
  return conditionsOf(element).map(({ name }) => name);
}
