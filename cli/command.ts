import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { within } from '../core/extensions/bundle.js';
import { MAX_PACKED } from '../core/extensions/zip.js';
import { FileError } from '../core/files/file-error.js';

export type Options = Record<string, string | boolean | undefined>;

export interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly details: string;
  readonly options: Record<string, { type: 'string' | 'boolean' }>;
  /** Gives the exit code. */
  run(paths: string[], options: Options): number | Promise<number>;
}

export class UsageError extends Error {}

const SYSTEM: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  EISDIR: 'This is a folder, not a file.',
  ENOTDIR: 'This is a file, not a folder.',
  EEXIST: 'A file is in the way.',
  EACCES: 'Permission is denied.',
  ELOOP: 'The link leads back to itself.',
  EROFS: 'The disk is read-only.',
  ENOSPC: 'The disk is full.',
};

/** The common errors of the file system, in plain words. */
export const systemCauseOf = (error: unknown): string | undefined =>
  SYSTEM[(error as NodeJS.ErrnoException).code ?? ''];

export function onePath([path, another]: string[], what: string): string {
  if (!path || another !== undefined) throw new UsageError(`Name one ${what}.`);
  return path;
}

export function outOf({ out }: Options): string {
  if (typeof out !== 'string' || !out) throw new UsageError('Say where to write with --out.');
  return out;
}

export function readInput(path: string): Uint8Array {
  return within(path, () => {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new FileError('This is a folder, not a file.');
    if (stats.size > MAX_PACKED) throw new FileError('The file is larger than the limit of 64 MB.');
    return readFileSync(path);
  });
}

/** A server never hands out half a file. */
export function writeOutput(path: string, content: string | Uint8Array): void {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`${path}: This is a folder, not a file.`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.part`, content);
  renameSync(`${path}.part`, path);
}
