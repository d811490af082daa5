import { html, nothing, type TemplateResult } from 'lit';
import type { ProfileSession } from '../../core/audit/profile-session.js';
import type { Profile } from '../../core/audit/profile.js';
import { button } from '../internal/button.js';
import { announceMissedChoice, changedSelect, selectedIf } from '../internal/select.js';
import { auditMessages as words } from './audit-messages.js';
import { editFiles } from './files-dialog.js';
import { isRevertible, profileLabel } from './labels.js';
import type { MenuButton, MenuItem } from './menu-button.js';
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
              html`<option value=${each.name} .selected=${selectedIf(each.name === current?.name)}>
                ${profileLabel(each.name === current?.name && working ? working : each)}
              </option>`,
          )}
        </optgroup>`;
  const onChange = (event: Event): unknown => {
    const { value } = changedSelect(event);
    return run((command) => commands.choose(command, value));
  };
  return html`<label class="profile"
    ><span>${words.profile}</span
    ><select
      name=${`${type}-profile-list`}
      part="profile-list"
      title=${working ? profileLabel(working) : nothing}
      @change=${onChange}
      @keyup=${announceMissedChoice}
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

/** It has no `accept`: no filter of a file dialog lets a name such as `.eslintrc` through everywhere. */
function pickFile(run: Run): void {
  const picker = Object.assign(document.createElement('input'), { type: 'file' });
  picker.addEventListener('change', () => {
    const [file] = picker.files ?? [];
    if (file) run((each) => commands.importFile(each, file));
  });
  picker.click();
}

/** Without a `menu`, profiles are not managed here, and Revert is the only button. */
export function renderProfileBar(
  session: ProfileSession,
  menu: MenuButton | undefined,
  isPending: boolean,
  run: Run,
): TemplateResult {
  const { working } = session;
  const listed = working && session.find(working.name);
  const isOwn = listed?.predefined === false;
  const canSave =
    working?.predefined === false &&
    !listed?.predefined &&
    (working.modified || isPending || !listed);
  const item = (
    name: string,
    label: string,
    action: Parameters<Run>[0],
    isEnabled = working !== undefined,
  ): MenuItem => ({
    name,
    label,
    isEnabled,
    run: () => run(action, /^(save|export|parent|files)/.test(name)),
  });
  const asButton = (each: MenuItem): TemplateResult =>
    button(each.name, each.label, () => each.run(), { disabled: !each.isEnabled });
  const save = item('save', words.saveProfile, commands.save, canSave);
  const revert = item(
    'revert',
    words.revertProfile,
    commands.revert,
    !!working && isRevertible(working),
  );
  const groups = [
    [item('save-as', words.saveProfileAs, commands.saveAs), revert],
    [
      item('parent', words.chooseParent, commands.chooseParent),
      item('files', words.editFiles, editFiles),
    ],
    [
      item('rename', words.renameProfile, commands.rename, isOwn),
      item('delete', words.deleteProfile, commands.remove, isOwn),
    ],
    [
      {
        name: 'import',
        label: words.importProfile,
        isEnabled: !!working,
        run: () => pickFile(run),
      },
      item('export', words.exportProfile, commands.exportFile),
      item('compare', words.compareProfiles, commands.compare),
    ],
  ];
  return html`<div class="toolbar" part="toolbar">
    ${renderList(session, listed, run)}
    ${menu ? html`${asButton(save)}${menu.render(words.profileActions, groups)}` : asButton(revert)}
  </div>`;
}
