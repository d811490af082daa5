import type { Field } from './field.js';

/** A password that has been revealed is still known by its `autocomplete`. */
export function takesPassword(field: Field): boolean {
  const type = field.type ?? field.getAttribute('type');
  return `${type} ${field.getAttribute('autocomplete')}`.includes('password');
}
