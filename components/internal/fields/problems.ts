import { TraversalError } from '../../../core/traversal/traversal-error.js';
import { messages } from '../messages.js';
import { isInvalid, isRadio, tickOf, type Fields } from './field.js';

/** What the constraints of a field, or of a group of choices, have against it. */
export function problemOf(fields: Fields): TraversalError | undefined {
  // Angular tells of its validators only by a class.
  const field = fields.find(isInvalid) ?? fields.find((each) => each.matches('.ng-invalid'));
  if (field) return new TraversalError(field.validationMessage || messages.invalidValue, { field });
  const [first] = fields;
  // The browser is content when a radio of the same name is ticked on another page.
  if (!isRadio(first) || !first.matches(':required:enabled')) return undefined;
  const isChosen = fields.some((radio) => radio[tickOf(radio) ?? 'checked']);
  return isChosen ? undefined : new TraversalError(messages.chooseOne, { field: first });
}
