import { css } from 'lit';

/** See `ListOrPage`. The hidden side keeps its layout, and with that its scroll position. */
export const listOrPageStyles = css`
  .way-back {
    display: none;
    flex: none;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    padding-inline-end: var(--_pw-space);
    border-block-end: 1px solid var(--_pw-border);
    color: var(--_pw-muted);
    background: var(--_pw-surface);
    white-space: nowrap;
  }

  .way-back > button {
    display: flex;
    align-items: center;
    gap: 4px;
    min-inline-size: 0;
    min-block-size: max(2rem, var(--_pw-control-height));
    padding-inline: 10px 16px;
    outline-offset: -3px;
    color: var(--_pw-accent);
  }

  .way-back .chevron {
    rotate: 180deg;
  }

  @container (inline-size < 35em) {
    .body {
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    }

    .body > :is(.list-side, .page-side) {
      grid-area: 1 / 1;
      border: 0;
    }

    .on-page > .list-side,
    .on-list > .page-side {
      visibility: hidden;
      opacity: 0;
      pointer-events: none;
    }

    .body > .splitter {
      display: none;
    }

    .way-back {
      display: flex;
    }
  }
`;
