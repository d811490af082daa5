import { html, type TemplateResult } from 'lit';

interface ButtonOptions {
  primary?: boolean;
  /** Drawn as a link. */
  quiet?: boolean;
  disabled?: boolean;
}

/** A button with the parts `button` and `<name>-button`. Disabling it does not take its focus away. */
export function button(
  name: string,
  label: string,
  action: () => unknown,
  { primary, quiet, disabled = false }: ButtonOptions = {},
): TemplateResult {
  return html`<button
    type="button"
    class=${quiet ? 'link' : primary ? 'button primary' : 'button'}
    part="button ${name}-button"
    aria-disabled=${disabled ? 'true' : 'false'}
    @click=${() => disabled || action()}
  >
    ${label}
  </button>`;
}
