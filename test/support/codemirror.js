/** Runs a pane and CodeMirror from the same state: a `text`, and `ranges` with the main one last. */
import { EditorSelection } from '@codemirror/state';
import { expect } from 'chai';
import { mainLast, selectionOf } from '../../core/text/selection.ts';
import { DIFFERENCES } from './codemirror-differences.js';
import { markedOf } from './selections.js';

export const SEED = 20261221;

export function theirSelection(ranges) {
  const { ranges: joined, main } = selectionOf(ranges);
  const theirs = joined.map(({ anchor, head }) => EditorSelection.range(anchor, head));
  return EditorSelection.create(theirs, joined.indexOf(main));
}

export const ourState = (editor) => ({ text: editor.value, ranges: editor.selections });

export function theirState({ doc, selection: { ranges, main } }) {
  const mainLast = [...ranges.filter((range) => range !== main), main];
  return { text: doc.toString(), ranges: mainLast.map(({ anchor, head }) => ({ anchor, head })) };
}

const marked = ({ text, ranges }) =>
  markedOf({ document: { value: text }, selection: selectionOf(ranges) });

/** Leaves out the lines at both ends that all have in common. */
function shown(...states) {
  const texts = states.map((state) => marked(state).split('\n'));
  const isShared = (at) =>
    texts.every((lines) => lines.length > 3 && lines.at(at) === texts[0].at(at));
  while (isShared(0) && isShared(1)) for (const lines of texts) lines.shift();
  while (isShared(-1)) for (const lines of texts) lines.pop();
  return texts.map((lines) => JSON.stringify(lines.join('\n')));
}

const withMain = (state) => ({ ...state, ...state.ranges.at(-1) });

/**
 * Expects `run` to give the same `ours` and `theirs` for each of `starts`, unless a difference for
 * `name` says why not. One that holds for a range alone also excuses it among others.
 */
export async function expectAgreement(name, starts, run, share = 1 / 3) {
  const differences = DIFFERENCES.filter(({ actions }) => actions.test(name));
  const judge = async (start) => {
    const { before = start, ours, theirs } = await run(start);
    if (marked(ours) === marked(theirs)) return { agrees: true };
    const facts = { before: withMain(before), ours: withMain(ours), theirs: withMain(theirs) };
    const isExcused = differences.some(
      ({ applies, several = false }) => several === start.ranges.length > 1 && applies(facts),
    );
    const [from, one, other] = shown(before, ours, theirs);
    return { isExcused, report: `${from}: ours ${one}, theirs ${other}` };
  };
  const unexplained = [];
  let agreed = 0;
  for (const start of starts) {
    const ranges = mainLast(selectionOf(start.ranges));
    const whole = await judge({ ...start, ranges });
    let { isExcused } = whole;
    if (whole.agrees) agreed++;
    for (const range of whole.agrees || ranges.length === 1 ? [] : ranges)
      isExcused ||= (await judge({ ...start, ranges: [range] })).isExcused;
    if (!whole.agrees && !isExcused) unexplained.push(whole.report);
  }
  const shortest = unexplained.toSorted((a, b) => a.length - b.length).slice(0, 7);
  expect(unexplained.length, `${shortest.join('\n')}\n`).to.equal(0);
  // The differences must not excuse a command that is simply another one.
  expect(agreed).to.be.above(starts.length * share);
}
