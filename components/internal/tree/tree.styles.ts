import { css } from 'lit';

export const treeStyles = css`
  .tree {
    flex: 1;
    overflow: hidden auto;
    contain: strict;
    outline: none;
    -webkit-user-select: none;
    user-select: none;
  }

  .rows {
    position: relative;
    block-size: calc(var(--_pw-count) * var(--_pw-row-height));
  }

  .row {
    position: absolute;
    inset: calc(var(--_pw-index) * var(--_pw-row-height)) 6px auto;
    display: flex;
    align-items: center;
    gap: 4px;
    block-size: var(--_pw-row-height);
    padding-inline: calc((var(--_pw-level) - 1) * 16px) 6px;
    border-radius: var(--_pw-radius);
    cursor: default;
  }

  .row:hover {
    background: var(--_pw-hover);
  }

  .row[aria-selected='true'] {
    background: var(--_pw-selected);
  }

  .tree:focus-visible .active {
    outline: var(--_pw-focus-ring);
    outline-offset: -2px;
  }

  .twisty {
    display: grid;
    flex: none;
    place-items: center end;
    padding-inline-end: calc(var(--_pw-target) / 8);
    align-self: stretch;
    inline-size: max(20px, var(--_pw-target) * 0.75);
    margin-inline-end: -2px;
    color: var(--_pw-muted);
  }

  [aria-expanded='true'] .chevron {
    rotate: 90deg;
  }

  [aria-expanded='true'] .chevron:dir(rtl) {
    rotate: -90deg;
  }

  .row .mark {
    margin-inline-start: auto;
  }

  @media (forced-colors: active) {
    .row[aria-selected='true'] {
      --_pw-muted: SelectedItemText;
      --_pw-accent: SelectedItemText;
      --_pw-danger: SelectedItemText;
      color: SelectedItemText;
      background: SelectedItem;
      forced-color-adjust: none;
    }

    .tree:focus-visible .active {
      outline-color: CanvasText;
      outline-offset: 0;
    }
  }
`;
