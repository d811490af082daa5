import type { Place } from '../../../core/namespace/place.js';
import { holderOf } from './addresses.js';
import { Binding, type BindingOwner } from './binding.js';
import { isChoice, nameOf, type Field } from './field.js';
import type { Link } from './link.js';
import { ListBinding, type ListOwner } from './list-binding.js';
import type { ListElement } from './list-view.js';
import { PlaceMap } from './place-map.js';
import { survey, type Group, type Survey } from './survey.js';
import { WidgetBinding } from './widget-binding.js';
import type { Widget } from './widget.js';

/** What a scan has found, and how that differs from the one before. */
export interface Scan extends Survey {
  readonly gone: Link[];
  /** The groups of choices that have gained or lost some. */
  readonly regrouped: Binding[];
}

/** The links of one page. A link lasts as long as its field and its name, and so keeps its state. */
export class Links {
  /** Those of fields, in the order of the page, and then those of widgets. */
  bindings: Binding[] = [];
  /** The same as the last scan left them, without the widgets that have come since. */
  scanned: readonly Binding[] = [];
  lists: ListBinding[] = [];
  readonly widgets = new Set<WidgetBinding>();
  readonly #owner: BindingOwner & ListOwner;
  #byField = new Map<unknown, Binding>();
  #present = new Set<Link>();
  #byPlace: PlaceMap<Link[]> | undefined;

  constructor(owner: BindingOwner & ListOwner) {
    this.#owner = owner;
  }

  get all(): Link[] {
    return [...this.lists, ...this.bindings];
  }

  has(link: Link): boolean {
    return this.#present.has(link);
  }

  /** The next scan binds every field afresh. */
  forget(): void {
    this.#byField.clear();
  }

  of(field: unknown): Binding | undefined {
    return this.#byField.get(field);
  }

  /** The links that lead to `place`. */
  at(place: Place): readonly Link[] {
    if (!this.#byPlace) {
      this.#byPlace = new PlaceMap();
      for (const link of this.all) this.#byPlace.ensure(link.place, () => []).push(link);
    }
    return this.#byPlace.get(place) ?? [];
  }

  /** The data, or the page, has changed so that names may lead elsewhere. */
  moved(): void {
    this.#byPlace = undefined;
  }

  /** Whether a `name` attribute that has been set says anything new. React sets it on each render. */
  isRenamed(field: Field): boolean {
    return nameOf(field) !== (this.of(field)?.name ?? '');
  }

  attach(widget: Widget): WidgetBinding {
    const binding = new WidgetBinding(widget, this.#owner);
    this.widgets.add(binding);
    this.#present.add(binding);
    this.bindings = [...this.bindings, binding];
    return binding;
  }

  scan(roots: readonly ParentNode[]): Scan {
    const previous = this.all;
    const lists = new Map(this.lists.map((list) => [list.element, list]));
    const widgets = new Map<string, (Element | undefined)[]>();
    for (const { name, element } of this.widgets) {
      widgets.set(name, [...(widgets.get(name) ?? []), holderOf(element)]);
    }
    this.lists = [];
    const found = survey(roots, {
      list: (element) => this.#addList(element, lists.get(element)),
      isTaken: (field, name) => widgets.get(name)?.includes(holderOf(field)) ?? false,
    });
    const regrouped: Binding[] = [];
    const kept = new Set<Link>([...this.lists, ...this.widgets]);
    const bindings = found.groups.map((group) => {
      const binding =
        this.#reuse(group, kept, regrouped) ?? new Binding(group.name, group.fields, this.#owner);
      binding.setItem(group.item);
      kept.add(binding);
      return binding;
    });
    this.#byField = new Map(bindings.flatMap((each) => each.fields.map((field) => [field, each])));
    this.moved();
    this.#present = kept;
    this.bindings = [...bindings, ...this.widgets];
    this.scanned = this.bindings;
    const gone = previous.filter((link) => !kept.has(link));
    for (const link of gone) link.stop();
    return { ...found, gone, regrouped };
  }

  #addList(element: ListElement, known: ListBinding | undefined): void {
    if (!element.name) return;
    const list = known?.name === element.name ? known : new ListBinding(element, this.#owner);
    this.lists.push(list);
    list.load();
  }

  /** The binding that the group had. Radios may all be replaced, as when they follow another field. */
  #reuse({ name, fields }: Group, taken: Set<Link>, regrouped: Binding[]): Binding | undefined {
    const [first] = fields;
    const fits = (old: Binding | undefined): old is Binding =>
      old?.name === name && !taken.has(old);
    const isReplaced = (old: Binding): boolean =>
      fits(old) && isChoice(old.element) && old.fields.every((field) => !field.isConnected);
    const mayReplace = isChoice(first) && holderOf(first) === undefined;
    const old =
      fields.map((field) => this.of(field)).find(fits) ??
      (mayReplace ? this.bindings.find(isReplaced) : undefined);
    const isSame =
      old?.fields.length === fields.length && old.fields.every((field, at) => field === fields[at]);
    if (old && !isSame) {
      old.regroup(fields);
      regrouped.push(old);
    }
    return old;
  }
}
