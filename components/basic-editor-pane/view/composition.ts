/**
 * Text from an input method or a dead key. The browser writes it into the DOM itself, and any
 * redraw would end the composition, so the DOM is left alone until then. The text is taken from the
 * events, not read back from the DOM, where browsers split and merge nodes each in their own way.
 */
import type { ChangeSet, TextRange } from '../../../core/text/changes.js';
import type { CommandContext } from '../../../core/text/commands.js';
import type { EditingModel, EditOptions } from '../../../core/text/editing-model.js';
import { overwritten, replacement } from '../../../core/text/edits.js';
import { normalize } from '../../../core/text/line-endings.js';
import { announceTyped } from '../actions/edit-actions.js';
import { editorMessages } from '../editor-messages.js';
import type { Containment } from '../plugin-manager.js';
import type { EditorView } from './editor-view.js';

export interface CompositionHost {
  readonly pane: EventTarget;
  readonly model: CommandContext &
    Pick<EditingModel, 'caret' | 'mainExtent' | 'replace' | 'editRanges'>;
  readonly view: Pick<EditorView, 'surface' | 'draw' | 'revealCaret'>;
  readonly plugins: Pick<Containment, 'guard'>;
  readonly overwrite: boolean;
  changed(): void;
}

/** The browser composes in one place, the main range. The others get the same edits, and are drawn at the end. */
export class Composition {
  readonly #host: CompositionHost;
  /** Where the text being composed stands. */
  #range: { from: number; to: number } | undefined;
  #isFirstUpdate = false;
  #count = 0;

  constructor(host: CompositionHost) {
    this.#host = host;
  }

  get isActive(): boolean {
    return this.#range !== undefined;
  }

  /** `over` is the text that the input method takes up again, as Android keyboards do with a word. */
  start(over: string): void {
    const { model, view } = this.#host;
    this.end();
    this.#count++;
    this.#isFirstUpdate = true;
    const { from, to } = model.mainExtent;
    // Chromium selects the word first, and crashes if its nodes are then replaced.
    if (
      /^.+$/.test(over) &&
      to - from === over.length &&
      model.document.getText(from, to) === over
    ) {
      view.surface.freeze();
      this.#range = { from, to };
      return;
    }
    const word = this.#wordAtCaret(over);
    // The selection may reach far beyond the DOM, so the browser cannot be left to replace it.
    this.#replace(model.mainExtent, '');
    view.revealCaret();
    view.draw();
    view.surface.freeze();
    this.#range = word ?? { from: model.caret, to: model.caret };
  }

  update(event: InputEvent): void {
    const [target] = event.getTargetRanges();
    // A virtual keyboard or a reconversion composes over text that is already there.
    if (this.#range && this.#isFirstUpdate && target && !target.collapsed) {
      this.#range = this.#host.view.surface.rangeOf(target);
    }
    this.#isFirstUpdate = false;
    this.#set(event.data ?? '');
  }

  /** Without `text`, what has been composed so far stays. */
  end(text?: string): void {
    if (!this.#range) return;
    const host = this.#host;
    const { model } = host;
    if (text !== undefined) this.#set(text);
    const { from, to } = this.#range;
    const typed = model.document.getText(from, to);
    this.#range = undefined;
    if (host.overwrite && typed)
      this.#edit((options) =>
        model.editRanges(({ head }) => replacement(overwritten(head, typed, model), ''), options),
      );
    host.view.surface.thaw();
    host.changed();
    // At once, because the next composition may start in this same task.
    host.view.draw();
    announceTyped(host.pane, from, typed);
  }

  follow(changes: ChangeSet | undefined): void {
    if (!this.#range) return;
    if (changes) changes.mapRange(this.#range);
    else this.#range = { from: 0, to: 0 };
  }

  #wordAtCaret(word: string): TextRange | undefined {
    const { document, mainExtent, caret } = this.#host.model;
    if (!word || mainExtent.from < mainExtent.to) return undefined;
    const start = Math.max(0, caret - word.length);
    const at = document
      .getText(start, Math.min(document.length, caret + word.length))
      .indexOf(word);
    return at < 0 ? undefined : { from: start + at, to: start + at + word.length };
  }

  #set(text: string): void {
    const { model, view } = this.#host;
    if (!this.#range) return;
    const { from, to } = this.#range;
    if (model.document.getText(from, to) !== text && this.#replace({ from, to }, text)) {
      this.#range = { from: model.caret - normalize(text).length, to: model.caret };
    }
    view.revealCaret();
  }

  #replace(range: TextRange, text: string): boolean {
    return this.#edit((options) => this.#host.model.replace(range, text, options));
  }

  /** All of one composition is one undo step. */
  #edit(make: (options: EditOptions) => boolean): boolean {
    const run = { kind: `composition ${this.#count}`, limit: Infinity };
    const options = { name: editorMessages.stepTyping, run };
    return this.#host.plugins.guard(undefined, () => make(options)) ?? false;
  }
}
