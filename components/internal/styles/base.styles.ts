import { css } from 'lit';

/** Type, focus, icons, buttons and marks: what every element of the kit is drawn with. */
export const baseStyles = css`
  :host {
    color: var(--_pw-text);
    font: var(--_pw-font-size) / 1.45 var(--_pw-font);
  }

  :host,
  * {
    box-sizing: border-box;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  :focus-visible {
    outline: var(--_pw-focus-ring);
    outline-offset: 1px;
  }

  button,
  input {
    color: inherit;
    font: inherit;
  }

  button {
    padding: 0;
    border: 0;
    border-radius: var(--_pw-radius);
    background: none;
  }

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

  .icon {
    flex: none;
    inline-size: 16px;
    block-size: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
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

  .button {
    min-inline-size: min(5.4em, 15vw);
    min-block-size: var(--_pw-control-height);
    padding-inline: 8px;
    border: 1px solid var(--_pw-control-border);
    background: var(--_pw-surface);
  }

  [part~='help-button'] {
    margin-inline-end: auto;
  }

  .primary {
    border-color: transparent;
    color: var(--_pw-on-accent);
    background: var(--_pw-accent);
  }

  .button:hover {
    background-image: linear-gradient(var(--_pw-hover) 0 0);
  }

  .button[aria-disabled='true'] {
    border-color: var(--_pw-border);
    color: color-mix(in srgb, var(--_pw-muted) 75%, transparent);
    background: none;
  }

  .link {
    color: var(--_pw-accent);
    text-align: start;
    cursor: pointer;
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
    :host {
      --_pw-accent: Highlight;
      --_pw-danger: CanvasText;
      --_pw-muted: CanvasText;
    }

    .button[aria-disabled='true'] {
      border-color: GrayText;
      color: GrayText;
    }

    mark {
      color: MarkText;
      background: Mark;
    }
  }
`;
