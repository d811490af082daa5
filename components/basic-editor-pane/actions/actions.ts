import type { EditingModel } from '../../../core/text/editing-model.js';
import {
  canonical,
  defaultKeymap,
  isLatinLayout,
  namesOf,
  type Keymap,
} from '../../../core/text/keymap.js';
import type { Added, Containment, PluginManager } from '../plugin-manager.js';

/** Returns `false` if it did nothing. */
export type Action<Pane = unknown> = (editor: Pane, argument: unknown) => unknown;

type Invoker<Pane> = (name: string, editor: Pane, argument: unknown) => unknown;

export interface ActionsHost<Pane> {
  readonly pane: Pane;
  readonly model: Pick<EditingModel, 'document'>;
  readonly plugins: Containment & Pick<PluginManager<Pane>, 'add'>;
  /** Goes up with each change to the text. */
  readonly revision: number;
}

const isMac = (): boolean => /Mac|iP/.test(navigator.platform);

/** The named actions of one pane, what runs around them, and the keys that they are bound to. */
export class Actions<Pane> {
  readonly added: Added<[string, Action<Pane>]>[] = [];
  readonly pre: Added<{ invoker: Invoker<Pane>; weight: number }>[] = [];
  readonly hooks: Added<Invoker<Pane>>[] = [];
  readonly post: Added<Invoker<Pane>>[] = [];
  readonly #bindings: Added<[string, string]>[] = [];
  readonly #host: ActionsHost<Pane>;
  readonly #builtIn: Map<string, Action<Pane>>;
  #keymap: Keymap | undefined;
  #canonicalKeymap: Map<string, string | true> | undefined;
  /** The presses so far of a chord. */
  #chord = '';
  /** What the last letter that was pressed says of the keyboard. */
  #isLatin = true;

  constructor(host: ActionsHost<Pane>, builtIn: Record<string, Action>) {
    this.#host = host;
    this.#builtIn = new Map(Object.entries(builtIn));
  }

  get names(): string[] {
    return [...new Set([...this.#builtIn.keys(), ...this.added.map(({ value: [name] }) => name)])];
  }

  get keymap(): Keymap {
    return (this.#keymap ??= Object.freeze(defaultKeymap(isMac())));
  }

  set keymap(keymap: Keymap) {
    this.#canonicalKeymap = spell(keymap);
    this.#keymap = Object.freeze({ ...keymap });
  }

  bind(keys: string, name: string): () => void {
    return this.#host.plugins.add(this.#bindings, [canonical(keys, isMac()), name]);
  }

  /** Returns whether a pre-invoker took the action. */
  preInvoke(name: string, argument: unknown): boolean {
    const byWeight = this.pre.toSorted((a, b) => a.value.weight - b.value.weight);
    return byWeight.some(({ value, owner }) =>
      this.#takes({ value: value.invoker, owner }, name, argument),
    );
  }

  /** Returns whether the action completed, or something took its place. */
  invoke(name: string, argument?: unknown): boolean {
    const { plugins, pane } = this.#host;
    if (this.preInvoke(name, argument)) return true;
    if ([...this.hooks].some((hook) => this.#takes(hook, name, argument))) return true;
    const added = this.added.find(({ value }) => value[0] === name);
    const action = added?.value[1] ?? this.#builtIn.get(name);
    if (!action) throw new RangeError(`There is no action "${name}". Add it with addAction().`);
    const completed = (result: unknown): boolean => {
      if (result === false) return false;
      for (const { value, owner } of this.post.toReversed())
        plugins.guard(owner, () => value(name, pane, argument));
      return true;
    };
    const recover = this.#host.model.document.history.checkpoint();
    const [result] = plugins.guard(added?.owner, () => [action(pane, argument)]) ?? [false];
    if (!(result instanceof Promise)) return completed(result);
    const { revision } = this.#host;
    result.then(completed, (error: unknown) => {
      // Later edits may be the user's, so then all stays, as steps that can be undone.
      recover(revision === this.#host.revision);
      plugins.fail(added?.owner, error);
    });
    return true;
  }

  /** The action for a key; `true` if the key belongs to a chord but runs none. */
  resolve(event: KeyboardEvent): string | boolean {
    if (/^(Shift|Control|Alt|Meta|AltGraph)$/.test(event.key)) return false;
    this.#isLatin = isLatinLayout(event) ?? this.#isLatin;
    const chord = this.#chord;
    this.#chord = '';
    // AltGr types characters, and Windows reports it as Ctrl and Alt.
    if (event.getModifierState('AltGraph') && !isMac()) return false;
    this.#canonicalKeymap ??= spell(this.keymap);
    for (const keys of namesOf(event, this.#isLatin).map((name) => chord + name)) {
      const added = this.#bindings.find(
        ({ value: [bound] }) => bound === keys || bound.startsWith(`${keys} `),
      )?.value;
      const name = added ? (added[0] === keys ? added[1] : true) : this.#canonicalKeymap.get(keys);
      if (typeof name === 'string') return this.names.includes(name) && name;
      if (name) this.#chord = `${keys} `;
      if (name) return true;
    }
    return chord !== '';
  }

  #takes({ value, owner }: Added<Invoker<Pane>>, name: string, argument: unknown): boolean {
    const { plugins, pane } = this.#host;
    return plugins.guard(owner, () => value(name, pane, argument) === true) ?? false;
  }
}

/** The action of each key or chord, and `true` for the start of a chord. Of two spellings, the later wins. */
function spell(keymap: Keymap): Map<string, string | true> {
  const spelt = new Map<string, string | true>();
  for (const [keys, name] of Object.entries(keymap)) {
    const presses = canonical(keys, isMac()).split(' ');
    for (let count = 1; count < presses.length; count++)
      spelt.set(presses.slice(0, count).join(' '), true);
    spelt.set(presses.join(' '), name);
  }
  return spelt;
}
