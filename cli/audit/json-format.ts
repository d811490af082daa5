import type { Profile } from '../../core/audit/profile.js';
import { jsonItems, type FileReport, type Format } from './report.js';

function entryOf({
  file,
  violations,
  measurements,
  failures,
  unmet,
  fixed,
  regionOf,
}: FileReport): object {
  return {
    file,
    violations: violations.map(({ rule, severity, message, range, fix, suggestions }) => ({
      rule,
      severity,
      message,
      ...regionOf(range),
      fix,
      suggestions,
    })),
    measurements: measurements.map(({ metric, name, value, threshold, exceeds, range }) => ({
      metric,
      name,
      value,
      threshold,
      exceeds,
      ...regionOf(range),
    })),
    failures: [...failures, ...unmet],
    fixed,
  };
}

export function jsonFormat({ name, type }: Profile): Format {
  const item = jsonItems();
  return {
    start: () => `{"version":1,"profile":${JSON.stringify({ name, type })},"files":[`,
    file: (report) => item(entryOf(report)),
    end: (summary, warnings, errors) =>
      `\n],"warnings":${JSON.stringify(warnings)},"errors":${JSON.stringify(errors)},"summary":${JSON.stringify(summary)},"passed":${summary.hasPassed}}\n`,
  };
}
