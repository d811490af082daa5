import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const BIN = resolve(JSON.parse(readFileSync('package.json', 'utf8')).bin.panelwork);

/** A folder that goes with the test `t`, and the real command run in it. */
export function workspace(t) {
  const folder = mkdtempSync(join(tmpdir(), 'panelwork-'));
  t.after(() => rmSync(folder, { recursive: true }));
  return {
    folder,
    run: (line, env) =>
      spawnSync(process.execPath, [BIN, ...line.split(' ').filter(Boolean)], {
        cwd: folder,
        encoding: 'utf8',
        maxBuffer: 1e8,
        env: { ...process.env, ...env },
      }),
    read: (path) => readFileSync(join(folder, path)),
    write(path, content) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    },
  };
}
