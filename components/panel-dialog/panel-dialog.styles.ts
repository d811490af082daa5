import { css } from 'lit';

export const styles = css`
  :host {
    display: contents;
  }

  dialog {
    position: fixed;
    z-index: 1000;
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
    box-shadow:
      0 1px 4px #0002,
      0 16px 48px #0004;
  }

  dialog[open] {
    display: flex;
  }

  dialog::backdrop {
    background: #0005;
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

  .full .banner {
    order: 1;
    margin: 0;
    padding-inline: var(--_pw-space);
    border-width: 1px 0 0;
    border-radius: 0;
  }

  .full ::slotted(:is(mdd-panel, tabbed-panel)) {
    flex: 1;
    block-size: auto;
    min-block-size: 0;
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
    padding: 6px;
    color: var(--_pw-muted);
  }

  .dismiss:hover {
    color: inherit;
    background: var(--_pw-hover);
  }

  .button {
    min-inline-size: min(5.6em, 19vw);
  }

  [part~='help-button'] {
    margin-inline-end: auto;
  }

  .confirm {
    inline-size: 23rem;
    block-size: fit-content;
  }

  .confirm h2 {
    padding: var(--_pw-space) var(--_pw-space) 4px;
    font-size: 1.08em;
  }

  p {
    margin: 0 var(--_pw-space) var(--_pw-space);
    color: var(--_pw-muted);
  }
`;
