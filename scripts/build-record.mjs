// Remembers which steps of the build are done. It goes by content: a checkout or a copy changes the
// times of files at will.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function filesAt(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}

/** A hash of the names and contents of all files at or under `paths`. */
export function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesAt)) {
    const content = readFileSync(file);
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}

/** The recorded steps, or none unless both fingerprints are as they were then. */
export function doneSteps(file, { inputs, outputs }) {
  let record;
  try {
    record = JSON.parse(readFileSync(file, 'utf8'));
  } catch {
    return [];
  }
  return record.inputs === inputs && record.outputs === outputs ? record.steps : [];
}

export function recordSteps(file, { inputs, outputs }, steps) {
  writeFileSync(file, JSON.stringify({ inputs, outputs, steps }));
}
