import type { TextRange } from '../text/changes.js';
import { abortable } from '../traversal/guard.js';
import type { Finding, Reading, Severity, SourceFile } from './analyzer.js';
import { AuditPlan, type FilePlan } from './audit-plan.js';
import type { Profile } from './profile.js';

interface Placed {
  readonly file: string;
  readonly range: TextRange;
  /** Where the range starts. Both count from 0. */
  readonly line: number;
  readonly column: number;
}

export interface Violation extends Omit<Finding, 'range'>, Placed {
  readonly severity: Severity;
}

export interface Measurement extends Omit<Reading, 'range'>, Placed {
  readonly threshold: number | undefined;
  /** Whether the value is above the threshold. */
  readonly exceeds: boolean;
}

interface Failure {
  /** The analyzer's id. It is empty if none is at fault, as for a rule that none knows. */
  readonly analyzer: string;
  readonly file: string;
  readonly error: Error;
  /** The error rules, or the metrics, that could not be checked. Without them, the whole analyzer failed. */
  readonly rules?: readonly string[];
}

export interface AuditResult {
  /** By file, then by place. */
  readonly violations: Violation[];
  readonly measurements: Measurement[];
  /** What was not checked. A file that has a failure has not passed. */
  readonly failures: Failure[];
}

export interface AuditOptions {
  /** Aborting it makes the run reject with its reason. */
  readonly signal?: AbortSignal;
  /** Called at the start and after each file. */
  readonly onProgress?: (progress: { done: number; total: number }) => void;
}

/** An audit that is given its files one by one, so that it need not hold them all. */
export interface AuditRun {
  /** Whether `ignores` leave out a file, or a folder if `name` ends with a slash. */
  isIgnored(name: string): boolean;
  /** Whether the profile asks for a file of this name to be checked. */
  covers(name: string): boolean;
  check(file: SourceFile): Promise<AuditResult>;
  /** Releases the analyzers. */
  end(): void;
}

/** The page gets a turn this often, so that it can draw the progress and take a click on Cancel. */
const SLICE_MS = 15;

/** Gives the line and column of ranges in a text. */
export function placer({ name, text }: SourceFile): (range: TextRange) => Placed {
  let starts: number[] | undefined;
  return (range) => {
    const { from, to } = range;
    if (!(
      Number.isInteger(from) &&
      Number.isInteger(to) &&
      from >= 0 &&
      from <= to &&
      to <= text.length
    ))
      throw new RangeError(`The range ${from} to ${to} is not within ${name}.`);
    starts ??= [
      text.startsWith('\uFEFF') ? 1 : 0,
      ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
    ];
    let [line, high] = [0, starts.length - 1];
    while (line < high) {
      const middle = (line + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= from) line = middle;
      else high = middle - 1;
    }
    return { file: name, range, line, column: Math.max(0, from - (starts[line] ?? 0)) };
  };
}

const byPlace = (a: Placed, b: Placed): number => a.range.from - b.range.from;

/** Runs a profile over files. */
export class Auditor {
  readonly profile: Profile;

  constructor(profile: Profile) {
    if (typeof profile?.beans !== 'function') throw new TypeError('An auditor needs a Profile.');
    this.profile = profile;
  }

  /** Uses the settings as they are at its start, and releases the analyzers at its end. */
  async run(files: Iterable<SourceFile>, options: AuditOptions = {}): Promise<AuditResult> {
    const { signal = new AbortController().signal, onProgress } = options;
    const list = [...files];
    if (list.some((file) => typeof file?.name !== 'string' || typeof file.text !== 'string'))
      throw new TypeError('Each file needs a name and a text, both strings.');
    const results: AuditResult[] = [];
    const run = await this.start(signal);
    try {
      let rested = performance.now();
      onProgress?.({ done: 0, total: list.length });
      for (const file of list) {
        if (performance.now() - rested > SLICE_MS) {
          await new Promise((resolve) => setTimeout(resolve));
          rested = performance.now();
        }
        signal.throwIfAborted();
        results.push(await run.check(file));
        onProgress?.({ done: results.length, total: list.length });
      }
    } finally {
      run.end();
    }
    return {
      violations: results.flatMap(({ violations }) => violations),
      measurements: results.flatMap(({ measurements }) => measurements),
      failures: results.flatMap(({ failures }) => failures),
    };
  }

  /** Whether the profile's `ignores` leave out a file, or a folder if `name` ends with a slash. */
  async isIgnored(name: string): Promise<boolean> {
    return (await this.#plan()).isIgnored(name);
  }

  /** @internal */
  async start(signal = new AbortController().signal): Promise<AuditRun> {
    const end = this.profile.instances.retain();
    try {
      const plan = await abortable(this.#plan(), signal);
      return {
        isIgnored: (name) => plan.isIgnored(name),
        covers: (name) => plan.forFile(name).isCovered,
        check: (file) => this.#checkFile(file, plan.forFile(file.name), signal),
        end,
      };
    } catch (error) {
      end();
      throw error;
    }
  }

  async #plan(): Promise<AuditPlan> {
    const profile = await this.profile.load();
    profile.checkParent();
    return AuditPlan.of(profile.type, profile.catalog, profile.resolved);
  }

  async #checkFile(file: SourceFile, plan: FilePlan, signal: AbortSignal): Promise<AuditResult> {
    const place = placer(file);
    let [violations, measurements]: [Violation[], Measurement[]] = [[], []];
    const failures = plan.unmet.map(({ analyzer, rules, message }): Failure => ({
      analyzer,
      file: file.name,
      error: new Error(message),
      rules,
    }));
    for (const { analyzer, enabled, categories, unavailable } of plan.jobs) {
      const [found, measured]: [Violation[], Measurement[]] = [[], []];
      const report = (finding: Finding): void => {
        const severity = finding.severity ?? enabled.get(finding.rule)?.severity;
        if (severity) found.push({ ...finding, severity, ...place(finding.range) });
      };
      const measure = (reading: Reading): void => {
        const bean = enabled.get(reading.metric);
        if (bean?.kind !== 'metric') return;
        const threshold = bean.threshold ?? undefined;
        const exceeds = reading.value > (threshold ?? Infinity);
        const range = reading.range ?? { from: 0, to: file.text.length };
        measured.push({ ...reading, threshold, exceeds, ...place(range) });
      };
      try {
        const instance = await abortable(this.profile.instances.get(analyzer), signal);
        const context = { enabled, categories, unavailable, signal, report, measure };
        await abortable(instance.check(file, context), signal);
        [violations, measurements] = [violations.concat(found), measurements.concat(measured)];
      } catch (thrown) {
        signal.throwIfAborted();
        const error = thrown instanceof Error ? thrown : new Error(String(thrown));
        failures.push({ analyzer: analyzer.id, file: file.name, error });
      }
    }
    return {
      violations: violations.sort(byPlace),
      measurements: measurements.sort(byPlace),
      failures,
    };
  }
}
