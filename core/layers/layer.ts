import { noteTypedJson } from '../fields/typed-json.js';
import { FileError } from '../files/file-error.js';
import type { AuthorId } from '../namespace/author-id.js';
import { DataScope } from '../namespace/data-scope.js';
import type { Draft } from '../namespace/draft.js';
import { replay } from '../namespace/edit-list.js';
import { inherit } from '../namespace/lineage.js';
import { mergeValues } from '../namespace/merge-values.js';
import { isNamespace, Namespace } from '../namespace/namespace.js';
import type { Place } from '../namespace/place.js';
import { batch } from '../namespace/signal.js';
import { copy, equal, toValues, valueAt, type Values } from '../namespace/values.js';
import { asJson } from './as-json.js';
import { faultAt, readLayerText } from './layer-text.js';
import { mergeComments, type Version } from './merge-comments.js';
import { patchText } from './patch-text.js';
import { following, writeChanges, type Target } from './typed-values.js';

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

const NO_TEXT: Version = { text: '', values: {} };

/** `data` is what a layer holds that was not given as text, where only a number's value can be kept. */
function valuesOrFault(text: string, data: (() => Values) | undefined): Values | FileError {
  try {
    const { values, rounded } = readLayerText(text);
    if (!data || rounded.length === 0) return values;
    const bigints = new Set<string>();
    asJson(data(), bigints);
    const lost = rounded.find(({ digits }) => !bigints.has(digits));
    if (!lost) return values;
    const cause = `The number ${lost.digits.slice(0, 80)} would be rounded to ${Number(lost.digits)}.`;
    return faultAt(text, lost.offset, cause);
  } catch (error) {
    if (error instanceof FileError) return error;
    throw error;
  }
}

