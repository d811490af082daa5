/**
 * Where our commands differ from CodeMirror's on purpose. A difference excuses a case of one of its
 * `actions` if `applies` holds for the state `before` and the two outcomes, `ours` and `theirs`.
 * Each of those has a `text`, an `anchor` and a `head`.
 */

const extentOf = ({ anchor, head }) => [Math.min(anchor, head), Math.max(anchor, head)];
const hasSelection = ({ anchor, head }) => anchor !== head;
const startOfLine = (text, offset) => text.slice(0, offset).lastIndexOf('\n') + 1;
const indentOf = (line) => /^[ \t]*/.exec(line)[0];
const isBlank = (line) => line.trim() === '';
const between = (text, ...ends) => text.slice(Math.min(...ends), Math.max(...ends));

function selectedLines(state) {
  const [from, to] = extentOf(state);
  const end = `${state.text}\n`.indexOf('\n', Math.max(from, to - 1));
  return state.text.slice(startOfLine(state.text, from), end).split('\n');
}

const caretLine = ({ text, head }) => selectedLines({ text, anchor: head, head })[0];
const hasArabic = (text) => /\p{Script=Arabic}/u.test(text);

export const DIFFERENCES = [
  {
    reason: 'With text selected, the caret moves on from its end, as in a textarea',
    actions: /^(caret-(up|down|\w+-word)|page-)/,
    applies: ({ before, theirs }) => hasSelection(before) && extentOf(before).includes(theirs.head),
  },
  {
    reason:
      'A move by word stops on both sides of a line break, as a deletion does in both editors',
    actions: /^(caret|selection)-\w+-word/,
    applies: ({ before, ours, theirs }) =>
      between(before.text, before.head, theirs.head).includes('\n') &&
      /\n/.test(before.text.slice(Math.max(0, ours.head - 1), ours.head + 1)),
  },
  {
    reason: 'A move by word goes through right-to-left text in the order in which it is stored',
    actions: /^(caret|selection)-\w+-word/,
    applies: ({ before, theirs }) => hasArabic(caretLine(before) + caretLine(theirs)),
  },
  {
    reason: 'Backspace takes a whole emoji, as the browsers do, and leaves no part of one',
    actions: /^delete-previous$/,
    applies: ({ before, ours }) => /^(👍🏽|👩‍👧)$/u.test(between(before.text, before.head, ours.head)),
  },
  {
    reason: 'Empty lines are not indented, which would leave trailing spaces',
    actions: /^(indent|insert-tab)$/,
    applies: ({ before }) => selectedLines(before).includes(''),
  },
  {
    reason: 'Whole lines that are selected stay wholly selected, with their new indent',
    actions: /^(indent|insert-tab)$/,
    applies: ({ before, ours, theirs }) =>
      ours.text === theirs.text &&
      hasSelection(before) &&
      extentOf(before)[0] === startOfLine(before.text, extentOf(before)[0]),
  },
  {
    reason: 'Tab replaces a selection within one line, as any other character does',
    actions: /^insert-tab$/,
    applies: ({ before }) =>
      hasSelection(before) && !between(before.text, before.anchor, before.head).includes('\n'),
  },
  {
    reason: 'The tabs of an indent are kept, not respelled as spaces',
    actions: /^(unindent|insert-break)$/,
    applies: ({ before }) => selectedLines(before).some((line) => indentOf(line).includes('\t')),
  },
  {
    reason:
      'Unindenting removes the start of an indent, so a caret in it keeps its distance to the text',
    actions: /^unindent$/,
    applies: ({ before, ours, theirs }) =>
      ours.text === theirs.text &&
      extentOf(before).some((end) =>
        isBlank(between(before.text, startOfLine(before.text, end), end)),
      ),
  },
  {
    reason: 'Enter in an indent leaves no spaces behind on any line, not only on the first',
    actions: /^insert-break$/,
    applies: ({ ours, theirs }) => {
      const trimmed = ({ text }) => text.replace(/^ +$/gm, '');
      return (
        trimmed(ours) === trimmed(theirs) &&
        ours.text.length - ours.head === theirs.text.length - theirs.head
      );
    },
  },
  {
    reason: 'Enter in the indent of the first line keeps that indent, as on any other line',
    actions: /^insert-break$/,
    applies: ({ before }) =>
      /^[ \t]/.test(before.text) && /^[ \t]*$/.test(before.text.slice(0, extentOf(before)[0])),
  },
  {
    reason: 'Enter over several lines drops the spaces after the caret too',
    actions: /^insert-break$/,
    applies: ({ before }) =>
      between(before.text, before.anchor, before.head).includes('\n') &&
      /^[ \t]/.test(before.text.slice(extentOf(before)[1])),
  },
  {
    reason: 'Enter parts a pair of brackets only in a language that indents after them',
    actions: /^insert-break$/,
    applies: ({ before: { text, head } }) => /^(\(\)|\{\})$/.test(text.slice(head - 1, head + 1)),
  },
  {
    reason:
      'After deleting selected lines the caret is on the next one, whichever way they were selected',
    actions: /^delete-line$/,
    applies: ({ before, ours, theirs }) =>
      ours.text === theirs.text && between(before.text, before.anchor, before.head).includes('\n'),
  },
  {
    reason: 'After deleting a line the caret keeps its column in characters, which needs no layout',
    actions: /^delete-line$/,
    applies: ({ before, ours, theirs }) =>
      ours.text === theirs.text && /[^ -~]/.test(caretLine(before) + caretLine(ours)),
  },
  {
    reason: 'A block comment leaves out blank lines at its ends, as line comments do',
    actions: /^toggle-comment \/\*/,
    applies: ({ before }) => {
      const lines = selectedLines(before);
      return lines.length > 1 && (isBlank(lines[0]) || isBlank(lines.at(-1)));
    },
  },
  {
    reason:
      'A caret at the start of the text goes inside a block comment, as it does in a line comment',
    actions: /^toggle-comment \/\*/,
    applies: ({ before, ours, theirs }) =>
      ours.text === theirs.text &&
      !hasSelection(before) &&
      ours.head === theirs.head + '/* '.length,
  },
  {
    reason: 'The jump to a bracket always ends after it, and leaves selected text unselected',
    actions: /^go-to-matching-brace$/,
    applies: ({ before, ours, theirs }) =>
      ours.head === theirs.head + 1 && /[(){}]/.test(before.text[theirs.head]),
  },
];
