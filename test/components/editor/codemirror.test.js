// Gives the same random texts, selections and commands to a pane and to CodeMirror, both unwrapped.
import * as commands from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { expect } from 'chai';
import fc from 'fast-check';
import '../../../components/define.ts';
import { DIFFERENCES } from '../../support/codemirror-differences.js';
import { mount } from '../../support/dom.js';
import { drawnLines, openEditor } from '../../support/editors.js';
import { selectedTexts } from '../../support/selections.js';

const CODE = ['a', 'if', 'b_1', '$', '.', '=', '(', ')', '{', '}', ' ', ' ', '  ', '\t'];
const LINES = ['\n', '\n', '\n\n', '\n    ', '\n      ', '\n// ', '\n//', '\n/* a */\n'];
const SCRIPTS = ['😀', '👍🏽', '👩‍👧', '🇩🇪', 'e\u0301', 'ก', 'ที่', 'م', 'بَ', '𝒳'];
const ANY = [...CODE, ...LINES, ...SCRIPTS];
/** Up and down go by pixels. In other fonts than the main one, the nearer side may be a toss-up. */
const MONOSPACED = [...CODE, ...LINES];

const MOTIONS = {
  forward: 'CharForwardLogical',
  backward: 'CharBackwardLogical',
  'next-word': 'GroupForward',
  'previous-word': 'GroupBackward',
  'begin-line': 'LineBoundaryBackward',
  'end-line': 'LineBoundaryForward',
  begin: 'DocStart',
  end: 'DocEnd',
};

const PAIRS = [
  ...Object.entries(MOTIONS).flatMap(([ours, theirs]) => [
    [`caret-${ours}`, `cursor${theirs}`],
    [`selection-${ours}`, `select${theirs}`],
  ]),
  ['caret-up', 'cursorLineUp', { units: MONOSPACED }],
  ['caret-down', 'cursorLineDown', { units: MONOSPACED }],
  ['selection-up', 'selectLineUp', { units: MONOSPACED }],
  ['selection-down', 'selectLineDown', { units: MONOSPACED }],
  // A page is higher than any of the texts: how many lines it has is each editor's own choice.
  ['page-up', 'cursorPageUp'],
  ['page-down', 'cursorPageDown'],
  ['selection-page-up', 'selectPageUp'],
  ['selection-page-down', 'selectPageDown'],
  ['select-all', 'selectAll'],
  ['select-line', 'selectLine'],
  ['unselect', 'simplifySelection'],
  [
    'go-to-matching-brace',
    'cursorMatchingBracket',
    { units: ['(a)', '{ (\n) }', ' ', ...SCRIPTS] },
  ],
  ['delete-previous', 'deleteCharBackward'],
  ['delete-next', 'deleteCharForward'],
  ['delete-previous-word', 'deleteGroupBackward'],
  ['delete-next-word', 'deleteGroupForward'],
  ['delete-to-line-start', 'deleteToLineStart'],
  ['delete-line', 'deleteLine'],
  ['insert-break', 'insertNewlineAndIndent'],
  ['insert-tab', 'insertTab', { useTabs: true }],
  ['indent', 'indentMore'],
  ['unindent', 'indentLess'],
  ['toggle-comment', 'toggleComment', { filename: 'a.js', comment: { line: '//' } }],
  [
    'toggle-comment',
    'toggleComment',
    { filename: 'a.css', comment: { block: { open: '/*', close: '*/' } } },
  ],
];

const RUNS = 300;
const HEIGHT = '2000px';

/** Opens both editors, and gives the function that runs the command in each from a given state. */
async function openBoth(action, command, { filename = '', comment = {}, useTabs = false }) {
  const editor = await openEditor('a', `filename="${filename}"`);
  editor.style.height = HEIGHT;
  editor.putProperty('useTabs', useTabs);
  const { fontFamily, fontSize } = getComputedStyle(drawnLines(editor)[0]);
  const extensions = [
    EditorState.languageData.of(() => [{ commentTokens: comment, wordChars: '$' }]),
    indentUnit.of(useTabs ? '\t' : '    '),
    EditorView.theme({ '.cm-scroller': { fontFamily, fontSize }, '.cm-line': { padding: 0 } }),
  ];
  const view = new EditorView({ parent: mount('<div style="position: fixed; inset: 0"></div>') });
  const run = async ({ text, anchor, head }) => {
    editor.value = text;
    editor.select(anchor, head);
    // The pane draws in a microtask.
    await Promise.resolve();
    editor.invokeAction(action);
    const { value, caretPosition, selectionStart, selectionEnd } = editor;
    view.setState(EditorState.create({ doc: text, selection: { anchor, head }, extensions }));
    commands[command](view);
    const { main } = view.state.selection;
    return {
      ours: {
        text: value,
        anchor: selectionStart + selectionEnd - caretPosition,
        head: caretPosition,
      },
      theirs: { text: view.state.doc.toString(), anchor: main.anchor, head: main.head },
    };
  };
  return { run, close: () => view.destroy() };
}

function marked({ text, anchor, head }) {
  const [from, to] = [Math.min(anchor, head), Math.max(anchor, head)];
  const inside = text.slice(from, to);
  const shown = from === to ? '‸' : anchor < head ? `«${inside}»` : `»${inside}«`;
  return JSON.stringify(text.slice(0, from) + shown + text.slice(to));
}

describe('a command, against CodeMirror', function () {
  this.timeout(60_000);

  for (const [action, command, options = {}] of PAIRS) {
    const name = `${action} ${options.comment?.line ?? options.comment?.block.open ?? ''}`.trim();
    it(`${name} does what ${command} does`, async () => {
      const differences = DIFFERENCES.filter(({ actions }) => actions.test(name));
      const { run, close } = await openBoth(action, command, options);
      const texts = selectedTexts(...(options.units ?? ANY));
      const unexplained = [];
      let agreed = 0;
      for (const { text, ranges } of fc.sample(texts, { seed: 20261221, numRuns: RUNS })) {
        const before = { text, ...ranges[0] };
        const { ours, theirs } = await run(before);
        if (marked(ours) === marked(theirs)) agreed++;
        else if (!differences.some(({ applies }) => applies({ before, ours, theirs })))
          unexplained.push(`${marked(before)}: ours ${marked(ours)}, theirs ${marked(theirs)}`);
      }
      close();
      const shortest = unexplained.toSorted((a, b) => a.length - b.length).slice(0, 3);
      expect(unexplained.length, `${shortest.join('\n')}\n`).to.equal(0);
      // The differences must not excuse a command that is simply another one.
      expect(agreed).to.be.above(RUNS / 3);
    });
  }
});
