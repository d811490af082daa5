/** What the page and the worker say to each other. */
import type { Finding } from '../../analyzer.js';
import type { EslintLanguage } from './language.js';
import type { PluginFacts } from './plugins.js';

export interface LintRequest {
  readonly name: string;
  readonly text: string;
  readonly rules: Record<string, unknown[]>;
  readonly language: EslintLanguage;
  /** For a file that needs them: the address of the module with typescript-eslint's parser and rules. */
  readonly typescript?: string;
  /** Plugins' rules that exist, so that a comment may name them, and cannot run on this file. */
  readonly idle?: readonly string[];
  /** Whether a rule is turned on that cannot run here. */
  readonly lacksRules?: boolean;
}

export interface Failure {
  readonly failure: string;
  /** A worker remembers a download that failed, so only a new one can try again. */
  readonly needsNewWorker?: boolean;
}

export type LintReply = { readonly findings: Finding[] } | Failure;

export type Question = LintRequest | 'plugins';

export type Answer = LintReply | { readonly plugins: Record<string, PluginFacts> };
