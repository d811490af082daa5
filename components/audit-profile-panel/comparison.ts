import { html, nothing, type TemplateResult } from 'lit';
import { compareProfiles, type ProfileDifference } from '../../core/audit/compare.js';
import type { Profile } from '../../core/audit/profile.js';
import { isList } from '../../core/files/json-values.js';
import { button } from '../internal/button.js';
import { toError } from '../internal/events.js';
import { auditMessages as words } from './audit-messages.js';
import { renderBanner } from './banner.js';
import { profileLabel, settingLabel, settingValueLabel } from './labels.js';

const PAGE = 300;

/** The body of the Compare dialog. */
export class Comparison {
  readonly #profiles: Profile[];
  readonly #update: () => void;
  readonly #sides: [number, number];
  #differences: ProfileDifference[] = [];
  #failure: string | undefined;
  #limit = PAGE;

  constructor(profiles: Profile[], sides: [number, number], update: () => void) {
    this.#profiles = profiles;
    this.#sides = sides;
    this.#update = update;
  }

  async compare(): Promise<void> {
    const chosen = (): Profile[] => this.#sides.flatMap((at) => this.#profiles[at] ?? []);
    [this.#failure, this.#limit] = [undefined, PAGE];
    try {
      await Promise.all(chosen().map((profile) => profile.load()));
      const [left, right] = chosen();
      this.#differences = left && right ? compareProfiles(left, right) : [];
    } catch (error) {
      [this.#failure, this.#differences] = [toError(error).message, []];
    }
    this.#update();
  }

  render(): TemplateResult {
    const all = this.#differences;
    const more = (): void => ((this.#limit += PAGE), this.#update());
    const subject = this.#profiles[0]?.type === 'metrics' ? words.metric : words.rule;
    return html`<div class="sides">
        ${this.#renderSide(0, words.profile)}${this.#renderSide(1, words.compareWith)}
      </div>
      ${this.#failure ? renderBanner(this.#failure) : html`<p role="status">${words.differenceCount(all.length)}</p>`}
      <div
        class="differences"
        role="region"
        aria-label=${words.compareTitle}
        tabindex="0"
        ?hidden=${all.length === 0}
      >
        <table>
          <thead>
            <tr>
              <th>${subject}</th>
              ${this.#sides.map((at) => html`<th>${this.#labelAt(at)}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${all.slice(0, this.#limit).map(renderRow)}
          </tbody>
        </table>
        ${all.length > this.#limit ? button('more', words.showMore, more, { quiet: true }) : nothing}
      </div>`;
  }

  #labelAt(index: number): string {
    const profile = this.#profiles[index];
    return profile ? profileLabel(profile) : '';
  }

  #renderSide(side: 0 | 1, label: string): TemplateResult {
    const onChange = ({ target }: Event): void => {
      this.#sides[side] = (target as HTMLSelectElement).selectedIndex;
      void this.compare();
    };
    return html`<label class="field"
      ><span>${label}</span
      ><select @change=${onChange}>
        ${this.#profiles.map((_, at) => html`<option ?selected=${at === this.#sides[side]}>${this.#labelAt(at)}</option>`)}
      </select></label
    >`;
  }
}

function renderRow({ id, label, key, left, right, files }: ProfileDifference): TemplateResult {
  const ofGlobs = id === 'ignores' ? words.ignoredFiles : id === 'overrides' && words.overrides;
  const note = [settingLabel(key), files].filter(Boolean).join(' · ');
  const cell = (value: unknown): TemplateResult =>
    html`<td>
      ${ofGlobs && isList(value) ? value.join('; ') || '–' : settingValueLabel(key, value)}
    </td>`;
  return html`<tr>
    <td>${ofGlobs || html`${label} <span class="note">${note}</span>`}</td>
    ${cell(left)}${cell(right)}
  </tr>`;
}
