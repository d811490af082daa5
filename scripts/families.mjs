// A family is a group of tags that share one file in dist/browser/lib/.
import { resolve } from 'node:path';

/**
 * `code` matches the modules that are a family's own, `needs` names the families it builds on, and
 * `onDemand` those that it may load later.
 */
const FAMILIES = {
  panels: {
    tags: ['namespace-scope', 'panel-page', 'mdd-panel', 'tabbed-panel', 'panel-dialog'],
    code: /components\/(namespace-scope|panel-[a-z]+|(mdd|tabbed)-panel|internal\/container)\//,
    needs: [],
  },
  lists: { tags: ['field-list'], code: /components\/field-list\//, needs: ['panels'] },
  wizard: {
    tags: ['fsm-wizard', 'wizard-step', 'wizard-summary'],
    code: /components\/(fsm-wizard|wizard-[a-z]+)\/|core\/wizard\//,
    needs: ['panels'],
  },
  editor: {
    tags: ['basic-editor-pane'],
    code: /components\/basic-editor-pane\/|core\/text\/|prosemirror|bidi-js|@lezer/,
    needs: [],
  },
  audit: {
    tags: ['audit-profile-panel'],
    code: /components\/audit-[a-z-]+\/|core\/(audit|schema)\/|internal\/schema\/|eslint|@cfworker|@lezer/,
    needs: [],
  },
  schema: {
    tags: ['schema-fields'],
    code: /components\/(schema-fields|internal\/schema)\/|core\/schema\/|@cfworker|@lezer/,
    needs: ['panels'],
  },
  settings: {
    tags: ['settings-panel'],
    code: /components\/(settings-panel|json-schema-plugin)\/|node_modules\/@?vscode/,
    needs: ['panels', 'schema'],
    onDemand: ['editor'],
  },
  updates: {
    tags: ['update-center-wizard'],
    code: /components\/update-center-wizard\/|core\/extensions\/|fflate|es-module-lexer/,
    needs: ['panels', 'wizard'],
  },
};

/** Those of `paths` that are the code only of families which `tag` does not need. */
export function foreignCode(tag, paths, { onDemand = false } = {}) {
  const own = Object.keys(FAMILIES).find((name) => FAMILIES[name].tags.includes(tag));
  if (!own) throw new Error(`<${tag}> has no family. Give it one in scripts/families.mjs.`);
  const needed = [own, ...FAMILIES[own].needs, ...((onDemand && FAMILIES[own].onDemand) || [])];
  return paths.filter((path) => {
    const owners = Object.keys(FAMILIES).filter((name) => FAMILIES[name].code.test(path));
    return owners.length > 0 && !owners.some((name) => needed.includes(name));
  });
}

/** The families that import a module, less those that get it through a family they build on. */
function usersOf(id, getModuleInfo) {
  const importers = new Set([id]);
  for (const module of importers) {
    for (const importer of getModuleInfo(module).importers) importers.add(importer);
  }
  const isImporter = (tag) => importers.has(resolve(`components/${tag}/define.ts`));
  const users = Object.keys(FAMILIES).filter((name) => FAMILIES[name].tags.some(isImporter));
  return users.filter((name) => !FAMILIES[name].needs.some((need) => users.includes(need)));
}

/** Rollup's `manualChunks`. Each module is in one file, so a page has one Lit and one of each class. */
export function chunkOf(id, { getModuleInfo }) {
  if (getModuleInfo(id).isEntry) return undefined;
  // Grammars load on demand, for code metrics too, and must not bring the editor with them.
  const lezer = /@lezer[/\\](\w+)/.exec(id)?.[1];
  if (lezer) return ['common', 'highlight'].includes(lezer) ? 'lezer' : lezer;
  // The audit's file readers load it on demand, and must not bring the panels with it.
  if (/jsonc-parser|core[/\\]files[/\\]json\.ts/.test(id)) return 'jsonc';
  const users = usersOf(id, getModuleInfo);
  if (users.length === 0) return undefined;
  // What the editor shares with a family other than the panels is too little for a file of its own.
  return users.includes('editor') && users.length > 1 ? 'shared' : users.join('-');
}
