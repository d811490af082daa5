import { css } from 'lit';

export const gutterStyles = css`
  .gutters {
    position: sticky;
    z-index: 1;
    left: 0;
    display: flex;
    flex: none;
    color: var(--_pw-muted);
    background: var(--_pw-surface);
    white-space: pre;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
  }

  .gutters > * > * {
    height: 1lh;
  }

  [part~='line-numbers-gutter'] > :not(:empty) {
    width: calc(var(--_digits) * 1ch + 12px);
    padding-right: 2px;
    text-align: right;
  }

  .current {
    color: var(--_pw-text);
  }
`;
