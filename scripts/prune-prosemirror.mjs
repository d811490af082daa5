// Bundlers keep every method of a class that is used. ProseMirror's objects never reach our users,
// so the browser builds drop the methods whose names no live code mentions.
import { readdirSync, readFileSync } from 'node:fs';
import { parseAst } from 'rollup/parseAst';

const PACKAGES = ['model', 'state', 'transform', 'view'];
const OUR_CODE = 'dist/components/basic-editor-pane/view';
/** The language calls these without naming them. */
const IMPLICIT = ['constructor', 'toString'];

const isProseMirror = (id) => /prosemirror-\w+[/\\]dist/.test(id);

/** Every name and string in a syntax node. */
function namesIn(node, names = []) {
  if (node?.type === 'Identifier') names.push(node.name);
  else if (node?.type === 'Literal') names.push(node.value);
  else if (node && typeof node === 'object')
    for (const child of Object.values(node)) namesIn(child, names);
  return names;
}

const isMethod = (node) => node.type === 'MethodDefinition' && !node.computed;

/** The functions, methods and other statements of a module. Only the first two have a `name`. */
function unitsOf(code) {
  return parseAst(code).body.flatMap((node) => {
    if (/^(Import|ExportNamed)Declaration$/.test(node.type) && !node.declaration) return [];
    if (node.type === 'FunctionDeclaration') return { name: node.id.name, node: node.body };
    if (node.type !== 'ClassDeclaration') return { node };
    return node.body.body.map((member) =>
      isMethod(member) ? { name: member.key.name, node: member.value, member } : { node: member },
    );
  });
}

function liveNames() {
  const read = (path) => readFileSync(path, 'utf8');
  const ours = readdirSync(OUR_CODE).filter((name) => name.endsWith('.js'));
  const live = new Set([
    ...IMPLICIT,
    ...ours.flatMap((name) => namesIn(parseAst(read(`${OUR_CODE}/${name}`)))),
  ]);
  const units = PACKAGES.flatMap((name) =>
    unitsOf(read(`node_modules/prosemirror-${name}/dist/index.js`)),
  );
  const enliven = (name) => {
    for (const unit of units.filter((each) => each.name === name))
      for (const used of namesIn(unit.node)) live.add(used);
  };
  enliven(undefined);
  // A set's iterator also visits what is added meanwhile.
  for (const name of live) enliven(name);
  return live;
}

/** A Rollup plugin. The element tests run on the result. */
export function pruneProseMirror() {
  let live;
  return {
    name: 'prune-prosemirror',
    transform(code, id) {
      if (!isProseMirror(id)) return null;
      live ??= liveNames();
      const dead = unitsOf(code).filter(({ name, member }) => member && !live.has(name));
      const drop = (text, { member }) => text.slice(0, member.start) + text.slice(member.end);
      return { code: dead.reduceRight(drop, code), map: null };
    },
  };
}
