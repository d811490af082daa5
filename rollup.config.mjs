// Four builds, each from the source. scripts/build.mjs runs them side by side.
import { readFileSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import MagicString from 'magic-string';
import { chunkOf } from './scripts/families.mjs';
import { minify } from './scripts/minify.mjs';
import { minifyTemplates } from './scripts/minify-templates.mjs';
import { tags } from './scripts/tags.mjs';
import { typescript } from './scripts/typescript.mjs';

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

/** The source names a file of dist/browser by the way from its own module in dist/. */
const addressesInBrowser = {
  name: 'addresses-in-browser',
  transform(code, id) {
    if (!id.endsWith('typescript.ts')) return null;
    const text = new MagicString(code).replace('../../../../browser/', './');
    return { code: text.toString(), map: text.generateMap({ hires: true }) };
  },
};

const browserPlugins = () => [
  typescript,
  minifyTemplates,
  nodeResolve({ browser: true }),
  commonjs({ include: /xmldom/ }),
  minify,
];

const BUILDS = {
  // For bundlers and Node: a module for each source file, with its names as they are.
  modules: {
    input: [
      'index.ts',
      'core/index.ts',
      'components/browser.ts',
      'components/define.ts',
      'components/frameworks/react/component.ts',
      'components/frameworks/react/use-field.ts',
      'components/frameworks/vue/use-field.ts',
      'cli/panelwork.ts',
      `${ESLINT}/index.ts`,
      `${ESLINT}/eslint-worker.ts`,
      `${ESLINT}/typescript.ts`,
      ...tags.map((tag) => `components/${tag}/define.ts`),
    ],
    external: (id) =>
      id.startsWith('node:') || packages.some((name) => id === name || id.startsWith(`${name}/`)),
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: '.', sourcemap: true },
    plugins: [typescript, minifyTemplates, theme],
  },
  browser: {
    input: {
      panelwork: 'components/browser.ts',
      eslint: `${ESLINT}/index.ts`,
      'eslint-typescript': `${ESLINT}/typescript.ts`,
      ...Object.fromEntries(tags.map((tag) => [tag, `components/${tag}/define.ts`])),
    },
    external: ['./eslint-worker.js'],
    makeAbsoluteExternalsRelative: false,
    output: {
      dir: 'dist/browser',
      chunkFileNames: 'lib/[name].js',
      manualChunks: chunkOf,
      hoistTransitiveImports: false,
      onlyExplicitManualChunks: true,
      sourcemap: true,
    },
    plugins: [addressesInBrowser, ...browserPlugins()],
  },
  // Apart from the rest, since a worker must not import a file that needs the DOM.
  worker: {
    input: `${ESLINT}/eslint-worker.ts`,
    // ESLint comes as one finished bundle, in which Rollup would search long and find little.
    treeshake: false,
    output: { file: 'dist/browser/eslint-worker.js', sourcemap: true },
    plugins: browserPlugins(),
  },
  classic: {
    input: 'components/browser.ts',
    output: {
      file: 'dist/browser/panelwork.iife.js',
      format: 'iife',
      name: 'Panelwork',
      inlineDynamicImports: true,
      sourcemap: true,
    },
    plugins: browserPlugins(),
  },
};

/** `rollup -c --configBuild=<name>` runs one build. */
export default ({ configBuild }) => (configBuild ? BUILDS[configBuild] : Object.values(BUILDS));
