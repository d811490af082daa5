import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const forbid = (message, ...group) => ['error', { patterns: [{ group, message }] }];

const DOM_GLOBALS = ['document', 'window', 'customElements', 'HTMLElement', 'Element', 'Node'];

const NOT_IN_COMPONENTS = {
  group: ['**/stories/**', '**/cli/**', 'node:*', 'lit/directives/style-map.js'],
  message: 'Components use core and Lit. styleMap breaks a strict Content-Security-Policy.',
};

const ABOVE_INTERNAL = readdirSync(new URL('components', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && entry.name !== 'internal')
  .map(({ name }) => name);

const NOT_IN_INTERNAL = {
  regex: `/(${ABOVE_INTERNAL.join('|')})/|/set-messages\\.js$`,
  message: 'What the elements share must not import the elements.',
};

export default defineConfig(
  { ignores: ['dist/', 'storybook-static/', '**/*.generated.ts'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } },
  },
  {
    files: ['**/*.ts'],
    extends: [
      tseslint.configs.recommendedTypeChecked,
      lit.configs['flat/recommended'],
      wc.configs['flat/recommended'],
    ],
    languageOptions: {
      parserOptions: { projectService: { allowDefaultProject: ['test/node/typings.ts'] } },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  // Its types are checked against the installed package, by the embedding tests.
  { files: ['**/*.tsx'], extends: [tseslint.configs.recommended] },
  // Imports point one way: stories → components → core.
  {
    files: ['core/**'],
    rules: {
      'no-restricted-imports': forbid(
        'core has no DOM and no Lit.',
        ...['**/components/**', '**/stories/**', '**/cli/**', 'lit', 'lit/*', '@lit/*', 'node:*'],
      ),
      'no-restricted-globals': ['error', ...DOM_GLOBALS],
    },
  },
  {
    files: ['cli/**'],
    rules: {
      'no-restricted-imports': forbid(
        'The command uses only core.',
        '**/components/**',
        '**/stories/**',
      ),
    },
  },
  {
    files: ['components/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [NOT_IN_COMPONENTS] }] },
  },
  {
    files: ['components/internal/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [NOT_IN_COMPONENTS, NOT_IN_INTERNAL] }],
    },
  },
);
