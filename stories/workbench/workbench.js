import { Namespace } from '../../dist/browser/panelwork.js';
import './code-preview.js';
import './font-page.js';
import { setUpAudit } from './audit.js';
import { EDITOR_SCHEMA } from './editor-schema.js';
import { setUpFiles } from './files.js';
import { showHelp } from './help.js';
import { setUpMenus } from './menus.js';
import { setUpNewProject } from './new-project.js';
import { defaults, loadLayers, saveLayers, withDefaults } from './settings.js';
import { drawShell, log } from './shell.js';
import { setUpUpdates } from './updates.js';

const settings = document.querySelector('#settings');
const dialog = document.querySelector('#preferences');
const panel = dialog.querySelector('settings-panel');

// The panel's own scope lies below its layers, and so holds the defaults.
const layers = loadLayers(log);
Object.assign(panel, {
  schema: EDITOR_SCHEMA,
  scope: new Namespace(defaults()),
  layers,
  layer: 'user',
});

// The editor finds what is in effect through the chain of scopes.
settings.data = withDefaults(panel.values);
const { scope } = settings;
for (const key of Object.keys(settings.data)) scope.watch(key, () => drawShell(scope));

function say(text) {
  log(text);
  drawShell(scope);
}

setUpFiles(say);
setUpNewProject(say);
setUpMenus();
// An extension may bring the profile that is chosen.
setUpUpdates(say).then(() => setUpAudit(scope, say));
say('Open Preferences, change something, and apply it.');

dialog.addEventListener('pw-apply', (event) => {
  const names = Object.keys(event.layers);
  if (names.length === 0) return;
  const saving = saveLayers(layers, event.layers).then(() => {
    settings.data = withDefaults(event.values);
    say(`Saved the settings of ${names.join(' and ')}`);
  });
  event.waitUntil(saving);
});
dialog.addEventListener('pw-help', ({ helpId }) => showHelp(helpId));

document.querySelector('#open-about').addEventListener('click', () => showHelp('about'));
document.querySelector('#open-preferences').addEventListener('click', () => dialog.show());
addEventListener('keydown', (event) => {
  if (event.key !== ',' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  dialog.show();
});
