import { transform } from 'esbuild';

const LICENCES = [
  [/node_modules.@?lit/, 'Panelwork: MIT. Lit: BSD-3-Clause, (c) Google LLC.'],
  [/prosemirror|lezer/, 'ProseMirror, Lezer: MIT, (c) Marijn Haverbeke and others.'],
  [/bidi-js/, 'bidi-js: MIT, (c) Jason Johnston.'],
  [/xmldom/, 'xmldom: MIT, (c) Christopher J. Brody and others.'],
  [/jsonc-parser/, 'jsonc-parser: MIT, (c) Microsoft.'],
  [/json-languageservice/, 'vscode-json-languageservice and its parts: MIT, (c) Microsoft.'],
  [/cfworker/, '@cfworker/json-schema: MIT, (c) Jeremy Danyow.'],
  [/fflate/, 'fflate: MIT, (c) Arjun Barrett.'],
  [/module-lexer/, 'es-module-lexer: MIT, (c) Guy Bedford.'],
  [/node_modules.idb/, 'idb: ISC, (c) Jake Archibald.'],
  [/typescript-catalog/, 'typescript-eslint: MIT, (c) its contributors.'],
  [/eslint-linter|eslint.catalog.generated/, 'ESLint: MIT, (c) OpenJS Foundation and others.'],
];

/** V8 compiles these on another thread as they arrive, not piecemeal as an editor or a settings panel opens. */
const COMPILED_ON_LOAD =
  /^lib\/(editor|shared|lezer|lr|javascript|panels[a-z-]*|[a-z-]*schema|settings)\.js$/;

function bannerOf({ fileName, moduleIds }) {
  const hint = COMPILED_ON_LOAD.test(fileName) ? '//# allFunctionsCalledOnLoad\n' : '';
  const credits = LICENCES.filter(([pattern]) => moduleIds.some((id) => pattern.test(id)));
  return hint + credits.map(([, text]) => `/*! ${text} */`).join('');
}

/** A Rollup plugin that minifies each file, and credits the libraries in it. */
export const minify = {
  name: 'minify',
  renderChunk: (code, chunk, { format }) =>
    transform(code, {
      minify: true,
      target: 'es2022',
      // Only in a module are the names at the top level free to be shortened.
      format: format === 'es' ? 'esm' : undefined,
      legalComments: 'none',
      banner: bannerOf(chunk),
      sourcemap: true,
      sourcesContent: false,
    }),
};
