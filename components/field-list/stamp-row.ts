/** Makes one row from a list's template, with ids and radio groups of its own. */
import { isRadio, isField, nameOf, OWN_NAME } from '../internal/fields/field.js';
import { ROW } from '../internal/fields/list-view.js';

const REFERENCES = [
  'for',
  'list',
  'form',
  'popovertarget',
  'commandfor',
  'aria-labelledby',
  'aria-describedby',
  'aria-controls',
  'aria-details',
  'aria-errormessage',
  'aria-owns',
];

/** Two copies of the kit must not hand out the same ids. */
const PREFIX = /* @__PURE__ */ (() => `pw${Math.random().toString(36).slice(2, 6)}`)();
let stamped = 0;

/** React puts the children of a `<template>` in the element itself, where a parser never does. */
function contentOf(template: HTMLTemplateElement): Node[] {
  const { childNodes } = template.hasChildNodes() ? template : template.content;
  return Array.from(childNodes, (node) => document.importNode(node, true));
}

function renameIds(row: Element, suffix: string): void {
  const ids = new Set<string>();
  for (const element of row.querySelectorAll('[id]')) {
    ids.add(element.id);
    element.id += suffix;
  }
  if (ids.size === 0) return;
  for (const attribute of REFERENCES) {
    for (const element of row.querySelectorAll(`[${attribute}]`)) {
      const targets = element.getAttribute(attribute)?.split(/\s+/) ?? [];
      element.setAttribute(
        attribute,
        targets.map((id) => (ids.has(id) ? id + suffix : id)).join(' '),
      );
    }
  }
}

/** Radios of one name would be one group across all rows. */
function renameRadios(row: Element, suffix: string): void {
  for (const field of row.querySelectorAll('[name]')) {
    if (!isField(field) || !isRadio(field)) continue;
    const name = nameOf(field);
    field.setAttribute(OWN_NAME, name);
    field.setAttribute('name', name + suffix);
  }
}

export function stampRow(template: HTMLTemplateElement): HTMLElement {
  const row = document.createElement('div');
  const suffix = `-${PREFIX}-${String(++stamped)}`;
  row.setAttribute(ROW, '');
  row.append(...contentOf(template));
  renameIds(row, suffix);
  renameRadios(row, suffix);
  return row;
}
