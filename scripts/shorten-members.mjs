// Gives short names to the members and CSS properties that only the kit's own code uses. That saves
// 1 kB gzipped. The element tests run on the result, so a name shortened by mistake fails them.
import { createHash } from 'node:crypto';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { keepsNames } from './tags.mjs';

/** Two releases of the kit on one page talk through these, so their members keep their names. */
const SHARED = /(subscriptions|signal|\/namespace|linked-scope|meta-traversable|-context)\.ts$/;

const isMember = (node) => ts.isClassElement(node) || ts.isTypeElement(node);

const isHidden = (node) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');

function walk(node, visit) {
  visit(node);
  node.forEachChild((child) => walk(child, visit));
}

/** The members of every type that a user can reach from the package's exports. */
function publicNames(program) {
  const checker = program.getTypeChecker();
  const names = new Set();
  const reached = new Set(
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile('index.ts'))),
  );
  const visit = (node) => {
    if (
      ts.isBlock(node) ||
      (isMember(node) && (isHidden(node) || node.name?.text?.startsWith('#')))
    )
      return;
    if (node.name && !keepsNames(node.getSourceFile().fileName)) names.add(node.name.text);
    if (ts.isIdentifier(node)) reached.add(checker.getSymbolAtLocation(node));
    node.forEachChild(visit);
  };
  for (const symbol of reached) {
    const target = symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target?.declarations ?? []) {
      if (!declaration.getSourceFile().isDeclarationFile) visit(declaration);
    }
  }
  return names;
}

/** The property that an identifier reads or sets, where it does. Unknown ones give `null`. */
function propertyOf(checker, name) {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent) && parent.name === name) {
    return checker.getSymbolAtLocation(name) ?? null;
  }
  const isKey = (parent.propertyName ?? parent.name) === name;
  if (isKey && ts.isObjectBindingPattern(parent.parent)) {
    return checker.getTypeAtLocation(parent.parent).getProperty(name.text) ?? null;
  }
  if (!isKey || !ts.isObjectLiteralExpression(parent.parent)) return undefined;
  const type = checker.getContextualType(parent.parent);
  const types = type?.isUnion() ? type.types : [type];
  return types.map((each) => each?.getProperty(name.text)).find(Boolean);
}

/** Names that the kit declares, and that it never uses for a member of anything else. */
function privateNames() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const program = ts.createProgram(['index.ts'], options);
  const checker = program.getTypeChecker();
  const kept = publicNames(program);
  const declared = new Set();
  const builtIn = new Set();
  const structural = new Set();
  const uses = new Map();
  const isOurs = (node) => !node.getSourceFile().isDeclarationFile;
  for (const file of program.getSourceFiles()) {
    const isBuiltIn = program.isSourceFileDefaultLibrary(file);
    if (
      /prosemirror|lezer|orderedmap|xmldom|idb|json|fflate|esbuild|lexer|@types.node|undici/.test(
        file.fileName,
      ) &&
      file.isDeclarationFile
    )
      continue;
    // Only the containers' names are shortened. The others keep theirs, and so must whatever they use of the rest.
    if (keepsNames(file.fileName)) {
      const isElsewhere = (node) => isOurs(node) && !keepsNames(node.getSourceFile().fileName);
      walk(file, (node) => {
        const property = ts.isIdentifier(node) && propertyOf(checker, node);
        if (property?.declarations?.some(isElsewhere)) kept.add(node.text);
      });
      continue;
    }
    walk(file, (node) => {
      if (isOurs(file) && ts.isStringLiteral(node)) kept.add(node.text);
      if (!ts.isIdentifier(node)) return;
      const { parent, text } = node;
      if (
        isMember(parent) &&
        parent.name === node &&
        !ts.isObjectLiteralExpression(parent.parent)
      ) {
        if (isBuiltIn) builtIn.add(text);
        else (isOurs(file) && !SHARED.test(file.fileName) ? declared : kept).add(text);
        if (isOurs(file) && !ts.isClassLike(parent.parent)) structural.add(text);
      }
      const property = isOurs(file) ? propertyOf(checker, node) : undefined;
      if (property === null || property?.declarations?.every(isOurs) === false) kept.add(text);
      if (property) uses.set(text, (uses.get(text) ?? 0) + 1);
    });
  }
  // An interface of ours may describe one of the browser's objects.
  for (const name of structural) if (builtIn.has(name)) kept.add(name);
  const count = (name) => uses.get(name) ?? 0;
  return [...declared].filter((name) => !kept.has(name)).sort((a, b) => count(b) - count(a));
}

/** A Rollup plugin. It runs on the modules that all builds start from, so they agree. */
export function shortenMembers() {
  const names = privateNames();
  const letters = [...'etnrisaoclufdpmhgvbwkjqz'];
  const shorts = ['', ...'$_TSNIROHALC'].flatMap((prefix) =>
    letters.map((letter) => prefix + letter),
  );
  const mangleCache = Object.fromEntries(names.map((name, index) => [name, shorts[index]]));
  const mangleProps = new RegExp(`^(${names.join('|')})$`);
  const digest = createHash('sha256').update(names.join()).digest('base64url').slice(0, 4);
  const properties = new Map();
  const shortenProperties = (text) =>
    text.replace(/--_pw-[\w-]+/g, (name) => {
      if (!properties.has(name)) properties.set(name, `--_pw${properties.size.toString(36)}`);
      return properties.get(name);
    });
  return {
    name: 'shorten-members',
    transform(code, id) {
      if (keepsNames(id)) return null;
      // Containers from builds whose names differ must not take each other for their own kind.
      const marked = code.replace("'panelwork.page'", `'panelwork.page.${digest}'`);
      return { code: transformSync(marked, { mangleProps, mangleCache }).code, map: null };
    },
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.code) file.code = shortenProperties(file.code);
        else if (file.fileName.endsWith('.css'))
          file.source = shortenProperties(String(file.source));
      }
    },
  };
}
