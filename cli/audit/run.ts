/** Takes the files one at a time, and writes each one's report before it reads the next. */
import type { ProfileType } from '../../core/audit/analyzer.js';
import { Auditor, type AuditRun } from '../../core/audit/auditor.js';
import type { Profile } from '../../core/audit/profile.js';
import { UsageError } from '../command.js';
import { auditFile, unreadable } from './audit-file.js';
import { FolderFilter, ignoreFileWarnings, skipDotfiles } from './eslintrc-files.js';
import { jsonFormat } from './json-format.js';
import { idleRuleWarnings, loadProfile } from './load-profile.js';
import { Summary, type Format } from './report.js';
import { SarifFormat } from './sarif-format.js';
import { ClosedPipe, Terminal } from './terminal.js';
import { textFormat } from './text-format.js';
import { isOutside, nameOf, walk, type Found, type Scope } from './walk.js';

const FORMATS = {
  text: textFormat,
  json: jsonFormat,
  sarif: (profile: Profile): Format => new SarifFormat(profile),
};

/** What a shell reports for a program that ended on a closed pipe. */
const CLOSED_PIPE = 141;

export interface AuditRequest {
  readonly paths: readonly string[];
  readonly profile: string;
  readonly format: keyof typeof FORMATS;
  readonly type: ProfileType;
  readonly fix: boolean;
}

const scopeOf = (run: AuditRun, filter: FolderFilter): Scope => ({
  takesInFolder: (name) => filter.takes(name),
  ignoresFolder: (name) => run.isIgnored(`${name}/`),
  reasonToSkip(name) {
    if (run.covers(name)) return undefined;
    return run.isIgnored(name)
      ? 'The profile ignores it.'
      : 'Nothing in the profile checks such a file.';
  },
});

function outsideWarnings(paths: readonly string[], { resolved }: Profile): string[] {
  const outside = paths.find((path) => isOutside(nameOf(path)));
  if (!outside || resolved.overrides.length + resolved.ignores.length === 0) return [];
  return [
    `${outside} is outside the current folder, so the profile's overrides and ignores may miss it. Run the command in the project's folder.`,
  ];
}

function countOf(files: Iterable<Found>): number {
  let count = 0;
  for (const { kind } of files) if (kind !== 'skipped') count++;
  return count;
}

/** Gives the exit code. */
export async function runAudit(request: AuditRequest): Promise<number> {
  const { paths, fix } = request;
  const terminal = new Terminal();
  const { profile, warnings: lost, errors: gaps } = loadProfile(request.profile, request.type);
  skipDotfiles(profile, paths);
  const run = await new Auditor(profile).start();
  const filter = new FolderFilter(profile);
  const scope = scopeOf(run, filter);
  const idle = idleRuleWarnings(profile);
  const warnings = [
    ...lost,
    ...ignoreFileWarnings(profile, request.profile),
    ...idle,
    ...outsideWarnings(paths, profile),
  ];
  const warn = (warning: string): void => terminal.tell(`Warning: ${request.profile}: ${warning}`);
  warnings.forEach(warn);
  const errors = new Set<string>();
  const fail = (error: string): void => {
    if (!errors.has(error)) terminal.tell(`Error: ${request.profile}: ${error}`);
    errors.add(error);
  };
  gaps.forEach(fail);
  const format = FORMATS[request.format](profile);
  const summary = new Summary();
  try {
    const total = terminal.showsProgress ? countOf(walk(paths, scope)) : 0;
    for (const found of walk(paths, scope)) {
      if (found.kind === 'skipped') {
        terminal.tell(`Warning: ${found.name}: Skipped: ${found.cause}`);
        continue;
      }
      // With no file at all, the command itself is at fault.
      if (found.kind === 'empty' && summary.files === 0) continue;
      if (summary.files === 0) await terminal.write(format.start());
      terminal.drawProgress(summary.files, total);
      const report =
        found.kind === 'file'
          ? await auditFile(run, found.name, { fix, keepsDirectives: idle.length > 0 })
          : unreadable(found.name, found.cause);
      summary.add(report);
      report.unmet.forEach(fail);
      for (const failure of report.failures) terminal.tell(`Error: ${report.file}: ${failure}`);
      await terminal.write(format.file(report));
    }
    filter.warnings.forEach(warn);
    if (summary.files === 0)
      throw new UsageError(
        'No file was checked: the profile covers none of those named. Name others, or look at its ignores.',
      );
    summary.profileErrors = errors.size;
    await terminal.write(format.end(summary, [...warnings, ...filter.warnings], [...errors]));
    return summary.hasPassed ? 0 : 1;
  } catch (error) {
    if (error instanceof ClosedPipe) return CLOSED_PIPE;
    throw error;
  } finally {
    terminal.clearProgress();
    run.end();
  }
}
