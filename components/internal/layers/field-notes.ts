import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { originOf, type Origin } from '../../../core/layers/layered-entry.js';
import type { Container } from '../container/container.js';
import type { Notes } from '../container/page-frame.js';
import { setAttribute } from '../dom.js';
import { focusFirstField } from '../fields/focus.js';
import type { Link } from '../fields/link.js';
import { PlaceMap } from '../fields/place-map.js';
import { messages } from '../messages.js';
import { windowOf } from '../realm.js';
import { resetPlaces } from './reset.js';

interface Note {
  readonly link: Link;
  readonly origin: Origin;
}

const STATE = 'data-pw-origin';
const DESCRIPTION = 'aria-description';

/** What a note says in words, beside its mark and its button. */
export function wordsOf({ inheritedFrom, overriddenBy, barred }: Origin): string[] {
  return [
    ...(barred ? [messages.notInLayer(barred.label)] : []),
    ...(inheritedFrom ? [messages.inheritedFrom(inheritedFrom.label)] : []),
    ...(overriddenBy ? [messages.overriddenBy(overriddenBy.label)] : []),
  ];
}

export function labelOf({ element, name, fields }: Link): string {
  const [label] = (element as Partial<HTMLInputElement>).labels ?? [];
  const legend = fields.length > 1 ? element.closest('fieldset')?.querySelector('legend') : null;
  const own = [...((legend ?? label)?.childNodes ?? [])].find(
    (node) => !node.contains(element) && node.textContent?.trim(),
  );
  return own?.textContent?.trim() ?? element.getAttribute('label') ?? element.ariaLabel ?? name;
}

/**
 * Says beside each field of the current page where its value comes from. The notes float in a margin of
 * the shadow root, since the page's own DOM is the host's to arrange.
 */
export class FieldNotes implements Notes, ReactiveController {
  readonly #container: Container;
  #notes: Note[] = [];
  /** The fields that have been marked, with the description that each was given. */
  #marked = new Map<HTMLElement, string>();
  #resizes: ResizeObserver | undefined;
  /** What the notes said when they were last placed. Placing them lays the page out. */
  #placed: unknown[] = [];

  constructor(container: Container) {
    this.#container = container;
    container.element.addController(this);
  }

  get needRoom(): boolean {
    const { stack, current } = this.#container;
    return stack !== undefined && current !== undefined && current.fields.outermost.length > 0;
  }

  render(): TemplateResult | typeof nothing {
    const { current } = this.#container;
    const seen = new PlaceMap<Link>();
    const links = this.needRoom && current?.entered ? current.fields.outermost : [];
    this.#notes = links
      .filter((link) => seen.ensure(link.place.list ?? link.place, () => link) === link)
      .map((link) => ({ link, origin: originOf(link.place) }))
      .filter(({ origin }) => origin.isSet || wordsOf(origin).length > 0);
    if (this.#notes.length === 0) return nothing;
    return html`<div class="notes">
      ${repeat(
        this.#notes,
        ({ link }) => link,
        (note) => this.#renderNote(note),
      )}
    </div>`;
  }

  hostUpdated(): void {
    const said = this.#notes.flatMap(({ link, origin }) => [
      link,
      origin.isSet,
      ...wordsOf(origin),
    ]);
    this.#mark();
    if (said.length === this.#placed.length && said.every((item, at) => item === this.#placed[at]))
      return;
    this.#placed = said;
    this.#resizes?.disconnect();
    const content = this.#container.element.shadowRoot?.querySelector('.content');
    if (!content || said.length === 0) return;
    this.place();
    this.#resizes = new (windowOf(content).ResizeObserver)(() => this.place());
    const links = this.#container.current?.fields.outermost ?? [];
    for (const element of [content, ...links.map(({ element }) => element)])
      this.#resizes.observe(element);
  }

  hostDisconnected(): void {
    this.#resizes?.disconnect();
    this.#placed = [];
  }

  #renderNote({ link, origin }: Note): TemplateResult {
    const reset = (): void => {
      resetPlaces(this.#container, [link.place]);
      // The button is about to disappear, and the focus must not go with it.
      link.element.focus();
      if (!link.element.matches(':focus-within')) focusFirstField(link.element);
    };
    const button = html`<button
      type="button"
      class="link"
      part="button reset-button"
      aria-label=${messages.resetField(labelOf(link))}
      @click=${reset}
    >
      ${messages.reset}
    </button>`;
    return html`<div class=${origin.isSet ? 'note set' : 'note'} part="field-note">
      ${origin.isSet && !origin.isLocked ? button : nothing}
      ${wordsOf(origin).map((words) => html`<span aria-hidden="true">${words}</span>`)}
    </div>`;
  }

  /** For style sheets, and for screen readers, whose `aria-describedby` cannot reach a shadow root. */
  #mark(): void {
    const before = this.#marked;
    const describe = (field: HTMLElement, words: string | null): void => {
      const present = field.getAttribute(DESCRIPTION);
      if (present !== words && (present === null || present === before.get(field)))
        setAttribute(field, DESCRIPTION, words);
    };
    this.#marked = new Map();
    for (const { link, origin } of this.#notes) {
      const words = [...(origin.isSet ? [messages.setHere] : []), ...wordsOf(origin)].join('. ');
      const state = origin.isSet ? 'set' : origin.inheritedFrom ? 'inherited' : null;
      for (const field of link.fields) {
        if (field.getAttribute(STATE) !== state) setAttribute(field, STATE, state);
        describe(field, words);
        this.#marked.set(field, words);
      }
    }
    for (const field of before.keys()) {
      if (this.#marked.has(field)) continue;
      field.removeAttribute(STATE);
      describe(field, null);
    }
  }

  /** Each note stands level with its field, or else below the note before it. */
  place(): void {
    const holder = this.#container.element.shadowRoot?.querySelector<HTMLElement>('.notes');
    if (!holder) return;
    const frame = holder.getBoundingClientRect();
    const scale = frame.height / holder.offsetHeight || 1;
    const rows = this.#notes.map(({ link }, index) => {
      const element = holder.children[index] as HTMLElement;
      const box = link.element.getClientRects()[0];
      const line = box ? Math.min(box.height / scale, 28) : 0;
      const middle = box ? (box.top - frame.top) / scale + line / 2 : undefined;
      return { element, middle, height: element.offsetHeight };
    });
    let reached = 0;
    for (const { element, middle, height } of rows.sort(
      (a, b) => (a.middle ?? 0) - (b.middle ?? 0),
    )) {
      element.style.visibility = middle === undefined ? 'hidden' : '';
      if (middle === undefined) continue;
      const top = Math.max(reached, middle - height / 2);
      element.style.top = `${top}px`;
      reached = top + height;
    }
  }
}
