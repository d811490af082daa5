import { css } from 'lit';

export const styles = css`
  .body {
    flex-direction: column;
  }

  .bottom {
    flex-direction: column-reverse;
  }

  .start {
    flex-direction: row;
  }

  .end {
    flex-direction: row-reverse;
  }

  .tabs {
    position: relative;
    display: flex;
    flex: none;
    padding-inline: 4px;
    overflow: auto;
    border: 0 solid var(--_pw-border);
    border-block-end-width: 1px;
    background: var(--_pw-raised);
    scrollbar-width: thin;
  }

  .tab {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    gap: 4px;
    max-inline-size: 20em;
    min-block-size: calc(var(--_pw-control-height) + 6px);
    padding-inline: 12px;
    color: var(--_pw-muted);
    outline-offset: -4px;
  }

  .tab .mark {
    margin-inline: auto -6px;
  }

  .tab:hover,
  [aria-selected='true'] {
    color: inherit;
  }

  [aria-selected='true']::after {
    content: '';
    position: absolute;
    inset: auto 8px 0;
    border: 1px solid var(--_pw-accent);
  }

  .bottom > .tabs {
    border-block-width: 1px 0;
  }

  .bottom .tab::after {
    inset: 0 8px auto;
  }

  :is(.start, .end) > .tabs {
    flex-direction: column;
    max-inline-size: 40%;
    padding: 6px 0;
    border-block-width: 0;
    border-inline-end-width: 1px;
  }

  :is(.start, .end) .tab::after {
    inset-block: 6px;
    inset-inline: auto 0;
  }

  .end > .tabs {
    border-inline-width: 1px 0;
  }

  .end .tab::after {
    inset-inline: 0 auto;
  }
`;
