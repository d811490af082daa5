import { defineTag } from './dom.js';

/**
 * Defines a page element that notes its calls in `log`, as "name entry forward". `hooks` run as its
 * methods, and may be replaced at any time.
 */
export function spyPage(name, log = [], hooks = {}) {
  return defineTag(
    class extends HTMLElement {
      constructor() {
        super();
        log.push(`${name} built`);
      }

      connectedCallback() {
        this.innerHTML ||= hooks.html ?? `<p class="${name}">${name}</p>`;
      }

      onEntry(context) {
        log.push(`${name} entry ${context.direction}`);
        hooks.context = context;
        return hooks.onEntry?.call(this, context);
      }

      onExit(context) {
        log.push(`${name} exit ${context.direction}`);
        return hooks.onExit?.call(this, context);
      }

      apply(event) {
        log.push(`${name} apply`);
        return hooks.apply?.(event);
      }

      cancel(event) {
        log.push(`${name} cancel`);
        return hooks.cancel?.(event);
      }
    },
  );
}

export const input = (name, attributes = '') =>
  `<label>${name} <input name="${name}" ${attributes}></label>`;

export const page = (name, content = '', attributes = '') =>
  `<panel-page name="${name}" label="${name}" ${attributes}>${content}</panel-page>`;

export const lazy = (content) => `<template>${content}</template>`;
