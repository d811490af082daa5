import { posix } from 'node:path';
import { escape } from 'minimatch';

export const literal = (path: string): string =>
  escape(path, { magicalBraces: true }).replace(/^[!#]/, '\\$&');

/** Few globs that match the `chosen` files, and no other of `all`. */
export function globsFor(chosen: readonly string[], all: readonly string[]): string[] {
  const candidatesOf = (file: string): string[] => {
    const folders = file.split('/').slice(0, -1);
    const starts = ['', ...folders.map((_, at) => `${folders.slice(0, at + 1).join('/')}/`)];
    return starts.map((start) => `${literal(start)}**/*${literal(posix.extname(file))}`);
  };
  const isChosen = new Set(chosen);
  const tooWide = new Set(all.filter((file) => !isChosen.has(file)).flatMap(candidatesOf));
  const globs = chosen.map(
    (file) => candidatesOf(file).find((glob) => !tooWide.has(glob)) ?? literal(file),
  );
  return [...new Set(globs)];
}
