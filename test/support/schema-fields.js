import { expect } from 'chai';
import '../../components/define.ts';
import '../../components/schema-fields/define.ts';
import { all, frame, mount, press, textOf, until, visible } from './dom.js';

const PANEL = `<mdd-panel with-buttons>
  <panel-page name="main" label="Main"><schema-fields></schema-fields></panel-page>
  <panel-page name="other" label="Other"><p>Nothing</p></panel-page>
</mdd-panel>`;

/** A container with a `<schema-fields>` for `properties`. `given` holds the container's own properties. */
export async function open(properties, given = {}, { html = PANEL, ...keywords } = {}) {
  const panel = mount(html, (element) => {
    Object.assign(element, given);
    element.style.height = '500px';
    element.querySelector('schema-fields').schema = { type: 'object', properties, ...keywords };
  });
  const fields = panel.querySelector('schema-fields');
  await until(() => visible(fields, '.setting').length > 0);
  await frame();
  return { panel, fields };
}

export const rowOf = (fields, key) => all(fields, `.setting[data-key="${key}"]`)[0];

export const keysIn = (fields) => all(fields, '.setting').map(({ dataset }) => dataset.key);

export const named = (root, label) => until(() => visible(root, `[aria-label="${label}"]`)[0]);

export const problemsIn = (root) => visible(root, '[part~=field-error], [part~=error]').map(textOf);

/** `count` whole numbers, named `n0` and on, whose rows differ in height. */
export const numbers = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, at) => [
      `n${at}`,
      {
        type: 'integer',
        minimum: 0,
        default: 1,
        description: 'Some words. '.repeat(1 + (at % 5) * 12),
      },
    ]),
  );

/** The same for one setting, named `it`. `saved` applies, and resolves to the setting's value. */
export async function openOne(schema, value) {
  const data = value === undefined ? {} : { it: structuredClone(value) };
  // In VS Code's format an object is one setting, and not a page.
  const { panel, fields } = await open({ it: schema }, { data }, { order: 1 });
  const saved = async () => {
    expect(await panel.apply(), problemsIn(panel).join()).to.equal(true);
    return data.it;
  };
  return { panel, fields, saved };
}

/** Walks to an option of a list with the arrow keys. */
export async function choose(list, label) {
  const select = await list;
  select.focus();
  const wanted = () => [...select.options].findIndex((option) => textOf(option) === label);
  expect(wanted(), label).to.be.at.least(0);
  while (select.selectedIndex !== wanted())
    await press(select.selectedIndex < wanted() ? 'ArrowDown' : 'ArrowUp');
}
