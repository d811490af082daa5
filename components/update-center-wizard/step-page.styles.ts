import { css } from 'lit';

export const styles = css`
  :host,
  .inset {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
  }

  .inset {
    gap: 8px;
    padding-inline-start: 20px;
  }

  .banner {
    margin: 0;
  }

  form,
  .center {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
  }

  form > input {
    flex: 1;
  }

  .center > button {
    flex: none;
  }

  .center > .tool {
    margin-block: -5px;
    margin-inline-end: -7px;
  }

  .question {
    margin-block-start: 6px;
    padding-inline-start: 20px;
  }

  .question > span {
    flex: 1;
  }

  ul {
    margin: 0;
    padding: 0;
    border: 1px solid var(--_pw-border);
    border-radius: var(--_pw-radius);
    list-style: none;
  }

  li {
    padding: 8px 10px;
    overflow-wrap: anywhere;
  }

  li + li {
    border-block-start: 1px solid var(--_pw-border);
  }

  .title > bdi {
    font-weight: 600;
  }

  .about {
    padding-inline-start: 20px;
    color: var(--_pw-muted);
  }

  .description {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 4;
  }

  .reason,
  .button.danger {
    color: var(--_pw-danger);
  }

  .needed {
    color: var(--_pw-text);
  }

  p:empty {
    margin-block-start: -10px;
  }

  p:focus {
    outline: none;
  }

  details {
    color: var(--_pw-muted);
  }

  iframe {
    inline-size: 100%;
    block-size: 14rem;
    border: 1px solid var(--_pw-control-border);
    border-radius: var(--_pw-radius);
    background: #fff;
    color-scheme: light;
  }

  progress {
    inline-size: 100%;
    accent-color: var(--_pw-accent);
  }

  :host > .button {
    justify-self: start;
  }

  .caution {
    display: flex;
    gap: 8px;
    padding: 8px 10px;
    border-radius: var(--_pw-radius);
    background: var(--_pw-raised);
  }

  .caution > .icon {
    block-size: 1lh;
    color: var(--pw-warning, light-dark(#a86a00, #e8b84f));
  }

  input[type='file'][type] {
    padding: 0;
    border: 0;
  }

  ::file-selector-button {
    min-block-size: var(--_pw-control-height);
    margin-inline-end: 8px;
    padding-inline: 12px;
    border: 1px solid var(--_pw-control-border);
    border-radius: var(--_pw-radius);
    color: inherit;
    background: var(--_pw-surface);
    font: inherit;
  }
`;
