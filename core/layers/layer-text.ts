/** Reads the text of a layer: one JSON object, which may have comments and trailing commas. */
import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { FileError, lineAt, quote } from '../files/file-error.js';
import { setOwn, type Values } from '../namespace/values.js';

const MAX_DEPTH = 100;

export interface LayerText {
  readonly values: Values;
  /** There is none in a text of only spaces and comments. */
  readonly root: Node | undefined;
}

function faultAt(text: string, offset: number, cause: string): FileError {
  const before = text.slice(0, offset).replace(/\r\n?/g, '\n');
  return new FileError(cause, lineAt(before, before.length));
}

function valueOf(node: Node, text: string, depth: number): unknown {
  if (depth > MAX_DEPTH)
    throw faultAt(text, node.offset, `The JSON is nested more than ${MAX_DEPTH} deep.`);
  const children = node.children ?? [];
  if (node.type === 'array') return children.map((child) => valueOf(child, text, depth + 1));
  if (node.type !== 'object') return node.value;
  const values: Values = {};
  for (const { children: [name, value] = [], offset } of children) {
    const key = String(name?.value);
    // An edit could reach only one of the two, and another program might read the other.
    if (Object.hasOwn(values, key))
      throw faultAt(text, offset, `The key ${quote(key)} is there twice.`);
    if (value) setOwn(values, key, valueOf(value, text, depth + 1));
  }
  return values;
}

function treeOf(text: string): Node | undefined {
  const errors: ParseError[] = [];
  const options = { allowTrailingComma: true, allowEmptyContent: true };
  let root: Node | undefined;
  try {
    // A space in the place of a byte-order mark keeps the offsets.
    root = parseTree(text.replace(/^\ufeff/, ' '), errors, options);
  } catch (cause) {
    throw new FileError(`The JSON is nested more than ${MAX_DEPTH} deep.`, undefined, { cause });
  }
  const [error] = errors;
  if (!error) return root;
  const { offset, length } = error;
  const code = printParseErrorCode(error.error);
  const words = code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
  const symbol = code === 'InvalidSymbol' ? ` ${quote(text.slice(offset, offset + length))}` : '';
  throw faultAt(text, offset, `The JSON is not valid: ${words}${symbol}.`);
}

/** Throws a `FileError` that names the line. */
export function readLayerText(text: string): LayerText {
  const root = treeOf(text);
  if (!root) return { values: {}, root };
  if (root.type !== 'object')
    throw faultAt(text, root.offset, 'The JSON must be one object, in { and }.');
  return { values: valueOf(root, text, 0) as Values, root };
}
