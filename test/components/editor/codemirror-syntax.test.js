// Gives the same keys to a pane and to CodeMirror with its own package for the language.
import { closeBrackets, deleteBracketPair, insertBracket } from '@codemirror/autocomplete';
import * as commands from '@codemirror/commands';
import { css } from '@codemirror/lang-css';
import { html } from '@codemirror/lang-html';
import { java } from '@codemirror/lang-java';
import { javascript } from '@codemirror/lang-javascript';
import { json } from '@codemirror/lang-json';
import { python } from '@codemirror/lang-python';
import { xml } from '@codemirror/lang-xml';
import { ensureSyntaxTree, indentOnInput, indentUnit } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import '../../../components/define.ts';
import { caretAt } from '../../../core/text/selection.ts';
import {
  expectAgreement,
  ourState,
  SEED,
  theirSelection,
  theirState,
} from '../../support/codemirror.js';
import { openCode } from '../../support/editors.js';
import { PROGRAMS } from '../../support/programs.js';

const LANGUAGES = {
  js: javascript(),
  tsx: javascript({ jsx: true, typescript: true }),
  java: java(),
  py: python(),
  css: css(),
  json: json(),
  xml: xml(),
  html: html(),
};

/** Each key, as our action and as the commands that `basicSetup` tries for it. */
const KEYS = {
  Enter: ['insert-break', commands.insertNewlineAndIndent],
  Backspace: ['delete-previous', deleteBracketPair, commands.deleteCharBackward],
  'Mod+I': ['select-enclosing', commands.selectParentSyntax],
};

/** CodeMirror stops parsing after some time, which must not decide a test. */
function parsed(state) {
  ensureSyntaxTree(state, state.doc.length, Infinity);
  return state.update().state;
}

function pressInTheirs(state, key) {
  let next = state;
  const dispatch = (transaction) => (next = transaction.state);
  const literal = () => state.update(state.replaceSelection(key), { userEvent: 'input.type' });
  if (key in KEYS) KEYS[key].slice(1).some((command) => command({ state, dispatch }));
  else dispatch(insertBracket(state, key) ?? literal());
  return parsed(next);
}

/** Gives the function that presses a start's `keys` in both editors, until they first disagree. */
async function openBoth(extension) {
  const editor = await openCode('', `a.${extension}`);
  // Nothing here depends on what is drawn.
  editor.remove();
  editor.putProperty('detectIndent', false);
  const extensions = [
    LANGUAGES[extension],
    EditorState.allowMultipleSelections.of(true),
    indentUnit.of('    '),
    indentOnInput(),
    closeBrackets(),
  ];
  return ({ text, ranges, keys }) => {
    editor.value = '';
    editor.value = text;
    editor.selections = ranges;
    let state = parsed(
      EditorState.create({ doc: text, selection: theirSelection(ranges), extensions }),
    );
    let outcome;
    for (const key of keys) {
      const before = { ...ourState(editor), key, styleAt: styles(editor) };
      if (key in KEYS) editor.invokeAction(KEYS[key][0]);
      else editor.invokeAction('default-typed', key);
      state = pressInTheirs(state, key);
      outcome = { before, ours: ourState(editor), theirs: theirState(state) };
      if (JSON.stringify(outcome.ours) !== JSON.stringify(outcome.theirs)) break;
    }
    return outcome;
  };
}

/** The syntax styles on both sides of each caret. */
function styles(editor) {
  const offsets = editor.selections.flatMap(({ head }) => [Math.max(0, head - 1), head]);
  return new Map(offsets.map((offset) => [offset, editor.getSyntaxStyle(offset)]));
}

const offsetsOf = (text, pattern) => [...text.matchAll(pattern)].map(({ index }) => index);
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: SEED, numRuns });
const caretsAt = (offsets, maxLength) =>
  fc
    .uniqueArray(fc.constantFrom(...offsets), { minLength: 1, maxLength })
    .map((chosen) => chosen.map(caretAt));

for (const [extension, text] of Object.entries(PROGRAMS)) {
  describe(`typing in ${extension}, against CodeMirror`, () => {
    const lineEnds = offsetsOf(text, /\n/g);
    const gaps = offsetsOf(text, /(?<!\w)(?<!^ *)|(?<=\w)(?!\w)/gm);

    it('indents after Enter at the end of each line, and of several', async () => {
      const choices = [
        ...lineEnds.map((end) => [caretAt(end)]),
        ...sample(caretsAt(lineEnds, 4), 20),
      ];
      const starts = choices.map((ranges) => ({ text, ranges, keys: ['Enter'] }));
      await expectAgreement(`Enter ${extension}`, starts, await openBoth(extension), 2 / 3);
    });

    it('indents after Enter where the rest is still to be written', async () => {
      const starts = lineEnds.map((end) => ({
        text: text.slice(0, end),
        ranges: [caretAt(end)],
        keys: ['Enter'],
      }));
      await expectAgreement(`Enter ${extension}`, starts, await openBoth(extension), 2 / 3);
    });

    it('indents after Enter after an opening bracket, a comma, an operator or a tag', async () => {
      const starts = offsetsOf(text, /(?<=[([{,>]| [=+])(?!\n)/g).map((offset) => ({
        text,
        ranges: [caretAt(offset)],
        keys: ['Enter'],
      }));
      await expectAgreement(`Enter ${extension}`, starts, await openBoth(extension));
    });

    it('dedents each closing line as it is typed', async () => {
      const closing = /(?<=^ *)(?:\}|<\/\w+>|else:|elif |except |finally:|case |default:)/gm;
      const starts = [...text.matchAll(closing)].map(({ 0: typed, index }) => ({
        text: `${text.slice(0, index)}    ${text.slice(index + typed.length)}`,
        ranges: [caretAt(index + 4)],
        keys: [...typed],
      }));
      await expectAgreement(`closing ${extension}`, starts, await openBoth(extension), -1);
    });

    it('closes, wraps, types over and deletes brackets and quotes', async () => {
      const words = [...text.matchAll(/\w+/g)].map(({ 0: word, index }) => ({
        anchor: index,
        head: index + word.length,
      }));
      const selections = fc.oneof(
        caretsAt(gaps, 1),
        caretsAt(lineEnds, 1),
        caretsAt(lineEnds, 3),
        fc.uniqueArray(fc.constantFrom(...words), { minLength: 1, maxLength: 3 }),
      );
      const pair = fc.constantFrom('()', '[]', '{}', '""', "''", '``');
      const keys = pair.chain(([open, close]) =>
        fc.constantFrom(
          [open, close],
          [open, 'a', close, close],
          [open, 'Backspace'],
          open === close ? [open, '[', ']', close] : [open, '[', '"', '"', ']', close],
          [open, open, open],
        ),
      );
      const starts = sample(fc.record({ text: fc.constant(text), ranges: selections, keys }), 100);
      await expectAgreement(`brackets ${extension}`, starts, await openBoth(extension));
    });

    it('selects what encloses each range', async () => {
      const anywhere = Array.from(text, (_, offset) => offset);
      const keys = fc.array(fc.constant('Mod+I'), { minLength: 1, maxLength: 6 });
      const ranges = caretsAt(anywhere, 3);
      const starts = sample(fc.record({ text: fc.constant(text), ranges, keys }), 60);
      await expectAgreement(`select-enclosing ${extension}`, starts, await openBoth(extension));
    });
  });
}
