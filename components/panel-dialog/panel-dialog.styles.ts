import { css } from 'lit';

export const styles = css`
  :host {
    display: contents;
  }

  dialog {
    position: fixed;
    z-index: var(--pw-dialog-z-index, 1000);
    inset: 0;
    flex-direction: column;
    max-inline-size: calc(100vw - 16px);
    max-block-size: calc(100dvh - 16px);
    margin: auto;
    padding: 0;
    overflow: hidden;
    border: 1px solid var(--_pw-border);
    border-radius: calc(var(--_pw-radius) + 5px);
    outline: none;
    color: inherit;
    background: var(--_pw-surface);
    box-shadow: 0 12px 40px #0005;
  }

  dialog[open] {
    display: flex;
  }

  dialog::backdrop,
  .backdrop {
    background: #0005;
  }

  .layer {
    display: contents;
  }

  .layer:not(.modal) > :not(dialog) {
    display: none;
  }

  /* Angular's overlays are at 1000, and MUI's menus at 1300. */
  .modal > * {
    position: fixed;
    z-index: calc(var(--pw-dialog-z-index, 900) + var(--_pw-level));
  }

  .backdrop {
    inset: 0;
  }

  .window {
    inline-size: var(--pw-dialog-width, 30rem);
    block-size: var(--pw-dialog-height, fit-content);
  }

  .full {
    inline-size: var(--pw-dialog-width, 54rem);
    block-size: var(--pw-dialog-height, 38rem);
  }

  .full .content {
    flex-shrink: 1;
    padding: 0;
  }

  .full ::slotted(:is(mdd-panel, settings-panel, tabbed-panel, fsm-wizard, update-center-wizard)) {
    flex: 1;
    block-size: auto;
    border: 0;
    border-radius: 0;
  }

  .header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding-block: 6px;
    padding-inline: var(--_pw-space) 8px;
    border-block-end: 1px solid var(--_pw-border);
    background: var(--_pw-raised);
  }

  .dismiss {
    display: grid;
    place-items: center;
    min-inline-size: var(--_pw-target);
    min-block-size: var(--_pw-target);
    padding: 6px;
    color: var(--_pw-muted);
  }

  .dismiss:hover {
    color: inherit;
    background: var(--_pw-hover);
  }

  .confirm {
    inline-size: 23rem;
    block-size: fit-content;
  }

  .confirm h2 {
    padding: calc(1.5 * var(--_pw-space)) var(--_pw-space);
    font-size: 1.08em;
  }
`;
