import { isInstance } from '../realm.js';
import { customSelect, optionsOf, select, ticks } from './choice-controls.js';
import type { Control } from './control.js';
import { isCustom, isText, tickOf, type Fields } from './field.js';
import { adapterFor } from './registered-controls.js';
import { adapted, files, single } from './value-controls.js';

/** The control for one field, or for a group of radios or checkboxes with one name. */
export function controlFor(fields: Fields): Control {
  const [field] = fields;
  const adapter = adapterFor(field);
  if (adapter) return adapted(field, adapter);
  if (tickOf(field)) return ticks(fields);
  if (isInstance(field, HTMLSelectElement)) return select(field);
  if (isInstance(field, HTMLInputElement) && field.type === 'file') return files(field);
  const hasOptions = isCustom(field) && !isText(field) && optionsOf(field).length > 0;
  return hasOptions ? customSelect(field) : single(field);
}
