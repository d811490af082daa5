import type { TextChange, TextRange } from '../text/changes.js';
import type { Awaitable } from '../traversal/awaitable.js';

export type ProfileType = 'audit' | 'metrics';

export const SEVERITIES = ['error', 'warning', 'incomplete', 'advisory', 'assist'] as const;

export type Severity = (typeof SEVERITIES)[number];

interface Described {
  /** Unique among all analyzers, and what profiles store. */
  readonly id: string;
  /** Defaults to the id. */
  readonly label?: string;
  readonly explanation?: string;
  /** An `http(s)` address with more to read. */
  readonly url?: string;
  /** A JSON Schema of its options. */
  readonly schema?: object;
  /** The default options. */
  readonly options?: unknown;
}

export interface Category extends Described {
  /** The id of the category around it. Without one it stands directly under its analyzer. */
  readonly category?: string;
  /** Starts with its branch closed. */
  readonly collapsed?: boolean;
}

export interface Rule extends Described {
  readonly category?: string;
  /** Defaults to true. */
  readonly enabled?: boolean;
  /** Defaults to `warning`. */
  readonly severity?: Severity;
  /** Why it cannot run here. Such a rule is listed, and its setting is kept, but it is never run. */
  readonly unavailable?: string;
}

export interface Metric extends Described {
  readonly category?: string;
  /** Defaults to true. */
  readonly enabled?: boolean;
  /** The highest value that is still acceptable. */
  readonly threshold?: number;
}

/** What a profile says about one rule, metric or category. */
export interface Setting {
  readonly enabled?: boolean;
  readonly severity?: Severity;
  /** `null` is no threshold at all. */
  readonly threshold?: number | null;
  readonly options?: unknown;
  /** Values from another tool's file. They have no effect here, and are written back. */
  readonly properties?: Readonly<Record<string, unknown>>;
}

/** Settings for some files only. The patterns are globs, which mean what they do in `eslint.config.js`. */
export interface ProfileOverride {
  readonly files: readonly string[];
  readonly ignores?: readonly string[];
  /**
   * A rule's `options` replace those before them. A category's merge by key, and the lists in them
   * are joined, so that an override can add an environment.
   */
  readonly settings: Readonly<Record<string, Setting>>;
}

/** A profile that comes with an analyzer, by its settings or by the address of its file. */
export interface PredefinedProfile {
  readonly name: string;
  /** Defaults to `audit`. */
  readonly type?: ProfileType;
  readonly settings?: Readonly<Record<string, Setting>>;
  readonly overrides?: readonly ProfileOverride[];
  readonly ignores?: readonly string[];
  readonly url?: string | URL;
}

/** Declares rules and metrics. It is also their outermost category, so it may have options. */
export interface Analyzer extends Described {
  readonly categories?: readonly Category[];
  readonly rules?: readonly Rule[];
  readonly metrics?: readonly Metric[];
  readonly profiles?: readonly PredefinedProfile[];
  /** The endings of the files that it checks, without the dot. Without them it checks all. */
  readonly extensions?: readonly string[];
  /** It runs even if none of its rules is enabled, as one that reports syntax errors must. */
  readonly checksWithoutRules?: boolean;
  /** @internal Its `check` throws for options that do not fit their schema. */
  readonly checksOptions?: boolean;
  /** For one that must ask which rules it has. Awaited each time a profile loads, so keep the answer. */
  load?(): Awaitable<void>;
  /** Makes the object that does the work. Load heavy code here. */
  create(): Awaitable<AnalyzerInstance>;
}

export interface AnalyzerInstance {
  check(file: SourceFile, context: AuditContext): unknown;
  /** Throws for options that fit the schema and would fail all the same, such as a bad pattern. */
  checkOptions?(id: string, options: unknown): unknown;
  dispose?(): void;
}

export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

/** A rule, a metric or a category as one profile has it: the defaults with its setting over them. */
export interface Bean extends Setting {
  readonly id: string;
  readonly kind: 'rule' | 'metric' | 'category' | 'unknown';
  readonly label: string;
  readonly enabled: boolean;
}

export interface AuditContext {
  /** The analyzer's enabled rules or metrics, by id. */
  readonly enabled: ReadonlyMap<string, Bean>;
  /** The analyzer itself and its categories, by id. */
  readonly categories: ReadonlyMap<string, Bean>;
  /** @internal The ids of its rules that are turned on, and cannot run here. */
  readonly unavailable?: readonly string[];
  readonly signal: AbortSignal;
  /** It is dropped if its rule is not enabled, unless it has a severity of its own. */
  report(finding: Finding): void;
  /** It is dropped if its metric is not enabled. */
  measure(reading: Reading): void;
}

export interface Fix {
  readonly label?: string;
  /** In order, and all in offsets of the text that was checked. */
  readonly changes: readonly TextChange[];
}

export interface Finding {
  readonly rule: string;
  readonly range: TextRange;
  readonly message: string;
  readonly severity?: Severity;
  readonly fix?: Fix;
  /** Other fixes, for the user to choose from. */
  readonly suggestions?: readonly Fix[];
}

export interface Reading {
  readonly metric: string;
  readonly value: number;
  /** What was measured, such as a function. Without it, the whole file. */
  readonly name?: string;
  readonly range?: TextRange;
}
