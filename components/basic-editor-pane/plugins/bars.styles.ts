import { css } from 'lit';

export const barStyles = css`
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
    padding: 4px 6px;
    border-block-end: 1px solid var(--_pw-border);
    background: var(--_pw-raised);
  }

  .bar .row {
    display: flex;
    flex: 1 0 100%;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 2px;
  }

  .bar input {
    flex: 9 1 7em;
    max-inline-size: 18em;
    min-inline-size: 0;
    block-size: var(--_pw-control-height);
    margin-inline-end: 4px;
    padding-inline: 8px;
    border: 1px solid var(--_pw-control-border);
    border-radius: var(--_pw-radius);
    outline-offset: -1px;
    background: var(--_pw-surface);
  }

  .bar input::placeholder {
    color: var(--_pw-muted);
  }

  .bar [aria-invalid='true'] {
    border-color: var(--_pw-danger);
    outline-color: var(--_pw-danger);
  }

  .bar .button {
    margin-inline-end: 4px;
  }

  .bar output {
    flex: 1 1 5.5em;
    padding-inline: 6px;
    color: var(--_pw-muted);
  }

  .tool {
    display: grid;
    place-items: center;
    inline-size: 26px;
    block-size: 26px;
    color: var(--_pw-muted);
  }

  .tool:hover {
    background: var(--_pw-hover);
  }

  .tool[aria-pressed='true'] {
    outline: 1px solid var(--_pw-accent);
    outline-offset: -1px;
    color: var(--_pw-text);
    background: var(--_pw-selected);
  }

  .tool:focus-visible {
    outline: var(--_pw-focus-ring);
  }

  .tool.up .icon {
    rotate: -90deg;
    scale: 1;
  }

  .tool.down .icon {
    rotate: 90deg;
    scale: 1;
  }

  .status {
    display: flex;
    gap: 12px;
    padding: 2px 10px;
    overflow: hidden;
    border-block-start: 1px solid var(--_pw-border);
    color: var(--_pw-muted);
    background: var(--_pw-raised);
    font-size: 0.92em;
    white-space: nowrap;
  }

  /* As high before its first text as after, or opening would draw the view twice. */
  .status > :first-child {
    min-block-size: 1lh;
    overflow: hidden;
    text-overflow: ellipsis;
    margin-inline-end: auto;
  }

  .mode:empty {
    display: none;
  }

  .mode {
    color: var(--_pw-text);
    font-weight: 600;
  }
`;
