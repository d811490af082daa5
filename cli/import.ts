import { onePath, outOf, type Command } from './command.js';

export const importCommand: Command = {
  usage: 'import [folder] --out <profile.json>',
  summary: "Makes an audit profile from a project's ESLint configuration.",
  details: `It asks the ESLint that is installed in the project (8, 9 or 10), so it runs the project's configuration
and plugins, as the eslint command does. Without a folder it takes the current one.

  --out    Where to write the profile.
  --name   The profile's name. The default is the folder's.

What cannot be carried over is named in a warning.`,
  options: { out: { type: 'string' }, name: { type: 'string' } },
  async run(paths, options) {
    const folder = paths.length === 0 ? '.' : onePath(paths, 'folder');
    const out = outOf(options);
    // The other commands have no use for the analyzers.
    const { runImport } = await import('./import/run.js');
    await runImport(folder, out, typeof options.name === 'string' ? options.name.trim() : '');
    return 0;
  },
};
