// Packs the workbench's extensions with the real command, and writes its update center.
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';

const SOURCES = 'stories/workbench/extensions';
const CENTER = 'stories/workbench/center';

const panelwork = (...args) => execFileSync(process.execPath, ['dist/cli/panelwork.js', ...args]);

rmSync(CENTER, { recursive: true, force: true });
const zips = readdirSync(SOURCES).map((name) => {
  panelwork('pack', `${SOURCES}/${name}`, '--out', `${CENTER}/${name}.zip`);
  return `${CENTER}/${name}.zip`;
});
panelwork('center', ...zips, '--out', `${CENTER}/center.xml`);
