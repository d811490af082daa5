import { css } from 'lit';

/** The JSON view. Its switch has the look of the layers, from `layerStyles`. */
export const jsonViewStyles = css`
  .layers.views {
    margin-inline-start: auto;
  }

  .json {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-inline-size: 0;
    min-block-size: 0;
  }

  .json > .banner {
    margin: 8px;
  }

  .json > basic-editor-pane {
    flex: 1 1 auto;
    block-size: auto;
    border: 0;
    border-radius: 0;
  }
`;
