import {
  deletePair,
  mayPair,
  openPair,
  typeOver,
  type PairEdit,
} from '../../../core/text/bracket-pairs.js';
import type { RangeEdit, RangeOutcome } from '../../../core/text/commands.js';
import { insertText } from '../../../core/text/edits.js';
import { extentOf, isCaret, type SelectionRange } from '../../../core/text/selection.js';
import { Structure } from '../../../core/text/structure.js';
import { backspace, type } from '../actions/typing.js';
import type { Plugin } from '../plugin-manager.js';
import type { PaneWith, RangeEditing } from './pane-members.js';

type Editor = PaneWith<'addAction'>;

/** Carets further than this from the main one go by their own lines, so that no key waits for the parser. */
const REACH = 2000;

export function closeBrackets(inner: RangeEditing): Plugin<Editor> {
  const { model, plugins, settings, syntax, addedClosers: added } = inner;

  const isOn = (): boolean =>
    !!syntax.language && !inner.pane.overwrite && settings.get('closeBrackets');

  /** All ranges make a pair or none does, so that they go on to get the same text. */
  function forAll(edit: PairEdit): RangeEdit | undefined {
    const outcomes = new Map<SelectionRange, RangeOutcome>();
    for (const range of model.selection.ranges) {
      const outcome = edit(range, model);
      if (!outcome) return undefined;
      outcomes.set(range, outcome);
    }
    return (range) => outcomes.get(range) ?? { changes: [] };
  }

  /** Selected text is wrapped even where some caret can make no pair. The carets then get only `text`. */
  function wrapSelected(open: PairEdit, text: string): RangeEdit | undefined {
    if (model.selection.ranges.every(isCaret)) return undefined;
    const insert = insertText(text);
    return forAll((range, context) => (isCaret(range) ? insert : open)(range, context));
  }

  function typeCharacter(text: unknown): boolean {
    if (typeof text !== 'string' || !mayPair(text) || !isOn()) return type(inner, text);
    const { document, selection } = model;
    const over = added.has(document, model.caret) ? forAll(typeOver(text)) : undefined;
    if (over) return type(inner, text, over);
    const pair = openPair(text, new Structure(model, syntax, REACH), selection);
    const open = forAll(pair) ?? wrapSelected(pair, text);
    if (!open) return type(inner, text);
    const inserted = open(selection.main, model).changes.map((change) => change.text);
    return type(inner, text, open, () => {
      const { to } = extentOf(model.selection.main);
      added.add(document, to, inserted.join('').length - text.length);
    });
  }

  function deletePrevious(): boolean {
    if (!isOn()) return backspace(inner);
    const pair = deletePair(new Structure(model, syntax, REACH), model.selection.main);
    return backspace(inner, forAll(pair));
  }

  return {
    name: 'close-brackets',
    install(editor) {
      // A wrong argument, or a text that is full, is no reason to remove this plugin.
      const unowned = (action: () => boolean): boolean => plugins.guard(undefined, action) ?? false;
      editor.addAction('default-typed', (_, text) => unowned(() => typeCharacter(text)));
      editor.addAction('delete-previous', () => unowned(deletePrevious));
    },
    update({ selectionChanged }) {
      if (selectionChanged) added.keepNear(model.document, model.caret);
    },
    deinstall: () => added.clear(),
  };
}
