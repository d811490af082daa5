import { css } from 'lit';

export const styles = css`
  :host {
    position: relative;
    display: block;
    inline-size: 100%;
    block-size: 20rem;
    min-block-size: 3rem;
    overflow: hidden;
    border: 1px solid var(--_pw-control-border);
    border-radius: var(--_pw-radius);
    background: var(--_pw-surface);
    writing-mode: horizontal-tb;
  }

  /* Asks for a width where the parent shrinks to fit, and gives all of it up where there is no room. */
  .strut {
    display: grid;
    grid-template-columns: minmax(0, 30rem);
  }

  :host(:focus-within) {
    border-color: var(--_pw-accent);
  }

  :host([aria-invalid='true']) {
    border-color: var(--_pw-danger);
  }

  :host(:disabled) {
    opacity: 0.6;
  }

  /* Out of the flow, so that no style of the host's can make it as high as the text and draw it all. */
  .box {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
  }

  .scroller {
    flex: 1 1 0;
    overflow: auto;
    overflow-anchor: none;
    cursor: text;

    /* How the page sets its prose is not for code. The settings give family, size and line height. */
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

  .row-end-caret {
    position: absolute;
    display: none;
    height: 1.2em;
    border-left: 1px solid var(--_pw-text);
    translate: 0 -50%;
    pointer-events: none;
    animation: blink 1s step-end infinite;
  }

  .row-end-caret:has(~ :focus) {
    display: block;
  }

  .window > .row-end-caret ~ .ProseMirror {
    caret-color: transparent;
  }

  @keyframes blink {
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

  .with-break:has(> br:only-child)::after {
    margin-top: -1lh;
  }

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

  /* The selection is drawn as a highlight, so that priorities apply to it. */
  @media not (forced-colors: active) {
    .line::selection,
    .line ::selection {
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

  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
    padding: 4px 6px;
    border-block-end: 1px solid var(--_pw-border);
    background: var(--_pw-raised);
  }

  .bar .row {
    display: flex;
    flex: 1 0 100%;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 2px;
  }

  .bar input {
    flex: 9 1 7em;
    max-inline-size: 18em;
    min-inline-size: 0;
    block-size: var(--_pw-control-height);
    margin-inline-end: 4px;
    padding-inline: 8px;
    border: 1px solid var(--_pw-control-border);
    border-radius: var(--_pw-radius);
    outline-offset: -1px;
    background: var(--_pw-surface);
  }

  .bar input::placeholder {
    color: var(--_pw-muted);
  }

  .bar [aria-invalid='true'] {
    border-color: var(--_pw-danger);
    outline-color: var(--_pw-danger);
  }

  .bar .button {
    margin-inline-end: 4px;
  }

  .bar output {
    flex: 1 1 5.5em;
    padding-inline: 6px;
    color: var(--_pw-muted);
  }

  .tool {
    display: grid;
    place-items: center;
    inline-size: 26px;
    block-size: 26px;
    color: var(--_pw-muted);
  }

  .tool:hover {
    background: var(--_pw-hover);
  }

  .tool[aria-pressed='true'] {
    outline: 1px solid var(--_pw-accent);
    outline-offset: -1px;
    color: var(--_pw-text);
    background: var(--_pw-selected);
  }

  .tool:focus-visible {
    outline: var(--_pw-focus-ring);
  }

  .tool.up .icon {
    rotate: -90deg;
    scale: 1;
  }

  .tool.down .icon {
    rotate: 90deg;
    scale: 1;
  }

  .status {
    display: flex;
    gap: 12px;
    padding: 2px 10px;
    overflow: hidden;
    border-block-start: 1px solid var(--_pw-border);
    color: var(--_pw-muted);
    background: var(--_pw-raised);
    font-size: 0.92em;
    white-space: nowrap;
  }

  /* As high before its first text as after, or opening would draw the view twice. */
  .status > :first-child {
    min-block-size: 1lh;
    overflow: hidden;
    text-overflow: ellipsis;
    margin-inline-end: auto;
  }

  .mode:empty {
    display: none;
  }

  .mode {
    color: var(--_pw-text);
    font-weight: 600;
  }

  [popover] {
    inset: auto;
    max-inline-size: min(36em, 100vw - 8px);
    max-block-size: calc(100dvh - 8px);
    margin: 0;
    padding: 5px 10px;
    border: 1px solid var(--_pw-control-border);
    border-radius: var(--_pw-radius);
    color: inherit;
    background: var(--_pw-raised);
    box-shadow: 0 3px 12px #0003;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  [part~='drop-caret'] {
    width: 0;
    padding: 0;
    border: 0;
    border-inline-start: 2px solid var(--_pw-accent);
    border-radius: 0;
    box-shadow: none;
    pointer-events: none;
  }

  [role='alert'] {
    pointer-events: none;
  }

  .failure {
    border-color: var(--_pw-danger);
    background: var(--_pw-danger-surface);
  }

  [role='menu'] {
    min-inline-size: 12em;
    padding: 4px;
  }

  [role='menuitem'] {
    display: block;
    inline-size: 100%;
    padding: 4px 10px;
    outline-color: transparent;
    text-align: start;
  }

  [role='menuitem']:focus {
    background: var(--_pw-selected);
  }

  [role='menuitem'][aria-disabled='true'] {
    color: var(--_pw-muted);
  }
`;
