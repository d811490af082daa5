/**
 * Text from an input method or a dead key. The browser writes it into the DOM itself, and any
 * redraw would end the composition, so the DOM is left alone until then. The text is taken from the
 * events, not read back from the DOM, where browsers split and merge nodes each in their own way.
 */
import { graphemesOf, stepGrapheme } from '../../../core/text/boundaries.js';
import type { ChangeSet, TextRange } from '../../../core/text/changes.js';
import { announceTyped } from '../actions/edit-actions.js';
import type { EditorCore } from '../editor-core.js';
import { editorMessages } from '../editor-messages.js';

export class Composition {
  readonly #core: EditorCore;
  /** Where the text being composed stands. */
  #range: { from: number; to: number } | undefined;
  #isFirstUpdate = false;
  #count = 0;

  constructor(core: EditorCore) {
    this.#core = core;
  }

  get isActive(): boolean {
    return this.#range !== undefined;
  }

  start(): void {
    const { model, view } = this.#core;
    this.end();
    this.#count++;
    // The selection may reach far beyond the DOM, so the browser cannot be left to replace it.
    this.#replace(model.range, '');
    view.reveal(model.selection.head);
    view.draw();
    view.surface.freeze();
    this.#range = { from: model.selection.head, to: model.selection.head };
    this.#isFirstUpdate = true;
  }

  update(event: InputEvent): void {
    const [target] = event.getTargetRanges();
    // A virtual keyboard or a reconversion composes over text that is already there.
    if (this.#range && this.#isFirstUpdate && target && !target.collapsed) {
      this.#range = this.#core.view.surface.rangeOf(target);
    }
    this.#isFirstUpdate = false;
    this.#set(event.data ?? '');
  }

  /** Without `text`, what has been composed so far stays. */
  end(text?: string): void {
    if (!this.#range) return;
    const core = this.#core;
    const { model } = core;
    if (text !== undefined) this.#set(text);
    const { from, to } = this.#range;
    const typed = model.document.getText(from, to);
    this.#range = undefined;
    if (core.overwrite && typed) {
      const { document } = model;
      const limit = model.clamp(document.lineTextEnd(document.getLineFromOffset(to)));
      const end = [...graphemesOf(typed)].reduce(
        (at) => Math.min(limit, stepGrapheme(document, at, 1)),
        to,
      );
      this.#replace({ from: to, to: end }, '');
    }
    core.view.surface.thaw();
    core.changed();
    // At once, because the next composition may start in this same task.
    core.view.draw();
    announceTyped(core, from, typed);
  }

  follow(changes: ChangeSet | undefined): void {
    if (!this.#range) return;
    if (changes) changes.mapRange(this.#range);
    else this.#range = { from: 0, to: 0 };
  }

  #set(text: string): void {
    const { model, view } = this.#core;
    if (!this.#range) return;
    const { from, to } = this.#range;
    if (model.document.getText(from, to) !== text && this.#replace({ from, to }, text)) {
      this.#range = { from, to: model.selection.head };
    }
    view.reveal(model.selection.head);
  }

  /** All of one composition is one undo step. */
  #replace(range: TextRange, text: string): boolean {
    const { model, plugins } = this.#core;
    const run = { kind: `composition ${this.#count}`, limit: Infinity };
    return (
      plugins.guard(undefined, () =>
        model.replace(range, text, { name: editorMessages.stepTyping, run }),
      ) ?? false
    );
  }
}
