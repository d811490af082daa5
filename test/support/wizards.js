import { frame, mount, textOf, visible } from './dom.js';
import { input, lazy } from './pages.js';

export const step = (name, content = '', attributes = '') =>
  `<wizard-step name="${name}" label="${name}" ${attributes}>${content}</wizard-step>`;

const KIND = `<fieldset><legend>Kind</legend>
  <label><input type="radio" name="kind" value="app" checked> Application</label>
  <label><input type="radio" name="kind" value="library"> Library</label></fieldset>`;

/** The steps that test/fixtures/wizard-snapshot-v1.json was taken from. Their structure is frozen. */
export const PROJECT = [
  step(
    'kind',
    lazy(input('title', 'required') + KIND),
    'branch-on="kind" transitions="app:server library:publish"',
  ),
  step(
    'server',
    lazy(input('port', 'type="number" min="1024"') + input('secret', 'type="password"')),
    'next="review" scope="server"',
  ),
  step('publish', lazy(input('registry'))),
  step('review', lazy('<wizard-summary></wizard-summary>'), 'final'),
];

export async function openWizard(steps, properties = {}) {
  const wizard = mount(`<fsm-wizard>${steps.join('')}</fsm-wizard>`, (element) =>
    Object.assign(element, properties),
  );
  await frame();
  return wizard;
}

export const stepList = (wizard) => visible(wizard, 'button[part~=step] .label').map(textOf);
