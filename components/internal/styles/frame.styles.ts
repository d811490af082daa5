import { css } from 'lit';

/** The area around the current page, and its states. */
export const frameStyles = css`
  .frame,
  .page,
  .content {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-inline-size: 0;
    min-block-size: 0;
  }

  .page {
    overflow: auto;
    scroll-padding: var(--_pw-space);
  }

  .content {
    flex: 1 0 auto;
    padding: var(--_pw-space);
  }

  .progress {
    position: absolute;
    z-index: 1;
    inset: 0 0 auto;
    block-size: 2px;
    background: linear-gradient(var(--_pw-accent) 0 0) -50% / 33% no-repeat;
    forced-color-adjust: none;
    animation: slide 1.2s 0.15s linear infinite;
  }

  .notice {
    display: grid;
    justify-items: center;
    gap: 8px;
    max-inline-size: 34em;
    margin: auto;
    padding: calc(2 * var(--_pw-space)) var(--_pw-space);
    color: var(--_pw-muted);
    text-align: center;
    overflow-wrap: anywhere;
  }

  .notice > :is(strong, button) {
    color: var(--_pw-text);
  }

  .notice > .icon {
    inline-size: 24px;
    block-size: 24px;
  }

  .banner,
  .callout {
    display: flex;
    align-items: start;
    gap: 8px;
    padding: 6px 10px;
    border: 1px solid color-mix(in srgb, var(--_pw-danger) 45%, var(--_pw-surface));
    border-radius: var(--_pw-radius);
    background: var(--_pw-danger-surface);
    overflow-wrap: anywhere;
  }

  :is(.banner, .callout) > .icon {
    block-size: 1lh;
  }

  :is(.banner, .callout) > span {
    flex: 1;
    unicode-bidi: plaintext;
  }

  strong {
    display: block;
    font-weight: 600;
  }

  .banner {
    margin: 12px var(--_pw-space) 0;
  }

  .question {
    flex-wrap: wrap;
    padding-block: 10px;
    border-color: color-mix(in srgb, var(--_pw-accent) 45%, var(--_pw-surface));
    background: color-mix(in srgb, var(--_pw-accent) 8%, var(--_pw-surface));
  }

  .question > .icon {
    color: var(--_pw-accent);
  }

  .answers {
    display: flex;
    flex: 1 0 100%;
    flex-wrap: wrap;
    justify-content: end;
    gap: 8px;
  }

  .callout {
    position: absolute;
    z-index: 1;
    inline-size: max-content;
    max-inline-size: min(28em, 100% - 32px);
    pointer-events: none;
  }

  .callout button {
    min-block-size: 0;
    pointer-events: auto;
  }

  @keyframes slide {
    to {
      background-position: 150%;
    }
  }

  @media (prefers-reduced-motion) {
    .progress {
      background: var(--_pw-accent);
    }
  }
`;

/** The box of a container that stands in a page. */
export const panelStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-inline-size: 0;
    overflow: hidden;
    border: 1px solid var(--_pw-border);
    border-radius: calc(var(--_pw-radius) + 2px);
    background: var(--_pw-surface);
    container-type: inline-size;
    contain-intrinsic-inline-size: 46rem;
  }

  .body {
    display: flex;
    flex: 1 1 auto;
    min-block-size: 0;
  }
`;
