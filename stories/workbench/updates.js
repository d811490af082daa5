import { ExtensionHost } from '../../dist/browser/panelwork.js';
import { EDITOR_SCHEMA } from './editor-schema.js';

const find = (selector) => document.querySelector(selector);

const host = new ExtensionHost({
  id: 'workbench',
  version: '1.0',
  centers: ['center/center.xml'],
  allowsLocalFiles: true,
});

/** The other pages are HTML, so each contributed one gets an element too. */
const elements = new Map();

function drawPages() {
  find('settings-panel').schema = [EDITOR_SCHEMA, ...host.settings];
  for (const [page, element] of elements) {
    if (host.pages.includes(page)) continue;
    element.remove();
    elements.delete(page);
  }
  for (const page of host.pages.filter((each) => !elements.has(each))) {
    const { name, label, keywords, create } = page;
    const element = Object.assign(document.createElement('panel-page'), {
      name,
      label,
      keywords,
      create,
    });
    elements.set(page, find('settings-panel').appendChild(element));
  }
}

async function runWizard({ label, steps, finish }) {
  const wizard = Object.assign(document.createElement('fsm-wizard'), { machine: steps, data: {} });
  const dialog = Object.assign(document.createElement('panel-dialog'), {
    label,
    className: 'small',
  });
  wizard.addEventListener('pw-finish', (event) => event.waitUntil(finish?.(event.values)));
  document.body.appendChild(dialog).append(wizard);
  await dialog.show();
  dialog.remove();
}

function drawWizards() {
  const buttonFor = (wizard) =>
    Object.assign(document.createElement('button'), {
      type: 'button',
      textContent: `${wizard.label}…`,
      onclick: () => runWizard(wizard),
    });
  find('#wizards').replaceChildren(...host.wizards.map(buttonFor));
}

export async function setUpUpdates(say) {
  find('update-center-wizard').host = host;
  find('#open-updates').addEventListener('click', () => find('#updates').show());
  host.attachEditor(find('#code'));
  host.addChangeListener(() => (drawPages(), drawWizards()));
  await host.start();
  for (const { message } of host.problems) say(message);
  for (const { name, reason } of host.installed)
    if (reason) say(`${name} is not running. ${reason}`);
}
