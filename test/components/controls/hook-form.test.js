import * as library from '/libraries/hookform.js';
import { expect } from 'chai';
import '../../../components/define.ts';
import { alerts, buttonOf, click, field, fill, until } from '../../support/dom.js';
import { saved } from '../../support/forms.js';
import { openWith, renderer } from '../../support/react.js';

const { React, useFieldArray, useForm } = library;
const h = React.createElement;
const rendering = renderer(library);

function Servers({ data }) {
  const { register, control } = useForm({
    defaultValues: data,
    mode: 'onChange',
    shouldUseNativeValidation: true,
  });
  const { fields, append, remove } = useFieldArray({ control, name: 'servers' });
  const rules = { validate: (url) => url !== 'bad' || 'Not that one.' };
  const row = ({ id }, index) =>
    h(
      'p',
      { key: id },
      h('input', { type: 'hidden', ...register(`servers.${index}.key`) }),
      h('input', register(`servers.${index}.url`, rules)),
    );
  return [
    fields.map(row),
    h('button', { key: 'clear', onClick: () => remove() }, 'Remove all'),
    h('button', { key: 'add', onClick: () => append({ key: 'new', url: '' }) }, 'Add'),
  ];
}

function open(...urls) {
  const data = { servers: urls.map((url) => ({ key: url, url, unseen: 1 })) };
  return openWith(rendering(h(Servers, { data })), data);
}

describe('React Hook Form', () => {
  for (const urls of [['a'], ['a', 'b', 'c']]) {
    it(`saves none of ${urls.length} rows after Remove all, and then only a new one`, async () => {
      const { panel, errors } = await open(...urls);
      await click(buttonOf(panel, 'Remove all'));
      expect(await saved(panel)).to.deep.equal({ servers: [] });
      await click(buttonOf(panel, 'Add'));
      await fill(field(panel, 'servers.0.url'), 'd');
      expect(await saved(panel)).to.deep.equal({ servers: [{ key: 'new', url: 'd' }] });
      expect(errors).to.deep.equal([]);
    });
  }

  it('stops Apply by its own rules, with native validation', async () => {
    const { panel } = await open('a');
    const url = await field(panel, 'servers.0.url');
    await fill(url, 'bad');
    await until(() => !url.validity.valid);
    expect(await panel.apply()).to.equal(false);
    await until(() => alerts(panel) === 'Not that one.');
  });
});
