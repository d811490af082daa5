import { css } from 'lit';

/** The row of the profile, its menu, and the hint for a dragged file. */
export const toolbarStyles = css`
  .toolbar,
  .profile {
    display: flex;
    align-items: center;
    gap: 6px;
  }

  .toolbar {
    padding: 8px;
    border-block-end: 1px solid var(--_pw-border);
  }

  .profile {
    flex: 0 1 24rem;
    min-inline-size: 0;
    margin-inline-end: auto;
    padding-inline-start: 4px;
  }

  .profile > select {
    flex: 1;
    inline-size: 0;
  }

  .toolbar > .button {
    flex: none;
  }

  .layers {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 16px;
    padding: 6px 12px;
    border-block-end: 1px solid var(--_pw-border);
  }

  .layers > .profile {
    flex: 1 1 14rem;
    max-inline-size: calc(24rem - 4px);
    padding: 0;
    white-space: nowrap;
  }

  .layers > button {
    max-inline-size: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .menu-button {
    display: grid;
    place-items: center;
    min-inline-size: var(--_pw-control-height);
    padding: 0;
  }

  .more {
    stroke-width: 2.4;
  }

  [role='menu'] {
    inset: auto;
    min-inline-size: 12em;
    max-inline-size: calc(100vw - 8px);
    max-block-size: calc(100dvh - 8px);
    margin: 0;
    padding: 4px;
    border: 1px solid var(--_pw-control-border);
    border-radius: var(--_pw-radius);
    color: inherit;
    background: var(--_pw-surface);
    box-shadow: 0 3px 12px #0003;
  }

  [role='menuitem'] {
    display: block;
    inline-size: 100%;
    min-block-size: var(--_pw-target);
    padding: 4px 10px;
    outline-color: transparent;
    text-align: start;
  }

  [role='menuitem']:focus {
    background: var(--_pw-selected);
  }

  [role='menuitem'][aria-disabled='true'] {
    color: color-mix(in srgb, var(--_pw-muted) 75%, transparent);
  }

  hr {
    margin: 4px -4px;
    border: 0;
    border-block-start: 1px solid var(--_pw-border);
  }

  .drop {
    position: absolute;
    z-index: 2;
    inset: 8px;
    display: grid;
    place-items: center;
    border: 2px dashed var(--_pw-accent);
    border-radius: var(--_pw-radius);
    background: color-mix(in srgb, var(--_pw-surface) 92%, transparent);
    font-weight: 600;
    pointer-events: none;
  }

  @media (forced-colors: active) {
    [role='menuitem'][aria-disabled='true'] {
      color: GrayText;
    }
  }
`;
