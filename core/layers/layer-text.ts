/** Reads the text of a layer: one JSON object, which may have comments and trailing commas. */
import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { FileError, lineAt, quote } from '../files/file-error.js';
import { noteDigits, type Step } from '../namespace/lineage.js';
import { setOwn, type Values } from '../namespace/values.js';

const MAX_DEPTH = 100;

/** A number that a double cannot hold. */
export interface Rounded {
  readonly digits: string;
  readonly offset: number;
}

export interface LayerText {
  readonly values: Values;
  /** There is none in a text of only spaces and comments. */
  readonly root: Node | undefined;
  readonly rounded: readonly Rounded[];
}

/** The node of an item, or of a member's value. */
export const valueNodeOf = (child: Node): Node =>
  (child.type === 'property' && child.children?.[1]) || child;

const stepOf = (child: Node, index: number): Step =>
  child.type === 'property' ? String(child.children?.[0]?.value) : index;

/** The items or the members of `node`, by their indexes or keys. */
export function childrenOf(node: Node): Map<Step, { child: Node; index: number }> {
  return new Map(node.children?.map((child, index) => [stepOf(child, index), { child, index }]));
}

/** One spelling for each decimal number, without its sign. */
function canonical(literal: string): string {
  const [, whole = '', fraction = '', exponent = 0] =
    /(\d+)\.?(\d*)(?:e(.+))?/i.exec(literal) ?? [];
  const digits = (whole + fraction).replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits && `${digits.slice(0, end)}e${Number(exponent) + digits.length - fraction.length}`;
}

function isRounded(literal: string, value: unknown): boolean {
  return literal !== String(value) && canonical(literal) !== canonical(String(value));
}

export function faultAt(text: string, offset: number, cause: string): FileError {
  const before = text.slice(0, offset).replace(/\r\n?/g, '\n');
  return new FileError(cause, lineAt(before, before.length));
}

function valueOf(node: Node, text: string, depth: number, rounded: Rounded[]): unknown {
  if (depth > MAX_DEPTH)
    throw faultAt(text, node.offset, `The JSON is nested more than ${MAX_DEPTH} deep.`);
  if (node.type !== 'object' && node.type !== 'array') return node.value;
  const holder: unknown[] | Values = node.type === 'array' ? [] : {};
  let literals: Map<Step, string> | undefined;
  node.children?.forEach((child, index) => {
    const step = stepOf(child, index);
    // An edit could reach only one of the two, and another program might read the other.
    if (typeof step === 'string' && Object.hasOwn(holder, step))
      throw faultAt(text, child.offset, `The key ${quote(step)} is there twice.`);
    const inner = valueNodeOf(child);
    const value = valueOf(inner, text, depth + 1, rounded);
    if (Array.isArray(holder)) holder.push(value);
    else setOwn(holder, String(step), value);
    const { type, offset, length } = inner;
    const digits = type === 'number' ? text.slice(offset, offset + length) : undefined;
    if (digits === undefined || !isRounded(digits, inner.value)) return;
    (literals ??= new Map<Step, string>()).set(step, digits);
    rounded.push({ digits, offset });
  });
  if (literals) noteDigits(holder, literals);
  return holder;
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
  const rounded: Rounded[] = [];
  if (!root) return { values: {}, root, rounded };
  if (root.type !== 'object')
    throw faultAt(text, root.offset, 'The JSON must be one object, in { and }.');
  return { values: valueOf(root, text, 0, rounded) as Values, root, rounded };
}
