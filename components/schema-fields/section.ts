/** The settings of one `<schema-fields>` as its page knows them, drawn or not. */
import { originOf } from '../../core/layers/layered-entry.js';
import type { NamespaceKey } from '../../core/namespace/namespace.js';
import type { Place } from '../../core/namespace/place.js';
import { equal, startsWith, type Path } from '../../core/namespace/values.js';
import type { Issue, Setting, SettingsCatalog } from '../../core/schema/setting.js';
import { abortable } from '../../core/traversal/guard.js';
import { TraversalError } from '../../core/traversal/traversal-error.js';
import type { Exit } from '../internal/container/exit.js';
import type { PageSection, SectionField, Wording } from '../internal/container/page-sections.js';
import { bestFit } from '../internal/container/parts/key-fit.js';
import type { ShownDefault } from '../internal/container/parts/page-part.js';
import type { ProseOptions } from '../internal/schema/prose.js';
import type { Binding } from './binding.js';
import { headingRow, type Heading } from './heading-row.js';
import { afterReset } from './page-defaults.js';
import { RowWindow, type Row } from './row-window.js';
import { SectionRules } from './section-rules.js';
import { SettingRow, type RowOwner } from './setting-row.js';
import { blockingIssues } from './verdict.js';
import { wordingIn } from './wording.js';

export type Item = Setting | Heading;

export interface SectionHost extends ProseOptions {
  readonly element: HTMLElement;
  /** That of the element's own schema. In a `<settings-panel>` it has none. */
  readonly catalog: SettingsCatalog | undefined;
  /** Resolves once the list is the one that the element's properties ask for. */
  settled(): Promise<unknown>;
  /** Where a setting is, if that is not in the binding's scope. */
  placeOf(setting: Setting): Place | undefined;
  trailOf(setting: Setting): string;
  report(error: unknown): void;
}

/** What is known of the places, until the data or the list changes. */
interface Located {
  readonly locate: ReturnType<Binding['locate']>;
  readonly bySetting: Map<Setting, Place>;
  all?: Place[];
  byKey?: Map<NamespaceKey, Setting[]>;
}

const isSetting = (item: Item): item is Setting => 'key' in item;

export class Section implements PageSection {
  readonly window: RowWindow<Item>;
  readonly #host: SectionHost;
  readonly #rowOwner: RowOwner;
  #binding: Binding;
  #items: readonly Item[] = [];
  #settings: readonly Setting[] = [];
  #located: Located | undefined;
  readonly #rows = new WeakMap<Setting, SettingRow>();
  readonly #headings = new WeakMap<Heading, Row>();
  /** Those that the user has worked in. They count even once a search has filtered them out. */
  readonly #touched = new Set<SettingRow>();
  /** The deprecated settings that have been shown, and so stay. */
  readonly #admitted = new Set<Setting>();
  /** One that the list does not have, and that the user has been sent to. */
  #guest: Setting | undefined;

