import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ProfileSession } from '../../core/audit/profile-session.js';
import type { Profile } from '../../core/audit/profile.js';
import { button } from '../internal/button.js';
import { auditMessages as words } from './audit-messages.js';
import { profileLabel } from './labels.js';
import * as commands from './profile-commands.js';

/** Runs a command. One that `usesEdits` does not start while the property sheet shows an error. */
export type Run = (command: (command: commands.Command) => unknown, usesEdits?: boolean) => unknown;

function renderList(
  { profiles, working, type }: ProfileSession,
  shown: Profile | undefined,
  run: Run,
): TemplateResult {
  const current = shown ?? working;
  const all = shown || !working ? profiles : [...profiles, working];
  const group = (label: string, members: Profile[]): unknown =>
    members.length === 0
      ? nothing
      : html`<optgroup label=${label}>
          ${members.map(
            (each) =>
              html`<option value=${each.name} .selected=${live(each.name === current?.name)}>
                ${each.name === current?.name && working ? profileLabel(working) : each.name}
              </option>`,
          )}
        </optgroup>`;
  const onChange = ({ target }: Event): unknown => {
    const { value } = target as HTMLSelectElement;
    return run((command) => commands.choose(command, value));
  };
  return html`<label class="profile"
    ><span>${words.profile}</span
    ><select
      name=${`${type}-profile-list`}
      part="profile-list"
      title=${working ? profileLabel(working) : nothing}
      @change=${onChange}
    >
      ${group(
        words.predefinedProfiles,
        all.filter(({ predefined }) => predefined),
      )}
      ${group(
        words.savedProfiles,
        all.filter(({ predefined }) => !predefined),
      )}
    </select></label
  >`;
}

export function renderProfileBar(
  session: ProfileSession,
  allowsManagement: boolean,
  isPending: boolean,
  run: Run,
): TemplateResult {
  const { working } = session;
  const listed = working && session.find(working.name);
  const isOwn = listed?.predefined === false;
  const canSave =
    working &&
    !working.predefined &&
    !listed?.predefined &&
    (working.modified || isPending || !listed);
  const command = (
    name: string,
    label: string,
    action: Parameters<Run>[0],
    enabled: unknown = working,
  ): TemplateResult =>
    button(name, label, () => run(action, /^(save|export)/.test(name)), { disabled: !enabled });
  const pick = (): void => {
    const picker = Object.assign(document.createElement('input'), { type: 'file' });
    picker.addEventListener('change', () => {
      const [file] = picker.files ?? [];
      if (file) run((each) => commands.importFile(each, file));
    });
    picker.click();
  };
  const management = html`<div class="actions">
      ${command('save', words.saveProfile, commands.save, canSave ?? false)}
      ${command('save-as', words.saveProfileAs, commands.saveAs)}
      ${command('rename', words.renameProfile, commands.rename, isOwn)}
      ${command('delete', words.deleteProfile, commands.remove, isOwn)}
    </div>
    <div class="actions">
      ${button('import', words.importProfile, pick, { disabled: !working })}
      ${command('export', words.exportProfile, commands.exportFile)}
      ${command('compare', words.compareProfiles, commands.compare)}
    </div>`;
  return html`<div class="toolbar" part="toolbar">
    <div class="chooser">
      ${renderList(session, listed, run)}
      ${command('revert', words.revertProfile, commands.revert, working?.modified ?? false)}
    </div>
    ${allowsManagement ? management : nothing}
  </div>`;
}
