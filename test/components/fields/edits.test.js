import { expect } from 'chai';
import '../../../components/define.ts';
import {
  alerts,
  buttonOf,
  click,
  field,
  fill,
  frame,
  mount,
  press,
  until,
  visible,
} from '../../support/dom.js';
import { becomesDirty, KINDS, openPanel, openSteps, options, saved } from '../../support/forms.js';
import { input, page } from '../../support/pages.js';

describe('what counts as an edit', () => {
  const BROWSE = `${input('path')}<button type="button">Browse</button>`;

  for (const [kind, open] of Object.entries(KINDS)) {
    it(`takes what a Browse button puts in a field, in a ${kind}`, async () => {
      const container = await open(BROWSE, { path: 'old' });
      const isDirty = becomesDirty(container);
      const path = await field(container, 'path');
      container.querySelector('button').onclick = () => (path.value = '/picked');
      await click(buttonOf(container, 'Browse'));
      await isDirty();
      expect(await saved(container)).to.deep.equal({ path: '/picked' });
    });

    it(`leaves a key alone whose field a script emptied before the user acted, in a ${kind}`, async () => {
      const container = await open(input('a') + input('b'), { a: 'kept', b: 'old' });
      (await field(container, 'a')).value = '';
      await fill(field(container, 'b'), 'new');
      expect(await saved(container)).to.deep.equal({ a: 'kept', b: 'new' });
    });
  }

  it('notices a Browse button that answers later', async () => {
    const panel = await openPanel(BROWSE, { path: 'old' });
    const isDirty = becomesDirty(panel);
    await click(buttonOf(panel, 'Browse'));
    await frame();
    await frame();
    (await field(panel, 'path')).value = '/picked';
    await isDirty();
    expect(await saved(panel)).to.deep.equal({ path: '/picked' });
  });

  it('takes radios and ticks that a button sets', async () => {
    const radios =
      input('size', 'type="radio" value="s"') + input('size', 'type="radio" value="l"');
    const panel = await openPanel(
      `${radios}${input('on', 'type="checkbox"')}<button>All</button>`,
      { size: 's', on: false },
    );
    panel.querySelector('button').onclick = () => {
      for (const tick of panel.querySelectorAll('input')) tick.checked = true;
    };
    await click(buttonOf(panel, 'All'));
    expect(await saved(panel)).to.deep.equal({ size: 'l', on: true });
  });

  it('does not take what a framework does to a field that the host has just changed', async () => {
    const panel = await openPanel(input('a') + input('b'), { a: 'one', b: 'old' });
    await fill(field(panel, 'b'), 'new');
    panel.data = Object.assign(panel.data, { a: 'two' });
    (await field(panel, 'a')).value = '';
    await press('x');
    expect(await saved(panel)).to.deep.equal({ a: 'two', b: 'newx' });
  });

  it('marks its page on each key: as edited, as invalid, and as neither', async () => {
    const panel = await openPanel(input('port', 'type="number" max="999"'), { port: 8 });
    const mark = () => visible(panel, '[part~=mark]')[0]?.ariaLabel;
    await click(field(panel, 'port'));
    const marks = [];
    for (const key of ['End', '0', '0', '0', 'Backspace', 'Backspace', 'Backspace']) {
      await press(key);
      marks.push(mark());
    }
    expect(marks).to.deep.equal([
      undefined,
      'edited',
      'edited',
      'has errors',
      'edited',
      'edited',
      undefined,
    ]);
  });

  it('marks its page for a field that typing in another has made invalid, once that is left', async () => {
    const panel = await openPanel(input('password') + input('again'), { password: '', again: '' });
    const mark = () => visible(panel, '[part~=mark]')[0]?.ariaLabel;
    const [password, again] = panel.querySelectorAll('input');
    password.oninput = () =>
      again.setCustomValidity(password.value === 'abc' ? 'They differ.' : '');
    await fill(password, 'abc');
    await press('Tab');
    await until(() => mark() === 'has errors');
  });

  const RESETTABLE = `${input('title', 'value="Untitled"')}
    ${input('size', 'type="radio" value="s" checked')}${input('size', 'type="radio" value="l"')}
    <button type="reset">Defaults</button>`;

  it('takes a reset button of a form in the page', async () => {
    const panel = await openPanel(`<form>${RESETTABLE}</form>`, { title: 'Mine', size: 'l' });
    const isDirty = becomesDirty(panel);
    await click(buttonOf(panel, 'Defaults'));
    await isDirty();
    expect(await saved(panel)).to.deep.equal({ title: 'Untitled', size: 's' });
  });

  async function inForm() {
    const form = mount(
      `<form><tabbed-panel>${page('a', RESETTABLE)}${page('b', input('other'))}</tabbed-panel>
        <button type="reset">Clear</button></form>`,
      (element) => (element.firstElementChild.data = { title: 'Mine', size: 'l', other: 'kept' }),
    );
    const panel = form.firstElementChild;
    await panel.select('b');
    await panel.select('a');
    return [form, panel];
  }

  it('takes a reset button in the page for that page alone, when the form is around the panel', async () => {
    const [, panel] = await inForm();
    const isDirty = becomesDirty(panel);
    await click(buttonOf(panel, 'Defaults'));
    await isDirty();
    await panel.select('b');
    const other = await field(panel, 'other');
    // The browser resets the fields after its event, so they are restored in a later task.
    await until(() => other.value === 'kept');
    expect(await saved(panel)).to.deep.equal({ title: 'Untitled', size: 's', other: 'kept' });
  });

  it('keeps the edits when the form around the panel is reset from outside', async () => {
    const [form, panel] = await inForm();
    const title = await field(panel, 'title');
    await fill(title, 'Typed');
    await click(buttonOf(form, 'Clear'));
    await until(() => title.value === 'Typed');
    expect(await saved(panel)).to.deep.equal({ title: 'Typed', size: 'l', other: 'kept' });
  });
});

