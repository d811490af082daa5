import { CORE_SCHEMA, load, Type, YAMLException, type State } from 'js-yaml';
import { FileError } from './file-error.js';
import type { JsonFile } from './json.js';

/** A few aliases can stand for billions of values, or for a value within itself. */
const MAX_VALUES = 1_000_000;
const MAX_DEPTH = 100;

interface Node {
  line: number;
  value?: unknown;
  readonly children: Node[];
}

const isCollection = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

function checkExtent(root: unknown): void {
  let count = 0;
  const visit = (value: unknown, depth: number): void => {
    if (depth > MAX_DEPTH) throw new FileError('The YAML is nested too deeply.');
    if (++count > MAX_VALUES) throw new FileError('The YAML stands for too many values.');
    if (isCollection(value)) for (const child of Object.values(value)) visit(child, depth + 1);
  };
  visit(root, 0);
}

/** Notes the line of each key and item while the parser runs. */
class LineFinder {
  readonly #lines = new WeakMap<object, Map<string, number>>();
  readonly #open: Node[] = [];

  readonly listener = (event: string, state: State): void => {
    if (event === 'open') return void this.#open.push({ line: 0, children: [] });
    const node = this.#open.pop();
    if (!node) return;
    const { children } = node;
    const value: unknown = state.result;
    this.#open.at(-1)?.children.push({ ...node, value, line: children[0]?.line ?? state.line + 1 });
    if (!isCollection(value) || this.#lines.has(value)) return;
    const entries = Array.isArray(value)
      ? children.map(({ line }, at) => [String(at), line] as const)
      : children
          .filter((_, at) => at % 2 === 0)
          .map((key) => [String(key.value), key.line] as const);
    this.#lines.set(value, new Map(entries));
  };

  lineOf(root: unknown, path: readonly (string | number)[]): number {
    let [value, line] = [root, 1];
    for (const key of path) {
      if (!isCollection(value)) break;
      line = this.#lines.get(value)?.get(String(key)) ?? line;
      value = value[key];
    }
    return line;
  }
}

/** Reads YAML that holds what JSON could. */
export function parseYaml(text: string): JsonFile {
  const finder = new LineFinder();
  let value: unknown;
  try {
    const resolve = (key: unknown): boolean => key === '<<';
    const merge = new Type('tag:yaml.org,2002:merge', { kind: 'scalar', resolve });
    const schema = CORE_SCHEMA.extend({ implicit: [merge] });
    value = load(text, { schema, listener: finder.listener });
  } catch (cause) {
    if (!(cause instanceof YAMLException))
      throw new FileError('The YAML is nested too deeply.', undefined, { cause });
    const line = (cause.mark as YAMLException['mark'] | undefined)?.line;
    throw new FileError(`The YAML is not valid: ${cause.reason}.`, (line ?? 0) + 1, { cause });
  }
  checkExtent(value);
  return { value, lineOf: (path) => finder.lineOf(value, path) };
}
