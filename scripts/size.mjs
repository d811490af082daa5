// Adds up what a page downloads for a set of tags, and fails if that is over budget.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

// Each of these files also registers the tags that it needs: the scope, pages, steps and summary.
const PANELS = ['mdd-panel', 'tabbed-panel', 'panel-dialog'];

const BUDGETS = [
  { name: 'Panels and dialog', tags: PANELS, limit: 35_000 },
  { name: 'Panels, dialog and wizard', tags: [...PANELS, 'fsm-wizard'], limit: 42_000 },
];

const EDITOR = ['dist/browser/basic-editor-pane.js', 'dist/browser/lib/javascript.js'];

/** The entry files and all that they import: at once, and unless told otherwise on demand. */
async function filesOf(entryPoints, { onDemand = true } = {}) {
  const options = { bundle: true, write: false, metafile: true, outdir: 'unused', format: 'esm' };
  const { inputs } = (await build({ entryPoints, ...options })).metafile;
  const files = new Set(entryPoints);
  for (const file of files) {
    for (const { path, kind } of inputs[file].imports)
      if (onDemand || kind !== 'dynamic-import') files.add(path);
  }
  return [...files];
}

function weigh(name, files, limit = Infinity) {
  const size = files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
  console.log(
    `${name}: ${size} bytes gzipped${limit < Infinity ? ` of ${limit}` : ''}, in ${files.length} files`,
  );
  if (size > limit) process.exitCode = 1;
}

for (const { name, tags, limit } of BUDGETS) {
  weigh(name, await filesOf(tags.map((tag) => `dist/browser/${tag}.js`)), limit);
  const sources = await filesOf(tags.map((tag) => `dist/components/${tag}/define.js`));
  const foreign = sources.filter((file) =>
    /prosemirror|lezer|editor|core\/(text|audit|extensions)|eslint|fflate/.test(file),
  );
  if (foreign.length > 0)
    console.error(`${name} load code that they do not need: ${foreign.join(', ')}`);
  if (foreign.length > 0) process.exitCode = 1;
}

weigh('Editor with JavaScript colours', await filesOf(EDITOR, { onDemand: false }), 150_000);
for (const name of ['audit-profile-panel.js', 'panelwork.js', 'eslint-worker.js'])
  weigh(name, await filesOf([`dist/browser/${name}`], { onDemand: false }));
