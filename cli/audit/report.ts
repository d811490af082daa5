/** What the formats are given, and what they share. */
import type { Measurement, Violation } from '../../core/audit/auditor.js';
import type { TextRange } from '../../core/text/changes.js';

/** All count from 1. Columns are in UTF-16 units, and the end is the first one after the range. */
export interface Region {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface FileReport {
  readonly file: string;
  /** After `--fix`, those that are left. */
  readonly violations: readonly Violation[];
  readonly measurements: readonly Measurement[];
  /** Why it could not be read, checked or fixed. */
  readonly failures: readonly string[];
  /** Why error rules or metrics could not be checked. Many files have the same. */
  readonly unmet: readonly string[];
  readonly fixed: boolean;
  /** What the ranges refer to. */
  readonly text: string;
  readonly regionOf: (range: TextRange) => Region;
}

export class Summary {
  files = 0;
  errors = 0;
  /** The violations of every severity but `error`. */
  warnings = 0;
  fixable = 0;
  exceeded = 0;
  fixedFiles = 0;
  failedFiles = 0;
  /** The number of causes for which checks that the profile demands were not made. */
  profileErrors = 0;

  add({ violations, measurements, failures, unmet, fixed }: FileReport): void {
    const errors = violations.filter(({ severity }) => severity === 'error').length;
    this.files++;
    this.errors += errors;
    this.warnings += violations.length - errors;
    this.fixable += violations.filter(({ fix }) => fix).length;
    this.exceeded += measurements.filter(({ exceeds }) => exceeds).length;
    if (fixed) this.fixedFiles++;
    if (failures.length + unmet.length > 0) this.failedFiles++;
  }

  get hasPassed(): boolean {
    return this.errors + this.exceeded + this.failedFiles + this.profileErrors === 0;
  }
}

/** Each method gives the next piece of the report, so that no format holds all findings. */
export interface Format {
  start(): string;
  file(report: FileReport): string;
  /** The warnings and errors are about the run, not about the code. */
  end(summary: Summary, warnings: readonly string[], errors: readonly string[]): string;
}

/** Gives the items of a JSON array, one on each line, with the commas between them. */
export function jsonItems(): (item: unknown) => string {
  let count = 0;
  return (item) => `${count++ > 0 ? ',' : ''}\n${JSON.stringify(item)}`;
}

export const describeExcess = ({ name, value, threshold }: Measurement, label: string): string =>
  `${label} of ${name ?? 'the file'} is ${value}, above the threshold of ${threshold}.`;