describe('options that depend on another field', () => {
  const STATES = { us: ['NY', 'TX'], ca: ['ON', 'QC'] };
  const SELECTS = `<select name="country">${options('us', 'ca')}</select>
    <select name="state">${options(...STATES.us)}</select>`;

  async function openPlaces(open, replace = (state, html) => (state.innerHTML = html)) {
    const container = await open(SELECTS, { country: 'us', state: 'TX' });
    const [country, state] = container.querySelectorAll('select');
    country.onchange = () => replace(state, options(...STATES[country.value]));
    country.focus();
    return { container, state };
  }

  for (const [kind, open] of Object.entries(KINDS)) {
    it(`saves the state that shows after the country has changed, in a ${kind}`, async () => {
      const { container, state } = await openPlaces(open);
      await press('c');
      await until(() => state.value === 'ON');
      expect(await saved(container)).to.deep.equal({ country: 'ca', state: 'ON' });
    });
  }

  it('follows options that are cleared first and arrive later', async () => {
    let arrive;
    const { container, state } = await openPlaces(openPanel, (select, html) => {
      select.innerHTML = '';
      arrive = () => (select.innerHTML = html);
    });
    await press('c');
    await frame();
    arrive();
    await frame();
    expect(await saved(container)).to.deep.equal({ country: 'ca', state: 'ON' });
    expect(state.value).to.equal('ON');
  });

  it('is clean again when the country is changed back', async () => {
    const { container, state } = await openPlaces(openPanel);
    await press('End');
    await until(() => state.value === 'ON');
    await press('Home');
    await until(() => state.value === 'TX');
    expect(container.dirty).to.equal(false);
  });

  it('shows both again after Cancel', async () => {
    const { container, state } = await openPlaces(openPanel);
    await press('c');
    await until(() => state.value === 'ON');
    await click(buttonOf(container, 'Cancel'));
    await until(() => state.value === 'TX');
    expect(container.dirty).to.equal(false);
  });

  it('takes an option that a button adds and chooses', async () => {
    const panel = await openPanel(`${SELECTS}<button>New</button>`, { state: 'TX' });
    panel.querySelector('button').onclick = () =>
      panel.querySelector('[name=state]').add(new Option('CA', 'CA', false, true));
    await click(buttonOf(panel, 'New'));
    expect(await saved(panel)).to.deep.equal({ country: 'us', state: 'CA' });
  });

  it('keeps a value whose options the host replaces', async () => {
    const { container, state } = await openPlaces(openPanel);
    state.innerHTML = options('ON');
    await frame();
    expect([state.value, container.dirty]).to.deep.equal(['', false]);
  });

  it('keeps a value that a search box only filters out', async () => {
    const panel = await openPanel(`<input type="search">${SELECTS}`, {
      country: 'us',
      state: 'TX',
    });
    const search = panel.querySelector('input');
    search.oninput = () => (panel.querySelector('[name=state]').innerHTML = options('NY'));
    await fill(search, 'N');
    expect((await saved(panel)).state).to.equal('TX');
  });

  for (const [type, stored, result] of [
    ['radio', 'TX', null],
    ['checkbox', ['TX', 'gone'], ['gone']],
  ]) {
    it(`drops the choice when each ${type} is replaced`, async () => {
      const group = (values) =>
        values.map((value) => input('state', `type="${type}" value="${value}"`)).join('');
      const content = `<select name="country">${options('us', 'ca')}</select><p>${group(STATES.us)}</p>`;
      const panel = await openPanel(content, { country: 'us', state: stored });
      const country = await field(panel, 'country');
      country.onchange = () => (panel.querySelector('p').innerHTML = group(STATES[country.value]));
      country.focus();
      await press('c');
      expect(await saved(panel)).to.deep.equal({ country: 'ca', state: result });
    });
  }
});

