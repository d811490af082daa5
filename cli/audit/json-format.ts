import type { Profile } from '../../core/audit/profile.js';
import { jsonItems, type FileReport, type Format } from './report.js';

function entryOf({
  file,
  violations,
  measurements,
  failures,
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
    failures,
    fixed,
  };
}

export function jsonFormat({ name, type }: Profile): Format {
  const item = jsonItems();
  return {
    start: () => `{"version":1,"profile":${JSON.stringify({ name, type })},"files":[`,
    file: (report) => item(entryOf(report)),
    end: (summary, warnings) =>
      `\n],"warnings":${JSON.stringify(warnings)},"summary":${JSON.stringify(summary)}}\n`,
  };
}
