import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { entryOf, type Catalog, type Entry } from '../../core/audit/catalog.js';
import type { Profile } from '../../core/audit/profile.js';
import { beanOf, isEnabled, type Settings } from '../../core/audit/settings.js';
import { Tree } from '../internal/tree/tree.js';
import { auditMessages as words } from './audit-messages.js';
import { severityLabel } from './labels.js';
import { filterRules, isChanged, isFiltering, NO_FILTER, type RuleFilter } from './rule-filter.js';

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
  readonly #host: ReactiveElement;
  #profile: Profile | undefined;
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
      label: () => (this.#profile?.type === 'metrics' ? words.metrics : words.rules),
      selected: () => this.#selected,
      select: (entry) => this.select(entry),
      checked: (entry) => this.#stateOf(entry),
      renderItem: (entry) => this.#renderItem(entry),
    });
    this.tree.element.addEventListener('click', (event) => this.#onClick(event), true);
    this.tree.element.addEventListener('keydown', (event) => this.#onKey(event), true);
  }

  get selected(): Entry | undefined {
    const id = this.#selected;
    if (id === UNKNOWN) return this.#root.children.find((entry) => entry.id === id);
    return id !== undefined && this.#profile?.getBean(id) ? this.#profile.entryOf(id) : undefined;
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
  follow(profile: Profile | undefined, force = false): void {
    const before = this.#builtFor;
    this.#profile = profile;
    if (!profile) return;
    const { catalog, settings } = profile;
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
    this.#builtFor.settings = this.#profile?.settings;
    this.#tallies.clear();
  }

  /** Counts the rules that are shown under an entry. */
  tallyOf(entry: Entry): Tally {
    const profile = this.#profile;
    const known = this.#tallies.get(entry);
    if (known || !profile) return known ?? { enabled: 0, total: 0, isChanged: false };
    const tally = { enabled: 0, total: 0, isChanged: isChanged(entry, profile) };
    const { settings } = profile;
    for (const child of entry.kind === 'category' ? this.#childrenOf(entry) : [entry]) {
      const inner = child.kind === 'category' ? this.tallyOf(child) : undefined;
      tally.enabled += inner?.enabled ?? Number(isEnabled(child, settings.get(child.id)));
      tally.total += inner?.total ?? 1;
      tally.isChanged ||= inner?.isChanged ?? isChanged(child, profile);
    }
    this.#tallies.set(entry, tally);
    return tally;
  }

  #childrenOf(entry: Entry): readonly Entry[] {
    return this.#shown?.get(entry) ?? entry.children;
  }

  #refilter(): void {
    const [profile, filter] = [this.#profile, this.#filter];
    this.#shown =
      profile && isFiltering(filter) ? filterRules(this.#root, profile, filter) : undefined;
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
    this.edit(() => this.#profile?.set(ids, { enabled }));
  }

  #renderItem(entry: Entry): TemplateResult {
    const { enabled, severity, threshold } = beanOf(entry, this.#profile?.settings.get(entry.id));
    const note = severity
      ? severityLabel(severity)
      : typeof threshold === 'number'
        ? `≤ ${threshold}`
        : '';
    return html`<span class="box" part="checkbox"></span><span class="label">${entry.label}</span
      ><span class="note" data-severity=${severity ?? nothing}>${enabled ? note : ''}</span>${
        this.tallyOf(entry).isChanged
          ? html`<span
              class="mark edited"
              part="changed-mark"
              role="img"
              aria-label=${words.changedRule}
            ></span>`
          : html`<span class="mark"></span>`
      }`;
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
