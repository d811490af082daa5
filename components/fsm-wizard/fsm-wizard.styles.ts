import { css } from 'lit';

export const styles = css`
  :host {
    block-size: 27rem;
  }

  .steps {
    flex: 0 0 var(--pw-sidebar-width, 12rem);
    overflow: auto;
    border-inline-end: 1px solid var(--_pw-border);
    background: var(--_pw-raised);
  }

  ol {
    margin: 8px 6px;
    padding: 0;
    list-style: none;
  }

  .steps button {
    display: flex;
    align-items: center;
    gap: 8px;
    inline-size: 100%;
    min-block-size: var(--_pw-target);
    padding: 6px;
    outline-offset: -2px;
  }

  .steps button:hover {
    background: var(--_pw-hover);
  }

  .number {
    flex: none;
    inline-size: 22px;
    border: 1px solid var(--_pw-control-border);
    border-radius: 50%;
    font-size: 0.85em;
    line-height: 20px;
  }

  .done > .number {
    border-color: transparent;
    color: var(--_pw-accent);
    background: var(--_pw-selected);
  }

  .current {
    font-weight: 600;
  }

  .current > .number {
    border-color: transparent;
    color: var(--_pw-on-accent);
    background: var(--_pw-accent);
  }

  .ahead {
    color: var(--_pw-muted);
  }

  /* Several messages may leave no room for the step. */
  .page-side:has(> .banner) {
    overflow: auto;
  }

  .page-side > .banner ~ .frame .page {
    min-block-size: 6rem;
  }

  h2 {
    margin: 12px var(--_pw-space) 0;
    font-size: 1.15em;
  }

  h2:focus {
    outline: none;
  }
`;
