import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
  }

  .list {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }

  .label {
    font-weight: 600;
  }

  /* The buttons go below the fields rather than squeeze them. */
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    justify-content: end;
    gap: 0 8px;
    padding-block: 3px;
  }

  /* Rows of several fields may wrap, and then need a line between them. */
  .ruled .row {
    padding-block: 6px;
    border-block-end: 1px solid var(--_pw-border);
  }

  /* In a long list, the browser need not lay out or paint what is out of view. */
  .block + .block:not(:focus-within, :hover) {
    content-visibility: auto;
    contain-intrinsic-block-size: auto 1700px;
  }

  ::slotted([data-pw-row]) {
    display: flex;
    flex: 1 1 14rem;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 12px;
    min-inline-size: 0;
    min-block-size: var(--_pw-control-height);
  }

  .tools {
    display: flex;
    flex: none;
  }

  .tool {
    display: grid;
    place-items: center;
    inline-size: var(--_pw-control-height);
    block-size: var(--_pw-control-height);
    color: var(--_pw-muted);
  }

  .tool:focus-visible {
    outline-offset: -2px;
  }

  .tool[aria-disabled='false']:hover {
    color: var(--_pw-text);
    background: var(--_pw-hover);
  }

  .tool[aria-disabled='true'] {
    opacity: 0.35;
  }

  .move-up .icon {
    rotate: -90deg;
  }

  .move-down .icon {
    rotate: 90deg;
  }

  .button {
    justify-self: start;
  }

  .mismatch {
    color: var(--_pw-danger);
  }

  .status {
    position: absolute;
    overflow: hidden;
    inline-size: 1px;
    block-size: 1px;
    clip-path: inset(50%);
  }

  @media (pointer: coarse) {
    .tool {
      min-inline-size: 2.25rem;
      min-block-size: 2.25rem;
    }
  }
`;
