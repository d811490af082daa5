import { css } from 'lit';

/**
 * Each public `--pw-*` token is read into a private one with its default, so a host can set it on
 * any ancestor. Pages inherit the private ones, which is how theme.css gets them.
 */
export const tokens = css`
  :host {
    --_pw-font: var(--pw-font, system-ui, sans-serif);
    --_pw-font-size: var(--pw-font-size, 0.8125rem);
    --_pw-text: var(--pw-text, light-dark(#1f2328, #dfe1e5));
    --_pw-muted: var(--pw-text-muted, light-dark(#5b626d, #a0a5ad));
    --_pw-surface: var(--pw-surface, light-dark(#ffffff, #1e1f22));
    --_pw-raised: var(--pw-surface-alt, light-dark(#f6f7f9, #27292d));
    --_pw-border: var(--pw-border, light-dark(#dfe2e7, #393b40));
    --_pw-control-border: var(--pw-control-border, light-dark(#b9bfc9, #575b63));
    --_pw-accent: var(--pw-accent, light-dark(#2862d8, #7aa7ff));
    --_pw-on-accent: var(--pw-on-accent, light-dark(#ffffff, #101624));
    --_pw-danger: var(--pw-danger, light-dark(#c0262d, #ff8f8a));
    --_pw-match: var(--pw-match, light-dark(#ffe58a, #6b5510));
    --_pw-radius: var(--pw-radius, 5px);
    --_pw-space: var(--pw-space, 16px);
    --_pw-row-height: var(--pw-row-height, 1.625rem);
    --_pw-control-height: var(--pw-control-height, 1.75rem);
    --_pw-hover: color-mix(in srgb, var(--_pw-text) 7%, transparent);
    --_pw-selected: color-mix(in srgb, var(--_pw-accent) 18%, transparent);
    --_pw-danger-surface: color-mix(in srgb, var(--_pw-danger) 9%, var(--_pw-surface));
    --_pw-focus-ring: 2px solid var(--_pw-accent);
    --_pw-target: 0px;
    --_pw-check: 14px;
  }

  /* Sizes for a finger. Safari on a phone also zooms in on a field with smaller type. */
  @media (width < 34rem), (pointer: coarse) {
    :host {
      --_pw-font-size: var(--pw-font-size, 1rem);
      --_pw-row-height: var(--pw-row-height, 2.75rem);
      --_pw-control-height: var(--pw-control-height, 2.75rem);
      --_pw-target: var(--_pw-control-height);
      --_pw-check: 20px;
    }
  }
`;
