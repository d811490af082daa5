import { css } from 'lit';

/** Type, focus, icons and buttons: what every element of the kit is drawn with. */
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

  .button {
    min-inline-size: min(5.4em, 15vw);
    min-block-size: var(--_pw-control-height);
    padding-inline: 8px;
    border: 1px solid var(--_pw-control-border);
    background: var(--_pw-surface);
  }

  .button:hover {
    background-image: linear-gradient(var(--_pw-hover) 0 0);
  }

  .button[aria-disabled='true'] {
    border-color: var(--_pw-border);
    color: color-mix(in srgb, var(--_pw-muted) 75%, transparent);
    background: none;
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
  }
`;
