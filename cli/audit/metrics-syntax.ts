/**
 * The grammars of the code metrics stumble over some valid JavaScript and TypeScript, in about one file
 * of twenty. Where ESLint's parser reads such a file, the stumble is a warning and not a syntax error.
 */
import type { SourceFile } from '../../core/audit/analyzer.js';
import { eslintAnalyzer } from '../../core/audit/analyzers/eslint/index.js';
import { metricsAnalyzer } from '../../core/audit/analyzers/metrics/metrics-analyzer.js';
import { Auditor, type AuditResult, type Violation } from '../../core/audit/auditor.js';
import { Profile } from '../../core/audit/profile.js';
import { syntaxErrorIn } from './fix.js';

const STUMBLE = 'The metrics do not know this syntax, so the values around it may be inexact.';

const isSyntaxFault = ({ rule }: Violation): boolean => rule === metricsAnalyzer.id;

async function isValid(file: SourceFile): Promise<boolean> {
  const profile = new Profile('audit', 'Syntax', { analyzers: [eslintAnalyzer] });
  profile.set(
    profile.beans().flatMap(({ id, kind }) => (kind === 'rule' ? id : [])),
    { enabled: false },
  );
  const run = await new Auditor(profile).start();
  try {
    if (!run.covers(file.name)) return false;
    const result = await run.check(file);
    return result.failures.length === 0 && !syntaxErrorIn(result);
  } finally {
    run.end();
  }
}

export async function withConfirmedSyntax(
  result: AuditResult,
  file: SourceFile,
): Promise<AuditResult> {
  if (!result.violations.some(isSyntaxFault) || !(await isValid(file))) return result;
  const violations = result.violations.map((each): Violation =>
    isSyntaxFault(each) ? { ...each, severity: 'warning', message: STUMBLE } : each,
  );
  return { ...result, violations };
}
