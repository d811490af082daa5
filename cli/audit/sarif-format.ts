/** SARIF 2.1.0. The results come first, so that the rules which they name can follow them. */
import { resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Fix, Severity } from '../../core/audit/analyzer.js';
import type { Profile } from '../../core/audit/profile.js';
import type { TextRange } from '../../core/text/changes.js';
import { lineEndOf, withLineEnd } from './fix.js';
import { packageInfo } from './package-info.js';
import { describeExcess, jsonItems, type FileReport, type Format, type Summary } from './report.js';
import { isOutside } from './walk.js';

const SCHEMA =
  'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const ROOT = '%SRCROOT%';
/** Failures are written at the end, and must wait in memory until then. */
const MAX_FAILURES = 1000;

const LEVELS: Record<Severity, string> = {
  error: 'error',
  warning: 'warning',
  incomplete: 'warning',
  advisory: 'note',
  assist: 'note',
};

/** Single braces would mark a placeholder. */
const messageOf = (text: string): object => ({ text: text.replace(/[{}]/g, '$&$&') });

function artifactOf(file: string): object {
  if (isOutside(file)) return { uri: pathToFileURL(file).href };
  return { uri: file.split('/').map(encodeURIComponent).join('/'), uriBaseId: ROOT };
}

function regionIn({ regionOf }: FileReport, range: TextRange): object {
  const { line, column, endLine, endColumn } = regionOf(range);
  return { startLine: line, startColumn: column, endLine, endColumn };
}

type SarifReport = FileReport & { readonly lineEnd: string | undefined };

function fixIn(report: SarifReport, rule: string, { label, changes }: Fix): object {
  const replacements = changes.map((change) => ({
    deletedRegion: regionIn(report, change),
    insertedContent: { text: withLineEnd(change.text, report.lineEnd, [rule]) },
  }));
  return {
    description: label ? messageOf(label) : undefined,
    artifactChanges: [{ artifactLocation: artifactOf(report.file), replacements }],
  };
}

/** The schema allows no empty fix, and none twice. */
function fixesIn(
  report: SarifReport,
  rule: string,
  fixes: readonly (Fix | undefined)[],
): object[] | undefined {
  const all = fixes.flatMap((fix) => (fix?.changes.length ? [fixIn(report, rule, fix)] : []));
  if (all.length === 0) return undefined;
  return [...new Map(all.map((fix) => [JSON.stringify(fix), fix])).values()];
}

export class SarifFormat implements Format {
  readonly #profile: Profile;
  readonly #item = jsonItems();
  /** The index of each rule or metric that was reported. */
  readonly #rules = new Map<string, number>();
  readonly #failures: object[] = [];
  #failuresLeftOut = 0;

  constructor(profile: Profile) {
    this.#profile = profile;
  }

  start(): string {
    return `{"version":"2.1.0","$schema":"${SCHEMA}","runs":[{"results":[`;
  }

  file(report: FileReport): string {
    const artifactLocation = artifactOf(report.file);
    for (const failure of report.failures) this.#addFailure(failure, artifactLocation);
    const resultOf = (ruleId: string, level: string, text: string, range: TextRange): object => ({
      ruleId,
      ruleIndex: this.#indexOf(ruleId),
      level,
      message: messageOf(text),
      locations: [{ physicalLocation: { artifactLocation, region: regionIn(report, range) } }],
    });
    const withEnd = { ...report, lineEnd: lineEndOf(report.text) };
    const violations = report.violations.map(
      ({ rule, severity, message, range, fix, suggestions = [] }) => ({
        ...resultOf(rule, LEVELS[severity], message, range),
        fixes: fixesIn(withEnd, rule, [fix, ...suggestions]),
      }),
    );
    const excesses = report.measurements
      .filter(({ exceeds }) => exceeds)
      .map((measurement) => {
        const { metric, range, value, threshold } = measurement;
        const text = describeExcess(measurement, this.#profile.entryOf(metric).label);
        return { ...resultOf(metric, 'error', text, range), properties: { value, threshold } };
      });
    return [...violations, ...excesses].map(this.#item).join('');
  }

  end(summary: Summary, warnings: readonly string[], errors: readonly string[]): string {
    const { version } = packageInfo();
    const rules = Array.from(this.#rules.keys(), (id) => this.#describe(id));
    const more = { level: 'error', message: messageOf(`${this.#failuresLeftOut} more failures.`) };
    const invocation = {
      executionSuccessful: summary.failedFiles + summary.profileErrors === 0,
      toolConfigurationNotifications: [
        ...errors.map((text) => ({ level: 'error', message: messageOf(text) })),
        ...warnings.map((text) => ({ level: 'warning', message: messageOf(text) })),
      ],
      toolExecutionNotifications: this.#failures.concat(this.#failuresLeftOut > 0 ? more : []),
    };
    const rest = {
      tool: { driver: { name: 'Panelwork', semanticVersion: version, rules } },
      invocations: [invocation],
      originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(resolve() + sep).href } },
      columnKind: 'utf16CodeUnits',
      newlineSequences: ['\r\n', '\n', '\r'],
    };
    return `\n],${JSON.stringify(rest).slice(1)}]}\n`;
  }

  #addFailure(failure: string, artifactLocation: object): void {
    const locations = [{ physicalLocation: { artifactLocation } }];
    if (this.#failures.length >= MAX_FAILURES) this.#failuresLeftOut++;
    else this.#failures.push({ level: 'error', message: messageOf(failure), locations });
  }

  #indexOf(id: string): number {
    const index = this.#rules.get(id) ?? this.#rules.size;
    this.#rules.set(id, index);
    return index;
  }

  #describe(id: string): object {
    const { kind, label, definition } = this.#profile.entryOf(id);
    // What an analyzer reports under its own id is about the file's syntax or its comments.
    if (kind === 'category')
      return {
        id,
        shortDescription: messageOf(`${label} found a fault in the syntax or in a directive.`),
      };
    const { explanation, url, category } = definition;
    const severity = this.#profile.getBean(id)?.severity ?? 'error';
    return {
      id,
      shortDescription: messageOf(kind === 'metric' ? label : (explanation ?? label)),
      fullDescription: explanation ? messageOf(explanation) : undefined,
      helpUri: url,
      defaultConfiguration: { level: LEVELS[severity] },
      properties: category ? { tags: [this.#profile.entryOf(category).label] } : undefined,
    };
  }
}
