// Finds what a test runner said of its failures, to repeat it where a log that is cut short still has it.
import { stripVTControlCharacters } from 'node:util';

const MAX_LINES = 25;

/** Web Test Runner reports under the name of each file, and Node in one list at its end. */
const REPORT = /^(?:test\/\S+\.test\.js:\n(?:(?: .*)?\n)*|test at .*\n(?:(?:[ ✖].*)?\n)*)/gm;
const FAILED = /❌|𐄂|✖/;

/** The start of each report of a failure in `output`, or its last lines if the runner ended without one. */
export function failuresIn(output) {
  const text = `${stripVTControlCharacters(output)}\n`;
  const linesOf = (part) => part.split('\n').filter((line) => line.trim());
  const reports = (text.match(REPORT) ?? []).filter((report) => FAILED.test(report));
  if (reports.length === 0) return [linesOf(text).slice(-MAX_LINES).join('\n')];
  return reports.map((report) => {
    const [heading, ...lines] = linesOf(report);
    const start = lines.findIndex((line) => FAILED.test(line));
    return [heading, ...lines.slice(start, start + MAX_LINES)].join('\n');
  });
}
