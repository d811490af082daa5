import { html, nothing, type TemplateResult } from 'lit';
import type { Navigable } from '../../../core/traversal/navigable.js';
import { findWords } from '../../../core/traversal/search.js';
import { icon } from '../icons.js';
import { messages } from '../messages.js';
import type { PageHost } from './page-host.js';

export type PageMark = 'edited' | 'invalid' | undefined;

/** The mark for one page, or for several that one row stands for. */
export function markOf(hosts: readonly (PageHost | undefined)[]): PageMark {
  if (hosts.some((host) => host?.invalid)) return 'invalid';
  return hosts.some((host) => host?.edited) ? 'edited' : undefined;
}

function marked(text: string, words: readonly string[]): unknown[] {
  let end = 0;
  const parts = findWords(text, words).flatMap(([from, to]) => {
    const before = text.slice(end, from);
    end = to;
    return [before, html`<mark>${text.slice(from, to)}</mark>`];
  });
  return [...parts, text.slice(end)];
}

/** The dot or the warning sign behind a label. */
export function renderMark(mark: PageMark): TemplateResult | typeof nothing {
  if (!mark) return nothing;
  return html`<span
    class="mark ${mark}"
    part="mark ${mark}-mark"
    role="img"
    aria-label=${messages[mark]}
    >${mark === 'invalid' ? icon('alert') : nothing}</span
  >`;
}

/** A page's icon, label and mark, for a row of a tree or a tab. */
export function pageLabel(page: Navigable, mark: PageMark, words: string[] = []): TemplateResult {
  return html`${page.icon ? html`<img class="icon" alt="" src=${page.icon} />` : nothing}<span
      class="label"
      >${words.length > 0 ? marked(page.label, words) : page.label}</span
    >${renderMark(mark)}`;
}