describe('numbers in text fields', () => {
  const RATIO = input('ratio', 'inputmode="decimal"');

  for (const [text, number] of [
    ['2,5', 2.5],
    ['2.5', 2.5],
    [' -0,125 ', -0.125],
    ['1234,567', 1234.567],
    ['1e3', 1000],
    ['', null],
  ]) {
    it(`reads "${text}" as ${number}`, async () => {
      const panel = await openPanel(RATIO, { ratio: 1.5 });
      await fill(field(panel, 'ratio'), text);
      expect(await saved(panel)).to.deep.equal({ ratio: number });
    });
  }

  for (const text of ['1,234', '1.234,5', '1 000', 'abc', '0x10', 'Infinity']) {
    it(`refuses "${text}"`, async () => {
      const panel = await openPanel(RATIO, { ratio: 1.5 });
      await fill(field(panel, 'ratio'), text);
      expect(await panel.apply()).to.equal(false);
      await until(() => alerts(panel).includes('Enter a number'));
      expect(panel.values).to.deep.equal({ ratio: 1.5 });
    });
  }

  it('leaves text alone where the value is text', async () => {
    const panel = await openPanel(input('zip', 'inputmode="numeric"'), { zip: '01234' });
    await fill(field(panel, 'zip'), '00100');
    expect(await saved(panel)).to.deep.equal({ zip: '00100' });
  });
});

