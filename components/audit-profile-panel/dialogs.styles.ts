import { css } from 'lit';

/** The questions, the comparison, and the window of `show()`. */
export const dialogStyles = css`
  dialog {
    max-inline-size: calc(100vw - 16px);
    max-block-size: calc(100dvh - 16px);
    padding: 0;
    overflow: hidden;
    border: 1px solid var(--_pw-border);
    border-radius: calc(var(--_pw-radius) + 5px);
    color: inherit;
    background: var(--_pw-surface);
    box-shadow: 0 12px 40px #0005;
  }

  dialog::backdrop {
    background: #0005;
  }

  dialog[open],
  .prompt > form,
  .about {
    display: flex;
    flex-direction: column;
    min-block-size: 0;
  }

  .window {
    inline-size: var(--pw-dialog-width, 54rem);
    block-size: var(--pw-dialog-height, 38rem);
    container-type: inline-size;
  }

  .window > h2 {
    padding: 10px 12px;
    border-block-end: 1px solid var(--_pw-border);
    background: var(--_pw-raised);
    font-size: 1em;
  }

  .prompt {
    inline-size: 25rem;
  }

  .wide {
    inline-size: 42rem;
  }

  .prompt h2 {
    padding: var(--_pw-space);
  }

  .about {
    gap: 10px;
    padding: 0 var(--_pw-space) var(--_pw-space);
  }

  .about .field > span:first-child {
    flex-basis: 100%;
  }

  .hint {
    color: var(--_pw-muted);
  }

  .about .banner {
    margin: 0;
  }

  .notes {
    max-block-size: 24rem;
    margin: 0;
    padding: 0;
    padding-inline-start: 3em;
    overflow: auto;
    border: 1px solid var(--_pw-border);
    border-radius: var(--_pw-radius);
    overflow-wrap: anywhere;
  }

  .notes > li {
    padding: 6px 10px 6px 4px;
    unicode-bidi: plaintext;
  }

  .notes > li + li {
    border-block-start: 1px solid var(--_pw-border);
  }

  .notes > li::marker {
    color: var(--_pw-muted);
  }

  .files {
    display: grid;
    gap: 8px;
    margin: -3px;
    padding: 3px;
    overflow: auto;
    overflow-wrap: anywhere;
  }

  .globs {
    display: grid;
    flex: 1 1 12em;
    align-content: start;
    gap: 2px;
  }

  .globs > textarea {
    inline-size: 100%;
    min-block-size: 3.4em;
    font-family: ui-monospace, monospace;
  }

  .override {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 12px;
    min-inline-size: 0;
    margin: 0;
    padding: 6px 10px 8px;
    border: 1px solid var(--_pw-border);
    border-radius: var(--_pw-radius);
  }

  .override > .actions {
    display: flex;
    flex-basis: 100%;
    justify-content: end;
    gap: 16px;
  }

  .sides {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 12px;
  }

  .differences {
    max-block-size: 20rem;
    overflow: auto;
    border: 1px solid var(--_pw-border);
    border-radius: var(--_pw-radius);
  }

  .differences > .link {
    margin: 6px 10px;
  }

  table {
    inline-size: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }

  th,
  td {
    padding: 4px 10px;
    text-align: start;
    vertical-align: top;
    overflow-wrap: anywhere;
  }

  th {
    position: sticky;
    inset-block-start: 0;
    background: var(--_pw-raised);
    font-weight: 600;
    overflow: hidden;
    overflow-wrap: normal;
    text-overflow: ellipsis;
  }

  th:first-child {
    inline-size: 36%;
  }

  td {
    border-block-start: 1px solid var(--_pw-border);
  }
`;
