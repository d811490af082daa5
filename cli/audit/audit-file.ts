/** Reads, checks and fixes one file. Whatever goes wrong is in its report. */
import { ESLINT } from '../../core/audit/analyzers/eslint/language.js';
import { placer, type AuditResult, type AuditRun } from '../../core/audit/auditor.js';
import { crashesIn, fixed, type Checked } from './fix.js';
import type { FileReport } from './report.js';
import { causeOf, readSource, replaceSource, type Source } from './source-file.js';

export interface FileOptions {
  readonly fix: boolean;
  /** An `eslint-disable` comment that seems unused may be there for a rule that cannot run here. */
  readonly keepsDirectives: boolean;
}

const WAY_OUT = "Correct that in the profile, or add the file to the profile's ignores.";

function reportOf(file: string, { text, result }: Checked, ...failures: string[]): FileReport {
  const place = placer({ name: file, text });
  return {
    file,
    violations: result.violations,
    measurements: result.measurements,
    failures: [
      ...crashesIn(result).map(
        ({ analyzer, error }) => `Not checked by ${analyzer}: ${error.message} ${WAY_OUT}`,
      ),
      ...failures,
    ],
    unmet: result.failures.flatMap(({ rules, error }) => (rules ? error.message : [])),
    fixed: false,
    text,
    regionOf(range) {
      const [start, end] = [place(range), place({ from: range.to, to: range.to })];
      return {
        line: start.line + 1,
        column: start.column + 1,
        endLine: end.line + 1,
        endColumn: end.column + 1,
      };
    },
  };
}

export function unreadable(file: string, cause: string): FileReport {
  const result = { violations: [], measurements: [], failures: [] };
  return reportOf(file, { text: '', result }, `Not read: ${cause}`);
}

function withoutDirectiveFixes(result: AuditResult): AuditResult {
  const violations = result.violations.map((each) =>
    each.rule === ESLINT ? { ...each, fix: undefined } : each,
  );
  return { ...result, violations };
}

export async function auditFile(
  run: AuditRun,
  name: string,
  options: FileOptions,
): Promise<FileReport> {
  let source: Source;
  try {
    source = readSource(name);
  } catch (error) {
    return unreadable(name, causeOf(error));
  }
  const check = async (text: string): Promise<AuditResult> => {
    const result = await run.check({ name, text });
    return options.keepsDirectives ? withoutDirectiveFixes(result) : result;
  };
  const before = { text: source.text, result: await check(source.text) };
  if (!options.fix || crashesIn(before.result).length > 0) return reportOf(name, before);
  try {
    const after = await fixed(before, check);
    if (after.text === before.text) return reportOf(name, before);
    replaceSource(source, after.text);
    return { ...reportOf(name, after), fixed: true };
  } catch (error) {
    return reportOf(name, before, `Not fixed: ${causeOf(error)}`);
  }
}
