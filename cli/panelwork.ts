#!/usr/bin/env node
/// <reference types="node" />
import { parseArgs } from 'node:util';
import { audit } from './audit.js';
import { center } from './center.js';
import { check } from './check.js';
import { systemCauseOf, UsageError, type Command } from './command.js';
import { importCommand } from './import.js';
import { init } from './init.js';
import { pack } from './pack.js';

const COMMANDS: Record<string, Command> = {
  init,
  pack,
  check,
  center,
  import: importCommand,
  audit,
};

const HELP = `Usage: panelwork <command> [options]

${Object.values(COMMANDS)
  .map(({ usage, summary }) => `  ${usage}\n      ${summary}`)
  .join('\n')}

"panelwork <command> --help" says more.
The exit code is 0 for success, 1 for a fault in a file, and 2 for a mistake in the command.`;

async function main([name = '', ...args]: string[]): Promise<number> {
  if (/^(--help|-h|help)$/.test(name)) return (console.log(HELP), 0);
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!command)
    return (console.error(name ? `There is no command "${name}".\n\n${HELP}` : HELP), 2);
  try {
    const options = { ...command.options, help: { type: 'boolean', short: 'h' } } as const;
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    if (values.help)
      return (
        console.log(`Usage: panelwork ${command.usage}\n\n${command.summary}\n${command.details}`),
        0
      );
    return await command.run(positionals, values);
  } catch (error) {
    const { code = '', path, message } = error as NodeJS.ErrnoException;
    const isUsage = error instanceof UsageError || code.startsWith('ERR_PARSE_ARGS');
    const cause = systemCauseOf(error);
    const text =
      path && cause ? `${path}: ${cause}` : message.replace(/\. To specify a positional.*/, '.');
    console.error(
      `panelwork ${name}: ${text}${isUsage ? `\nUsage: panelwork ${command.usage}` : ''}`,
    );
    return isUsage ? 2 : 1;
  }
}

process.exitCode = await main(process.argv.slice(2));
