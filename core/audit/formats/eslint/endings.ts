/** Which kinds of file a configuration's globs name. */

/** A flat configuration checks these unasked. */
export const DEFAULT_ENDINGS = ['.js', '.mjs', '.cjs'];
export const OTHER_ENDINGS = ['.jsx', '.ts', '.tsx', '.mts', '.cts'];
export const ENDINGS = [...DEFAULT_ENDINGS, ...OTHER_ENDINGS];

/** Such a glob configures the files that are checked anyway, and makes ESLint look at no other. */
export const takesAnyName = (glob: string): boolean => /^!|\*$/.test(glob);

/** The endings of the files that it matches, `''` for none; `undefined` if a wildcard leaves them open. */
export function endingsOf(glob: string): string[] | undefined {
  const choices = /\.\{([\w,]+)\}$/.exec(glob)?.[1];
  if (choices) return choices.split(',').map((choice) => `.${choice}`);
  const plain = /(?:^|\/)[\w-]+$|(\.\w+)$/.exec(glob);
  return plain ? [plain[1] ?? ''] : undefined;
}

/** For globs that ask for files which no analyzer here reads. */
export function endingWarnings(globs: readonly string[]): string[] {
  const others = [...new Set(globs)].filter(
    (glob) => !takesAnyName(glob) && endingsOf(glob)?.some((ending) => !ENDINGS.includes(ending)),
  );
  if (others.length === 0) return [];
  return [
    `Of the files ${others.join(', ')}, only those that end in ${ENDINGS.join(' ')} are checked. Keep ESLint for the others.`,
  ];
}
