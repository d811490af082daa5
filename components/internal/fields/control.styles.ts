import { css } from 'lit';

/** Form fields that an element draws in its own shadow root. */
export const controlStyles = css`
  select,
  textarea,
  input:not([type='checkbox'], [type='radio']) {
    min-inline-size: 0;
    max-inline-size: 100%;
    min-block-size: var(--_pw-control-height);
    margin: 0;
    padding: 2px 8px;
    border: 1px solid var(--_pw-control-border);
    border-radius: var(--_pw-radius);
    outline-offset: -1px;
    color: inherit;
    background: var(--_pw-surface);
    font: inherit;
  }

  select {
    padding-inline: 4px;
    text-overflow: ellipsis;
  }

  ::placeholder {
    color: var(--_pw-muted);
  }

  .check {
    display: flex;
    align-items: start;
    gap: 6px;
    inline-size: fit-content;
    padding-block: max(0px, (var(--_pw-target) - 1lh) / 2);
    overflow-wrap: anywhere;
  }

  .check > input {
    flex: none;
    inline-size: var(--_pw-check);
    block-size: var(--_pw-check);
    margin: calc((1lh - var(--_pw-check)) / 2) 0 0;
    accent-color: var(--_pw-accent);
  }

  .tool {
    display: grid;
    flex: none;
    place-items: center;
    inline-size: var(--_pw-control-height);
    block-size: var(--_pw-control-height);
    color: var(--_pw-muted);
  }

  .tool:hover {
    background: var(--_pw-hover);
  }

  .note,
  .none {
    color: var(--_pw-muted);
  }

  p {
    margin: 0;
    overflow-wrap: anywhere;
  }
`;
