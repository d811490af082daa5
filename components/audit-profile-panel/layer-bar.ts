import { html, nothing } from 'lit';
import { globsOf } from '../../core/audit/compare.js';
import { button } from '../internal/button.js';
import { announceMissedChoice, changedSelect, selectedIf } from '../internal/select.js';
import { auditMessages as words } from './audit-messages.js';
import { editFiles } from './files-dialog.js';
import type { PanelController } from './panel-controller.js';
import { chooseParent } from './profile-commands.js';

/** Names the parent and chooses among the overrides. A profile without either has no such row. */
export function renderLayerBar(parts: PanelController): unknown {
  const { layer, run } = parts;
  if (!layer) return nothing;
  const { parent, overrides, resolved } = layer.profile;
  const goesByFile = resolved.overrides.length + resolved.ignores.length > 0;
  if (parent === undefined && !goesByFile) return nothing;
  const onChange = (event: Event): void => {
    const at = changedSelect(event).selectedIndex - 1;
    run(() => parts.showOverride(at < 0 ? undefined : at), true);
  };
  const choice = html`<label class="profile"
    ><span>${words.settingsFor}</span
    ><select part="override-list" @change=${onChange} @keyup=${announceMissedChoice}>
      ${[words.allFiles, ...overrides.map(globsOf)].map(
        (label, at) =>
          html`<option .selected=${selectedIf(at - 1 === (layer.override ?? -1))}>
            ${label}
          </option>`,
      )}
    </select></label
  >`;
  const filesLabel = words.filesSummary(resolved.overrides.length, resolved.ignores.length);
  return html`<div class="layers" part="layers">
    ${overrides.length > 0 ? choice : nothing}
    ${parent === undefined ? nothing : button('show-parent', words.inheritsFrom(parent), () => run(chooseParent, true), { quiet: true })}
    ${goesByFile ? button('show-files', filesLabel, () => run(editFiles, true), { quiet: true }) : nothing}
  </div>`;
}
