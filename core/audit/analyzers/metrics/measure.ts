import type { SyntaxNode, Tree } from '@lezer/common';
import type { AuditContext, SourceFile } from '../../analyzer.js';
import { countParameters, dialectOf, isComment, nameNodeOf, nests } from './dialects.js';

const SLICE_MS = 10;
/** It is a warning, as the grammars also stumble over some valid code. */
const UNPARSED = 'The metrics cannot read the syntax here, so their values may be too low.';

interface Unit {
  readonly node: SyntaxNode;
  complexity: number;
  depth: number;
  deepest: number;
}

/** Gives a function that says when the page is due a turn, and one that lets it have it. */
function slicer(signal: AbortSignal): { isDue: () => boolean; rest: () => Promise<void> } {
  let [steps, start] = [0, performance.now()];
  return {
    isDue: () => ++steps % 256 === 0 && performance.now() - start > SLICE_MS,
    async rest() {
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
      start = performance.now();
    },
  };
}

const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);

function reportUnit(
  { node, complexity, deepest }: Unit,
  text: string,
  context: AuditContext,
): void {
  const named = nameNodeOf(node);
  const name = named ? text.slice(named.from, named.to) : '(anonymous)';
  const range = { from: node.from, to: node.to };
  const values = {
    complexity,
    'nesting-depth': deepest,
    parameters: countParameters(node),
    'function-length': linesOf(text.slice(node.from, node.to).trimEnd()).length,
  };
  for (const [metric, value] of Object.entries(values))
    context.measure({ metric, value, name, range });
}

export async function measureFile(
  { name, text }: SourceFile,
  context: AuditContext,
): Promise<void> {
  const ending = name.slice(name.lastIndexOf('.') + 1).toLowerCase();
  const dialect = dialectOf(ending);
  // The grammars know neither a byte-order mark nor a lone CR. Offsets stay the same.
  const run = (await dialect.load(ending)).startParse(
    text.replace(/^\uFEFF/, ' ').replace(/\r(?!\n)/g, '\n'),
  );
  const { isDue, rest } = slicer(context.signal);
  let tree: Tree | null;
  while (!(tree = run.advance())) if (isDue()) await rest();

  const units: Unit[] = [];
  /** For each open node, what to do on leaving it. */
  const exits: ((() => unknown) | undefined)[] = [];
  let [code, copied] = ['', 0];
  let faultAt: number | undefined;
  const enter = (node: SyntaxNode): (() => unknown) | undefined => {
    const unit = units.at(-1);
    if (node.type.isError) faultAt ??= node.from;
    if (isComment(node)) {
      code +=
        text.slice(copied, node.from) + text.slice(node.from, node.to).replace(/[^\r\n]/g, '');
      copied = node.to;
    } else if (dialect.isUnit(node)) {
      const inner = { node, complexity: 1, depth: 0, deepest: 0 };
      units.push(inner);
      return () => (units.pop(), reportUnit(inner, text, context));
    } else if (unit && nests(node)) {
      unit.deepest = Math.max(unit.deepest, ++unit.depth);
      return () => unit.depth--;
    } else if (unit && dialect.isBranch(node, () => text.slice(node.from, node.to))) {
      unit.complexity++;
    }
    return undefined;
  };
  const cursor = tree.cursor();
  do {
    if (isDue()) await rest();
    exits.push(enter(cursor.node));
    if (cursor.firstChild()) continue;
    do exits.pop()?.();
    while (!cursor.nextSibling() && cursor.parent());
  } while (exits.length > 0);
  const lines = linesOf(code + text.slice(copied)).filter((line) => line.trim());
  context.measure({ metric: 'lines-of-code', value: lines.length });
  if (faultAt === undefined) return;
  const range = { from: faultAt, to: faultAt };
  context.report({ rule: 'code-metrics', severity: 'warning', message: UNPARSED, range });
}
