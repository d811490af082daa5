import { css } from 'lit';

export const styles = css`
  :host {
    block-size: 36rem;
  }

  .header {
    padding-block-end: 4px;
  }

  .content {
    padding-block-start: 10px;
  }

  .about {
    flex: none;
    padding: 0 var(--_pw-space) 6px;
    color: var(--_pw-muted);
    overflow-wrap: anywhere;
  }

  .about :is(p, ul, ol, pre) {
    margin-block: 0 4px;
  }

  .about a {
    color: var(--_pw-accent);
  }

  /* The page is empty then, and would take the room. */
  .content > .notice {
    position: absolute;
    inset: 0;
    align-content: center;
  }
`;
