import { html, nothing, type TemplateResult } from 'lit';
import { icon } from '../internal/icons.js';

export function renderBanner(
  message: string,
  title?: string,
  action: unknown = nothing,
): TemplateResult {
  return html`<div class="banner" part="error" role="alert">
    ${icon('alert')}<span>${title ? html`<strong>${title}</strong>` : nothing}${message}</span>${action}
  </div>`;
}
