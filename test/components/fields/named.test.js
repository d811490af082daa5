import { expect } from 'chai';
import * as valibot from 'valibot';
import { z } from 'zod';
import '../../../components/define.ts';
import {
  alerts,
  click,
  defineTag,
  field,
  fill,
  focused,
  frame,
  mount,
  press,
  record,
  uniqueTag,
  until,
} from '../../support/dom.js';
import { input, lazy, page } from '../../support/pages.js';

async function open(content, data, attributes) {
  const html = `<tabbed-panel>${page('a', content, attributes)}${page('b')}</tabbed-panel>`;
  const panel = mount(html, (element) => (element.data = data));
  await frame();
  return panel;
}

async function changesOf(panel) {
  const events = record(panel, 'pw-apply');
  expect(await panel.apply()).to.equal(true);
  return events[0].changes;
}

const choices = (type, name, values, attributes = '') =>
  values.map((value) => input(name, `type="${type}" value="${value}" ${attributes}`)).join('');

const options = (values) => values.map((value) => `<option>${value}</option>`).join('');

describe('named fields', () => {
  it('load each type of input, and are clean afterwards', async () => {
    const data = {
      text: 't',
      email: 'a@b.example',
      password: 'p',
      number: 1.5,
      range: 7,
      color: '#ff0000',
      date: '2020-02-03',
      time: '04:05',
      hidden: 'h',
    };
    const panel = await open(
      Object.keys(data)
        .map((type) => input(type, `type="${type}" step="any"`))
        .join(''),
      { ...data },
    );
    const shown = [...panel.querySelectorAll('input')].map(({ value }) => value);
    expect(shown).to.deep.equal(Object.values(data).map(String));
    expect(await changesOf(panel)).to.deep.equal({});
  });

  it('keep numbers and booleans, and store an emptied number as null', async () => {
    const panel = await open(
      input('count', 'type="number"') +
        input('limit', 'type="number"') +
        input('on', 'type="checkbox"') +
        input('port') +
        input('zip') +
        '<textarea name="notes"></textarea>',
      { count: 1, limit: 5, on: false, port: 80, zip: '01' },
    );
    for (const [name, text] of Object.entries({
      count: '12',
      limit: '',
      port: '8080',
      zip: '02',
      notes: 'a\nb',
    })) {
      await fill(field(panel, name), text);
    }
    await click(field(panel, 'on'));
    expect(await changesOf(panel)).to.deep.equal({
      count: 12,
      limit: null,
      on: true,
      port: 8080,
      zip: '02',
      notes: 'a\nb',
    });
  });

  it('bind radios and selects with the type of the stored value', async () => {
    const panel = await open(
      `${choices('radio', 'size', [2, 4])}<select name="flag">${options([true, false])}</select>`,
      { size: 2, flag: true },
    );
    await click(panel.querySelector('[value="4"]'));
    panel.querySelector('select').focus();
    await press('ArrowDown');
    expect(await changesOf(panel)).to.deep.equal({ size: 4, flag: false });
  });

  it('bind checkbox groups and multiple selects to arrays, keeping values that are not on offer', async () => {
    const panel = await open(
      `${choices('checkbox', 'tags', ['a', 'b', 'c'])}<select name="list" multiple>${options(['x', 'y'])}</select>`,
      { tags: ['old', 'c', 'a'], list: ['x'] },
    );
    const box = (value) => panel.querySelector(`[value=${value}]`);
    await click(box('c'));
    await click(box('c'));
    expect(panel.dirty).to.equal(false);
    await click(box('a'));
    await click(box('b'));
    panel.querySelector('select').focus();
    await press('End');
    expect(await changesOf(panel)).to.deep.equal({ tags: ['old', 'c', 'b'], list: ['y'] });
  });

  it('show the HTML default for a key without a value, which is saved but is not an edit', async () => {
    const panel = await open(
      input('text', 'value="preset"') + input('on', 'type="checkbox" checked'),
      {},
    );
    await fill(field(panel, 'text'), 'other');
    await fill(field(panel, 'text'), 'preset');
    expect(panel.dirty).to.equal(false);
    await click(field(panel, 'on'));
    panel.cancel();
    expect((await field(panel, 'on')).checked).to.equal(true);
    expect(await changesOf(panel)).to.deep.equal({ text: 'preset', on: true });
  });

  it('show the first option that can be chosen, as the browser does', async () => {
    const group = `<optgroup label="Old" disabled>${options(['a'])}</optgroup>`;
    const html = `<select name="x">${group}<option disabled>b</option>${options(['c', 'd'])}</select>`;
    const panel = await open(html, {});
    expect(panel.querySelector('select').value).to.equal('c');
    panel.data = { x: 'd' };
    panel.data = {};
    expect(panel.querySelector('select').value).to.equal('c');
  });

  it('do not mix up radios of one name in two containers, or in two scopes', async () => {
    const radios = (attributes) => choices('radio', 'size', ['s', 'm', 'l'], attributes);
    const ticked = (root) => [...root.querySelectorAll(':checked')].map(({ value }) => value);
    const first = await open(radios(), { size: 's' });
    const scope = `<namespace-scope data='{"size":"s"}'>${radios()}</namespace-scope>`;
    const second = await open(radios('checked') + scope, { size: 'm' });
    expect([first, second].map(ticked)).to.deep.equal([['s'], ['m', 's']]);
    await click(second.querySelector('[value=l]'));
    await press('ArrowUp', 'ArrowDown', 'Enter');
    expect([first, second].map(ticked)).to.deep.equal([['s'], ['l', 's']]);
    expect([await changesOf(first), await changesOf(second)]).to.deep.equal([{}, { size: 'l' }]);
    second.remove();
    expect([ticked(first), document.forms.length]).to.deep.equal([['s'], 0]);
  });

  it('restore a stored null or a numeric string when edited back', async () => {
    const panel = await open(input('text') + input('count', 'type="number"'), {
      text: null,
      count: '4',
    });
    for (const [name, text] of [
      ['text', 'x'],
      ['text', ''],
      ['count', '5'],
      ['count', '4'],
    ]) {
      await fill(field(panel, name), text);
    }
    expect(panel.dirty).to.equal(false);
  });

  it('keep two fields of one name in step', async () => {
    const panel = await open(input('n', 'type="number"') + input('n', 'type="range"'), { n: 1 });
    await fill(field(panel, 'n'), '42');
    expect(panel.querySelector('[type=range]').value).to.equal('42');
  });

  it('bind fields and options that arrive later', async () => {
    const panel = await open('<select name="pick"></select>', { pick: 'y', late: 'here' });
    panel.querySelector('select').innerHTML = options(['x', 'y']);
    panel.querySelector('panel-page').insertAdjacentHTML('beforeend', input('late'));
    expect((await field(panel, 'late')).value).to.equal('here');
    expect(panel.querySelector('select').value).to.equal('y');
    await fill(field(panel, 'late'), 'typed');
    expect(await changesOf(panel)).to.deep.equal({ late: 'typed' });
  });

  it('keep their values when a framework reuses options and checkboxes for others', async () => {
    const panel = await open(
      `<select name="city">${options(['lyon', 'paris'])}</select>${choices('checkbox', 'tags', ['a', 'b'])}`,
      { city: 'paris', tags: ['b'] },
    );
    await click(panel.querySelector('panel-page'));
    const [first, second] = panel.querySelectorAll('option');
    [first.firstChild.data, second.firstChild.data] = ['paris', 'nice'];
    panel.querySelectorAll('input').forEach((box, index) => (box.value = 'bc'[index]));
    await frame();
    expect([...panel.querySelectorAll(':checked')].map(({ value }) => value)).to.deep.equal([
      'paris',
      'b',
    ]);
    expect(await changesOf(panel)).to.deep.equal({});
  });

  it('take a value that a button on the page sets without an event', async () => {
    const panel = await open(`${input('path')}<button>Browse</button>`, { path: '' });
    panel.querySelector('button').onclick = () => (panel.querySelector('input').value = '/srv');
    await click(panel.querySelector('button'));
    expect(await changesOf(panel)).to.deep.equal({ path: '/srv' });
  });

  it('keep their values when a form around the panel is reset', async () => {
    const form = mount(
      `<form><tabbed-panel data='{"x": "kept"}'>${page('a', input('x'))}</tabbed-panel></form>`,
    );
    const x = await field(form, 'x');
    form.reset();
    expect(await changesOf(form.firstChild)).to.deep.equal({});
    await until(() => x.value === 'kept');
  });

  it("keep the user's ticks when a group gains a member", async () => {
    const panel = await open(choices('checkbox', 'tags', ['a', 'b']), { tags: [] });
    await click(panel.querySelector('[value=a]'));
    panel
      .querySelector('panel-page')
      .insertAdjacentHTML('beforeend', choices('checkbox', 'tags', ['c']));
    await click(panel.querySelector('[value=c]'));
    expect(await changesOf(panel)).to.deep.equal({ tags: ['a', 'c'] });
  });

  it('do not mix up radios of one name on two linked pages', async () => {
    const radios = lazy(choices('radio', 'weight', ['light', 'bold'], 'required'));
    const panel = mount(
      `<tabbed-panel>${page('a', radios, 'links="weight:a"')}${page('b', radios, 'links="weight:b"')}</tabbed-panel>`,
      (element) => (element.data = { a: 'light', b: 'light' }),
    );
    const ticked = () => panel.querySelector(`[name=${panel.selected}] :checked`)?.value;
    await click(until(() => panel.querySelector('[value=bold]')));
    await panel.select('b');
    expect(ticked()).to.equal('light');
    expect(await changesOf(panel)).to.deep.equal({ a: 'bold' });
    expect(ticked()).to.equal('light');
    await panel.select('a');
    expect(ticked()).to.equal('bold');
  });

  it('bind a form-associated custom element, even one defined late', async () => {
    const tag = uniqueTag();
    const panel = await open(`<${tag} name="stars" tabindex="0">stars</${tag}>`, {
      stars: { count: 2 },
    });
    class Stars extends HTMLElement {
      static formAssociated = true;
      #internals = this.attachInternals();
      value = { count: 0 };
      connectedCallback() {
        this.onclick = () => {
          this.value.count++;
          this.#internals.setValidity({ customError: this.value.count > 3 }, 'Too many');
          this.dispatchEvent(new Event('change'));
        };
      }
    }
    defineTag(Stars, tag);
    const stars = await until(
      () => panel.querySelector(tag).value.count === 2 && panel.querySelector(tag),
    );
    await click(stars);
    expect(panel.values).to.deep.equal({ stars: { count: 2 } });
    expect(await changesOf(panel)).to.deep.equal({ stars: { count: 3 } });
    await click(stars);
    expect(await panel.apply()).to.equal(false);
    await until(() => alerts(panel) === 'This value is not valid.');
  });

  it('bind in the shadow root of an element that has no onEntry', async () => {
    const tag = defineTag(
      class extends HTMLElement {
        root = Object.assign(this.attachShadow({ mode: 'open' }), { innerHTML: input('host') });
      },
    );
    const panel = await open('', { host: 'old' }, `element="${tag}"`);
    expect((await field(panel, 'host')).value).to.equal('old');
    await fill(field(panel, 'host'), 'new');
    expect(await changesOf(panel)).to.deep.equal({ host: 'new' });
  });

  it('store a chosen file, and clear it on Cancel', async () => {
    const panel = await open(input('upload', 'type="file"'), {});
    const upload = await field(panel, 'upload');
    const transfer = new DataTransfer();
    transfer.items.add(new File(['x'], 'x.txt'));
    const choose = () =>
      Object.assign(upload, { files: transfer.files }).dispatchEvent(new Event('change'));
    choose();
    panel.cancel();
    expect(upload.files).to.have.length(0);
    choose();
    expect((await changesOf(panel)).upload.name).to.equal('x.txt');
  });

  it('fire input when Cancel resets them, so that a framework stays in step', async () => {
    const panel = await open(input('x'), { x: 'old' });
    const x = await field(panel, 'x');
    let state;
    x.addEventListener('input', () => (state = x.value));
    await fill(x, 'new');
    panel.cancel();
    expect([state, panel.dirty]).to.deep.equal(['old', false]);
  });

  it('treat __proto__ as an ordinary name', async () => {
    const panel = await open(input('__proto__'), {});
    await fill(field(panel, '__proto__'), 'x');
    await panel.apply();
    expect(Object.entries(panel.values)).to.deep.equal([['__proto__', 'x']]);
    expect(Object.getPrototypeOf(panel.data)).to.equal(Object.prototype);
  });
});

