// One page of fields in a panel or a wizard, and what comes of it.
import { expect } from 'chai';
import { frame, mount, record, until } from './dom.js';
import { page } from './pages.js';
import { step } from './wizards.js';

async function open(html, data) {
  const container = mount(html, (element) => (element.data = data));
  await frame();
  return container;
}

export const openPanel = (content, data = {}, attributes = '') =>
  open(
    `<tabbed-panel with-buttons ${attributes}>${page('a', content)}${page('b')}</tabbed-panel>`,
    data,
  );

/** A wizard whose second step is the summary. */
export const openSteps = (content, data = {}, attributes = '') =>
  open(
    `<fsm-wizard ${attributes}>${step('a', content)}${step('b', '<wizard-summary></wizard-summary>')}</fsm-wizard>`,
    data,
  );

/** The values that Apply, or Next and Finish, give. */
export async function saved(container) {
  if (!container.finish) {
    expect(await container.apply(), 'Apply').to.equal(true);
    return container.values;
  }
  const events = record(container, 'pw-finish');
  while (container.path.at(-1) !== 'b') expect(await container.next(), 'Next').to.equal(true);
  expect(await container.finish(), 'Finish').to.equal(true);
  return events[0].values;
}

export const KINDS = { panel: openPanel, wizard: openSteps };

/** Waits for the event that a host would enable its Save button on. */
export function becomesDirty(container) {
  const events = record(container, 'pw-dirty-change');
  return () => until(() => events.at(-1)?.dirty);
}

export const options = (...values) => values.map((value) => `<option>${value}</option>`).join('');

export const valuesOf = (root, selector = 'input') =>
  [...root.querySelectorAll(selector)].map(({ value }) => value);
