// Runs the benchmarks named on the command line, or all of them. Exits with 1 if a target is missed.
import { cpus } from 'node:os';
import { launch } from '../../scripts/browser.mjs';
import { benchAudit } from './audit.mjs';
import { benchCommand } from './command.mjs';
import { benchData } from './data.mjs';
import { benchEditor } from './editor.mjs';
import { benchScale } from './editor-scale.mjs';
import { benchSettings } from './settings.mjs';
import { benchTree } from './tree.mjs';

const BENCHMARKS = {
  tree: benchTree,
  data: benchData,
  settings: benchSettings,
  editor: benchEditor,
  scale: benchScale,
  audit: benchAudit,
  command: benchCommand,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = chosen.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown)
  throw new Error(
    `There is no benchmark "${unknown}". Choose tree, data, settings, editor, scale, audit or command.`,
  );

const browser = await launch();
try {
  console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
  for (const name of chosen) await BENCHMARKS[name](browser);
} finally {
  await browser.close();
}
