/**
 * Where our commands differ from CodeMirror's on purpose. A difference excuses a case of one of its
 * `actions` if `applies` holds for the state `before` and the two outcomes, `ours` and `theirs`.
 * Each of those has a `text`, its `ranges`, and the `anchor` and `head` of the main one. A difference
 * with `several` is for cases of more than one range, and the others for those of one.
 */
import { columnsOf } from '../../core/text/boundaries.ts';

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
const beforeCaret = ({ text, head }) => text.slice(startOfLine(text, head), head);
const columnOf = (state) => columnsOf(beforeCaret(state), 4);
const afterCaret = ({ text, head }) => text.slice(head);

/** Where `before` has the `key` that was pressed, it has the syntax styles beside its carets too. */
const isInProse = ({ head, styleAt }) => /string|comment/.test(styleAt.get(head - 1));
const isLiteral = ({ before, ours }) => ours.text.length === before.text.length + 1;
const eachRange = ({ text, ranges }) => ranges.map((range) => ({ text, ...range }));
const lineOf = (text, offset) => text.slice(0, offset).split('\n').length;
const covered = ({ text, ranges }) =>
  Array.from({ length: text.length }, (_, at) =>
    ranges.map(extentOf).some(([from, to]) => from <= at && at < to),
  ).join();

function sharesLine({ text, ranges }) {
  const spans = ranges.map((range) => extentOf(range).map((end) => lineOf(text, end)));
  return spans.some((one) =>
    spans.some((other) => one !== other && one[0] <= other[0] && other[0] <= one[1]),
  );
}

