/** Edits which files a profile ignores, and which files its overrides are for. */
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { ProfileOverride } from '../../core/audit/analyzer.js';
import { globsOf } from '../../core/audit/compare.js';
import type { Profile } from '../../core/audit/profile.js';
import { button } from '../internal/button.js';
import { auditMessages as words } from './audit-messages.js';
import type { Command } from './profile-commands.js';

/** A list of globs as the text of a field. Untouched, it stays exactly what it was. */
class Globs {
  list: readonly string[];
  readonly #initial: string;

  constructor(list: readonly string[] = []) {
    this.list = list;
    this.#initial = list.join('\n');
  }

  render(label: string, isRequired = false): TemplateResult {
    const onInput = ({ target }: Event): void => {
      const field = target as HTMLTextAreaElement;
      this.list = field.value.split('\n').flatMap((line) => line.trim() || []);
      field.setCustomValidity(isRequired && this.list.length === 0 ? words.globMissing : '');
    };
    return html`<label class="globs"
      ><span>${label}</span
      ><textarea
        rows="2"
        dir="ltr"
        spellcheck="false"
        autocapitalize="off"
        ?required=${isRequired}
        .value=${this.#initial}
        @input=${onInput}
      ></textarea>
    </label>`;
  }
}

interface Row {
  readonly files: Globs;
  readonly ignores: Globs;
  readonly original?: ProfileOverride;
}

class FilesForm {
  readonly ignores: Globs;
  readonly rows: Row[];
  readonly #profile: Profile;
  readonly #command: Command;

  constructor(command: Command) {
    const { ignores, overrides } = (this.#profile = command.working);
    this.#command = command;
    this.ignores = new Globs(ignores);
    this.rows = overrides.map((original) => ({
      files: new Globs(original.files),
      ignores: new Globs(original.ignores),
      original,
    }));
  }

  render(): TemplateResult {
    const { parent = '', inherited } = this.#profile;
    const fromParent = (globs: readonly string[]): unknown =>
      globs.length > 0
        ? html`<p class="hint">${words.parentValues(parent, globs.join('; '))}</p>`
        : nothing;
    const add = (): void => {
      this.rows.push({ files: new Globs(), ignores: new Globs() });
      this.#focus('.override:last-of-type textarea');
    };
    return html`<div class="files">
      <p class="hint">${words.globsHint}</p>
      ${this.ignores.render(words.ignoredFiles)} ${fromParent(inherited.ignores)}
      <h3>${words.overrides}</h3>
      <p class="hint">${words.overridesHint}</p>
      ${fromParent(inherited.overrides.map(globsOf))}
      ${repeat(
        this.rows,
        (row) => row,
        (row, at) => this.#renderRow(row, at),
      )}
      <p>${button('add-override', words.addOverride, add)}</p>
    </div>`;
  }

  #renderRow(row: Row, at: number): TemplateResult {
    const { rows } = this;
    const move = (name: string, label: string, to: number): TemplateResult => {
      const act = (): void => {
        rows.splice(to, 0, ...rows.splice(at, 1));
        this.#focus(`.override:nth-of-type(${to + 1}) [part~=${name}-button]`);
      };
      return button(name, label, act, { quiet: true, disabled: !rows[to] });
    };
    const remove = (): void => {
      rows.splice(at, 1);
      this.#focus('[part~=add-override-button]');
    };
    const count = Object.keys(row.original?.settings ?? {}).length;
    return html`<fieldset class="override">
      <legend>${words.overrideTitle(at + 1, count)}</legend>
      ${row.files.render(words.overrideFiles, true)}${row.ignores.render(words.overrideIgnores)}
      <div class="actions">
        ${move('earlier', words.moveEarlier, at - 1)}${move('later', words.moveLater, at + 1)}${button('remove-override', words.removeRule, remove, { quiet: true })}
      </div>
    </fieldset>`;
  }

  /** Rendering moves or removes the pressed button, which loses the focus by that. */
  #focus(selector: string): void {
    void this.#command.prompts
      .rendered()
      .then((dialog) => dialog?.querySelector<HTMLElement>(selector)?.focus());
  }
}

export async function editFiles(command: Command): Promise<void> {
  const { working, session, prompts, layer, showOverride } = command;
  const shown = layer?.override === undefined ? undefined : working.overrides[layer.override];
  const form = new FilesForm(command);
  const { content } = working;
  const body = (): unknown => form.render();
  if (
    !(await prompts.ask({ title: words.filesTitle, body, choices: { ok: words.ok }, isWide: true }))
  )
    return;
  // A save from elsewhere may have come on screen meanwhile. Saving over it must stay a conflict.
  if (session.working !== working) session.working = working;
  // So may the overrides of a parent that has been deleted elsewhere. They come first.
  const taken = working.overrides.slice(0, working.overrides.length - content.overrides.length);
  const takenIgnores = working.ignores.slice(0, working.ignores.length - content.ignores.length);
  working.ignores = [...takenIgnores, ...form.ignores.list];
  const edited = form.rows.map(({ files, ignores, original }) => ({
    files: files.list,
    ...((ignores.list.length > 0 || original?.ignores?.length === 0) && { ignores: ignores.list }),
    settings: original?.settings ?? {},
  }));
  working.overrides = [...taken, ...edited];
  // A new override is empty, and the next thing to do is to fill it.
  const added = form.rows.findIndex(({ original }) => !original);
  const at = added >= 0 ? added : form.rows.findIndex(({ original }) => original === shown);
  showOverride(at < 0 ? undefined : taken.length + at);
}
