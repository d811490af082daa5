import { Signal } from '../namespace/signal.js';

/** How text looks. Where styles overlap, each property is taken from the highest priority with it. */
export interface TextStyle {
  /** Any CSS colour. */
  readonly foreground?: string;
  readonly background?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** Defaults to 0. */
  readonly priority?: number;
}

export interface UnderlineStyle {
  readonly color?: string;
  /** `line` is a rule under the whole line. Defaults to `straight`. */
  readonly shape?: 'straight' | 'dotted' | 'zigzag' | 'line';
  readonly priority?: number;
}

/** Fires when a style changes, or when another registry becomes a shared one. */
export const stylesChanged = /* @__PURE__ */ new Signal();

export class Registry<Style extends { readonly priority?: number }> {
  readonly #styles: Map<string, Style>;

  constructor(styles: Record<string, Style>) {
    this.#styles = new Map(Object.entries(styles));
  }

  get names(): string[] {
    return [...this.#styles.keys()];
  }

  get(name: string): Style | undefined {
    return this.#styles.get(name);
  }

  /** Adds or replaces a style. Editors repaint. */
  set(name: string, style: Style): void {
    if (!Number.isFinite(style.priority ?? 0))
      throw new TypeError(`The priority of "${name}" must be a number.`);
    this.#styles.set(name, Object.freeze({ ...style }));
    stylesChanged.emit();
  }
}

const token = (name: string, light: string, dark: string): string =>
  `var(--pw-${name}, light-dark(${light}, ${dark}))`;

const ink = (name: string, light: string, dark: string): TextStyle => ({
  foreground: token(`syntax-${name}`, light, dark),
});

/** The styles of syntax. A new registry starts with the built-in ones. */
export class StyleRegistry extends Registry<TextStyle> {
  constructor() {
    const keyword = ink('keyword', '#0b3fb0', '#8fb4ff');
    const string = ink('string', '#12682a', '#8fd19a');
    const literal = ink('literal', '#8034a0', '#d9aef0');
    super({
      keyword,
      string,
      literal,
      comment: { ...ink('comment', '#565d68', '#a9aeb6'), italic: true },
      function: ink('function', '#74490a', '#e6c384'),
      type: ink('type', '#09626e', '#72d0d6'),
      property: ink('property', '#7d2757', '#eeaccf'),
      tag: keyword,
      meta: literal,
      heading: { ...keyword, bold: true },
      link: string,
      strong: { bold: true },
      emphasis: { italic: true },
    });
  }
}

/** The styles of highlight layers. */
export class HighlightRegistry extends Registry<TextStyle> {
  constructor() {
    super({
      selection: { priority: 100, background: token('editor-selection', '#cfe0fc', '#2c416b') },
      'brace-match': {
        priority: 80,
        background: token('editor-brace-match', '#d3ecdc', '#2f4a3d'),
      },
      find: { priority: 60, background: token('match', '#ffe58a', '#54430e') },
      'snippet-stop': {
        priority: 58,
        background: token('editor-snippet-stop', '#e4e8ef', '#383c44'),
      },
      occurrence: { priority: 52, background: token('editor-occurrence', '#e6e8ec', '#353942') },
      'current-line': {
        priority: 50,
        background: token('editor-current-line', '#f5f7fb', '#26282d'),
      },
    });
  }
}

/** The styles of underline layers. */
export class UnderlineRegistry extends Registry<UnderlineStyle> {
  constructor() {
    super({
      error: { priority: 90, shape: 'zigzag', color: token('danger', '#c0262d', '#ff8f8a') },
      warning: { priority: 70, shape: 'zigzag', color: token('warning', '#a86a00', '#e8b84f') },
      info: { priority: 50, shape: 'dotted', color: token('accent', '#2862d8', '#7aa7ff') },
    });
  }
}

export interface Registries {
  syntax: StyleRegistry;
  highlight: HighlightRegistry;
  underline: UnderlineRegistry;
}

let shared: Registries | undefined;

/** The registries that all editors use. */
export function registries(): Registries {
  return (shared ??= {
    syntax: new StyleRegistry(),
    highlight: new HighlightRegistry(),
    underline: new UnderlineRegistry(),
  });
}

export function shareRegistry<Kind extends keyof Registries>(
  kind: Kind,
  registry: Registries[Kind],
): void {
  if (!(registry instanceof Registry))
    throw new TypeError(`Expected a registry of ${kind} styles.`);
  registries()[kind] = registry;
  stylesChanged.emit();
}
