import { readFileSync, rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { browserPlugins, chunkOf, ownCopies, workerPlugins } from './scripts/browser-bundle.mjs';
import { writeEslintCatalog } from './scripts/eslint-catalog.mjs';
import { minifyTemplates } from './scripts/minify-templates.mjs';
import { shortenMembers } from './scripts/shorten-members.mjs';
import { tags } from './scripts/tags.mjs';

rmSync('dist', { recursive: true, force: true });
writeEslintCatalog();

const ESLINT = 'core/audit/analyzers/eslint';
const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json'));
const packages = Object.keys({ ...dependencies, ...peerDependencies });

const theme = {
  name: 'theme',
  generateBundle() {
    const source = readFileSync('components/theme.css');
    this.emitFile({ type: 'asset', fileName: 'theme.css', source });
  },
};

export default [
  {
    input: [
      'index.ts',
      'core/index.ts',
      'components/browser.ts',
      'components/define.ts',
      'cli/panelwork.ts',
      `${ESLINT}/index.ts`,
      `${ESLINT}/eslint-worker.ts`,
      ...tags.map((tag) => `components/${tag}/define.ts`),
    ],
    external: (id) =>
      id.startsWith('node:') || packages.some((name) => id === name || id.startsWith(`${name}/`)),
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: '.' },
    plugins: [
      typescript({
        include: ['index.ts', 'core/**/*.ts', 'components/**/*.ts', 'cli/*.ts'],
        declaration: true,
        outDir: 'dist',
        noEmitOnError: true,
      }),
      minifyTemplates(),
      theme,
      shortenMembers(),
    ],
  },
  // The browser builds start from the modules above, so TypeScript runs once.
  {
    input: {
      panelwork: 'dist/components/browser.js',
      eslint: `dist/${ESLINT}/index.js`,
      ...Object.fromEntries(tags.map((tag) => [tag, `dist/components/${tag}/define.js`])),
    },
    external: ['./eslint-worker.js'],
    makeAbsoluteExternalsRelative: false,
    output: {
      dir: 'dist/browser',
      chunkFileNames: 'lib/[name].js',
      manualChunks: chunkOf,
      hoistTransitiveImports: false,
      onlyExplicitManualChunks: true,
    },
    plugins: [ownCopies, ...browserPlugins()],
  },
  // Apart from the rest, since a worker must not import a file that needs the DOM.
  {
    input: `dist/${ESLINT}/eslint-worker.js`,
    output: { file: 'dist/browser/eslint-worker.js' },
    plugins: workerPlugins(),
  },
  {
    input: 'dist/components/browser.js',
    output: {
      file: 'dist/browser/panelwork.iife.js',
      format: 'iife',
      name: 'Panelwork',
      inlineDynamicImports: true,
    },
    plugins: browserPlugins(),
  },
];
