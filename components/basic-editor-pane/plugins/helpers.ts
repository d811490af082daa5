import { DEFAULTS, isUsable, type Settings } from '../../../core/text/editor-properties.js';
import type { PaneWith } from './pane-members.js';

/** A setting, or its default while it holds something that cannot be used. */
export function setting<Key extends keyof Settings>(
  editor: PaneWith<'getProperty'>,
  key: Key,
): Settings[Key] {
  const value = editor.getProperty(key);
  return isUsable(key, value) ? value : DEFAULTS[key];
}

export function caretLine(editor: PaneWith<'caretPosition' | 'getLineFromOffset'>): number {
  return editor.getLineFromOffset(editor.caretPosition);
}

export function span(className: string, textContent = ''): HTMLElement {
  return Object.assign(document.createElement('span'), { className, textContent });
}
