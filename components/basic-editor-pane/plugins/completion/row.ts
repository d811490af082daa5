import type { Match } from '../../../../core/text/completion/ranking.js';
import { registries } from '../../../../core/text/style-registry.js';
import { span } from '../helpers.js';

/** More than a row can show. */
const MAX_SHOWN = 200;

/** Each kind's sign, and the syntax style that colours it. */
const ICONS: Record<string, readonly [sign: string, style: string]> = {
  class: ['C', 'type'],
  constant: ['c', 'literal'],
  function: ['f', 'function'],
  keyword: ['k', 'keyword'],
  method: ['m', 'function'],
  property: ['p', 'property'],
  snippet: ['s', 'string'],
  text: ['w', 'comment'],
  type: ['T', 'type'],
  value: ['=', 'literal'],
  variable: ['v', 'keyword'],
};

function iconOf(kind: string | undefined): HTMLElement {
  const icon = span('completion-kind');
  icon.ariaHidden = 'true';
  if (!kind) return icon;
  const known = Object.hasOwn(ICONS, kind) ? ICONS[kind] : undefined;
  const [sign, style] = known ?? ['·', 'comment'];
  icon.dataset.sign = sign;
  icon.style.color = registries().syntax.get(style)?.foreground ?? '';
  return icon;
}

function labelOf({ item, matcher }: Match): HTMLElement {
  const label = span('completion-label');
  const text = item.label.slice(0, MAX_SHOWN);
  const matched = new Set(matcher.positions(item.label));
  for (let start = 0, end = 1; start < text.length; end++) {
    if (end < text.length && matched.has(end) === matched.has(start)) continue;
    const run = text.slice(start, end);
    if (!matched.has(start)) label.append(run);
    else label.appendChild(span('', run)).part.add('completion-match');
    start = end;
  }
  return label;
}

export function rowOf(match: Match): HTMLElement {
  const { kind, detail } = match.item;
  const row = document.createElement('div');
  row.role = 'option';
  row.part.add('completion-item');
  row.append(iconOf(kind), labelOf(match));
  if (detail) row.append(' ', span('completion-detail', detail.slice(0, MAX_SHOWN)));
  return row;
}
