import { UsageError, type Command } from './command.js';

function oneOf<T extends string>(option: string, value: unknown, choices: readonly [T, ...T[]]): T {
  const choice = value === undefined ? choices[0] : choices.find((each) => each === value);
  if (!choice) throw new UsageError(`--${option} must be one of ${choices.join(', ')}.`);
  return choice;
}

export const audit: Command = {
  usage: 'audit <files or folders…> --profile <file> [--format text|json|sarif] [--fix]',
  summary: 'Runs an audit or a metrics profile over source files.',
  details: `The profile is a Panelwork profile, a JDeveloper profile or an eslintrc. Its overrides and ignores go
by each file's path from the current folder. node_modules and .git are skipped.

  --format   text (the default), json or sarif. The report goes to stdout, and warnings to stderr.
  --fix      Applies the fixes, and reports what is left.
  --type     audit (the default) or metrics, for a profile's file that does not say which it is.

The exit code is 1 for an error, an exceeded threshold, an error rule that cannot run here,
or a file that could not be checked or fixed.
It is 2 for a mistake in the command, and when there is no file to check.`,
  options: {
    profile: { type: 'string' },
    format: { type: 'string' },
    fix: { type: 'boolean' },
    type: { type: 'string' },
  },
  async run(paths, options) {
    if (paths.length === 0 || paths.includes(''))
      throw new UsageError('Name the files or folders to check. "." is the current folder.');
    if (typeof options.profile !== 'string' || !options.profile)
      throw new UsageError('Name the profile with --profile. "panelwork import" makes one.');
    const format = oneOf('format', options.format, ['text', 'json', 'sarif']);
    const type = oneOf('type', options.type, ['audit', 'metrics']);
    // The other commands have no use for the analyzers.
    const { runAudit } = await import('./audit/run.js');
    return runAudit({ paths, profile: options.profile, format, type, fix: options.fix === true });
  },
};
