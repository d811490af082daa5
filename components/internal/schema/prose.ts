/** Draws a description from its blocks. No word of it becomes markup. */
import { html, type TemplateResult } from 'lit';
import { until } from 'lit/directives/until.js';
import {
  awaitsMarkdown,
  blocksOf,
  loadMarkdown,
  type Block,
  type Inline,
} from '../../../core/schema/prose.js';
import type { Prose } from '../../../core/schema/setting.js';
import { findWords } from '../../../core/traversal/search.js';

export interface ProseOptions {
  /** The words of a search, to be marked. */
  readonly words: readonly string[];
  /** What a link to another setting does, if there is anywhere for it to go. */
  linkTo?(key: string): (() => unknown) | undefined;
}

export function marked(text: string, words: readonly string[]): unknown {
  if (words.length === 0) return text;
  let reached = 0;
  const pieces = findWords(text, words).flatMap(([start, end]) => {
    const before = text.slice(reached, start);
    reached = end;
    return [before, html`<mark>${text.slice(start, end)}</mark>`];
  });
  return [...pieces, text.slice(reached)];
}

function renderSettingLink(key: string, options: ProseOptions): TemplateResult {
  const name = html`<code>${marked(key, options.words)}</code>`;
  const go = options.linkTo?.(key);
  if (!go) return name;
  const follow = (event: Event): void => {
    if (event.type === 'keydown' && (event as KeyboardEvent).key !== 'Enter') return;
    // In the label of a tick, a click would change the tick.
    event.preventDefault();
    go();
  };
  return html`<a role="link" tabindex="0" @click=${follow} @keydown=${follow}>${name}</a>`;
}

function renderInline(inline: Inline, options: ProseOptions): unknown {
  const inner =
    'children' in inline ? inline.children.map((each) => renderInline(each, options)) : [];
  switch (inline.kind) {
    case 'text':
      return marked(inline.text, options.words);
    case 'code':
      return html`<code>${marked(inline.text, options.words)}</code>`;
    case 'emphasis':
      return html`<em>${inner}</em>`;
    case 'strong':
      return html`<strong>${inner}</strong>`;
    case 'link':
      return /^https?:\/\//i.test(inline.href)
        ? html`<a href=${inline.href} target="_blank" rel="noopener noreferrer">${inner}</a>`
        : inner;
    case 'setting':
      return renderSettingLink(inline.key, options);
  }
}

function renderBlock(block: Block, options: ProseOptions): TemplateResult {
  if (block.kind === 'code') return html`<pre>${marked(block.text, options.words)}</pre>`;
  if (block.kind === 'paragraph') {
    const inlines = block.children.map((each) => renderInline(each, options));
    return html`<p>${inlines}</p>`;
  }
  const items = block.items.map((item) => {
    const blocks = item.map((each) => renderBlock(each, options));
    return html`<li>${blocks}</li>`;
  });
  return block.isOrdered
    ? html`<ol>
        ${items}
      </ol>`
    : html`<ul>
        ${items}
      </ul>`;
}

/** A row is drawn again on each key, and its descriptions need not be parsed again. */
const parsed = /* @__PURE__ */ new Map<string, Block[]>();
const MAX_PARSED = 200;

function cachedBlocksOf(prose: Prose): Block[] {
  if (!prose.isMarkdown || awaitsMarkdown(prose)) return blocksOf(prose);
  const blocks = parsed.get(prose.text) ?? blocksOf(prose);
  if (parsed.size >= MAX_PARSED) parsed.clear();
  parsed.set(prose.text, blocks);
  return blocks;
}

export function renderProse(prose: Prose, options: ProseOptions): unknown {
  const draw = (state = ''): TemplateResult =>
    html`<div class="prose ${state}">
      ${cachedBlocksOf(prose).map((block) => renderBlock(block, options))}
    </div>`;
  if (!awaitsMarkdown(prose)) return draw();
  // Until the parser has come, the text only holds its room. If it never comes, the text is shown as it is.
  const done = (): TemplateResult => draw();
  return until(loadMarkdown().then(done, done), draw('pending'));
}