  constructor(list: HTMLElement, binding: Binding, host: SectionHost) {
    this.#host = host;
    this.#binding = binding;
    const bindingOf = (): Binding => this.#binding;
    this.#rowOwner = {
      get binding() {
        return bindingOf();
      },
      get words() {
        return host.words;
      },
      linkTo: (key) => host.linkTo?.(key),
      placeOf: (setting) => this.placeOf(setting),
      trailOf: (setting) => host.trailOf(setting),
      touched: (row) => this.#touched.add(row),
      report: (error) => host.report(error),
    };
    this.window = new RowWindow(list, (item) =>
      isSetting(item) ? this.#rowOf(item) : this.#headingOf(item),
    );
  }

  get settings(): readonly Setting[] {
    return this.#settings;
  }

  get places(): readonly Place[] {
    return (this.#known.all ??= this.#settings.map((setting) => this.placeOf(setting)));
  }

  get hasUnstored(): boolean {
    return [...this.#touched].some(({ faults }) => faults.length > 0);
  }

  get placed(): PageSection['placed'] {
    return this.#settings.map((setting) => ({ setting, place: this.placeOf(setting) }));
  }

  get words(): string {
    return this.#settings.map(({ key, title }) => `${title} ${key}`).join('\n');
  }

  get hasProblem(): boolean {
    return this.problems().length > 0;
  }

  problems(): Error[] {
    const { asks } = this.#binding;
    const problemOf = (setting: Setting): OwnProblem[] => {
      const [fault] = this.#rows.get(setting)?.faults ?? [];
      // A value that a search has listed here is in the draft, where its own page finds it.
      if (!fault && !this.#settings.includes(setting)) return [];
      const [issue] = fault ? [fault] : blockingIssues(setting, this.placeOf(setting), asks);
      return issue ? [new OwnProblem(setting, issue)] : [];
    };
    const problems = [...this.#suspects()].flatMap(problemOf);
    const indexOf = ({ setting }: OwnProblem): number => this.#settings.indexOf(setting);
    return problems.sort((a, b) => indexOf(a) - indexOf(b));
  }

  async leave({ direction, signal }: Exit): Promise<Error[]> {
    const rules = direction === 'backward' ? undefined : this.#rules;
    return rules ? abortable(rules.problems(), signal) : [];
  }

  shownDefaults(): ShownDefault[] {
    return this.#rules?.lacking ?? [];
  }

  bind(binding: Binding): void {
    this.#binding = binding;
    this.load(true);
  }

  list(items: readonly Item[]): void {
    const old = this.#items;
    if (items.length === old.length && items.every((item, at) => item === old[at])) return;
    this.#items = items;
    this.#settings = items.filter(isSetting);
    this.#guest = this.#located = undefined;
    const taken = this.#takeRows();
    this.#show();
    for (const row of taken) row.draw();
  }

  /** Forgets the settings that a new schema does not have, with all that was typed for them. */
  forgetOthers(): void {
    for (const row of this.#touched)
      if (!this.#settings.includes(row.setting)) this.#touched.delete(row);
  }

  load(force: boolean): void {
    this.#located = undefined;
    if (force) {
      const { focused } = this.window;
      for (const row of this.#touched) row.discard();
      this.#touched.clear();
      this.#admitted.clear();
      if (focused && isSetting(focused)) this.#admitted.add(focused);
      this.#guest = undefined;
    }
    this.redraw();
    this.#show();
  }

  /** Asks the host afresh for places and trails. A needless render would undo a choice under way. */
  relocate(rows: readonly Row[]): void {
    const before = this.#located?.bySetting;
    this.#located = undefined;
    for (const row of rows) {
      if (!(row instanceof SettingRow)) continue;
      const [was, is] = [before?.get(row.setting), this.placeOf(row.setting)];
      const isMoved = was?.author !== is.author || !was.contains(is);
      if (isMoved || row.trail !== this.#host.trailOf(row.setting)) row.draw();
    }
  }

  redraw(): void {
    for (const row of this.window.drawn) row.draw();
  }

  discard(isReset: (place: Place) => boolean): void {
    for (const setting of this.#settings) {
      if (setting.holders.length > 0 && isReset(this.placeOf(setting)))
        afterReset(setting, this.placeOf(setting));
    }
    for (const row of this.#touched) if (isReset(this.placeOf(row.setting))) row.discard();
  }

  isFixed(place: Place): boolean {
    const settings = this.#byKey.get(place.entry.key) ?? [];
    return settings.some((each) => each.part.isReadOnly && this.placeOf(each).contains(place));
  }

  placeOf(setting: Setting): Place {
    const { bySetting, locate } = this.#known;
    const place = bySetting.get(setting) ?? this.#host.placeOf(setting) ?? locate(setting);
    bySetting.set(setting, place);
    return place;
  }

  async reveal(key: string): Promise<boolean> {
    const place = bestFit(this.places, key, (each) => [each]);
    return place !== undefined && this.revealPlace(place);
  }

  async revealPlace(place: Place): Promise<boolean> {
    await this.#host.settled();
    const setting = this.#settings.find((each) => this.placeOf(each).contains(place));
    return setting !== undefined && this.goTo(setting);
  }

  /** Scrolls to a setting and focuses it. Returns whether it can be seen. */
  goTo(setting: Setting): boolean {
    const row = this.#rowOf(setting);
    this.#admitted.add(setting);
    if (!this.#settings.includes(setting)) this.#guest = setting;
    this.#show();
    this.window.reveal(setting, () => {
      row.draw();
      row.element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
      row.focus().scrollIntoView({ block: 'nearest', behavior: 'instant' });
    });
    this.window.update();
    return row.element.getClientRects().length > 0;
  }

  wordingOf([key, ...path]: readonly string[]): Wording | undefined {
    const holds = (setting: Setting): boolean => startsWith(path, this.placeOf(setting).path);
    const setting = key === undefined ? undefined : this.#byKey.get(key)?.find(holds);
    if (!setting) return undefined;
    const place = this.placeOf(setting);
    const inner = path.slice(place.path.length);
    return {
      ...wordingIn(setting, inner, place.read()),
      position: this.#settings.indexOf(setting),
    };
  }

  fieldFor(error: TraversalError): SectionField | undefined {
    const [setting, path] =
      (error instanceof OwnProblem ? this.#owned(error) : this.#named(error.field)) ?? [];
    if (!setting || !path) return undefined;
    const row = this.#rowOf(setting);
    const issue = { path, message: error.message };
    const refuse = (refusals: readonly Issue[]): void => {
      row.refusals = refusals;
      void row.update();
    };
    return {
      element: this.#host.element,
      focus: () => void this.goTo(setting),
      mark: () => {
        // A row shows the faults of its text by itself.
        if (!(error instanceof OwnProblem && row.faults.length > 0))
          refuse([...row.refusals, issue]);
        return () => refuse(row.refusals.filter((each) => each !== issue));
      },
    };
  }

  #owned({ setting, issue }: OwnProblem): [Setting, Path] | undefined {
    const row = this.#rows.get(setting);
    const isOwn = this.#settings.includes(setting) || (row && this.#touched.has(row));
    return isOwn ? [setting, issue.path] : undefined;
  }

  /** The setting that a dotted name is in, and the path from there. */
  #named(name: unknown): [Setting, Path] | undefined {
    if (typeof name !== 'string') return undefined;
    const [setting] = [...this.#settings, ...[...this.#touched].map((row) => row.setting)]
      .filter(({ key }) => name === key || name.startsWith(`${key}.`))
      .sort((a, b) => b.key.length - a.key.length);
    const steps = name.slice(setting?.key.length).split('.').slice(1);
    return setting && [setting, steps.map((step) => (/^\d+$/.test(step) ? Number(step) : step))];
  }

  get #rules(): SectionRules | undefined {
    const { catalog } = this.#host;
    return catalog && new SectionRules(catalog, (key) => this.#known.locate({ path: [key] }));
  }

  /** A setting of a new schema takes over the row of its namesake, so the focus and the typed text stay. */
  #takeRows(): SettingRow[] {
    const drawn = this.window.drawn.filter((row) => row instanceof SettingRow);
    const rows = new Map([...drawn, ...this.#touched].map((row) => [row.setting.key, row]));
    const successors = new Map<Item, Item>();
    for (const setting of this.#settings) {
      const row = rows.get(setting.key);
      if (!row || row.setting === setting || !equal(row.setting.path, setting.path)) continue;
      if (this.#admitted.delete(row.setting)) this.#admitted.add(setting);
      successors.set(row.setting, setting);
      this.#rows.set(setting, row);
      row.setting = setting;
    }
    this.window.replace(successors);
    const taken = new Set(successors.values());
    return drawn.filter(({ setting }) => taken.has(setting));
  }

  get #known(): Located {
    return (this.#located ??= { locate: this.#binding.locate(), bySetting: new Map() });
  }

  get #byKey(): Map<NamespaceKey, Setting[]> {
    const known = this.#known;
    if (known.byKey) return known.byKey;
    const byKey = new Map<NamespaceKey, Setting[]>();
    for (const setting of this.#settings) {
      const { key } = this.placeOf(setting).entry;
      if (!byKey.get(key)?.push(setting)) byKey.set(key, [setting]);
    }
    return (known.byKey = byKey);
  }

  /** The settings that may have a problem. Their number is that of the edits, not that of the list. */
  #suspects(): Set<Setting> {
    const { draft, asks } = this.#binding;
    const keys = new Set([...draft.editsOf(draft.root).values()].map(({ key }) => key));
    return new Set([
      ...[...this.#touched].map(({ setting }) => setting),
      ...[...keys].flatMap((key) => this.#byKey.get(key) ?? []),
      ...(asks ? this.#settings.filter(({ isRequired }) => isRequired) : []),
    ]);
  }

  #isListed(setting: Setting): boolean {
    if (!setting.part.deprecation || this.#admitted.has(setting)) return true;
    const place = this.placeOf(setting);
    const isSet = place.exists || originOf(place).overriddenBy !== undefined;
    if (isSet) this.#admitted.add(setting);
    return isSet;
  }

  #show(): void {
    const listed = this.#items.filter((item) => !isSetting(item) || this.#isListed(item));
    const isEmptyHeading = (item: Item, at: number): boolean => {
      const next = listed[at + 1];
      return !isSetting(item) && (!next || (!isSetting(next) && next.depth <= item.depth));
    };
    const shown = listed.filter((item, at) => !isEmptyHeading(item, at));
    this.window.show(this.#guest ? [this.#guest, ...shown] : shown);
  }

  #rowOf(setting: Setting): SettingRow {
    const row = this.#rows.get(setting) ?? new SettingRow(setting, this.#rowOwner);
    this.#rows.set(setting, row);
    return row;
  }

  #headingOf(heading: Heading): Row {
    const row = this.#headings.get(heading) ?? headingRow(heading, this.#rowOwner);
    this.#headings.set(heading, row);
    return row;
  }
}

/** Keys may be alike, as "a.b" and "b" in "a" are, so a problem knows its setting. */
class OwnProblem extends TraversalError {
  readonly setting: Setting;
  readonly issue: Issue;

  constructor(setting: Setting, issue: Issue) {
    const field = [setting.key, ...issue.path].join('.');
    super(issue.message, { field, title: setting.title });
    this.setting = setting;
    this.issue = issue;
  }
}
