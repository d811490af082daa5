import { parseCondition } from '../../../core/fields/condition.js';
import { CONDITIONS } from './conditions.js';

export const CONDITIONAL = /* @__PURE__ */ CONDITIONS.map((name) => `[${name}]`).join();

/** The keys that the conditions on `element` read. A faulty one reads none, and its page reports it. */
export function conditionNamesOf(element: Element): string[] {
  return CONDITIONS.flatMap((attribute) => {
    const text = element.getAttribute(attribute);
    try {
      return text === null ? [] : parseCondition(text).name;
    } catch {
      return [];
    }
  });
}
