// How the modules in dist/ become the minified files in dist/browser/.
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { minifySync } from 'oxc-minify';
import { PANEL_TAGS } from './tags.mjs';

const LICENCES = '/*! Panelwork: MIT. Lit: BSD-3-Clause, (c) Google LLC. */';

const inComponents = (path) => resolve('dist/components', path);

/** Gzip looks back only 32 kB, so the panels' style sheets compress 0.5 kB better side by side. */
const stylesTogether = {
  name: 'styles-together',
  transform(code, id) {
    if (id !== inComponents('internal/define.js')) return null;
    const imports = ['internal/styles', 'internal/tree', ...PANEL_TAGS].flatMap((folder) =>
      readdirSync(inComponents(folder))
        .filter((name) => name.endsWith('.styles.js'))
        .map((name) => `import '../${folder}/${name}';`),
    );
    return imports.join('') + code;
  },
};

/** A second minifier reuses private names from class to class, which gzips 1 kB smaller. */
const secondPass = {
  name: 'second-pass',
  renderChunk(code, { fileName, moduleIds }, { format }) {
    const hasLit = moduleIds.some((id) => id.includes('node_modules'));
    const options = { module: format === 'es', compress: { target: 'es2022' } };
    return (hasLit ? LICENCES : '') + minifySync(fileName, code, options).code;
  },
};

export const browserPlugins = () => [
  nodeResolve({ browser: true }),
  stylesTogether,
  terser({ ecma: 2022, compress: { passes: 3 }, format: { comments: false } }),
  secondPass,
];

/** The panels share one file: split by tag, they would be 5 kB larger together. */
export function chunkOf(id, { getModuleInfo }) {
  const entries = PANEL_TAGS.map((tag) => inComponents(`${tag}/define.js`));
  const users = new Set([id]);
  for (const user of users)
    for (const importer of getModuleInfo(user).importers) users.add(importer);
  return !entries.includes(id) && entries.some((entry) => users.has(entry)) ? 'panels' : undefined;
}
