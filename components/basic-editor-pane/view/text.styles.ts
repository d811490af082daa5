import { css } from 'lit';

export const textStyles = css`
  .scroller {
    flex: 1 1 0;
    overflow: auto;
    overflow-anchor: none;
    cursor: text;
  }

  /* How the page sets its prose is not for code. The settings give family, size and line height. */
  .scroller,
  .printout {
    direction: ltr;
    writing-mode: horizontal-tb;
    font: 13px monospace;
    font-variant-ligatures: none;
    font-synthesis: initial;
    letter-spacing: normal;
    word-spacing: normal;
    white-space: normal;
    word-break: normal;
    line-break: auto;
    overflow-wrap: normal;
    hyphens: manual;
    hanging-punctuation: none;
    text-align: left;
    text-align-last: auto;
    text-autospace: no-autospace;
    text-emphasis: none;
    text-indent: 0;
    text-rendering: auto;
    text-shadow: none;
    text-transform: none;
    text-underline-position: auto;
    text-wrap-style: auto;
    -webkit-text-fill-color: currentColor;
    -webkit-text-stroke: 0;
  }

  .font-sample {
    position: absolute;
    line-height: normal;
    visibility: hidden;
  }

  .font-sample::before {
    content: '0im';
  }

  .scroll-mark {
    position: absolute;
    width: 1px;
    scroll-margin: 4px;
  }

  .carets {
    position: absolute;
    display: none;
    pointer-events: none;
    animation: blink 1s step-end infinite;
  }

  .carets.again {
    animation-name: blink-again;
  }

  /* With a sibling selector here, Chromium keeps a removed editor alive. */
  .window:focus-within > .carets {
    display: block;
  }

  .carets > * {
    position: absolute;
    height: 1.2em;
    border-left: 1px solid var(--_pw-text);
    translate: 0 -50%;
  }

  .overwrite .carets > * {
    border-left-width: 1ch;
    opacity: 0.55;
  }

  .window.own-carets > .ProseMirror {
    caret-color: transparent;
  }

  @keyframes blink {
    50% {
      opacity: 0;
    }
  }

  @keyframes blink-again {
    50% {
      opacity: 0;
    }
  }

  .sizer {
    position: relative;
    min-height: 100%;
    overflow-y: clip;
  }

  .window {
    position: absolute;
    display: flex;
    min-width: 100%;
  }

  /* As high as any pane, and cut off by the sizer. */
  .gap {
    position: absolute;
    width: 100%;
    height: 8000000px;
    pointer-events: none;
  }

  .gap.above {
    bottom: calc(100% + 1px);
  }

  .gap.below {
    top: calc(100% + 1px);
  }

  [part~='placeholder'] {
    position: absolute;
    top: 0;
    right: 0;
    padding: 0 6px;
    color: var(--_pw-muted);
    /* It is prose, in the direction of its own script, but stands where the text will. */
    unicode-bidi: plaintext;
    text-align: left;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
    pointer-events: none;
    -webkit-user-select: none;
    user-select: none;
  }

  .wrap .window {
    width: 100%;
  }

  .ProseMirror {
    flex: 1 0 auto;
    outline: none;
    white-space: pre;
    caret-color: var(--_pw-text);
  }

  .wrap .ProseMirror {
    flex: 1 1 0;
    white-space: break-spaces;
    overflow-wrap: anywhere;
  }

  .overwrite .ProseMirror {
    caret-shape: block;
    caret-color: color-mix(in srgb, var(--_pw-text) 55%, transparent);
  }

  .line {
    height: 1lh;
    padding: 0 6px;
    text-decoration-skip-ink: none;
  }

  .line span {
    text-underline-offset: 0.2em;
  }

  .wrap .line {
    height: auto;
  }

  .line.cut {
    white-space: pre;
  }

  .line.parked {
    position: fixed;
    top: 0;
    left: 0;
    width: 1px;
    height: 1px;
    overflow: hidden;
    white-space: pre;
    opacity: 0;
  }

  /* Out of the flow, so that it never makes a line wrap. */
  .with-break::after {
    content: '';
    position: absolute;
    width: 0.6em;
    height: 1lh;
    background: var(--_break);
  }

  .with-break.empty::after {
    margin-top: -1lh;
  }

  /*
   * The selection is drawn as a highlight, so that priorities apply to it. The rule gives each
   * element a second style to compute, so it holds only while there is a selection.
   */
  @media not (forced-colors: active) {
    .selecting .line::selection,
    .selecting .line ::selection {
      color: currentColor;
      background: transparent;
    }
  }

  @media (forced-colors: active) {
    .line .marked {
      color: MarkText;
      background-color: Mark;
      forced-color-adjust: none;
    }

    .line .selected {
      color: HighlightText;
      background-color: Highlight;
    }
  }

  /* A box keeps a bidirectional control from reordering the text around it. */
  .line .special {
    position: relative;
    display: inline-block;
    width: 1ch;
    height: 1lh;
    padding-block: 0;
    overflow: clip;
    -webkit-text-fill-color: transparent;
    vertical-align: top;
  }

  .special::before {
    content: '';
    position: absolute;
    inset: 22% 1px;
    border: 1px solid var(--_pw-danger);
    border-radius: 2px;
    background: color-mix(in srgb, var(--_pw-danger) 25%, transparent);
  }
`;