/**
 * A layer keeps its values and its text apart, and a draft edits both. The text that it shows and saves
 * is the latest that was given or typed, patched to say the values. Typed text also gets the comments that
 * the host has changed since.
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
  /** The committed text and the typed one, with values that know which entry is which in the draft's. */
  #saved: Version | undefined;
  #typed: Version | undefined;
  /** The committed text whose comments the typed one has. */
  #typedOver: Version | undefined;
  /** The text of a save that is under way. The host may hand it back before the save ends. */
  #offered: Version | undefined;
  /** The texts that were parsed last, beside the saved one. */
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
    const wasText = this.isText;
    this.isText = text !== undefined;
    if (this.isText !== wasText) {
      this.#parsed = [];
      this.#saved = undefined;
    }
    batch(() => {
      if (text !== undefined) {
        this.values = this.#own;
        if (isOther || text !== this.#seenText) this.#take(text);
      } else {
        if (wasText) this.texts.put(TEXT, undefined);
        this.values = isNamespace(data) ? data : this.#own;
        if (!isNamespace(data) && (data || wasText)) this.#own.data = data;
      }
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
    const isTyped = text !== this.#baseText();
    const before = isTyped && this.#typed?.text === text ? this.#typed.values : parsed;
    const patched = equal(before, values) ? text : patchText(text, values, before);
    const [saved, over] = [this.#saved, this.#typedOver];
    if (!this.isText || !isTyped || !saved || saved.text === over?.text) return patched;
    const bases = [over ?? NO_TEXT, ...(this.#offered ? [this.#offered] : [])];
    return mergeComments({ text: patched, values }, saved, bases);
  }

  /** Puts typed text in the draft, with its values if it parses. */
  type(draft: Draft, author: AuthorId, text: string): void {
    if (this.isReadOnly) return;
    const parsed = this.#parse(text);
    const isAsSaved = parsed instanceof FileError && text === this.#baseText();
    const values = parsed instanceof FileError ? isAsSaved && this.valuesIn() : parsed;
    const entry = draft.entry(this.texts, TEXT);
    const wasAtFault = entry.changed && this.faultIn(draft) !== undefined;
    const shown = this.#jsonIn(draft);
    const seen = (wasAtFault && !isAsSaved && this.#beforeFault) || shown;
    this.#beforeFault = parsed instanceof FileError ? seen : undefined;
    if (!wasAtFault) this.#typedOver = this.#saved;
    if (!draft.isSaving) this.#offered = undefined;
    batch(() => {
      entry.write(author, [], text);
      if (!values) return;
      const target = this.#targetIn(draft);
      const typed = following(target, values, seen);
      this.#typed = { text, values: typed };
      const after = seen === shown ? typed : mergeValues(seen, typed, shown);
      writeChanges(target, author, shown, after, (key, change) =>
        noteTypedJson(draft, key, change),
      );
    });
  }

  /** Forgets typed text once it says, letter for letter, what is saved. */
  tidy(draft: Draft): void {
    const entry = draft.entry(this.texts, TEXT);
    const lost = this.#lost;
    this.#lost = undefined;
    if (lost && entry.changed) this.#keep(lost, draft);
    if (draft.isSaving || entry.live.length === 0 || this.#changedKeys(draft).length > 0) return;
    if (this.textIn(draft) === this.textIn()) draft.discard([this.texts]);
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

  /** The host is about to be told of the draft's changes. Call the result once the draft has been written. */
  prepareSave(draft: Draft): () => void {
    if (this.#baseText(draft) === undefined) return () => undefined;
    const offered = { text: this.textIn(draft), values: this.#jsonIn(draft) };
    if (!this.isText) return () => this.#keepText(offered);
    const before = this.#seenText;
    const over = this.#saved;
    const hasValues = this.#changedKeys(draft).length > 0;
    this.#offered = offered;
    return () => {
      const descriptor = this.#descriptor;
      const given = descriptor?.text;
      if (!descriptor || given === undefined) return;
      if (given === before || given === offered.text) {
        Reflect.set(descriptor, 'text', offered.text);
        this.#take(offered.text);
        this.#seenText = descriptor.text;
        this.#typedOver = this.#saved;
        return;
      }
      // The host has given a text of its own. What that lacks of the save is unsaved again.
      const shown = this.valuesIn(draft);
      const saved = this.valuesIn();
      this.#take(given);
      const isTaken = hasValues && equal(saved, this.valuesIn());
      writeChanges(this.#targetIn(draft), draft.root, this.valuesIn(draft), shown);
      const entry = draft.entry(this.texts, TEXT);
      if (isTaken || entry.changed || !(hasValues || this.#lacksComments(offered, over))) return;
      this.#typed = offered;
      this.#typedOver = over;
      this.#offered = undefined;
      entry.write(draft.root, [], offered.text);
    };
  }

  protected placeIn(draft: Draft, key: string): Pick<Place, 'entry' | 'path'> {
    return { entry: draft.entry(this.values, key), path: [] };
  }

  #jsonIn(draft?: Draft): Values {
    const values = this.valuesIn(draft);
    // The outermost numbers have their digits in the text's own object.
    return this.isText ? inherit(values, this.#saved?.values) : asJson(values);
  }

  #targetIn(draft: Draft): Target {
    return { isText: this.isText, placeOf: (key) => this.placeIn(draft, key) };
  }

  /** Whether the committed text lacks what was typed in the comments of `over`. */
  #lacksComments(typed: Version, over: Version | undefined): boolean {
    const saved = this.#saved;
    return !saved || mergeComments(saved, typed, [over ?? NO_TEXT]) !== saved.text;
  }

  /** Comments that were typed over data stay with their entries, whichever copy of the data comes next. */
  #keepText(saved: Version): void {
    this.#saved = saved;
    this.texts.put(TEXT, saved.text);
  }

  #take(text: string): void {
    const parsed = this.#parse(text);
    this.#saved = parsed instanceof FileError ? undefined : { text, values: parsed };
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
    if (text === this.#saved?.text) return this.#saved.values;
    const known = this.#parsed.find((each) => each.text === text);
    const data = this.isText ? undefined : (): Values => this.valuesIn();
    const latest = known ?? { text, result: valuesOrFault(text, data) };
    this.#parsed = [latest, ...this.#parsed.filter((each) => each !== latest)].slice(0, 3);
    return latest.result;
  }
}