export const DIFFERENCES = [
  {
    reason: 'With text selected, the caret moves on from its end, as in a textarea',
    actions: /^(caret-(up|down|\w+-word)|page-)/,
    applies: ({ before, theirs }) => hasSelection(before) && extentOf(before).includes(theirs.head),
  },
  {
    reason: 'From the very middle of a tab, the engine’s rounding decides which side is the nearer',
    actions: /^(caret|selection)-(up|down)$/,
    applies: ({ before, ours, theirs }) => {
      const sides = columnOf(ours) + columnOf(theirs);
      return (
        between(before.text, ours.head, theirs.head) === '\t' && sides === 2 * columnOf(before)
      );
    },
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
    reason: 'The arrows go through right-to-left text as it is shown, and these commands as stored',
    actions: /^(caret|selection)-(forward|backward)$/,
    applies: ({ before, ours }) => hasArabic(caretLine(before) + caretLine(ours)),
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
  {
    reason: 'In a switch, Enter leads to the depth of the first label, which is what comes next',
    actions: /^Enter/,
    applies: ({ before }) => /switch \(\w+\) \{$/.test(beforeCaret(before)),
  },
  {
    reason: 'An if without braces takes one statement, so the line after that is not indented',
    actions: /^Enter/,
    applies: ({ before }) => /;$/.test(beforeCaret(before)) && /^\s+else/.test(afterCaret(before)),
  },
  {
    reason: 'Enter in a string keeps the indent of the line, since more would change the string',
    actions: /^Enter/,
    applies: ({ before }) => isInProse(before) && before.styleAt.get(before.head) === 'string',
  },
  {
    reason: 'A brace that starts a line is under its arrow function, as under any other head',
    actions: /^Enter/,
    applies: ({ before }) => /=>$/.test(beforeCaret(before)) && /^ \{/.test(afterCaret(before)),
  },
  {
    reason:
      'After an opening bracket the next line is one step deeper, whatever the bracket is for',
    actions: /^Enter/,
    applies: ({ before, ours }) =>
      /[([{]$/.test(beforeCaret(before)) &&
      beforeCaret(ours) === `${indentOf(beforeCaret(before))}    `,
  },
  {
    reason: 'In HTML a closing tag dedents at its slash, as it does in XML and JSX',
    actions: /^closing html/,
    applies: ({ before, ours, theirs }) =>
      before.key === '/' && beforeCaret(ours).length < beforeCaret(theirs).length,
  },
  {
    reason:
      'Nothing closes inside a string or a comment, where a bracket or a quote is often alone',
    actions: /^brackets/,
    applies: (facts) => isInProse(facts.before) && isLiteral(facts),
  },
  {
    reason: 'Parentheses pair up in every language, also in JSON, which has no use for them',
    actions: /^brackets json/,
    applies: ({ before }) => before.key === '(',
  },
  {
    reason: 'A backtick is a quote only in a script, not in the markup around or inside it',
    actions: /^brackets (tsx|html)/,
    applies: ({ before, ours, theirs }) =>
      before.key === '`' && ours.text.length < theirs.text.length,
  },
  {
    reason: 'A quote straight after a like one is not doubled, which would leave an odd number',
    actions: /^brackets/,
    applies: ({ before, ours }) =>
      /(['"`])\1$/.test(beforeCaret(ours)) && isLiteral({ before, ours }),
  },
  {
    reason: 'Backspace takes a pair only if that starts in code, and not the end of a string',
    actions: /^brackets/,
    applies: ({ before, ours }) =>
      before.key === 'Backspace' &&
      isInProse(before) &&
      ours.text.length === before.text.length - 1,
  },
  {
    reason: 'In a tag, only the value of an attribute is a string, and a stray quote starts none',
    actions: /^brackets (tsx|xml|html)/,
    applies: ({ before }) => /<[^<>]*[^=<>]['"`][^<>'"`]*$/.test(before.text.slice(0, before.head)),
  },
  {
    reason: 'A closing quote is typed over at every caret, not only at those on the main line',
    actions: /^brackets/,
    several: true,
    applies: ({ before, ours }) => /^['"`]$/.test(before.key) && ours.text === before.text,
  },
  {
    reason: 'Characters are swapped within their line: at its end, the last two, as on macOS',
    actions: /^transpose$/,
    applies: ({ before }) => beforeCaret(before) === '' || /^(\n|$)/.test(afterCaret(before)),
  },
  {
    reason: 'Whole lines that are selected are copied with their selection, which does not grow',
    actions: /^copy-line-up$/,
    applies: ({ before, ours, theirs }) =>
      ours.text === theirs.text && before.text[extentOf(before)[1] - 1] === '\n',
  },
  {
    reason:
      'Every range is extended to the start or the end, where CodeMirror keeps only the main one',
    actions: /^selection-(begin|end)$/,
    several: true,
    applies: ({ before, ours }) => {
      const anchors = before.ranges.map(({ anchor }) => anchor);
      return [Math.min(...anchors), Math.max(...anchors)].includes(ours.anchor);
    },
  },
  {
    reason:
      'Ranges that meet stay apart, and those that overlap point the way that they were moving',
    actions: /^(select-line|selection-)/,
    several: true,
    applies: ({ ours, theirs }) => covered(ours) === covered(theirs),
  },
  {
    reason: 'Unselecting leaves every caret. It is Escape that goes back to one',
    actions: /^unselect$/,
    several: true,
    applies: ({ ours, theirs }) => ours.head === theirs.head && !ours.ranges.some(hasSelection),
  },
  {
    reason: 'An empty line is not indented where another range makes Tab indent lines',
    actions: /^insert-tab$/,
    several: true,
    applies: ({ before }) => eachRange(before).some((range) => selectedLines(range).includes('')),
  },
  {
    reason: 'Ranges that share a line are commented as one, in one column',
    actions: /^toggle-comment/,
    several: true,
    applies: ({ before }) => sharesLine(before),
  },
  {
    reason: 'Selected text is wrapped, never replaced, even where a caret beside it makes no pair',
    actions: /^brackets/,
    several: true,
    applies: ({ before, ours, theirs }) =>
      before.ranges.some(hasSelection) &&
      ours.ranges.some(hasSelection) &&
      !theirs.ranges.some(hasSelection),
  },
  {
    reason: 'Lines that hold a block comment get no other, since the first end would close both',
    actions: /^toggle-comment \/\*/,
    applies: ({ before, ours }) => ours.text === before.text && /\/\*|\*\//.test(before.text),
  },
  {
    reason: 'One range that would nest a block comment keeps all from being commented',
    actions: /^toggle-comment \/\*/,
    several: true,
    applies: ({ before, ours }) => ours.text === before.text && /\/\*|\*\//.test(before.text),
  },
];
