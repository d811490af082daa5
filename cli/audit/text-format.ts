import type { Profile } from '../../core/audit/profile.js';
import { describeExcess, type FileReport, type Format, type Summary } from './report.js';
import { printable } from './terminal.js';

const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? '' : 's'}`;

function linesOf(
  { file, violations, measurements, regionOf }: FileReport,
  profile: Profile,
): string {
  const excesses = measurements
    .filter(({ exceeds }) => exceeds)
    .map((measurement) => ({
      range: measurement.range,
      severity: 'error',
      message: describeExcess(measurement, profile.entryOf(measurement.metric).label),
      rule: measurement.metric,
    }));
  return [...violations, ...excesses]
    .map(({ range, severity, message, rule }) => {
      const { line, column } = regionOf(range);
      return `${printable(`${file}:${line}:${column}: ${severity}: ${message} [${rule}]`)}\n`;
    })
    .join('');
}

function summaryOf(summary: Summary, { type }: Profile): string {
  const { files, errors, warnings, fixable, exceeded, fixedFiles, failedFiles } = summary;
  const found =
    type === 'metrics'
      ? `${count(exceeded, 'threshold')} exceeded`
      : `${count(errors, 'error')} and ${count(warnings, 'warning')}`;
  const sentences = [`${found} in ${count(files, 'file')}.`];
  if (type === 'metrics' && errors > 0)
    sentences.push(`${count(errors, 'file')} could not be parsed.`);
  if (fixedFiles > 0) sentences.push(`Fixed ${count(fixedFiles, 'file')}.`);
  if (fixable > 0) sentences.push(`--fix has a fix for ${fixable}.`);
  if (failedFiles > 0) sentences.push(`${count(failedFiles, 'file')} failed.`);
  if (summary.profileErrors > 0) sentences.push('Not passed: some checks could not be made.');
  return `${errors + warnings + exceeded > 0 ? '\n' : ''}${sentences.join(' ')}\n`;
}

/** A finding on each line, in the form of compilers, which terminals and editors turn into links. */
export const textFormat = (profile: Profile): Format => ({
  start: () => '',
  file: (report) => linesOf(report, profile),
  end: (summary) => summaryOf(summary, profile),
});
