/** Tells of a rollback that has failed while its wizard cannot be seen, as after its dialog has closed. */
import { css, html, render } from 'lit';
import { button } from '../internal/button.js';
import { messages } from '../internal/messages.js';
import { adopt } from '../internal/styles/adopt.js';
import { baseStyles } from '../internal/styles/base.styles.js';
import { labelStyles } from '../internal/styles/label.styles.js';
import { tokens } from '../internal/styles/tokens.styles.js';

const styles = css`
  :host {
    display: contents;
  }

  dialog {
    inline-size: 26rem;
    padding: 0;
    border: 1px solid var(--_pw-border);
    border-radius: calc(var(--_pw-radius) + 5px);
    color: inherit;
    background: var(--_pw-surface);
    overflow-wrap: anywhere;
  }

  dialog::backdrop {
    background: #0005;
  }

  h2,
  p {
    margin: var(--_pw-space);
  }

  h2 {
    font-size: 1.08em;
  }
`;

/** Opens a dialog of its own in `view`, which is removed once the user has closed it. */
export function showRollbackNotice(view: Document, cause: string): void {
  const holder = view.body.appendChild(view.createElement('div'));
  const root = holder.attachShadow({ mode: 'open' });
  const dialog = (): HTMLDialogElement | null => root.querySelector('dialog');
  adopt(root, [tokens, baseStyles, labelStyles, styles]);
  render(
    html`<dialog
      role="alertdialog"
      aria-labelledby="title"
      aria-describedby="cause"
      @close=${() => holder.remove()}
    >
      <h2 id="title">${messages.rollbackFailed}</h2>
      <p id="cause">${cause}</p>
      <div class="buttons">
        ${button('close', messages.close, () => dialog()?.close(), { primary: true })}
      </div>
    </dialog>`,
    root,
  );
  dialog()?.showModal();
}
