// How the modules in dist/ become the minified files in dist/browser/.
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { minifySync } from 'oxc-minify';
import { minify_sync } from 'terser';
import { pruneProseMirror } from './prune-prosemirror.mjs';
import { apartFamilyOf, PANEL_TAGS, WIZARD_TAGS } from './tags.mjs';

const LICENCES = [
  [/node_modules.@?lit/, 'Panelwork: MIT. Lit: BSD-3-Clause, (c) Google LLC.'],
  [/prosemirror|lezer/, 'ProseMirror, Lezer: MIT, (c) Marijn Haverbeke and others.'],
  [/xmldom/, 'xmldom: MIT, (c) Christopher J. Brody and others.'],
  [/jsonc-parser/, 'jsonc-parser: MIT, (c) Microsoft.'],
  [/cfworker/, '@cfworker/json-schema: MIT, (c) Jeremy Danyow.'],
  [/fflate/, 'fflate: MIT, (c) Arjun Barrett.'],
  [/module-lexer/, 'es-module-lexer: MIT, (c) Guy Bedford.'],
  [/node_modules.idb/, 'idb: ISC, (c) Jake Archibald.'],
  [/eslint-linter|catalog.generated/, 'ESLint: MIT, (c) OpenJS Foundation and others.'],
];

const inComponents = (path) => resolve('dist/components', path);

/** Gzip looks back only 32 kB, so the panels compress 0.6 kB better with like modules side by side. */
const likeWithLike = {
  name: 'like-with-like',
  transform(code, id) {
    if (id !== inComponents('namespace-scope/namespace-scope.js')) return null;
    const importsOf = (folder, ending) =>
      readdirSync(inComponents(folder))
        .filter((name) => name.endsWith(ending))
        .map((name) => `import '../${folder}/${name}';`);
    const styles = ['internal/styles', 'internal/tree', ...PANEL_TAGS].flatMap((folder) =>
      importsOf(folder, '.styles.js'),
    );
    const core = ['../core/namespace', '../core/traversal'].flatMap((folder) =>
      importsOf(folder, '.js'),
    );
    return [...styles, ...core, code].join('');
  },
};

/**
 * Drops Lit's hooks for browsers without shadow DOM, an error that only our own styles could cause,
 * and a setting that only Lit's development build reads.
 */
const leanLit = {
  name: 'lean-lit',
  transform(code, id) {
    if (id.endsWith('container-element.js'))
      return code.replace(/static \{\s*this\.enabledWarnings = \[\];\s*\}/, '');
    if (!/node_modules.@?lit/.test(id)) return null;
    return code
      .replace(/\w+\.\w+PolyfillSupport\b/g, 'undefined')
      .replace(/\(\w+\.\w+Versions\?\?=\[\]\)\.push\("[\d.]+"\)/g, '0')
      .replace(/Error\("Value passed to 'css'.*?security\."\)/, 'Error()');
  },
};

/** Once minified, the module lexer is no valid asm.js, and browsers would warn of that. */
const withoutAsm = {
  name: 'without-asm',
  transform: (code, id) => (/module-lexer/.test(id) ? code.replace(/["']use asm["'];?/, '') : null),
};

/** A second minifier reuses private names from class to class, which gzips 1 kB smaller. */
const secondPass = {
  name: 'second-pass',
  renderChunk(code, { fileName, moduleIds }, { format }) {
    const credits = LICENCES.filter(([pattern]) => moduleIds.some((id) => pattern.test(id)));
    const banner = credits.map(([, text]) => `/*! ${text} */`).join('');
    const options = { module: format === 'es', compress: { target: 'es2022' } };
    // V8 then compiles the file on another thread as it arrives, not piecemeal as an editor opens.
    const hint = /lib.(editor|lr|javascript)\.js/.test(fileName)
      ? '//# allFunctionsCalledOnLoad\n'
      : '';
    const minify = (text) => minifySync(fileName, text, options).code;
    if (!/lib.(panels|wizard)\.js/.test(fileName)) return hint + banner + minify(code);
    // These are closest to their budget, and each minifier finds more after the other.
    const again = minify_sync(minify(code), {
      module: true,
      ecma: 2022,
      mangle: false,
      compress: { passes: 2, unsafe_arrows: true },
    });
    return banner + minify(again.code);
  },
};

export const browserPlugins = () => [
  nodeResolve({ browser: true }),
  commonjs({ include: /xmldom/ }),
  likeWithLike,
  leanLit,
  withoutAsm,
  pruneProseMirror(),
  terser({ ecma: 2022, compress: { passes: 3 }, format: { comments: false } }),
  secondPass,
];

/** ESLint is so large that only the quicker minifier runs on it. */
export const workerPlugins = () => [nodeResolve({ browser: true }), secondPass];

const COPY = /\?copy-(\w+)$/;

/**
 * Gives the editor and the audit their own copies of Lit and of the few modules that they share with
 * the panels. A shared file would cost the panels 1 kB; this costs a page that uses both 10 kB.
 */
export const ownCopies = {
  name: 'own-copies',
  async resolveId(source, importer = '') {
    const family = COPY.exec(importer)?.[1] ?? apartFamilyOf(importer);
    if (!family) return null;
    const target = await this.resolve(source, importer.replace(COPY, ''));
    const isShared = !apartFamilyOf(target.id) && !/node_modules.(?!@?lit)/.test(target.id);
    return isShared && !COPY.test(target.id)
      ? { ...target, id: `${target.id}?copy-${family}` }
      : target;
  },
  load: (id) => (COPY.test(id) ? readFileSync(id.replace(COPY, ''), 'utf8') : null),
};

const FAMILIES = {
  panels: PANEL_TAGS,
  wizard: WIZARD_TAGS,
  editor: ['basic-editor-pane'],
  audit: ['audit-profile-panel'],
  updates: ['update-center-wizard'],
};

/** A family of tags shares one file: split by tag, the panels would be 5 kB larger together. */
export function chunkOf(id, { getModuleInfo }) {
  if (getModuleInfo(id).isEntry) return undefined;
  const users = new Set([id]);
  for (const user of users) {
    for (const importer of getModuleInfo(user).importers) users.add(importer);
  }
  const isUser = (tag) => users.has(inComponents(`${tag}/define.js`));
  const family = Object.keys(FAMILIES).find((name) => FAMILIES[name].some(isUser));
  // What is left of Lezer is the grammars and their runtime, which load on demand.
  return family ?? /@lezer[/\\](\w+)/.exec(id)?.[1];
}
