import '../../components/define.ts';
import '../../components/schema-fields/define.ts';
import { all, frame, mount, textOf, until, visible } from './dom.js';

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
