import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type ParseError,
} from 'jsonc-parser';
import { FileError, lineAt } from './file-error.js';

export interface JsonFile {
  readonly value: unknown;
  /** The line of a value, or of the nearest one around it. */
  lineOf(path: readonly (string | number)[]): number;
}

/** Reads JSON that may have comments and trailing commas. */
export function parseJson(text: string): JsonFile {
  const errors: ParseError[] = [];
  try {
    const root = parseTree(text, errors, { allowTrailingComma: true });
    const [error] = errors;
    if (error || !root) {
      const code = error ? printParseErrorCode(error.error) : 'ValueExpected';
      const words = code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
      throw new FileError(`The JSON is not valid: ${words}.`, lineAt(text, error?.offset ?? 0));
    }
    const lineOf: JsonFile['lineOf'] = (path) => {
      const node = findNodeAtLocation(root, [...path]);
      return node ? lineAt(text, node.offset) : lineOf(path.slice(0, -1));
    };
    return { value: structuredClone<unknown>(getNodeValue(root)), lineOf };
  } catch (cause) {
    if (cause instanceof FileError) throw cause;
    throw new FileError('The JSON is nested too deeply.', undefined, { cause });
  }
}
