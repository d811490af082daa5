// A project outside the checkout, with the kit installed as a user would install it.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

// The variables of `npm test` would make npm work on the checkout instead.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local_prefix)|^NODE_TEST/i.test(name),
  ),
);

export const npm = (cwd, ...args) =>
  execFileSync('npm', args, {
    cwd,
    env,
    encoding: 'utf8',
    stdio: 'pipe',
    shell: process.platform === 'win32',
  });

export const newFolder = () => mkdtempSync(join(tmpdir(), 'panelwork-'));

export function pack(folder) {
  const [{ filename }] = Object.values(
    JSON.parse(npm('.', 'pack', '--ignore-scripts', '--json', '--pack-destination', folder)),
  );
  return join(folder, filename);
}

/** `borrowed` are linked from the checkout, at the versions that its lock file has. */
export function install(folder, source, borrowed = []) {
  writeFileSync(
    join(folder, 'package.json'),
    '{ "name": "app", "private": true, "type": "module" }',
  );
  npm(folder, 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  for (const name of borrowed) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    // npm may have installed it as a peer.
    rmSync(link, { recursive: true, force: true });
    symlinkSync(resolve('node_modules', name), link, 'junction');
  }
}
