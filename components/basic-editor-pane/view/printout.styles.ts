import { css } from 'lit';

export const printoutStyles = css`
  .printout {
    display: none;
    padding-block: 4px;
    color: CanvasText;
    counter-reset: line;
  }

  .printout .line {
    position: relative;
    height: auto;
    min-height: 1lh;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  .numbered .line {
    padding-left: calc(var(--_digits) * 1ch + 24px);
  }

  .numbered .line::before {
    content: counter(line);
    counter-increment: line;
    position: absolute;
    left: 0;
    width: calc(var(--_digits) * 1ch + 10px);
    color: var(--_pw-muted);
    text-align: right;
  }

  .limit {
    margin: 1lh 6px 0;
    font: italic 1em var(--_pw-font);
  }

  @media print {
    /* Paper is white, and backgrounds are not printed. */
    :host {
      display: block;
      block-size: auto !important;
      max-block-size: none !important;
      overflow: visible !important;
      color-scheme: light !important;
    }

    .printout {
      display: block;
    }

    /* Hiding it would cost the focus and the scroll position. */
    :host .printout ~ .box.box {
      position: absolute;
      block-size: 0;
      overflow: hidden;
      opacity: 0;
    }
  }
`;
