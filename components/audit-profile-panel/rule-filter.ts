import type { Severity } from '../../core/audit/analyzer.js';
import type { Entry } from '../../core/audit/catalog.js';
import { beanOf, isEnabled } from '../../core/audit/settings.js';
import type { ShownLayer } from './shown-layer.js';

export interface RuleFilter {
  readonly query: string;
  readonly enabled: boolean;
  readonly changed: boolean;
  readonly severity: Severity | '';
}

export const NO_FILTER: RuleFilter = { query: '', enabled: false, changed: false, severity: '' };

export const isFiltering = ({ query, enabled, changed, severity }: RuleFilter): boolean =>
  Boolean(query.trim() || enabled || changed || severity);

/** The children that each category shows. One that shows nothing is not among its parent's. */
export function filterRules(
  root: Entry,
  layer: ShownLayer,
  filter: RuleFilter,
): Map<Entry, Entry[]> {
  const shown = new Map<Entry, Entry[]>();
  const settings = layer.values;
  const visit = (entry: Entry, wanted: string[]): boolean => {
    const isCategory = entry.kind === 'category';
    const { id, label, definition } = entry;
    // A word in a category's label counts for all that is in it.
    const text =
      wanted.length === 0
        ? ''
        : (isCategory ? label : `${id} ${label} ${definition.explanation ?? ''}`).toLowerCase();
    const missing = text ? wanted.filter((word) => !text.includes(word)) : wanted;
    if (isCategory) {
      const children = entry.children.filter((child) => visit(child, missing));
      shown.set(entry, children);
      const isAlone = filter.changed && !filter.enabled && !filter.severity && missing.length === 0;
      return children.length > 0 || (isAlone && layer.isChanged(entry));
    }
    return (
      missing.length === 0 &&
      (!filter.enabled || isEnabled(entry, settings.get(id))) &&
      (!filter.changed || layer.isChanged(entry)) &&
      (!filter.severity || beanOf(entry, settings.get(id)).severity === filter.severity)
    );
  };
  visit(root, filter.query.toLowerCase().split(/\s+/).filter(Boolean));
  return shown;
}
