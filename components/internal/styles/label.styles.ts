import { css } from 'lit';

/** Headings, labels, marks and rows of buttons, which the editor has no need of. */
export const labelStyles = css`
  h2,
  h3 {
    margin: 0;
    font: inherit;
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  mark {
    border-radius: 2px;
    color: inherit;
    background: var(--_pw-match);
  }

  .chevron:dir(rtl) {
    scale: -1 1;
  }

  .alert {
    color: var(--_pw-danger);
  }

  .label {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
    unicode-bidi: plaintext;
  }

  .mark {
    display: grid;
    flex: none;
    place-items: center;
    inline-size: 16px;
  }

  .edited::before {
    content: '';
    border: 3px solid var(--_pw-accent);
    border-radius: 50%;
  }

  .buttons {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 8px;
    padding: 10px var(--_pw-space);
    border-block-start: 1px solid var(--_pw-border);
    background: var(--_pw-raised);
  }

  [part~='help-button'] {
    margin-inline-end: auto;
  }

  .primary {
    border-color: transparent;
    color: var(--_pw-on-accent);
    background: var(--_pw-accent);
  }

  .link {
    color: var(--_pw-accent);
    text-align: start;
    cursor: pointer;
  }

  button.link {
    min-block-size: var(--_pw-target);
  }

  .link:hover {
    text-decoration: underline;
  }

  .unseen {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }

  @media (forced-colors: active) {
    mark {
      color: MarkText;
      background: Mark;
    }
  }
`;
