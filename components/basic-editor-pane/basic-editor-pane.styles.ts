import { css } from 'lit';
import { barStyles } from './plugins/bars.styles.js';
import { foldingStyles } from './plugins/folding.styles.js';
import { gutterStyles } from './view/gutters.styles.js';
import { overlayStyles } from './view/overlays.styles.js';
import { printoutStyles } from './view/printout.styles.js';
import { textStyles } from './view/text.styles.js';

const frameStyles = css`
  :host {
    position: relative;
    display: block;
    inline-size: 100%;
    block-size: 20rem;
    min-block-size: 3rem;
    overflow: hidden;
    border: 1px solid var(--_pw-control-border);
    border-radius: var(--_pw-radius);
    background: var(--_pw-surface);
    writing-mode: horizontal-tb;
  }

  /* Asks for a width where the parent shrinks to fit, and gives all of it up where there is no room. */
  .strut {
    display: grid;
    grid-template-columns: minmax(0, 30rem);
  }

  :host(:focus-within) {
    border-color: var(--_pw-accent);
  }

  :host([aria-invalid='true']) {
    border-color: var(--_pw-danger);
  }

  :host(:disabled) {
    opacity: 0.6;
  }

  /* Out of the flow, so that no style of the host's can make it as high as the text and draw it all. */
  .box {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
  }

  :host([auto-height]) {
    display: flex;
    flex-direction: column;
    block-size: auto;
    overflow: clip;
  }

  :host([auto-height]) .box {
    position: relative;
    flex: 1 1 auto;
    min-block-size: 0;
  }

  /* The find bar stays at hand while the page scrolls. */
  :host([auto-height]) .box > :first-child {
    position: sticky;
    z-index: 2;
    top: 0;
  }

  /* Half of what an element can be, so that there is room left to scroll a longer text. */
  :host([auto-height]) .scroller {
    flex: 1 1 auto;
    min-block-size: 0;
    max-block-size: 7500000px;
  }
`;

export const styles = [
  frameStyles,
  textStyles,
  gutterStyles,
  foldingStyles,
  barStyles,
  overlayStyles,
  printoutStyles,
];
