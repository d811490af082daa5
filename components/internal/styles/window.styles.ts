import { css } from 'lit';

/** A dialog that is moved and resized on a wide screen, and that fills a narrow one. */
export const windowStyles = css`
  .edge,
  .grip-hint {
    display: none;
  }

  @media (width < 34rem) {
    dialog.window:not(.modeless) {
      inline-size: 100%;
      max-inline-size: none;
      block-size: 100%;
      max-block-size: none;
      padding: env(safe-area-inset-top) 0 env(safe-area-inset-bottom);
      border: 0;
      border-radius: 0;
    }
  }

  @media (width >= 34rem) {
    .title-bar {
      cursor: default;
      touch-action: none;
      -webkit-user-select: none;
      user-select: none;
    }

    /* What the user has chosen wins over a host's rule for the part. */
    .window[data-placed] {
      --_top: max(0px, min(var(--_pw-top), 100dvh - var(--_pw-height)));

      inset: var(--_top) auto auto max(0px, min(var(--_pw-left), 100% - var(--_pw-width))) !important;
      max-width: 100% !important;
      max-height: calc(100dvh - var(--_top)) !important;
      margin: 0 !important;
    }

    .window[data-placed='sized'] {
      width: var(--_pw-width) !important;
      height: var(--_pw-height) !important;
    }

    .edge {
      position: absolute;
      z-index: 2;
      display: block;
      touch-action: none;
    }

    [data-edge='n'],
    [data-edge='s'] {
      inset-inline: 0;
      height: 4px;
      cursor: ns-resize;
    }

    [data-edge='e'],
    [data-edge='w'] {
      inset-block: 0;
      width: 4px;
      cursor: ew-resize;
    }

    [data-edge='ne'],
    [data-edge='sw'] {
      width: 8px;
      height: 8px;
      cursor: nesw-resize;
    }

    [data-edge='nw'],
    [data-edge='se'] {
      width: 8px;
      height: 8px;
      cursor: nwse-resize;
    }

    [data-edge^='n'] {
      top: 0;
    }

    [data-edge^='s'] {
      bottom: 0;
    }

    [data-edge$='w'] {
      left: 0;
    }

    [data-edge$='e'] {
      right: 0;
    }

    .grip {
      width: 15px;
      height: 15px;
      padding: 3px;
      outline-offset: -2px;
      background: linear-gradient(
          -45deg,
          transparent 18%,
          var(--_pw-control-border) 0 26%,
          transparent 0 42%,
          var(--_pw-control-border) 0 50%,
          transparent 0
        )
        content-box no-repeat;
      background-size: 100%;
    }

    .grip:focus-visible + .grip-hint {
      position: absolute;
      z-index: 2;
      right: 8px;
      bottom: 56px;
      display: block;
      max-width: 22em;
      padding: 6px 10px;
      border: 1px solid var(--_pw-control-border);
      border-radius: var(--_pw-radius);
      background: var(--_pw-raised);
    }
  }
`;
