import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { entryOf, type Catalog, type Entry } from '../../core/audit/catalog.js';
import { beanOf, isEnabled, type Settings } from '../../core/audit/settings.js';
import { ListOrPage } from '../internal/list-or-page.js';
import { Tree } from '../internal/tree/tree.js';
import { auditMessages as words } from './audit-messages.js';
import { severityLabel } from './labels.js';
import { filterRules, isFiltering, NO_FILTER, type RuleFilter } from './rule-filter.js';
import type { ShownLayer } from './shown-layer.js';

interface Tally {
  enabled: number;
  total: number;
  isChanged: boolean;
}

/** No id in a file can hold this character. */
const UNKNOWN = '\0unknown';

/** The checkbox tree. It goes by ids, so its selection and expansion outlast a change of profile. */
export class RuleTree {
  readonly tree: Tree<Entry>;
  /** In a narrow panel, either the tree or the sheet is shown. */
  readonly sides: ListOrPage;
  readonly #host: ReactiveElement;
  #layer: ShownLayer | undefined;
  #selected: string | undefined;
  #filter = NO_FILTER;
  #root = entryOf('category', { id: '' });
  #shown: Map<Entry, Entry[]> | undefined;
  /** What the user has opened and closed, without a filter and under the present one. */
  readonly #expanded = [new Map<string, boolean>(), new Map<string, boolean>()] as const;
  readonly #tallies = new Map<Entry, Tally>();
  #builtFor: { catalog?: Catalog; settings?: Settings; unknown?: string } = {};

