import { html, nothing, render } from 'lit';
import type { SettingsPage } from '../../core/schema/setting.js';
import { renderProse, type ProseOptions } from '../internal/schema/prose.js';
import type { Row } from './row-window.js';

/** A page of the schema, where all of them stand in one list. */
export interface Heading {
  readonly page: SettingsPage;
  /** 0 for a page at the top. */
  readonly depth: number;
}

export function headingRow({ page, depth }: Heading, options: ProseOptions): Row {
  const element = document.createElement('div');
  const { label, description } = page;
  element.className = depth > 0 ? 'heading inner' : 'heading';
  const draw = (): void =>
    void render(
      html`<div role="heading" aria-level=${Math.min(depth + 3, 6)} part="heading">${label}</div>
        ${description ? html`<div class="description">${renderProse(description, options)}</div>` : nothing}`,
      element,
    );
  return { element, isStop: false, draw, rest: () => undefined };
}
