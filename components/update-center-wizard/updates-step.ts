import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Offer } from '../../core/extensions/resolution.js';
import { TraversalError } from '../../core/traversal/traversal-error.js';
import { renderTitle, StepPage } from './step-page.js';
import { updateMessages as words } from './update-messages.js';

const MAX_ROWS = 100;
const SEARCH_FROM = 8;

export class UpdatesStep extends StepPage {
  #query = '';

  protected override async enter(): Promise<void> {
    const { flow, wizard } = this;
    if (wizard) wizard.nextEnabled = flow.resolution?.offers.some(({ reason }) => !reason) ?? false;
    await this.attempt(() => this.#plan());
  }

  protected override leave(): void {
    if (this.flow.planned.length === 0)
      throw new TraversalError(this.failure ?? words.chooseUpdate);
  }

  protected render(): TemplateResult {
    const { resolution, failures, warnings } = this.flow;
    const all = resolution?.offers ?? [];
    const isSearchable = all.length >= SEARCH_FROM;
    const query = isSearchable ? this.#query.trim().toLowerCase() : '';
    const matches = all.filter(({ update }) =>
      `${update.name} ${update.id} ${update.description ?? ''}`.toLowerCase().includes(query),
    );
    // Those that can be installed come first.
    const shown = matches
      .toSorted((a, b) => Number(Boolean(a.reason)) - Number(Boolean(b.reason)))
      .slice(0, MAX_ROWS);
    const note =
      all.length === 0
        ? words.upToDate
        : shown.length === 0
          ? words.noUpdateMatches
          : matches.length > MAX_ROWS && words.moreUpdates(matches.length - MAX_ROWS);
    const search = ({ target }: Event): void => {
      this.#query = (target as HTMLInputElement).value;
      this.update();
    };
    return html`${this.renderFailures(failures)}
      ${
        isSearchable
          ? html`<form @submit=${(event: Event) => event.preventDefault()}>
              <input
                type="search"
                aria-label=${words.searchUpdates}
                placeholder=${words.searchUpdates}
                .value=${this.#query}
                @input=${search}
              />
            </form>`
          : nothing
      }
      <ul ?hidden=${shown.length === 0}>
        ${shown.map((offer, at) => this.#renderOffer(offer, `about-${at}`))}
      </ul>
      <p class="note" role="status">${note || nothing}</p>
      ${
        warnings.length > 0
          ? html`<details>
              <summary>${words.centerWarnings(warnings.length)}</summary>
              ${warnings.slice(0, MAX_ROWS).map((warning) => html`<p>${warning}</p>`)}
            </details>`
          : nothing
      }`;
  }

  #renderOffer({ update, installedVersion, reason }: Offer, about: string): TemplateResult {
    const { chosen, planned } = this.flow;
    const { id, name, author, authorUrl = '', description } = update;
    const taken = planned.find((each) => each.id === id);
    const user =
      taken && !chosen.has(id)
        ? planned.find(({ requirements }) => requirements.some((each) => each.id === id))
        : undefined;
    const toggle = (): unknown =>
      this.attempt(() => (chosen.delete(id) || chosen.add(id)) && this.#plan());
    const isLink = /^https?:\/\//i.test(authorUrl);
    return html`<li>
      <label class="check"
        ><input
          type="checkbox"
          aria-describedby=${about}
          .checked=${live(Boolean(user) || (!reason && chosen.has(id)))}
          ?disabled=${Boolean(reason ?? user)}
          @change=${toggle}
        />${renderTitle(name, (taken ?? update).version, installedVersion)}</label
      >
      <div class="about" id=${about}>
        <p class="description" ?hidden=${!description}>${description}</p>
        <p ?hidden=${!author}>
          ${isLink ? html`<a class="link" href=${authorUrl} target="_blank" rel="noopener noreferrer">${author}</a>` : author}
        </p>
        <p class=${reason ? 'reason' : 'needed'} ?hidden=${!reason && !user}>
          ${reason ?? (user && words.neededBy(user.name))}
        </p>
      </div>
    </li>`;
  }

  #plan(): void {
    const { flow } = this;
    const { resolution, chosen } = flow;
    const offers =
      resolution?.offers.filter(({ update, reason }) => !reason && chosen.has(update.id)) ?? [];
    flow.planned = [];
    flow.planned = resolution?.plan(offers.map(({ update }) => update)) ?? [];
  }
}
