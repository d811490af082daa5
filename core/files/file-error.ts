/** Why a file was refused. The message starts with the line, where one is at fault. */
export class FileError extends Error {
  override readonly name = 'FileError';
  /** Counted from 1, as in the message. */
  readonly line: number | undefined;

  constructor(cause: string, line?: number, options?: ErrorOptions) {
    super(line === undefined ? cause : `Line ${line}: ${cause}`, options);
    this.line = line;
  }
}

/** The line, from 1, of an offset in text whose line ends are `\n`. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** Keeps a value from a file short enough for a message. */
export function quote(value: unknown): string {
  const text = JSON.stringify(value) ?? 'nothing';
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
