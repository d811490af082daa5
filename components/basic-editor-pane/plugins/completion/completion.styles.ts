import { css } from 'lit';

export const completionStyles = css`
  [popover][part~='completion'] {
    flex-direction: column;
    width: max-content;
    min-width: min(16em, var(--_room));
    max-width: min(40em, var(--_room));
    padding: 0;
    overflow: hidden;
    direction: ltr;
    letter-spacing: normal;
    word-spacing: normal;
    text-align: start;
    text-indent: 0;
    text-transform: none;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
  }

  [part~='completion']:popover-open {
    display: flex;
  }

  /* The rows stay next to the caret, however high the info is. */
  [popover][part~='completion'].above {
    flex-direction: column-reverse;
  }

  [popover][part~='completion']:has([part~='completion-info']:not([hidden])) {
    min-width: min(24em, var(--_room));
  }

  /* All rows share one cell, so that the widest sets the width, and are moved down from there. */
  #completions {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    min-height: var(--_row);
    margin-block: 3px;
    overflow: hidden auto;
    overflow-anchor: none;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    font-variant-ligatures: none;
  }

  #completions::before {
    content: '';
    grid-area: 1 / 1;
    height: calc(var(--_count) * var(--_row));
  }

  [part~='completion-item'] {
    position: relative;
    grid-area: 1 / 1;
    display: flex;
    align-items: center;
    height: var(--_row);
    margin-inline: 3px;
    padding-inline: 4px 8px;
    border-radius: max(0px, var(--_pw-radius) - 2px);
    line-height: var(--_row);
    white-space: nowrap;
  }

  [part~='completion-item']:hover {
    background: var(--_pw-hover);
  }

  [part~='completion-item'][aria-selected='true'] {
    background: var(--_pw-selected);
  }

  .completion-kind {
    flex: none;
    width: 1.45em;
    margin-inline-end: 7px;
    border-radius: 3px;
    font-size: 0.85em;
    font-weight: 600;
    line-height: 1.45em;
    text-align: center;
  }

  .completion-kind[data-sign] {
    background: color-mix(in srgb, currentColor 14%, transparent);
  }

  .completion-kind::before {
    content: attr(data-sign);
  }

  .completion-label,
  .completion-detail {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .completion-label {
    flex: none;
    max-width: calc(100% - 1.25em - 7px);
  }

  [part~='completion-match'] {
    color: color-mix(in srgb, var(--_pw-accent) 80%, var(--_pw-text));
    font-weight: 700;
  }

  .completion-detail {
    flex: auto;
    color: color-mix(in srgb, var(--_pw-muted) 80%, var(--_pw-text));
    font-family: var(--_pw-font);
    font-size: 0.92em;
    text-align: end;
  }

  /* Unlike padding, this gives way where the label needs all of the row. */
  .completion-detail::before {
    content: '';
    margin-inline-start: 1.5em;
  }

  [part~='completion-info'] {
    flex: 0 1 auto;
    max-height: 9em;
    padding: 6px 10px;
    border-top: 1px solid var(--_pw-border);
    overflow: auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    contain: inline-size;
    unicode-bidi: plaintext;
  }

  .above [part~='completion-info'] {
    border-top: 0;
    border-bottom: 1px solid var(--_pw-border);
  }

  @media (forced-colors: active) {
    [part~='completion-match'] {
      text-decoration: underline;
    }

    [part~='completion-item'][aria-selected='true'] {
      color: HighlightText;
      background: Highlight;
      forced-color-adjust: none;
    }

    [part~='completion-item'][aria-selected='true'] * {
      color: inherit !important;
    }
  }
`;
