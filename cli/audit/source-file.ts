/** Reads the files to check, and replaces those that were fixed. */
import { isUtf8 } from 'node:buffer';
import { randomUUID } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { messageOf } from '../../core/files/file-error.js';
import { systemCauseOf } from '../command.js';

export interface Source {
  readonly name: string;
  /** With its byte-order mark and its line ends. */
  readonly text: string;
  readonly bytes: Buffer;
}

const MAX_SIZE = 64 * 1024 * 1024;
const UTF_16: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be' };

export const causeOf = (error: unknown): string => systemCauseOf(error) ?? messageOf(error);

export function readSource(name: string): Source {
  const stats = statSync(name);
  // Reading a pipe or a device might never end.
  if (!stats.isFile()) throw new Error('This is not a regular file.');
  if (stats.size > MAX_SIZE)
    throw new Error('The file is larger than the limit of 64 MB. Add it to the ignores.');
  const bytes = readFileSync(name);
  const encoding = UTF_16[bytes.toString('hex', 0, 2)];
  const text = encoding ? new TextDecoder(encoding).decode(bytes) : bytes.toString();
  return { name, text, bytes };
}

function keepOwner(descriptor: number, { uid, gid }: Stats): void {
  // Only root may give a file away, but a member of its group may keep that.
  for (const owner of [uid, -1]) {
    try {
      return fchownSync(descriptor, owner, gid);
    } catch {
      continue;
    }
  }
}

function writeLike(original: Stats, path: string, text: string): void {
  const descriptor = openSync(path, 'wx', 0o600);
  try {
    writeFileSync(descriptor, text);
    keepOwner(descriptor, original);
    fchmodSync(descriptor, original.mode & 0o7777);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** The new text is complete on the disk before it takes the file's place, in one step. */
export function replaceSource({ name, bytes }: Source, text: string): void {
  if (!isUtf8(bytes)) throw new Error('It is not valid UTF-8.');
  if (/\p{Surrogate}/u.test(text)) throw new Error('A fix would split a character.');
  const path = realpathSync(name);
  const stats = statSync(path);
  if (stats.nlink > 1) throw new Error('It has other hard links, which would keep the old text.');
  // A rename needs no right to the file itself.
  if ((stats.mode & 0o222) === 0) throw new Error('It is read-only.');
  accessSync(path, constants.W_OK);
  const part = join(dirname(path), `.panelwork-${randomUUID()}.part`);
  try {
    writeLike(stats, part, text);
    if (!readFileSync(path).equals(bytes)) throw new Error('It changed while it was checked.');
    renameSync(part, path);
  } finally {
    rmSync(part, { force: true });
  }
}
