import { html, nothing, type TemplateResult } from 'lit';
import { SEVERITIES } from '../../core/audit/analyzer.js';
import { icon } from '../internal/icons.js';
import { isForInputMethod } from '../internal/keys/claims.js';
import { auditMessages as words } from './audit-messages.js';
import { severityLabel } from './labels.js';
import type { RuleFilter } from './rule-filter.js';
import type { RuleTree } from './rule-tree.js';

export function renderFilterBar(rules: RuleTree, isMetrics: boolean): TemplateResult {
  const { filter } = rules;
  const set = (changes: Partial<RuleFilter>): void =>
    void (rules.filter = { ...rules.filter, ...changes });
  const label = isMetrics ? words.searchMetrics : words.searchRules;
  const onKey = (event: KeyboardEvent): void => {
    if (isForInputMethod(event)) return;
    if (event.key === 'Escape' && rules.filter.query) set({ query: '' });
    else if (event.key === 'Enter' || event.key === 'ArrowDown') {
      const first = rules.tree.rows.find(({ item }) => item.kind !== 'category');
      if (first) rules.select(first.item);
      rules.tree.element.focus();
    } else return;
    event.preventDefault();
  };
  const toggle = (key: 'enabled' | 'changed', text: string): TemplateResult =>
    html`<button
      type="button"
      class="chip"
      part="filter"
      aria-pressed=${filter[key] ? 'true' : 'false'}
      @click=${() => set({ [key]: !rules.filter[key] })}
    >
      ${text}
    </button>`;
  const onSeverity = ({ target }: Event): void =>
    set({ severity: SEVERITIES[(target as HTMLSelectElement).selectedIndex - 1] ?? '' });
  return html`<div class="filters" part="filters">
    <div class="query">
      ${icon('search')}<input
        type="search"
        part="search"
        aria-label=${label}
        placeholder=${label}
        .value=${filter.query}
        @input=${({ target }: Event) => set({ query: (target as HTMLInputElement).value })}
        @keydown=${onKey}
      />
    </div>
    <div class="chips" role="group" aria-label=${words.showOnly} title=${words.showOnly}>
      ${icon('filter')}${toggle('enabled', words.onlyEnabled)}${toggle('changed', words.onlyChanged)}
    </div>
    ${
      isMetrics
        ? nothing
        : html`<select aria-label=${words.ruleSeverity} @change=${onSeverity}>
            <option value="">${words.anySeverity}</option>
            ${SEVERITIES.map(
              (severity) =>
                html`<option value=${severity} .selected=${severity === filter.severity}>
                  ${severityLabel(severity)}
                </option>`,
            )}
          </select>`
    }
  </div>`;
}
