import { readFileSync, rmSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { minifySync } from 'oxc-minify';
import { minifyTemplates } from './scripts/minify-templates.mjs';
import { tags } from './scripts/tags.mjs';

rmSync('dist', { recursive: true, force: true });

const theme = {
  name: 'theme',
  generateBundle() {
    const source = readFileSync('components/theme.css');
    this.emitFile({ type: 'asset', fileName: 'theme.css', source });
  },
};

const LICENCES = '/*! Panelwork: MIT. Lit: BSD-3-Clause, (c) Google LLC. */';

/** A second pass reuses private names from class to class, which gzips 1 kB smaller. */
const secondPass = {
  name: 'second-pass',
  renderChunk(code, { fileName, moduleIds }, { format }) {
    const hasLit = moduleIds.some((id) => id.includes('node_modules'));
    const options = { module: format === 'es', compress: { target: 'es2022' } };
    return (hasLit ? LICENCES : '') + minifySync(fileName, code, options).code;
  },
};

const forBrowsers = () => [
  nodeResolve({ browser: true }),
  terser({ ecma: 2022, compress: { passes: 3 }, format: { comments: false } }),
  secondPass,
];

const PANEL_TAGS =
  /components\/(namespace-scope|panel-page|mdd-panel|tabbed-panel|panel-dialog)\/define/;

/** The panels share one file: split by tag, they would be 5 kB larger together. */
function chunkOf(id, { getModuleInfo }) {
  const servesPanels = (module) =>
    PANEL_TAGS.test(module) || getModuleInfo(module).importers.some(servesPanels);
  return !getModuleInfo(id).isEntry && servesPanels(id) ? 'panels' : undefined;
}

export default [
  {
    input: [
      'index.ts',
      'core/index.ts',
      'components/browser.ts',
      'components/define.ts',
      ...tags.map((tag) => `components/${tag}/define.ts`),
    ],
    external: [/^lit/, /^@lit\//],
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: '.' },
    plugins: [
      typescript({
        include: ['index.ts', 'core/**/*.ts', 'components/**/*.ts'],
        declaration: true,
        outDir: 'dist',
        noEmitOnError: true,
      }),
      minifyTemplates(),
      theme,
    ],
  },
  // The browser builds start from the modules above, so TypeScript runs once.
  {
    input: {
      panelwork: 'dist/components/browser.js',
      ...Object.fromEntries(tags.map((tag) => [tag, `dist/components/${tag}/define.js`])),
    },
    output: {
      dir: 'dist/browser',
      chunkFileNames: 'chunks/[name]-[hash].js',
      manualChunks: chunkOf,
      onlyExplicitManualChunks: true,
    },
    plugins: forBrowsers(),
  },
  {
    input: 'dist/components/browser.js',
    output: { file: 'dist/browser/panelwork.iife.js', format: 'iife', name: 'Panelwork' },
    plugins: forBrowsers(),
  },
];
