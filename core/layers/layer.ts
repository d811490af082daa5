import { FileError } from '../files/file-error.js';
import type { AuthorId } from '../namespace/author-id.js';
import { DataScope } from '../namespace/data-scope.js';
import type { Draft } from '../namespace/draft.js';
import { replay } from '../namespace/edit-list.js';
import { isNamespace, Namespace } from '../namespace/namespace.js';
import type { Place } from '../namespace/place.js';
import { batch } from '../namespace/signal.js';
import { copy, diff, equal, toValues, valueAt, type Values } from '../namespace/values.js';
import { asJson } from './as-json.js';
import { readLayerText } from './layer-text.js';
import { patchText } from './patch-text.js';

/** One source of settings, such as the user's or the project's. */
export interface LayerDescriptor {
  /** Unique in its panel. */
  readonly name: string;
  /** What the user sees. Defaults to the name. */
  readonly label?: string | undefined;
  /** A plain object or a `Namespace`. Apply writes to it, unless it is frozen. */
  readonly data?: object | undefined;
  /** JSON with comments, instead of `data`. Apply puts the new text here, unless the descriptor is frozen. */
  text?: string | undefined;
  /** It can be looked at, but not edited. */
  readonly readonly?: boolean | undefined;
  /**
   * Which of the scopes `machine` and `application` count in it. By default both do up to the first writable
   * layer, and neither in a later one.
   */
  readonly scopes?: readonly string[] | undefined;
}

/** What `pw-apply` says of a layer that has changed. */
export interface LayerChange {
  /** All that the layer itself will hold. */
  readonly values: Values;
  /** Its changed keys with their new values; `undefined` for a removed key. */
  readonly changes: Values;
  /** Only for a layer that was given as text. */
  readonly text?: string;
}

/** A symbol, so that it is in nobody's `changes`. */
const TEXT = Symbol('text');

function valuesOrFault(text: string): Values | FileError {
  try {
    return readLayerText(text).values;
  } catch (error) {
    if (error instanceof FileError) return error;
    throw error;
  }
}

/**
 * A layer keeps its values and its text apart, and a draft edits both. The text that it shows and saves
 * is the latest that was given or typed, patched to say the values.
 */
export class Layer {
  readonly name: string;
  label = '';
  isReadOnly = false;
  isText = false;
  /** Only its own entries count. */
  values: Namespace;
  readonly texts = new Namespace();
  readonly #own = new DataScope();
  #descriptor: LayerDescriptor | undefined;
  /** The descriptor's text when last looked at, which tells the host's changes from writes it refused. */
  #seenText: string | undefined;
  /** What it held until the host gave a text that does not parse. `tidy` takes it. */
  #lost: Values | undefined;
  /** Its values when the user's text last stopped parsing. What the host has changed since is not in that text. */
  #beforeFault: Values | undefined;
  /** The texts that were parsed last, such as the saved one and the typed one. */
  #parsed: { text: string; result: Values | FileError }[] = [];

  constructor(name: string) {
    this.name = name;
    this.values = this.#own;
  }

