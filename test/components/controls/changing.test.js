// The controls of libraries on pages that change: options that come and go, and rows.
import '/libraries/material.js';
import '/libraries/shoelace.js';
import '/libraries/webawesome.js';
import { expect } from 'chai';
import '../../../components/define.ts';
import { buttonOf, click, field, frame, press, until, visible } from '../../support/dom.js';
import { each } from '../../support/element-controls.js';
import { openPanel, options, saved } from '../../support/forms.js';
import { lazy } from '../../support/pages.js';

const group = (prefix) =>
  `<${prefix}-radio-group name="mode">${each(['r', 'w'], (value) => `<${prefix}-radio value="${value}">${value}</${prefix}-radio>`)}</${prefix}-radio-group>`;

const LIBRARIES = {
  'Web Awesome': ['wa-select', 'wa-option', 'wa-input', 'wa-switch', group('wa')],
  Shoelace: ['sl-select', 'sl-option', 'sl-input', 'sl-switch', group('sl')],
  'Material Web': [
    'md-outlined-select',
    'md-select-option',
    'md-outlined-text-field',
    'md-switch',
    each(['r', 'w'], (value) => `<md-radio name="mode" value="${value}"></md-radio>`),
  ],
};

for (const [library, [select, option, text, tick, radios]] of Object.entries(LIBRARIES)) {
  describe(`${library} on a page that changes`, () => {
    const items = (values) =>
      each(values, (value) => `<${option} value="${value}">${value}</${option}>`);
    const chosen = (element) => [...element.children].find(({ selected }) => selected)?.value;

    it('keeps a value until its options arrive, and then shows it', async () => {
      const panel = await openPanel(`<${select} name="x"></${select}><input name="other">`, {
        x: 2,
      });
      await click(field(panel, 'other'));
      await press('a');
      const element = panel.querySelector(select);
      element.innerHTML = items([1, 2, 3]);
      await until(() => chosen(element) === '2');
      expect((await saved(panel)).x).to.equal(2);
    });

    it('saves what a select shows after the user has replaced its options', async () => {
      const content = `<select name="country">${options('us', 'ca')}</select><${select} name="state">${items(['NY', 'TX'])}</${select}>`;
      const panel = await openPanel(content, { country: 'us', state: 'TX' });
      const [country, state] = panel.firstElementChild.children;
      await until(() => chosen(state) === 'TX');
      country.onchange = () =>
        (state.innerHTML = items(country.value === 'ca' ? ['ON', 'QC'] : ['NY', 'TX']));
      country.focus();
      await press('End');
      await frame();
      await press('Home');
      await until(() => chosen(state) === 'TX');
      expect(panel.dirty).to.equal(false);
      await press('End');
      await frame();
      expect((await saved(panel)).state || undefined).to.equal(chosen(state));
    });

    it('works in the rows of a list', async () => {
      const row = `<${text} name="url"></${text}><${tick} name="on"></${tick}>${radios}`;
      const first = { url: 'a', on: true, mode: 'r' };
      const panel = await openPanel(`<field-list name="rows">${lazy(row)}</field-list>`, {
        rows: [first],
      });
      await click(buttonOf(panel, 'Add'));
      await press('b');
      await click(panel.querySelectorAll('[value=w]')[1]);
      await click(visible(panel, '[part~=move-up-button]')[1]);
      expect(await saved(panel)).to.deep.equal({
        rows: [{ url: 'b', on: false, mode: 'w' }, first],
      });
    });
  });
}
