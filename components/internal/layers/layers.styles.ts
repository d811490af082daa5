import { css } from 'lit';

/** The switcher of layers, and the notes beside fields. */
export const layerStyles = css`
  .layer-bar {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 6px 4px;
    padding: 8px;
    border-block-end: 1px solid var(--_pw-border);
  }

  .layers {
    display: flex;
    flex-wrap: wrap;
    gap: 2px;
    min-inline-size: 0;
    padding: 2px;
    border-radius: calc(var(--_pw-radius) + 2px);
    background: var(--_pw-hover);
  }

  .layer {
    position: relative;
    display: flex;
    align-items: center;
    gap: 5px;
    min-inline-size: 0;
    min-block-size: calc(var(--_pw-control-height) - 4px);
    padding-inline: 10px;
    border: 1px solid transparent;
    border-radius: var(--_pw-radius);
  }

  .layer > input {
    position: absolute;
    inset: 0;
    inline-size: 100%;
    block-size: 100%;
    margin: 0;
    opacity: 0;
  }

  .layer:hover {
    background: var(--_pw-hover);
  }

  .layer:has(:checked) {
    border-color: var(--_pw-control-border);
    background: var(--_pw-surface);
  }

  .layer:has(:focus-visible) {
    outline: var(--_pw-focus-ring);
  }

  .layer .lock {
    display: flex;
    color: var(--_pw-muted);
  }

  .layer-bar > .link {
    margin-inline-end: 8px;
  }

  .banner.layer-fault {
    flex: none;
    margin: 8px;
  }

  .content.noted {
    --_notes: clamp(6.5em, 22cqi, 12em);

    padding-inline-end: calc(var(--_notes) + var(--_pw-space));
  }

  .notes {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }

  .note {
    position: absolute;
    inset-inline: 0 var(--_pw-space);
    display: flex;
    flex-direction: column;
    align-items: end;
    justify-content: center;
    min-block-size: 24px;
    color: var(--_pw-muted);
    text-align: end;
  }

  .note > * {
    max-inline-size: calc(var(--_notes) / 0.92 - 8px);
    font-size: 0.92em;
    line-height: 1.2;
    overflow-wrap: anywhere;
    pointer-events: auto;
  }

  .note.set::before {
    content: '';
    position: absolute;
    inset-block: 1px;
    inset-inline-start: 6px;
    border-inline-start: 2px solid var(--_pw-accent);
  }

  @media (forced-colors: active) {
    .layer:not(:has(:checked)) {
      border-color: Canvas;
    }
  }
`;
