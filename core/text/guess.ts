/**
 * Colours for a stretch that the parse has yet to reach. It is parsed on its own, after the lines that
 * seem to open the blocks around it. Without them, a class's members or the middle of a comment would
 * be a run of errors, which are slow to recover from and get the wrong colours.
 */
import type { Parser, Tree } from '@lezer/common';
import type { TextRange } from './changes.js';
import { ParserInput } from './parser-input.js';
import type { TextBuffer } from './text-buffer.js';
import { tokensOf, type Token } from './tokens.js';

/** How far a guess may read, to find the end of a comment or a string. */
const MAX_AHEAD = 50_000;
/** How far back it looks for the lines that open blocks, and how much of them it takes. */
const MAX_BACK = 30_000;
const MAX_OPENERS = 2000;

/** A line that closes or carries on what an earlier line with the same indent began. */
const CONTINUES = /^\s*(?:[)\]}>]|<\/|\/>|(?:else|elif|except|finally|catch)\b)/;

/** The lines above a stretch that are indented less and less. */
function openersOf(buffer: TextBuffer, { from, to }: TextRange): string {
  const start = Math.max(0, from - MAX_BACK);
  const lines = buffer.slice(start, from).split('\n');
  const isAtLineStart = lines.pop() === '';
  if (!isAtLineStart) return '';
  const depthOf = (line: string): number => line.search(/\S/);
  const limitAbove = (line: string): number => depthOf(line) + Number(CONTINUES.test(line));
  let limit = limitAbove(/^[ \t]*\S.*/m.exec(buffer.slice(from, to))?.[0] ?? '');
  let openers = '';
  for (let index = lines.length - 1; limit > 0 && index >= (start > 0 ? 1 : 0); index--) {
    const line = lines[index] ?? '';
    const depth = depthOf(line);
    if (depth < 0 || depth >= limit) continue;
    if (openers.length + line.length > MAX_OPENERS) break;
    openers = `${line}\n${openers}`;
    limit = limitAbove(line);
  }
  return openers;
}

export function guessTokens(parser: Parser, buffer: TextBuffer, { from, to }: TextRange): Token[] {
  const readable = { from, to: Math.min(from + MAX_AHEAD, buffer.length) };
  const openers = openersOf(buffer, { from, to });
  const input = new ParserInput(buffer, readable, openers);
  const end = Math.min(to - input.shift, input.length);
  const run = parser.startParse(input);
  if (end < input.length) run.stopAt(end);
  let tree: Tree | null = null;
  while (!tree) tree = run.advance();
  return tokensOf(tree, openers.length, end, input.shift);
}
