// Gives the same random texts, selections and commands to a pane and to CodeMirror, both unwrapped.
import * as commands from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import fc from 'fast-check';
import '../../../components/define.ts';
import {
  expectAgreement,
  ourState,
  SEED,
  theirSelection,
  theirState,
} from '../../support/codemirror.js';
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

/** Of several ranges, CodeMirror loses one whose line cannot move, and throws if that is the main one. */
const isOffTheEdges = ({ text, ranges }) =>
  ranges
    .flatMap(({ anchor, head }) => [anchor, head])
    .every((end) => end > text.indexOf('\n') && end <= text.lastIndexOf('\n'));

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
  ['delete-to-line-end', 'deleteToLineEnd'],
  ['transpose', 'transposeChars'],
  ['move-line-up', 'moveLineUp', { several: isOffTheEdges }],
  ['move-line-down', 'moveLineDown', { several: isOffTheEdges }],
  ['copy-line-up', 'copyLineUp'],
  ['copy-line-down', 'copyLineDown'],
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

const RUNS = { one: 300, several: 40 };
const HEIGHT = '2000px';

/** Opens both editors, and gives the function that runs the command in each from a given state. */
async function openBoth(action, command, { filename = '', comment = {}, useTabs = false }) {
  const editor = await openEditor('a', `filename="${filename}"`);
  editor.style.height = HEIGHT;
  editor.putProperty('useTabs', useTabs);
  editor.putProperty('detectIndent', false);
  const { fontFamily, fontSize } = getComputedStyle(drawnLines(editor)[0]);
  const extensions = [
    EditorState.languageData.of(() => [{ commentTokens: comment, wordChars: '$' }]),
    EditorState.allowMultipleSelections.of(true),
    indentUnit.of(useTabs ? '\t' : '    '),
    EditorView.theme({ '.cm-scroller': { fontFamily, fontSize }, '.cm-line': { padding: 0 } }),
  ];
  const view = new EditorView({ extensions });
  // Drawing takes most of the time, so it is only for the commands that go by pixels.
  if (/^(caret|selection|page)-.*(up|down|line)$|^delete-line$/.test(action))
    mount('<div style="position: fixed; inset: 0"></div>').append(view.dom);
  else editor.remove();
  const run = async ({ text, ranges }) => {
    editor.value = text;
    editor.selections = ranges;
    editor.invokeAction(action);
    const changes = { from: 0, to: view.state.doc.length, insert: text };
    view.dispatch({ changes, selection: theirSelection(ranges) });
    commands[command](view);
    return { ours: ourState(editor), theirs: theirState(view.state) };
  };
  return { run, close: () => view.destroy() };
}

describe('a command, against CodeMirror', function () {
  this.timeout(60_000);

  for (const [action, command, options = {}] of PAIRS) {
    const name = `${action} ${options.comment?.line ?? options.comment?.block.open ?? ''}`.trim();
    it(`${name} does what ${command} does`, async () => {
      const { run, close } = await openBoth(action, command, options);
      const texts = selectedTexts(...(options.units ?? ANY));
      const single = fc
        .sample(texts, { seed: SEED, numRuns: RUNS.one })
        .map(({ text, ranges }) => ({ text, ranges: ranges.slice(0, 1) }));
      const several = fc.sample(
        texts.filter((start) => start.ranges.length > 1 && (options.several?.(start) ?? true)),
        { seed: SEED, numRuns: RUNS.several },
      );
      try {
        await expectAgreement(name, single, run);
        await expectAgreement(name, several, run, 1 / 10);
      } finally {
        close();
      }
    });
  }
});
