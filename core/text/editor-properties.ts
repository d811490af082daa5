import { Namespace } from '../namespace/namespace.js';
import { batch } from '../namespace/signal.js';

export const DEFAULTS = {
  fontFamily: 'ui-monospace, Menlo, Consolas, monospace',
  fontSize: 13,
  lineHeight: 1.5,
  tabSize: 4,
  useTabs: false,
  softWrap: false,
  lineNumbers: true,
  currentLine: true,
  braceMatching: true,
  folding: true,
  autoIndent: true,
  detectIndent: true,
  closeBrackets: true,
  markOccurrences: true,
  autoComplete: false,
  statusBar: true,
  cutCopyLine: true,
  undoNavigation: true,
  undoMergeCount: 10,
  mergeTypedInsert: true,
  mergeTypedOverwrite: true,
  mergeDeleteNext: true,
  mergeDeletePrevious: true,
};

export type Settings = typeof DEFAULTS;

const LIMITS: Partial<Record<keyof Settings, [number, number]>> = {
  fontSize: [4, 200],
  lineHeight: [1, 4],
  tabSize: [1, 32],
};

/** Whether the editor can work with a value. A dialog's draft may hold anything while it is typed. */
export function isUsable<Key extends keyof Settings>(
  key: Key,
  value: unknown,
): value is Settings[Key] {
  const [min, max] = LIMITS[key] ?? [0, Infinity];
  if (typeof value !== typeof DEFAULTS[key] || value === '') return false;
  return typeof value !== 'number' || (value >= min && value <= max);
}

export function checkFont(family: string, size: number): void {
  if (!isUsable('fontFamily', family) || !isUsable('fontSize', size)) {
    throw new TypeError('A base font is a font family and a size in pixels, from 4 to 200.');
  }
}

class RootProperties extends Namespace {
  /** Sets the font of all editors, including those that were given their own by `setBaseFont`. */
  setBaseFont(family: string, size: number): void {
    checkFont(family, size);
    batch(() => {
      this.put('fontFamily', family);
      this.put('fontSize', size);
    });
  }
}

/** The root of editor settings: where a pane looks after itself and the scope from context. */
export const EditorProperties = /* @__PURE__ */ new RootProperties(DEFAULTS);