  constructor(host: ReactiveElement) {
    this.#host = host;
    this.sides = new ListOrPage(host, () => this.tree.element.focus());
    const expansion = (): Map<string, boolean> => this.#expanded[this.#shown ? 1 : 0];
    this.tree = new Tree<Entry>(host, 'tree', {
      roots: () => this.#childrenOf(this.#root),
      children: (entry) => this.#childrenOf(entry),
      key: ({ id }) => id,
      text: ({ label }) => label,
      isBranch: (entry) => this.#childrenOf(entry).length > 0,
      isExpanded: ({ id, definition }) =>
        expansion().get(id) ?? Boolean(this.#shown ?? !definition.collapsed),
      setExpanded: ({ id }, expanded) => expansion().set(id, expanded),
      label: () => (this.#layer?.profile.type === 'metrics' ? words.metrics : words.rules),
      selected: () => this.#selected,
      select: (entry) => this.select(entry),
      open: () => this.sides.showPage(),
      checked: (entry) => this.#stateOf(entry),
      renderItem: (entry) => this.#renderItem(entry),
    });
    this.tree.element.addEventListener('click', (event) => this.#onClick(event), true);
    this.tree.element.addEventListener('keydown', (event) => this.#onKey(event), true);
  }

  get selected(): Entry | undefined {
    const id = this.#selected;
    if (id === UNKNOWN) return this.#root.children.find((entry) => entry.id === id);
    const layer = this.#layer;
    return id !== undefined && layer?.edited.getBean(id) ? layer.profile.entryOf(id) : undefined;
  }

  get filter(): RuleFilter {
    return this.#filter;
  }

  set filter(filter: RuleFilter) {
    this.#filter = filter;
    this.#expanded[1].clear();
    this.tree.element.scrollTop = 0;
    this.#refilter();
  }

  /** How many rules pass the filter; `undefined` without one. */
  get matches(): number | undefined {
    return this.#shown && this.tallyOf(this.#root).total;
  }

  select({ id }: Entry): void {
    this.#selected = id;
    this.#host.requestUpdate();
  }

  /** Call before each render. */
  follow(layer: ShownLayer | undefined, force = false): void {
    const before = this.#builtFor;
    this.#layer = layer;
    if (!layer) return;
    const { profile, values: settings } = layer;
    const { catalog } = profile;
    if (!force && catalog === before.catalog && settings === before.settings) return;
    const ids = [...settings.keys()].filter((id) => !catalog.entries.has(id)).sort();
    this.#builtFor = { catalog, settings, unknown: ids.join('\0') };
    this.#tallies.clear();
    const isSame =
      !force && catalog === before.catalog && this.#builtFor.unknown === before.unknown;
    if (!isSame) {
      const unknown = entryOf('category', {
        id: UNKNOWN,
        label: words.unknownRules,
        explanation: words.unknownRuleHint,
      });
      unknown.children = ids.map((id) => profile.entryOf(id));
      this.#root = {
        ...this.#root,
        children: [...catalog.roots, ...(ids.length > 0 ? [unknown] : [])],
      };
    }
    if (!isSame || this.#shown) this.#refilter();
  }

  /** Makes a change of the user's. Rows that stop passing the filter stay, so that it can be undone. */
  edit(change: () => void): void {
    change();
    this.#builtFor.settings = this.#layer?.values;
    this.#tallies.clear();
  }

  /** Counts the rules that are shown under an entry. */
  tallyOf(entry: Entry): Tally {
    const layer = this.#layer;
    const known = this.#tallies.get(entry);
    if (known || !layer) return known ?? { enabled: 0, total: 0, isChanged: false };
    const tally = { enabled: 0, total: 0, isChanged: layer.isChanged(entry) };
    const settings = layer.values;
    for (const child of entry.kind === 'category' ? this.#childrenOf(entry) : [entry]) {
      const inner = child.kind === 'category' ? this.tallyOf(child) : undefined;
      tally.enabled += inner?.enabled ?? Number(isEnabled(child, settings.get(child.id)));
      tally.total += inner?.total ?? 1;
      tally.isChanged ||= inner?.isChanged ?? layer.isChanged(child);
    }
    this.#tallies.set(entry, tally);
    return tally;
  }

  #childrenOf(entry: Entry): readonly Entry[] {
    return this.#shown?.get(entry) ?? entry.children;
  }

  #refilter(): void {
    const [layer, filter] = [this.#layer, this.#filter];
    this.#shown = layer && isFiltering(filter) ? filterRules(this.#root, layer, filter) : undefined;
    this.#tallies.clear();
    this.tree.invalidate();
  }

  #stateOf(entry: Entry): boolean | 'mixed' {
    const { enabled, total } = this.tallyOf(entry);
    return enabled > 0 && (enabled === total || 'mixed');
  }

  #toggle(entry: Entry): void {
    const ids: string[] = [];
    const collect = (each: Entry): unknown =>
      each.kind === 'category' ? this.#childrenOf(each).forEach(collect) : ids.push(each.id);
    collect(entry);
    const enabled = this.#stateOf(entry) !== true;
    this.edit(() => this.#layer?.edited.set(ids, { enabled }));
  }

  #renderItem(entry: Entry): TemplateResult {
    const { enabled, severity, threshold } = beanOf(entry, this.#layer?.values.get(entry.id));
    const limit = typeof threshold === 'number' ? `≤ ${threshold}` : '';
    const setting = severity ? severityLabel(severity) : limit;
    const note = entry.definition.unavailable
      ? html`<span class="note">${words.unavailableRule}</span>`
      : html`<span class="note" data-severity=${severity ?? nothing}
          >${enabled ? setting : ''}</span
        >`;
    return html`<span class="box" part="checkbox"></span
      ><span class="label">${entry.label}</span>${note}${this.#renderMark(entry)}`;
  }

  #renderMark(entry: Entry): TemplateResult {
    if (this.tallyOf(entry).isChanged)
      return html`<span
        class="mark edited"
        part="changed-mark"
        role="img"
        aria-label=${words.changedRule}
      ></span>`;
    if (!this.#layer?.isInherited(entry)) return html`<span class="mark"></span>`;
    return html`<span
      class="mark inherited"
      part="inherited-mark"
      role="img"
      aria-label=${words.inheritedRule}
    ></span>`;
  }

  #onClick(event: MouseEvent): void {
    const row = (event.target as Element).closest('.box')?.parentElement;
    const entry = row && this.tree.rows[Number(row.id.replace('tree-', ''))]?.item;
    if (!entry) return;
    // A second click would otherwise close the branch.
    event.stopPropagation();
    this.select(entry);
    this.#toggle(entry);
  }

  #onKey(event: KeyboardEvent): void {
    const { rows } = this.tree;
    const entry =
      event.key === ' ' && (rows.find(({ key }) => key === this.#selected) ?? rows[0])?.item;
    if (!entry || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    this.select(entry);
    this.#toggle(entry);
  }
}
