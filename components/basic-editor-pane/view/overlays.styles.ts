import { css } from 'lit';

export const overlayStyles = css`
  [popover] {
    inset: auto;
    max-inline-size: min(36em, 100vw - 8px);
    max-block-size: calc(100dvh - 8px);
    margin: 0;
    padding: 5px 10px;
    border: 1px solid var(--_pw-control-border);
    border-radius: var(--_pw-radius);
    color: inherit;
    background: var(--_pw-raised);
    box-shadow: 0 3px 12px #0003;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  [part~='drop-caret'] {
    width: 0;
    padding: 0;
    border: 0;
    border-inline-start: 2px solid var(--_pw-accent);
    border-radius: 0;
    box-shadow: none;
    pointer-events: none;
  }

  [role='alert'] {
    pointer-events: none;
  }

  .failure {
    border-color: var(--_pw-danger);
    background: var(--_pw-danger-surface);
  }

  [role='menu'] {
    min-inline-size: 12em;
    padding: 4px;
  }

  [role='menuitem'] {
    display: block;
    inline-size: 100%;
    padding: 4px 10px;
    outline-color: transparent;
    text-align: start;
  }

  [role='menuitem']:focus {
    background: var(--_pw-selected);
  }

  [role='menuitem'][aria-disabled='true'] {
    color: var(--_pw-muted);
  }
`;
