// Fails if a tag loads code of a family that it does not need, or if a download has outgrown its
// record. `npm run size -- --record` makes the present figures the record.
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { foreignCode } from './families.mjs';
import { outgrown } from './size-record.mjs';
import { tags } from './tags.mjs';

const RECORD = 'test/fixtures/sizes.json';

// Each of these files also registers the tags that it needs: the scope, pages, steps and summary.
const PANELS = ['mdd-panel.js', 'tabbed-panel.js', 'panel-dialog.js'];

const DOWNLOADS = {
  'Panels and dialog': PANELS,
  'Panels, dialog and wizard': [...PANELS, 'fsm-wizard.js'],
  'Editor with JavaScript colours': ['basic-editor-pane.js', 'lib/javascript.js'],
  'Settings panel': ['settings-panel.js'],
  'Audit panel': ['audit-profile-panel.js'],
  'Update wizard': ['update-center-wizard.js'],
  'Every tag and export': ['panelwork.js'],
  "ESLint's worker": ['eslint-worker.js'],
};

const inBrowser = (name) => `dist/browser/${name}`;
const moduleOf = (tag) => `dist/components/${tag}/define.js`;

const { metafile } = await build({
  entryPoints: [
    ...Object.values(DOWNLOADS).flat().map(inBrowser),
    ...tags.flatMap((tag) => [inBrowser(`${tag}.js`), moduleOf(tag)]),
  ],
  bundle: true,
  write: false,
  metafile: true,
  outdir: 'unused',
  format: 'esm',
});

/** The entry files and all that they import at once, or with `onDemand` at any time. */
function filesOf(entries, { onDemand = false } = {}) {
  const files = new Set(entries);
  for (const file of files) {
    for (const { path, kind, external } of metafile.inputs[file].imports) {
      if (!external && (onDemand || kind !== 'dynamic-import')) files.add(path);
    }
  }
  return [...files];
}

const sourcesOf = (file) => JSON.parse(readFileSync(`${file}.map`, 'utf8')).sources;

function problemsOf(tag) {
  const foreign = [false, true].flatMap((onDemand) => {
    const byScript = filesOf([inBrowser(`${tag}.js`)], { onDemand }).flatMap(sourcesOf);
    const byBundler = filesOf([moduleOf(tag)], { onDemand });
    return foreignCode(tag, [...byScript, ...byBundler], { onDemand });
  });
  return [...new Set(foreign)].map((path) => `<${tag}> loads code that it does not need: ${path}`);
}

const sizes = {};
for (const [name, entries] of Object.entries(DOWNLOADS)) {
  const files = filesOf(entries.map(inBrowser));
  sizes[name] = files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
  console.log(`${name}: ${sizes[name]} bytes gzipped, in ${files.length} files`);
}
if (process.argv.includes('--record')) writeFileSync(RECORD, `${JSON.stringify(sizes, null, 2)}\n`);

const problems = [
  ...tags.flatMap(problemsOf),
  ...outgrown(sizes, JSON.parse(readFileSync(RECORD, 'utf8'))),
];
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
