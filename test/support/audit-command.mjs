import { workspace } from './command.mjs';

/**
 * A folder with `files`, and a profile of `rules` alone: the recommended ones are off, as in an eslintrc.
 * `audit` runs the command with that profile.
 */
export function project(t, rules, files = {}, more = {}) {
  const space = workspace(t);
  const parserOptions = { ecmaVersion: 2024, sourceType: 'module' };
  space.write('rules.json', JSON.stringify({ parserOptions, rules, ...more }));
  for (const [path, content] of Object.entries(files)) space.write(path, content);
  const audit = (line, env) => space.run(`audit ${line} --profile rules.json`, env);
  return {
    ...space,
    audit,
    json: (line) => JSON.parse(audit(`${line} --format json`).stdout),
    /** The variables that make the command load a module first. */
    preloading(code) {
      space.write('.git/preload.mjs', code);
      return { NODE_OPTIONS: '--import=./.git/preload.mjs' };
    },
  };
}

export const profileText = (type, content) =>
  JSON.stringify({
    format: 'panelwork-profile',
    version: 2,
    type,
    name: 'Team',
    settings: {},
    ...content,
  });
