import './code-preview.js';
import './font-page.js';
import { setUpAudit } from './audit.js';
import { setUpFiles } from './files.js';
import { showHelp } from './help.js';
import { setUpMenus } from './menus.js';
import { setUpNewProject } from './new-project.js';
import { loadSettings, saveSettings } from './settings.js';
import { drawShell, log } from './shell.js';
import { setUpUpdates } from './updates.js';

const settings = document.querySelector('#settings');
const dialog = document.querySelector('#preferences');

// The dialog and all its pages find this data through the chain of scopes.
settings.data = loadSettings(log);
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
  const keys = Object.keys(event.changes);
  if (keys.length === 0) return;
  event.waitUntil(saveSettings(event.values).then(() => log(`Saved ${keys.join(', ')}`)));
});
dialog.addEventListener('pw-help', ({ helpId }) => showHelp(helpId));

document.querySelector('#open-about').addEventListener('click', () => showHelp('about'));
document.querySelector('#open-preferences').addEventListener('click', () => dialog.show());
addEventListener('keydown', (event) => {
  if (event.key !== ',' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  dialog.show();
});
