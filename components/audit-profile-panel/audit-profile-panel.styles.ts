import { css } from 'lit';

export const styles = css`
  :host {
    block-size: 32rem;
  }

  :host(:state(dialog)) {
    display: contents !important;
  }

  .errors {
    flex: none;
    max-block-size: 30%;
    overflow: auto;
  }

  .errors:has(.banner) {
    border-block-end: 1px solid var(--_pw-border);
  }

  .errors .banner {
    margin: 8px;
  }

  .body {
    position: relative;
    flex-basis: 0;
  }

  .rules {
    position: relative;
    display: flex;
    flex: 0 0 var(--_pw-share, 50%);
    flex-direction: column;
    min-inline-size: 0;
    min-block-size: 0;
    padding-block-end: 4px;
    background: var(--_pw-raised);
  }

  .filters {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
    padding: 8px;
  }

  .filters > select {
    flex: 1 1 0;
    min-inline-size: 6em;
    max-inline-size: max-content;
    margin-inline-start: auto;
  }

  .chips {
    display: flex;
    align-items: center;
    gap: 6px;
    padding-inline-start: 7px;
    color: var(--_pw-muted);
  }

  .chip {
    min-block-size: max(24px, var(--_pw-target));
    padding-inline: 10px;
    border: 1px solid var(--_pw-control-border);
    border-radius: 2em;
    color: var(--_pw-text);
  }

  .chip:hover {
    background: var(--_pw-hover);
  }

  .chip[aria-pressed='true'] {
    border-color: var(--_pw-accent);
    color: var(--_pw-on-accent);
    background: var(--_pw-accent);
  }

  .query {
    position: relative;
    display: flex;
    flex: 1 0 100%;
    align-items: center;
  }

  .search {
    position: absolute;
    inset-inline-start: 7px;
    color: var(--_pw-muted);
    pointer-events: none;
  }

  .query > input[type] {
    flex: 1;
    padding-inline-start: 28px;
  }

  .none {
    padding: var(--_pw-space);
    text-align: center;
  }

  .box {
    display: grid;
    flex: none;
    place-items: center;
    align-self: stretch;
    inline-size: max(18px, var(--_pw-target) * 0.75);
  }

  .box::before,
  .box::after {
    content: '';
    grid-area: 1 / 1;
    box-sizing: border-box;
  }

  .box::before {
    inline-size: var(--_pw-check);
    block-size: var(--_pw-check);
    border: 1px solid var(--_pw-muted);
    border-radius: 3px;
    background: var(--_pw-surface);
  }

  .row:not([aria-checked='false']) .box::before {
    border-color: var(--_pw-accent);
    background: var(--_pw-accent);
  }

  [aria-checked='true'] .box::after {
    width: 5px;
    height: 9px;
    border: solid var(--_pw-on-accent);
    border-width: 0 2px 2px 0;
    transform: translateY(-1px) rotate(45deg);
  }

  [aria-checked='mixed'] .box::after {
    width: 8px;
    border-top: 2px solid var(--_pw-on-accent);
  }

  .row .label {
    flex: 1;
    text-align: match-parent;
  }

  .row .note {
    font-size: 0.92em;
  }

  [aria-selected='true'] .note {
    color: inherit;
  }

  .row .mark {
    inline-size: 8px;
  }

  .row .inherited {
    box-sizing: border-box;
    block-size: 8px;
    border: 1px solid var(--_pw-muted);
    border-radius: 50%;
  }

  .rule-note {
    padding-inline-start: 8px;
    border-inline-start: 2px solid var(--_pw-control-border);
    overflow-wrap: anywhere;
  }

  .splitter {
    position: relative;
    z-index: 1;
    border-inline-start: 1px solid var(--_pw-border);
    cursor: col-resize;
    touch-action: none;
  }

  .splitter::after {
    content: '';
    position: absolute;
    inset: 0 -4px;
  }

  .splitter:is(:hover, :focus-visible) {
    outline: 1px solid var(--_pw-accent);
    outline-offset: 0;
  }

  .page-side {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-inline-size: 0;
    min-block-size: 0;
  }

  .sheet {
    position: relative;
    flex: 1;
    min-inline-size: 0;
    min-block-size: 0;
    overflow: auto;
    scroll-padding-block-end: 6rem;
  }

  .sheet > form,
  [role='radiogroup'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
  }

  .sheet > form {
    --_name-width: 45%;

    padding: 12px var(--_pw-space);
  }

  .sheet p {
    color: var(--_pw-muted);
  }

  .sheet .banner {
    position: sticky;
    inset-block-end: 8px;
    margin: 0;
  }

  a.link {
    text-decoration: underline;
  }

  .heading {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 12px;
  }

  .heading > button {
    flex: none;
  }

  h2 {
    font-size: 1.08em;
  }

  h3 {
    margin-block-start: 6px;
    padding-block-start: 10px;
    border-block-start: 1px solid var(--_pw-border);
  }

  .field {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 2px 8px;
    min-inline-size: 0;
    overflow-wrap: anywhere;
  }

  .field > span:not(.unseen) {
    flex: 0 0 45%;
  }

  .field > :is(input, select) {
    flex: 1 1 6em;
    inline-size: 6em;
  }

  .field > [type='number'] {
    flex: none;
    inline-size: 6em;
  }

  .sheet :is(.entry > select, .forms > .entry) {
    flex-grow: 1;
  }

  .sheet .entry > .number {
    flex-basis: 6em;
  }

  dl {
    display: grid;
    grid-template-columns: auto minmax(4em, 1fr);
    gap: 4px 12px;
    margin: 0;
    overflow-wrap: anywhere;
  }

  dt {
    color: var(--_pw-muted);
  }

  dd {
    margin: 0;
  }

  @container (inline-size < 24rem) {
    .chips {
      padding: 0;
    }

    .chips > .icon {
      display: none;
    }
  }

  @media (forced-colors: active) {
    .chip[aria-pressed='true'] {
      color: HighlightText;
      forced-color-adjust: none;
    }

    .box {
      --_pw-on-accent: Canvas;
      --_pw-surface: Canvas;
      --_pw-accent: CanvasText;
      forced-color-adjust: none;
    }
  }
`;
