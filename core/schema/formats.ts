/** The checks of `format`: the validator's own, but for those that are slow or wrong. */
import { format as library } from '@cfworker/json-schema';

/** The library's pattern takes exponential time, and refuses `localhost` and private addresses. */
const isUrl = (text: string): boolean =>
  // The parser would also mend spaces, and missing or surplus slashes.
  /^[a-z][a-z\d+.-]*:\/\/[^\s/\\]\S*$/i.test(text) && URL.canParse(text);

export const isKnownFormat = (name: string): boolean => Object.hasOwn(library, name);

/**
 * Runs `check`, which must not wait, with the kit's formats. The library takes formats only from a table
 * that it shares with the host, so the table is put back before any other code can read it.
 */
export function withFormats<T>(check: () => T): T {
  const { url } = library;
  library.url = isUrl;
  try {
    return check();
  } finally {
    if (url) library.url = url;
  }
}

export const fitsFormat = (name: string, text: string): boolean =>
  withFormats(() => library[name]?.(text) ?? true);
