import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    min-inline-size: 0;
  }

  .spacer {
    overflow-anchor: none;
  }

  .setting {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    max-inline-size: 56em;
    padding-block: 9px 11px;
    padding-inline: 12px 0;
    outline-offset: -2px;
  }

  .setting.set::before {
    content: '';
    position: absolute;
    inset-block: 11px;
    inset-inline-start: 0;
    border-inline-start: 2px solid var(--_pw-accent);
  }

  .head {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 10px;
    padding-inline-end: 4em;
  }

  .title {
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  .category {
    color: var(--_pw-muted);
    font-weight: 400;
  }

  .path,
  .origin {
    color: var(--_pw-muted);
    overflow-wrap: anywhere;
  }

  .path {
    font:
      0.85em / 1.6 ui-monospace,
      monospace;
    unicode-bidi: plaintext;
  }

  .origin {
    display: contents;
    font-size: 0.85em;
  }

  .origin > :not(.unseen) {
    padding-inline: 6px;
    border-radius: 1em;
    color: var(--_pw-text);
    background: var(--_pw-hover);
  }

  .reset {
    position: absolute;
    inset-block-start: 6px;
    inset-inline-end: 0;
    min-block-size: 24px;
    padding-inline: 2px;
  }

  .description {
    min-inline-size: 0;
    color: color-mix(in srgb, var(--_pw-text) 45%, var(--_pw-muted));
  }

  .description + .control {
    margin-block-start: 2px;
  }

  .problem {
    display: flex;
    align-items: start;
    gap: 5px;
    color: var(--_pw-danger);
    overflow-wrap: anywhere;
  }

  .problem > .icon {
    block-size: 1lh;
  }

  .problem > span {
    unicode-bidi: plaintext;
  }

  .heading {
    max-inline-size: 56em;
    padding-block: 20px 2px;
    padding-inline-start: 12px;
  }

  .heading:first-child {
    padding-block-start: 0;
  }

  .heading > [role] {
    margin-block-end: 4px;
    padding-block-end: 4px;
    border-block-end: 1px solid var(--_pw-border);
    font-size: 1.15em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  .heading.inner {
    padding-block-start: 12px;
  }

  .heading.inner > [role] {
    font-size: 1em;
  }

  .failure {
    padding: 6px 10px;
    border: 1px solid color-mix(in srgb, var(--_pw-danger) 45%, var(--_pw-surface));
    border-radius: var(--_pw-radius);
    color: inherit;
    background: var(--_pw-danger-surface);
  }

  .failure strong {
    display: block;
    font-weight: 600;
  }
`;