  follow(descriptor: LayerDescriptor): void {
    const { label, data, text } = descriptor;
    const isOther = descriptor !== this.#descriptor;
    this.#descriptor = descriptor;
    this.label = String(label ?? this.name);
    this.isReadOnly = Boolean(descriptor.readonly);
    batch(() => {
      if (text !== undefined) {
        this.values = this.#own;
        if (isOther || text !== this.#seenText) this.#take(text);
      } else {
        if (this.isText) this.texts.put(TEXT, undefined);
        this.values = isNamespace(data) ? data : this.#own;
        if (!isNamespace(data) && (data || this.isText)) this.#own.data = data;
      }
      this.isText = text !== undefined;
    });
  }

  /** Picks up what the host has changed in the descriptor's data or text. */
  sync(): void {
    const text = this.#descriptor?.text;
    if (this.isText && typeof text === 'string' && text !== this.#seenText) this.#take(text);
    this.values.sync();
  }

  /** What it holds itself: in `draft`, or else as committed. It is shared, and only to be looked at. */
  valuesIn(draft?: Draft): Values {
    const { values } = this;
    if (!draft) return toValues(values.toMap());
    const keys = new Set([...values.toMap().keys(), ...draft.keysIn(values)]);
    const entries = Array.from(keys, (key) => [key, draft.entry(values, key).value] as const);
    return toValues(entries.filter(([, value]) => value !== undefined));
  }

  /** Why its text does not parse. While it does not, only `type` can edit the layer. */
  faultIn(draft?: Draft): FileError | undefined {
    const text = this.#baseText(draft);
    const result = text === undefined ? undefined : this.#parse(text);
    return result instanceof FileError ? result : undefined;
  }

  isLockedIn(draft: Draft): boolean {
    return this.isReadOnly || this.faultIn(draft) !== undefined;
  }

  textIn(draft?: Draft): string {
    const text = this.#baseText(draft) ?? '{}\n';
    const parsed = this.#parse(text);
    if (parsed instanceof FileError) return text;
    const values = this.#jsonIn(draft);
    return equal(parsed, values) ? text : patchText(text, values);
  }

  /** Puts typed text in the draft, with its values if it parses. */
  type(draft: Draft, author: AuthorId, text: string): void {
    if (this.isReadOnly) return;
    const parsed = this.#parse(text);
    const isAsSaved = parsed instanceof FileError && text === this.#baseText();
    const values = parsed instanceof FileError ? isAsSaved && this.valuesIn() : parsed;
    const wasAtFault = draft.entry(this.texts, TEXT).changed && this.faultIn(draft) !== undefined;
    const seen = (wasAtFault && !isAsSaved && this.#beforeFault) || this.#jsonIn(draft);
    this.#beforeFault = parsed instanceof FileError ? seen : undefined;
    batch(() => {
      draft.entry(this.texts, TEXT).write(author, [], text);
      if (!values) return;
      // Only what differs is written, so what JSON cannot say, such as a date, stays as it is.
      for (const { path, value } of diff(seen, values, [])) {
        const [key, ...inner] = path;
        const place = this.placeIn(draft, String(key));
        place.entry.write(author, [...place.path, ...inner], value);
      }
    });
  }

  /** Forgets typed text once it says, letter for letter, what is saved. */
  tidy(draft: Draft): void {
    const entry = draft.entry(this.texts, TEXT);
    const lost = this.#lost;
    this.#lost = undefined;
    if (lost && entry.changed) this.#keep(lost, draft);
    if (!entry.changed || this.#changedKeys(draft).length > 0) return;
    if (this.textIn(draft) === this.textIn()) entry.write(draft.root, [], entry.committed);
  }

  isEditedIn(draft: Draft): boolean {
    return draft.entry(this.texts, TEXT).changed || this.#changedKeys(draft).length > 0;
  }

  changeIn(draft: Draft): LayerChange {
    const values = this.valuesIn(draft);
    const changes = toValues(this.#changedKeys(draft).map((key) => [key, valueAt(values, [key])]));
    const change = { values: copy(values) as Values, changes: copy(changes) as Values };
    return this.isText ? { ...change, text: this.textIn(draft) } : change;
  }

  /** The host is about to be told of `text`. Call the result once the draft has been written. */
  prepareSave(text: string): () => void {
    const before = this.#seenText;
    return () => {
      const descriptor = this.#descriptor;
      const given = descriptor?.text;
      if (!descriptor || given === undefined) return;
      // The host may have given a text of its own meanwhile, such as the same one reformatted.
      const saved = given === before ? text : given;
      Reflect.set(descriptor, 'text', saved);
      this.#take(saved);
      this.#seenText = descriptor.text;
    };
  }

  protected placeIn(draft: Draft, key: string): Pick<Place, 'entry' | 'path'> {
    return { entry: draft.entry(this.values, key), path: [] };
  }

  #jsonIn(draft?: Draft): Values {
    return this.isText ? this.valuesIn(draft) : asJson(this.valuesIn(draft));
  }

  #take(text: string): void {
    const parsed = this.#parse(text);
    this.#seenText = text;
    this.#lost = parsed instanceof FileError ? (this.#lost ?? this.valuesIn()) : undefined;
    batch(() => {
      this.texts.put(TEXT, text);
      this.#own.data = parsed instanceof FileError ? {} : { ...parsed };
    });
  }

  /** Typed text says more than its edits. The rest of it must not go with the values under them. */
  #keep(lost: Values, draft: Draft): void {
    batch(() => {
      for (const [key, value] of Object.entries(lost)) {
        const entry = draft.entry(this.values, key);
        entry.write(draft.root, [], replay(value, entry.live));
      }
    });
  }

  #changedKeys(draft: Draft): string[] {
    const entries = new Set(draft.editsOf(draft.root).values());
    return [...entries].flatMap(({ base, key, changed }) =>
      base === this.values && typeof key === 'string' && changed ? key : [],
    );
  }

  #baseText(draft?: Draft): string | undefined {
    const text = draft ? draft.entry(this.texts, TEXT).read([], 'whole') : this.texts.get(TEXT);
    return typeof text === 'string' ? text : undefined;
  }

  #parse(text: string): Values | FileError {
    const known = this.#parsed.find((each) => each.text === text);
    const latest = known ?? { text, result: valuesOrFault(text) };
    this.#parsed = [latest, ...this.#parsed.filter((each) => each !== latest)].slice(0, 3);
    return latest.result;
  }
}
