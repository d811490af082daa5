/** The one renderer: it draws the control that fits a part of a schema. */
import { isList } from '../../../core/files/json-values.js';
import { isObject, isPlainObject } from '../../../core/namespace/values.js';
import type { Shape } from '../../../core/schema/setting.js';
import { renderChoice, renderTick, renderTicks } from './choice-controls.js';
import { shownOf, withRulesOf, type Field } from './field.js';
import { renderForms } from './forms-control.js';
import { folded } from './frames.js';
import { withGap } from './gap.js';
import { renderList } from './list-controls.js';
import { renderObject } from './object-control.js';
import { covered } from './secrets.js';
import { renderJson, renderNumber, renderText } from './text-controls.js';
import { renderTuple } from './tuple-control.js';
import { typedIn } from './typing.js';
import { overWholeDefault } from './whole-default.js';

/** Below this many controls, the rest is edited as JSON. */
const MAX_DEPTH = 24;

/** Below this many, even a group with no label is folded while it has no value. */
const OPEN_DEPTH = 4;

/** Whether the control for `shape` can show all of the field's value. */
function canShow(shape: Shape, field: Field): boolean {
  const shown = shownOf(field);
  if (shown === undefined) return true;
  const isNone = shown === null && (field.part.isNullable || field.value === undefined);
  switch (shape.kind) {
    case 'choice':
    case 'forms':
      return true;
    case 'object':
      return isNone || isPlainObject(shown);
    case 'list':
    case 'ticks':
      return isNone || isList(shown);
    case 'tuple':
      return isNone || (isList(shown) && (!!shape.rest || shown.length <= shape.items.length));
    default:
      return !isObject(shown);
  }
}

function renderShape(field: Field, shape: Shape): unknown {
  switch (shape.kind) {
    case 'tick':
      return renderTick(covered(field));
    case 'number':
      return renderNumber(field, shape);
    case 'text':
      return renderText(field, shape);
    case 'choice':
      return renderChoice(covered(field), shape);
    case 'ticks':
      return renderTicks(covered(field), shape);
    case 'list':
      return renderList(field, shape, renderField);
    case 'tuple':
      return renderTuple(field, shape, renderField);
    case 'object':
      return renderObject(field, shape, renderField);
    case 'forms':
      return renderForms(field, shape, renderField);
    case 'json':
      return renderJson(field);
  }
}

export function renderField(given: Field): unknown {
  const field = withGap(withRulesOf(given.part, overWholeDefault(given)));
  const { part, depth, isBare, isKept, value, scratch } = field;
  const shape = part.shapeFor(shownOf(field));
  const isJson = depth > MAX_DEPTH || typedIn(field)?.control === 'json' || !canShow(shape, field);
  if (isJson) return renderJson(field);
  const holdsOthers = shape.kind === 'object' || shape.kind === 'tuple';
  const isDeep =
    depth > OPEN_DEPTH && ((value === undefined && !isKept) || scratch.isOpen !== undefined);
  const isFolded = holdsOthers && (isDeep || (!isBare && shape.kind === 'object'));
  return isFolded ? folded(field, (bare) => renderShape(bare, shape)) : renderShape(field, shape);
}
