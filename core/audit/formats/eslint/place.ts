import { FileError, quote } from '../../../files/file-error.js';
import { isList, isObject, type JsonObject } from '../../../files/json-values.js';

type Path = readonly (string | number)[];

/** A hostile file must not make a list that takes minutes to work out or to show. */
const MAX_WARNINGS = 200;

/** A value's place in a configuration, for warnings and errors about it. */
export class Place {
  readonly warnings: string[];
  /** The warnings which mean that an error may go unreported. */
  readonly gaps: string[];
  readonly #lineOf: ((path: Path) => number) | undefined;
  readonly #path: Path;

  /** A configuration that a script made has no lines. */
  constructor(lineOf?: (path: Path) => number, path: Path = [], root?: Place) {
    this.#lineOf = lineOf;
    this.#path = path;
    this.warnings = root?.warnings ?? [];
    this.gaps = root?.gaps ?? [];
  }

  /** The keys since the nearest list, such as `"parserOptions.project"`. */
  get name(): string {
    const start = this.#path.findLastIndex((key) => typeof key === 'number') + 1;
    return quote(this.#path.slice(start).join('.') || this.#path.join('.'));
  }

  at(key: string | number): Place {
    return new Place(this.#lineOf, [...this.#path, key], this);
  }

  warn(text: string): void {
    this.#add(this.warnings, text);
  }

  /** Warns that checks are lost which may be errors. */
  warnOfGap(text: string): void {
    this.warn(text);
    this.#add(this.gaps, text);
  }

  leaveOut(advice?: string): void {
    this.warn(`${this.name} is not carried over.${advice ? ` ${advice}` : ''}`);
  }

  error(cause: string): FileError {
    return new FileError(cause, this.#lineOf?.(this.#path));
  }

  object(value: unknown): JsonObject {
    if (value === undefined || value === null) return {};
    if (!isObject(value)) throw this.error(`${this.name} must be an object.`);
    return value;
  }

  /** The members that are set, each with its place. */
  members(value: unknown): [key: string, value: unknown, place: Place][] {
    const entries = Object.entries(this.object(value)).filter(([, each]) => each !== undefined);
    return entries.map(([key, member]) => [key, member, this.at(key)]);
  }

  /** One text stands for a list of it. */
  texts(value: unknown): string[] {
    const list = isList(value) ? value : value === null || value === undefined ? [] : [value];
    if (list.every((item) => typeof item === 'string')) return [...list];
    throw this.error(`${this.name} must be a text or a list of texts.`);
  }

  flag(value: unknown): boolean {
    if (typeof value === 'boolean') return value;
    throw this.error(`${this.name} is ${quote(value)}. Expected: true or false.`);
  }

  #add(list: string[], text: string): void {
    if (list.length >= MAX_WARNINGS) return;
    const line = this.#lineOf ? `Line ${this.#lineOf(this.#path)}: ${text}` : text;
    if (!list.includes(line)) list.push(line);
  }
}
