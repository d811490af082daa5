import { css } from 'lit';

export const foldingStyles = css`
  .folded::after {
    content: '⋯';
    position: absolute;
    box-sizing: border-box;
    width: auto;
    margin-left: 0.6em;
    padding: 0 0.4em;
    border-radius: var(--_pw-radius);
    color: var(--_pw-muted);
    background: var(--_break, var(--_pw-hover));
    cursor: pointer;
  }

  .fold {
    display: grid;
    place-items: center;
    width: 16px;
    height: 1lh;
  }

  .open,
  .closed {
    cursor: pointer;
  }

  .open::before,
  .closed::before {
    content: '';
    width: 5px;
    height: 5px;
    border: solid;
    border-width: 0 1px 1px 0;
    rotate: -45deg;
  }

  .open::before {
    opacity: 0.7;
    rotate: 45deg;
    translate: 0 -1px;
  }

  .closed,
  .open:hover {
    color: var(--_pw-text);
  }
`;
