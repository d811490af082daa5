import { css } from 'lit';

export const foldingStyles = css`
  .folded::after {
    content: '⋯';
    position: absolute;
    width: auto;
    margin-left: 0.6em;
    padding: 0 0.4em;
    border-radius: var(--_pw-radius);
    color: var(--_pw-muted);
    background: var(--_break, var(--_pw-hover));
  }

  .fold {
    display: grid;
    place-items: center;
    width: 16px;
    height: 1lh;
  }

  .closed::before,
  .gutters:hover .open::before {
    content: '';
    width: 5px;
    height: 5px;
    border: solid;
    border-width: 0 1px 1px 0;
    rotate: -45deg;
    cursor: pointer;
  }

  .gutters:hover .open::before {
    rotate: 45deg;
  }
`;