describe('a whole number with more digits than a number holds', () => {
  const LONG = '9007199254740993';

  for (const kind of ['type="number"', 'inputmode="numeric"']) {
    it(`is refused in a field with ${kind}`, async () => {
      const panel = await openPanel(input('id', kind), { id: 1 });
      await fill(field(panel, 'id'), LONG);
      expect(await panel.apply()).to.equal(false);
      await until(() => alerts(panel).includes('too many digits'));
      expect(panel.values).to.deep.equal({ id: 1 });
    });

    it(`is refused with a decimal point too, in a field with ${kind}`, async () => {
      const panel = await openPanel(input('id', kind), { id: 1 });
      await fill(field(panel, 'id'), `${LONG}.0`);
      expect(await panel.apply()).to.equal(false);
    });

    for (const id of [2 ** 63, LONG, BigInt(LONG)]) {
      it(`stops nothing as a stored ${typeof id} in a field with ${kind}`, async () => {
        const panel = await openPanel(input('id', kind) + input('name'), { id, name: '' });
        await fill(field(panel, 'name'), 'x');
        expect(await saved(panel)).to.deep.equal({ id, name: 'x' });
      });
    }
  }

  it('stays text in a text field', async () => {
    const panel = await openPanel(input('id'), { id: 1 });
    await fill(field(panel, 'id'), LONG);
    expect(await saved(panel)).to.deep.equal({ id: LONG });
  });

  it('stays text as a choice', async () => {
    const radios = ['1', LONG].map((id) => input('id', `type="radio" value="${id}"`));
    const panel = await openPanel(radios.join(''), { id: 1 });
    await click(panel.querySelector(`[value="${LONG}"]`));
    expect(await saved(panel)).to.deep.equal({ id: LONG });
  });

  it('is edited to the last digit in a number field over text', async () => {
    const panel = await openPanel(input('id', 'type="number"'), { id: LONG });
    await fill(field(panel, 'id'), '9007199254740995');
    expect(await saved(panel)).to.deep.equal({ id: '9007199254740995' });
  });
});

describe('dates and timestamps', () => {
  function enter(element, text) {
    // The keys for a date differ by engine and by language.
    element.value = text;
    element.dispatchEvent(new Event('input', { bubbles: true }));
  }

  const CASES = [
    ['date', new Date('2020-02-03'), '2020-02-03', '2021-12-31', new Date('2021-12-31')],
    [
      'date',
      new Date(2020, 1, 3, 23, 30, 5),
      '2020-02-03',
      '2021-07-01',
      new Date(2021, 6, 1, 23, 30, 5),
    ],
    ['time', new Date(2020, 1, 3, 4, 5, 6), '04:05', '18:00', new Date(2020, 1, 3, 18, 0, 6)],
    [
      'datetime-local',
      new Date(2020, 1, 3, 4, 5),
      '2020-02-03T04:05',
      '2020-02-04T06:07',
      new Date(2020, 1, 4, 6, 7),
    ],
    ['date', '2020-02-03T23:30:00+09:00', '2020-02-03', '2020-03-04', '2020-03-04T23:30:00+09:00'],
    ['time', '2020-02-03T04:05:06.789Z', '04:05', '10:11', '2020-02-03T10:11:06.789Z'],
    [
      'datetime-local',
      '2020-02-03T04:05:06-05:00',
      '2020-02-03T04:05',
      '2021-01-01T00:00',
      '2021-01-01T00:00:06-05:00',
    ],
    ['date', new Date('2020-02-03'), '2020-02-03', '', null],
  ];

  for (const [type, value, shown, typed, result] of CASES) {
    it(`shows ${JSON.stringify(value)} in a ${type} field, and takes "${typed}"`, async () => {
      const panel = await openPanel(input('at', `type="${type}"`), { at: value });
      const at = await field(panel, 'at');
      expect([at.value, panel.dirty]).to.deep.equal([shown, false]);
      enter(at, typed);
      expect(await saved(panel)).to.deep.equal({ at: result });
    });
  }

  it('stays a Date after the field has been empty for a while', async () => {
    const wizard = await openSteps(input('at', 'type="date"'), { at: new Date('2020-02-03') });
    for (const text of ['', '2020-05-06']) enter(await field(wizard, 'at'), text);
    await wizard.next();
    await until(() =>
      wizard.querySelector('wizard-summary').shadowRoot.textContent.includes('2020-05-06'),
    );
    expect(await saved(wizard)).to.deep.equal({ at: new Date('2020-05-06') });
  });
});