describe('validation', () => {
  it('does not trap the user on a page that they have not edited', async () => {
    const panel = await open(input('x', 'required'), {});
    expect([await panel.select('b'), await panel.apply()]).to.deep.equal([true, true]);
  });

  it('keeps text that is not a number, and refuses it', async () => {
    const panel = await open(input('n', 'type="number"'), {});
    await fill(field(panel, 'n'), '1e');
    expect(await panel.select('b')).to.equal(false);
    expect((await field(panel, 'n')).validity.badInput).to.equal(true);
    panel.cancel();
    expect((await field(panel, 'n')).validity.badInput).to.equal(false);
  });

  it('names an invalid field that cannot be seen', async () => {
    const panel = await open(input('token', 'required hidden'), {});
    expect(await panel.apply()).to.equal(false);
    await until(() => alerts(panel).startsWith('token'));
  });

  it('opens a details element around the invalid field', async () => {
    const panel = await open(`<details>${input('x', 'required')}</details>`, {});
    expect(await panel.apply()).to.equal(false);
    expect(focused().name).to.equal('x');
  });

  const schemas = {
    Zod: z.object({ port: z.number().min(1024, 'Too low') }),
    'async Zod': z.object({ port: z.number().refine(async (port) => port >= 1024, 'Too low') }),
    Valibot: valibot.object({
      port: valibot.pipe(valibot.number(), valibot.minValue(1024, 'Too low')),
    }),
  };
  for (const [name, schema] of Object.entries(schemas)) {
    it(`takes a schema from ${name}`, async () => {
      const panel = await open(input('other') + input('port', 'type="number"'), { port: 2000 });
      panel.querySelector('panel-page').schema = schema;
      await fill(field(panel, 'port'), '80');
      await click(field(panel, 'other'));
      expect(await panel.select('b')).to.equal(false);
      await until(() => alerts(panel) === 'Too low');
      expect(focused().name).to.equal('port');
      await fill(field(panel, 'port'), '8080');
      expect(await panel.select('b')).to.equal(true);
    });
  }

  it('says so when the schema is not a Standard Schema', async () => {
    const panel = await open(input('x'), {});
    panel.querySelector('panel-page').schema = { type: 'object' };
    expect(await panel.apply()).to.equal(false);
    await until(() => alerts(panel).includes('must be a Standard Schema'));
  });
});
