import type { Setting, Severity } from '../../core/audit/analyzer.js';
import type { Profile } from '../../core/audit/profile.js';
import { auditMessages as words } from './audit-messages.js';

export function severityLabel(severity: Severity): string {
  return {
    error: words.severityError,
    warning: words.severityWarning,
    incomplete: words.severityIncomplete,
    advisory: words.severityAdvisory,
    assist: words.severityAssist,
  }[severity];
}

/** Whether Revert would do anything. */
export const isRevertible = ({ modified, original }: Profile): boolean =>
  modified || original !== undefined;

export function profileLabel(profile: Profile): string {
  return isRevertible(profile) ? words.modifiedProfile(profile.name) : profile.name;
}

/** A value of a setting, to read. */
export function valueLabel(value: unknown): string {
  if (typeof value === 'boolean') return value ? words.yes : words.no;
  return typeof value === 'string' ? value : value == null ? '–' : JSON.stringify(value);
}

export function settingLabel(key: keyof Setting): string {
  return {
    enabled: words.ruleEnabled,
    severity: words.ruleSeverity,
    threshold: words.ruleThreshold,
    options: words.ruleOptions,
    properties: words.ruleProperties,
  }[key];
}

export function settingValueLabel(key: keyof Setting, value: unknown): string {
  return key === 'severity' && value ? severityLabel(value as Severity) : valueLabel(value);
}
