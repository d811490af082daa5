import { Namespace, type NamespaceKey } from '../../core/namespace/namespace.js';
import { batch, type Unsubscribe } from '../../core/namespace/signal.js';
import {
  checkFont,
  DEFAULTS,
  EditorProperties,
  isUsable,
  type Settings,
} from '../../core/text/editor-properties.js';
import type { PropertyChange } from './plugin-events.js';

const FONT_KEYS = ['fontFamily', 'fontSize'];

/** For the parts that only read settings. */
export type SettingsReader = Pick<EditorSettings, 'get'>;

/** A pane's properties: its own, then those of the scope from context, then `EditorProperties`. */
export class EditorSettings {
  readonly own = new Namespace();
  readonly #onChange: (change: PropertyChange) => void;
  /** The keys that have been read or put, with the values that plugins last heard of. */
  readonly #known = new Map<string, unknown>(Object.entries(DEFAULTS));
  #scope: Namespace | undefined;
  #subscriptions: Unsubscribe[] = [];
  /** The global font at the time when this pane was given one of its own. */
  #globalFont: unknown[] | undefined;

  constructor(onChange: (change: PropertyChange) => void) {
    this.#onChange = onChange;
    this.own.signal.subscribe(this.#compare);
  }

  find(key: string): unknown {
    const value = this.#candidates(key).find((candidate) => candidate !== undefined);
    if (!this.#known.has(key)) this.#known.set(key, value);
    return value;
  }

  put(key: string, value: unknown): void {
    this.find(key);
    this.own.put(key, value);
  }

  /** The nearest value that the editor can work with. */
  get<Key extends keyof Settings>(key: Key): Settings[Key] {
    return this.#candidates(key).find((value) => isUsable(key, value)) ?? DEFAULTS[key];
  }

  setBaseFont(family: string, size: number): void {
    checkFont(family, size);
    this.#globalFont = FONT_KEYS.map((key) => EditorProperties.get(key));
    batch(() => {
      this.put('fontFamily', family);
      this.put('fontSize', size);
    });
  }

  /** Only a pane in the document listens, so that the global properties keep no other alive. */
  follow(scope: Namespace | undefined, isConnected: boolean): void {
    this.#scope = scope;
    for (const unsubscribe of this.#subscriptions.splice(0)) unsubscribe();
    if (!isConnected) return;
    for (const source of [scope, EditorProperties]) {
      if (source) this.#subscriptions.push(source.signal.subscribe(this.#compare));
    }
    this.#compare();
  }

  #candidates(key: NamespaceKey): unknown[] {
    return [this.own.get(key), this.#scope?.find(key), EditorProperties.find(key)];
  }

  readonly #compare = (): void => {
    if (
      this.#globalFont?.some((value, at) => value !== EditorProperties.get(FONT_KEYS[at] ?? ''))
    ) {
      this.#globalFont = undefined;
      for (const key of FONT_KEYS) this.own.remove(key);
    }
    for (const [key, previous] of this.#known) {
      const value = this.find(key);
      if (Object.is(value, previous)) continue;
      this.#known.set(key, value);
      this.#onChange({ key, value, previous });
    }
  };
}

/** Throws unless `value` is what a typed getter or setter promises. */
export function checkType<T>(key: string, value: unknown, type: 'boolean' | 'integer'): T {
  if (type === 'boolean' ? typeof value === type : Number.isInteger(value)) return value as T;
  throw new TypeError(
    `The property "${key}" must be of type ${type}, not ${JSON.stringify(value)}.`,
  );
}
