import { readFileSync, rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { browserPlugins, chunkOf, editorApart } from './scripts/browser-bundle.mjs';
import { minifyTemplates } from './scripts/minify-templates.mjs';
import { shortenMembers } from './scripts/shorten-members.mjs';
import { tags } from './scripts/tags.mjs';

rmSync('dist', { recursive: true, force: true });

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
      ...tags.map((tag) => `components/${tag}/define.ts`),
    ],
    external: [/^lit/, /^@lit\//, /^@lezer\//, /^prosemirror-/],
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
      shortenMembers(),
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
      chunkFileNames: 'lib/[name].js',
      manualChunks: chunkOf,
      hoistTransitiveImports: false,
      onlyExplicitManualChunks: true,
    },
    plugins: [editorApart, ...browserPlugins()],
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
