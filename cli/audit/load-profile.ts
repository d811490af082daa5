/** Reads the profile, and finds out what of it cannot run here. */
import { parse } from 'node:path';
import type { ProfileType } from '../../core/audit/analyzer.js';
import '../../core/audit/analyzers/eslint/typescript.js';
import { readData } from '../../core/audit/formats/read-data.js';
import { Profile } from '../../core/audit/profile.js';
import { within } from '../../core/extensions/bundle.js';
import { readInput } from '../command.js';
import { packageInfo } from './package-info.js';

const LINTER = 'eslint-linter-browserify';

interface LoadedProfile {
  readonly profile: Profile;
  readonly warnings: readonly string[];
  /** What the file asks for and the profile lacks, where that may hide an error. */
  readonly errors: readonly string[];
}

function checkLinter(): void {
  try {
    import.meta.resolve(LINTER);
  } catch {
    const install = `npm install --save-dev ${LINTER}@${packageInfo().peerDependencies[LINTER]}`;
    throw new Error(`An audit profile needs the package ${LINTER}. Run: ${install}`);
  }
}

export function loadProfile(path: string, type: ProfileType): LoadedProfile {
  const bytes = readInput(path);
  const { data, warnings, gaps = [] } = within(path, () => readData(bytes, type, parse(path).name));
  if (data.type === 'audit') checkLinter();
  return {
    profile: Profile.fromData(data),
    warnings: warnings.filter((warning) => !gaps.includes(warning)),
    errors: gaps.map((gap) => `${gap} The audit cannot pass until this is put right.`),
  };
}

/** Names all that is turned on, for any file, and will not run. One sentence for each reason. */
export function idleRuleWarnings(profile: Profile): string[] {
  const { settings, overrides } = profile.resolved;
  const all = [...settings, ...overrides.flatMap((override) => Object.entries(override.settings))];
  const idsByReason = new Map<string, string[]>();
  for (const id of new Set(all.flatMap(([id, { enabled }]) => (enabled ? id : [])))) {
    const { kind, definition } = profile.entryOf(id);
    const reason = kind === 'unknown' ? 'No analyzer here has them.' : definition.unavailable;
    if (reason) idsByReason.set(reason, [...(idsByReason.get(reason) ?? []), id]);
  }
  return Array.from(
    idsByReason,
    ([reason, ids]) => `These are turned on, and are not checked: ${ids.join(', ')}. ${reason}`,
  );
}
