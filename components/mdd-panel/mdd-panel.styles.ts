import { css } from 'lit';

export const styles = css`
  :host {
    block-size: 30rem;
  }

  .sidebar,
  .trees,
  .pane,
  .main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-inline-size: 0;
    min-block-size: 0;
  }

  .sidebar {
    position: relative;
    flex: 0 0 var(--_pw-share, var(--pw-sidebar-width, min(15rem, 36%)));
    padding-block: 8px 4px;
    background: var(--_pw-raised);
  }

  .trees {
    --_pw-share: 50%;
  }

  .pane:not(:last-child) {
    flex: 0 0 var(--_pw-share);
  }

  .details {
    padding-block-start: 6px;
  }

  .query {
    position: relative;
    display: flex;
    align-items: center;
    margin: 0 8px 8px;
  }

  .search {
    position: absolute;
    inset-inline-start: 7px;
    color: var(--_pw-muted);
    pointer-events: none;
  }

  input {
    inline-size: 100%;
    block-size: var(--_pw-control-height);
    margin: 0;
    padding-inline: 28px 6px;
    border: 1px solid var(--_pw-control-border);
    border-radius: var(--_pw-radius);
    background: var(--_pw-surface);
  }

  input:focus-visible {
    outline-offset: -1px;
  }

  input::placeholder,
  .none,
  .trail {
    color: var(--_pw-muted);
  }

  .none {
    padding: 8px;
    text-align: center;
  }

  .splitter {
    position: relative;
    z-index: 1;
    flex: none;
    border-inline-start: 1px solid var(--_pw-border);
    cursor: col-resize;
    touch-action: none;
  }

  .trees > .splitter {
    border-inline-start: 0;
    border-block-start: 1px solid var(--_pw-border);
    cursor: row-resize;
  }

  .splitter::after {
    content: '';
    position: absolute;
    inset: 0 -4px;
  }

  .trees > .splitter::after {
    inset: -4px 0;
  }

  .splitter:is(:hover, :focus-visible) {
    border-color: var(--_pw-accent);
    outline: 1px solid var(--_pw-accent);
    outline-offset: 0;
  }

  .header {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    gap: 0 12px;
    padding: 12px var(--_pw-space) 0;
  }

  /* They leave the heading's line together. */
  .page-links {
    display: flex;
    flex-wrap: wrap;
    gap: 0 12px;
  }

  h2 {
    margin-inline-end: auto;
    font-size: 1.08em;
  }

  .trail {
    margin-inline-end: 4px;
    font-weight: 400;
  }

  .trail > .icon {
    vertical-align: -3px;
  }

  .overview {
    position: absolute;
    display: grid;
    justify-items: start;
    gap: 8px;
    padding-block-end: var(--_pw-space);
  }

  /* One page needs no list, and nor do the results of a search. The search box stays above them. */
  @container (inline-size < 35em) {
    .body:is(.single, .results) {
      grid-template-rows: auto minmax(0, 1fr);
    }

    .body:is(.single, .results) > :is(.sidebar, .main) {
      grid-area: auto;
      padding-block: 0;
      visibility: inherit;
      opacity: 1;
      pointer-events: auto;
    }

    .body:is(.single, .results) .query {
      margin-block-start: 8px;
    }

    .body:is(.single, .results) :is(.trees, .way-back) {
      display: none;
    }
  }
`;
