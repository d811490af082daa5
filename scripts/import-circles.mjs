// Finds files that import one another. Types and `import()` count: they tie two files together for a
// reader as much as any import does, and ESLint's plugins pass over the types.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

/** The node that names the module, if `node` is an import of any kind. */
function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  const isCall = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
  return isCall ? node.arguments[0] : undefined;
}

function specifiersIn(file, text) {
  const found = [];
  const visit = (node) => {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier)) found.push(specifier.text);
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
  return found;
}

/** Maps each of `files` to those of them that it imports. */
function importGraph(files, read) {
  const known = new Set(files);
  const importsOf = (file) =>
    specifiersIn(file, read(file))
      .filter((specifier) => specifier.startsWith('.'))
      .map((specifier) => posix.join(posix.dirname(file), specifier))
      .flatMap((path) => [path, path.replace(/\.js$/, '.ts')])
      .filter((path) => known.has(path));
  return new Map(files.map((file) => [file, importsOf(file)]));
}

/** Maps each file that `start` leads to, to the one before it on the shortest way there. */
function waysFrom(start, graph) {
  const previous = new Map(graph.get(start).map((file) => [file, start]));
  for (const file of previous.keys()) {
    for (const next of graph.get(file)) if (!previous.has(next)) previous.set(next, file);
  }
  return previous;
}

/** The groups of files in which each leads to all, with the shortest round trip from each file. */
function circlesIn(graph) {
  const ways = new Map([...graph.keys()].map((file) => [file, waysFrom(file, graph)]));
  const roundTrip = (start) => {
    const trip = [start];
    do trip.unshift(ways.get(start).get(trip[0]));
    while (trip[0] !== start);
    return trip;
  };
  const circles = [];
  for (const [start, reached] of ways) {
    if (!reached.has(start) || circles.some((circle) => circle.has(start))) continue;
    const members = [...reached.keys()].filter((file) => ways.get(file).has(start));
    circles.push(new Map(members.sort().map((file) => [file, roundTrip(file)])));
  }
  return circles;
}

const covers = (path, file) => (path.endsWith('/') ? file.startsWith(path) : file === path);

/**
 * A sentence for each circle among `files` that no exception allows, and for each path of an exception
 * that is in no circle. An exception allows its `paths`, files or folders, to import one another.
 */
export function circleProblems(files, exceptions, read = (file) => readFileSync(file, 'utf8')) {
  const circles = circlesIn(importGraph(files, read));
  const problems = [];
  for (const circle of circles) {
    const members = [...circle.keys()];
    const outsiders = exceptions.map(({ paths }) =>
      members.filter((file) => !paths.some((path) => covers(path, file))),
    );
    // The exception that comes nearest tells which file is new to the circle.
    const [stray] = [members, ...outsiders].sort((a, b) => a.length - b.length)[0];
    if (stray) problems.push(`Import circle: ${circle.get(stray).join(' → ')}`);
  }
  const inCircles = circles.flatMap((circle) => [...circle.keys()]);
  for (const path of exceptions.flatMap(({ paths }) => paths)) {
    if (!inCircles.some((file) => covers(path, file))) {
      problems.push(`Stale exception: ${path} is in no circle.`);
    }
  }
  return problems;
}
