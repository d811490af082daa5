// Lists all that users can depend on, one line each. `npm run api` writes the list that the tests compare.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { registries } from '../dist/core/text/style-registry.js';

export const SNAPSHOT = 'test/fixtures/public-api.txt';

const read = (path) => readFileSync(path, 'utf8');
const manifest = JSON.parse(read('package.json'));
const printer = ts.createPrinter({ removeComments: true });
const textOf = (node) =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/\s+/g, ' ');

/** The exported names, and the declarations of those and of every type that they lead to. */
function typeLines() {
  const entries = ['.', './core', './eslint', './react', './vue'].map((entry) => [
    entry,
    manifest.exports[entry].types,
  ]);
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const lines = [];
  const reached = new Set();
  const reach = (symbol) =>
    reached.add(symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  for (const [entry, file] of entries) {
    for (const symbol of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)),
    )) {
      lines.push(`export ${entry} ${symbol.name}`);
      reach(symbol);
    }
  }
  const visit = (node) => {
    if (ts.isTypeReferenceNode(node)) reach(checker.getSymbolAtLocation(node.typeName));
    if (ts.isExpressionWithTypeArguments(node)) reach(checker.getSymbolAtLocation(node.expression));
    if (ts.isTypeQueryNode(node)) reach(checker.getSymbolAtLocation(node.exprName));
    node.forEachChild(visit);
  };
  for (const symbol of reached) {
    for (const node of symbol?.declarations ?? []) {
      if (
        program.isSourceFileFromExternalLibrary(node.getSourceFile()) ||
        program.isSourceFileDefaultLibrary(node.getSourceFile()) ||
        // These are written from the manifest, whose lines are listed too.
        node.getSourceFile().fileName.includes('dist/types/') ||
        ts.isTypeParameterDeclaration(node)
      )
        continue;
      const members = node.members ?? node.type?.members;
      const head = node.heritageClauses?.map(textOf) ?? [];
      for (const text of members ? [...head, ...members.map(textOf)] : [textOf(node)])
        if (text !== '#private;')
          lines.push(`${symbol.name}: ${text.trim().replace(/^export (declare )?/, '')}`);
      visit(node);
    }
  }
  return lines;
}

function elementLines() {
  const elements = JSON.parse(read('custom-elements.json')).modules.flatMap(
    ({ declarations }) => declarations,
  );
  return elements
    .filter(({ tagName }) => tagName)
    .flatMap((element) =>
      ['attributes', 'events', 'slots', 'cssParts', 'cssProperties', 'cssStates'].flatMap(
        (kind) =>
          element[kind]?.map(({ name }) => `<${element.tagName}> ${kind} ${name || '(default)'}`) ??
          [],
      ),
    );
}

export function publicApi() {
  const files = readdirSync('dist/browser').filter((name) => name.endsWith('.js'));
  const editorStyles = Object.entries(registries()).flatMap(([kind, registry]) =>
    registry.names.map((name) => [`${kind} ${name}`, JSON.stringify(registry.get(name))]),
  );
  const styles = [
    read('dist/browser/panelwork.iife.js'),
    read('dist/theme.css'),
    editorStyles,
  ].join();
  const help = execFileSync(process.execPath, [manifest.bin.panelwork, '--help'], {
    encoding: 'utf8',
  });
  const lines = [
    ...Object.keys(manifest.exports).map((entry) => `entry ${entry}`),
    ...files.map((name) => `file dist/browser/${name}`),
    ...styles.match(/--pw-[a-z-]*[a-z](?![\w$-])/g).map((token) => `token ${token}`),
    ...editorStyles.map(([name]) => `style ${name}`),
    ...help.match(/(?<=^ {2})\w.*/gm).map((usage) => `command ${usage}`),
    ...elementLines(),
    ...typeLines(),
  ];
  return [...new Set(lines)].sort();
}

if (process.argv[1] === import.meta.filename)
  writeFileSync(SNAPSHOT, `${publicApi().join('\n')}\n`);
