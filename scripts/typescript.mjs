import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { transform } from 'esbuild';

const tsconfigRaw = readFileSync('tsconfig.json', 'utf8');

/** A Rollup plugin that reads our TypeScript. It only takes the types out: `tsc` checks them. */
export const typescript = {
  name: 'typescript',
  // An import names the `.js` file that its `.ts` file becomes.
  resolveId(source, importer, options) {
    if (!importer?.endsWith('.ts') || !source.startsWith('.')) return null;
    const path = resolve(dirname(importer), source.replace(/\.js$/, '.ts'));
    return this.resolve(path, importer, options);
  },
  transform(code, id) {
    if (!id.endsWith('.ts')) return null;
    return transform(code, {
      loader: 'ts',
      target: 'es2022',
      charset: 'utf8',
      tsconfigRaw,
      sourcefile: id,
      sourcemap: true,
    });
  },
};
