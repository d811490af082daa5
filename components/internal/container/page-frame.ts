import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { TraversalError } from '../../../core/traversal/traversal-error.js';
import { button } from '../button.js';
import { focusedElement, isRightToLeft } from '../dom.js';
import { icon } from '../icons.js';
import { messages } from '../messages.js';
import { windowOf } from '../realm.js';
import { help } from './actions.js';
import type { Container } from './container.js';
import { MessageRoom } from './message-room.js';
import { Question } from './question.js';

const GAP = 8;
/** A message keeps as far from the page's sides as the fields do. */
const SIDE = 16;

/** What a panel shows beside the fields of its page. */
export interface Notes {
  /** Whether the page needs a margin for them. */
  readonly needRoom: boolean;
  render(): unknown;
  /** Call when the fields have moved. */
  place(): void;
}

/** The area that holds a container's current page, with its busy, failed and refused states. */
export class PageFrame implements ReactiveController {
  readonly #container: Container;
  readonly #notes: Notes | undefined;
  readonly #room = new MessageRoom();
  #resizes: ResizeObserver | undefined;
  #field: HTMLElement | undefined;
  #page: unknown;
  #question: HTMLElement | null | undefined;
  /** What had the focus when the question came. */
  #asker: HTMLElement | undefined;

  constructor(container: Container, notes?: Notes) {
    this.#container = container;
    this.#notes = notes;
    container.element.addController(this);
  }

  hostUpdated(): void {
    const { current } = this.#container;
    // Scrolling forces a layout, which would be wasted on the first page, or one that is still loading.
    if (current !== this.#page && (current?.entered || current?.failure)) {
      if (this.#page) this.#find('.page')?.scrollTo(0, 0);
      this.#page = current;
    }
    this.#focusQuestion();
    const field = this.#anchor;
    this.#place();
    if (field === this.#field) return;
    this.#field = field;
    this.#resizes?.disconnect();
    if (!field) return;
    // Making room resizes the content, which an observer must not do while it is being told.
    const view = windowOf(field);
    this.#resizes = new view.ResizeObserver(() => view.requestAnimationFrame(() => this.#place()));
    for (const element of [field, this.#find('.content')])
      if (element) this.#resizes.observe(element);
    this.#find('.callout')?.scrollIntoView({ block: 'nearest' });
  }

  hostDisconnected(): void {
    this.#resizes?.disconnect();
    this.#room.close();
    this.#field = undefined;
  }

  /** `extra` goes below the page's own content. */
  render(extra: unknown = nothing): TemplateResult {
    const { current, pages, busy } = this.#container;
    const problem = current?.problem.unshown;
    const failure = current?.failure;
    const waiting = busy || current?.loading === true;
    // The controls of a page with code of its own are not the kit's to disable.
    const isFrozen = this.#container.isLocked && current?.hasOwnControls === true;
    const anchored = this.#anchor !== undefined;
    return html`
      <div class="frame">
        ${waiting ? html`<div class="progress" part="progress" role="progressbar" aria-label=${messages.busy}></div>` : nothing}
        ${this.banner(pages.error)} ${this.renderFailure()}
        ${this.banner(anchored ? undefined : problem)}
        ${current?.fields.faults.map((fault) => this.banner(fault))}
        <div class="page" part="page" aria-busy=${waiting ? 'true' : 'false'}>
          ${
            failure
              ? html`<div class="notice" part="error" role="alert">
                  ${icon('alert')}<strong>${messages.pageFailed}</strong>
                  <span>${failure.message || messages.unknownError}</span>
                  ${button('retry', messages.retry, () => current.retry())}
                </div>`
              : nothing
          }
          ${(current ?? pages.error) ? nothing : html`<div class="notice">${messages.noPages}</div>`}
          <div
            class=${this.#notes?.needRoom ? 'content noted' : 'content'}
            ?hidden=${failure !== undefined}
            ?inert=${current?.loading === true || isFrozen}
          >
            <slot></slot>${extra}${this.#notes?.render()}
          </div>
          ${problem && anchored ? html`<div class="callout" part="field-error" role="alert">${this.#describe(problem)}</div>` : nothing}
        </div>
      </div>
    `;
  }

  /** Why the last Apply has stopped, in the one container of a session that shows it. */
  renderFailure(): TemplateResult | typeof nothing {
    const { root, session } = this.#container;
    const { failure } = session;
    if (root.announcers[0] !== this.#container) return nothing;
    if (!(failure instanceof Question)) return this.banner(failure);
    const answers = failure.answers.map(({ name, label, choose }) =>
      button(name, label, () => {
        // The button is about to disappear, and the focus must not go with it.
        this.#asker?.focus();
        choose();
      }),
    );
    return html`<div class="banner question" part="question" role="alert" tabindex="-1">
      ${this.#describe(failure)}
      <div class="answers">${answers}</div>
    </div>`;
  }

  banner(error: Error | undefined, action: unknown = nothing): TemplateResult | typeof nothing {
    if (!error) return nothing;
    return html`<div class="banner" part="error" role="alert">
      ${this.#describe(error)}${action}
    </div>`;
  }

  /** Not on a button, where a second Enter would answer it unread. */
  #focusQuestion(): void {
    const { element, session } = this.#container;
    const question = session.failure && this.#find('.question');
    if (question && question !== this.#question && element.ownerDocument.hasFocus()) {
      this.#asker = focusedElement(element);
      question.focus();
    }
    this.#question = question;
  }

  #describe(error: Error): TemplateResult {
    const { problem } = this.#container.current ?? {};
    // A message that cannot stand beside its field names it.
    const name = error === problem?.error && !this.#anchor && problem.field?.getAttribute('name');
    const { title = name, helpId } = error as Partial<TraversalError>;
    const onHelp = (): void => help(this.#container, helpId);
    return html`${icon('alert')}<span>${title ? html`<strong>${title}</strong>` : nothing}${error.message || messages.unknownError}</span>${helpId ? button('error-help', messages.help, onHelp, { quiet: true }) : nothing}`;
  }

  /** The field that the message goes beside. One that cannot be seen has it shown above the page. */
  get #anchor(): HTMLElement | undefined {
    const field = this.#container.current?.problem.field;
    return field?.getClientRects().length ? field : undefined;
  }

  #find(selector: string): HTMLElement | null | undefined {
    return this.#container.element.shadowRoot?.querySelector<HTMLElement>(selector);
  }

  /** The message stays in the shadow root, and floats over the gap that is made for it. */
  #place(): void {
    const callout = this.#find('.callout');
    const page = this.#find('.page');
    const [field, content] = [this.#anchor, this.#container.current?.element];
    if (!callout || !page || !field || !content) {
      if (this.#room.close()) this.#notes?.place();
      return;
    }
    const { style } = callout;
    style.insetInlineStart = '0';
    if (this.#room.open(field, content, callout.offsetHeight + GAP / 2)) this.#notes?.place();
    const [box, { left, right }] = [page.getBoundingClientRect(), field.getBoundingClientRect()];
    const start = isRightToLeft(page) ? box.right - right : left - box.left;
    const room = page.clientWidth - callout.offsetWidth - SIDE;
    style.insetInlineStart = `${String(Math.max(GAP, Math.min(start, room)))}px`;
    style.top = `${String(this.#room.top - box.top + page.scrollTop + GAP / 2)}px`;
  }
}
