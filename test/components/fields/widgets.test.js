import { expect } from 'chai';
import '../../../components/define.ts';
import { bindField, registerControl } from '../../../index.ts';
import {
  alerts,
  buttonOf,
  click,
  defineTag,
  field,
  fill,
  focused,
  frame,
  mount,
  until,
} from '../../support/dom.js';
import { becomesDirty, KINDS, openPanel, openSteps, saved } from '../../support/forms.js';
import { input, lazy } from '../../support/pages.js';

describe('a custom radio whose role is only in its shadow root', () => {
  it('saves one value, and no array', async () => {
    const tag = defineTag(
      class extends HTMLElement {
        static formAssociated = true;
        checked = false;
        value = this.getAttribute('value');
        constructor() {
          super();
          this.attachShadow({ mode: 'open' }).innerHTML = '<div role="radio">Radio</div>';
          this.onclick = () => {
            for (const each of this.parentNode.children) each.checked = each === this;
            this.dispatchEvent(new Event('change', { bubbles: true }));
          };
        }
      },
    );
    const radios = ['a', 'b'].map((value) => `<${tag} name="size" value="${value}"></${tag}>`);
    const panel = await openPanel(`<div>${radios.join('')}</div>`, { size: 'a' });
    await click(panel.querySelector('[value=b]').shadowRoot.firstChild);
    expect(await saved(panel)).to.deep.equal({ size: 'b' });
  });
});

describe('registerControl', () => {
  const STARS = '<div class="stars" name="rating"><button>More</button></div>';
  const stars = {
    matches: (element) => element.matches('.stars'),
    read: (element) => Number(element.dataset.count),
    show: (element, value) => (element.dataset.count = value ?? 0),
    events: ['rate'],
  };
  let withdraw;

  afterEach(() => withdraw?.());

  function rate(panel) {
    const element = panel.querySelector('.stars');
    element.dataset.count++;
    element.dispatchEvent(new Event('rate'));
    return element;
  }

  it('binds a control with events of its own, through Cancel and Apply', async () => {
    withdraw = registerControl(stars);
    const panel = await openPanel(STARS, { rating: 3 });
    const element = rate(panel);
    expect([element.dataset.count, panel.dirty]).to.deep.equal(['4', true]);
    panel.cancel();
    expect(element.dataset.count).to.equal('3');
    rate(panel);
    expect(await saved(panel)).to.deep.equal({ rating: 4 });
  });

  it('reaches a page that is open, until it is withdrawn', async () => {
    const panel = await openPanel(STARS, { rating: 3 });
    withdraw = registerControl(stars);
    expect(panel.querySelector('.stars').dataset.count).to.equal('3');
    withdraw();
    rate(panel);
    expect(panel.dirty).to.equal(false);
  });

  it('comes before what the kit knows of a native field', async () => {
    withdraw = registerControl({
      matches: (element) => element.matches('[data-words]'),
      read: ({ value }) => value.split(' '),
      show: (element, value) => (element.value = value.join(' ')),
    });
    const panel = await openPanel(input('words', 'data-words'), { words: ['a', 'b'] });
    expect((await field(panel, 'words')).value).to.equal('a b');
    await fill(field(panel, 'words'), 'c d');
    expect(await saved(panel)).to.deep.equal({ words: ['c', 'd'] });
  });

  it('names what an adapter lacks', () => {
    expect(() => registerControl({ ...stars, read: undefined })).to.throw(
      'needs a read() function',
    );
    expect(() => registerControl({ ...stars, events: 'rate' })).to.throw('must be an array');
  });
});

describe('a custom element that is not form-associated', () => {
  it('is checked by its checkValidity()', async () => {
    const tag = defineTag(
      class extends HTMLElement {
        value = '';
        checkValidity = () => this.value !== 'bad';
      },
    );
    const open = (x) => openPanel(`<${tag} name="x">Control</${tag}>`, { x });
    expect([await (await open('bad')).apply(), await (await open('good')).apply()]).to.deep.equal([
      false,
      true,
    ]);
  });

  it('is a tick, and not the hidden input that it keeps for forms', async () => {
    const tag = defineTag(
      class extends HTMLElement {
        checked = false;
        value = 'on';
      },
    );
    const panel = await openPanel(`<${tag} name="x"><input type="hidden" name="x"></${tag}>`, {
      x: true,
    });
    const tick = panel.querySelector(tag);
    expect(tick.checked).to.equal(true);
    tick.checked = false;
    tick.dispatchEvent(new Event('testChange'));
    expect(await saved(panel)).to.deep.equal({ x: false });
  });
});

describe('bindField', () => {
  const WIDGET = '<div><button>Pick</button></div>';

  function bind(container, name = 'colour') {
    const seen = [];
    const bound = bindField(container.querySelector('div'), name, (value) => seen.push(value));
    return { bound, seen };
  }

  for (const [kind, open] of Object.entries(KINDS)) {
    it(`loads and saves in a ${kind}`, async () => {
      const container = await open(WIDGET, { theme: { colour: { r: 1 } } });
      const isDirty = becomesDirty(container);
      const { bound, seen } = bind(container, 'theme.colour');
      expect([bound.value, container.dirty]).to.deep.equal([{ r: 1 }, false]);
      bound.set({ r: 2 });
      await isDirty();
      expect(await saved(container)).to.deep.equal({ theme: { colour: { r: 2 } } });
      expect(seen[0]).to.deep.equal({ r: 1 });
    });

    it(`stops a move with an error, in a ${kind}`, async () => {
      const container = await open(WIDGET);
      const { bound } = bind(container);
      bound.setError('Pick one.');
      expect(await (container.next ?? container.apply).call(container)).to.equal(false);
      await until(() => alerts(container) === 'Pick one.');
      expect(focused()).to.equal(container.querySelector('button'));
      bound.set('red');
      bound.setError('');
      await until(() => alerts(container) === '');
      expect(await saved(container)).to.deep.equal({ colour: 'red' });
    });
  }

  it('calls the listener on Cancel and on changes from outside, but not for its own', async () => {
    const panel = await openPanel(WIDGET, { colour: 'red' });
    const { bound, seen } = bind(panel);
    bound.set('blue');
    expect(seen.splice(0)).to.deep.equal(['red']);
    panel.cancel();
    expect(seen.splice(0).at(-1)).to.equal('red');
    panel.data = { colour: 'green' };
    bound.dispose();
    panel.data = { colour: 'black' };
    expect(seen).to.deep.equal(['green']);
  });

  it('forgets on Cancel the error of an edit', async () => {
    const panel = await openPanel(WIDGET, { colour: 'red' });
    const { bound } = bind(panel);
    bound.set('nonsense');
    bound.setError('No such colour.');
    panel.cancel();
    expect(await saved(panel)).to.deep.equal({ colour: 'red' });
  });

  it('does not also read its key from a field', async () => {
    const panel = await openPanel(`<div>${input('colour')}</div>`, { colour: 'red' });
    bind(panel).bound.set('blue');
    await fill(field(panel, 'colour'), 'search text');
    expect(await saved(panel)).to.deep.equal({ colour: 'blue' });
  });

  it('gives no answer once it is disposed of, and its error goes with it', async () => {
    const wizard = await openSteps(WIDGET);
    const { bound } = bind(wizard);
    bound.set('red');
    bound.setError('Not red.');
    bound.dispose();
    expect(await saved(wizard)).to.deep.equal({});
  });

  it('waits for its element to be put on a page', async () => {
    const panel = await openPanel('', { colour: 'red' });
    const element = Object.assign(document.createElement('div'), { textContent: 'Widget' });
    const bound = bindField(element, 'colour', () => {});
    await frame();
    panel.firstElementChild.append(element);
    expect(await until(() => bound.value)).to.equal('red');
  });

  it('is relative to the item in a row, from inside a shadow root', async () => {
    const tag = defineTag(
      class extends HTMLElement {
        connectedCallback() {
          const root = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
          root.innerHTML = '<b></b>';
          this.bound = bindField(
            root.firstChild,
            'n',
            (value) => (root.firstChild.textContent = value),
          );
        }

        disconnectedCallback() {
          this.bound.dispose();
        }
      },
    );
    const panel = await openPanel(
      `<field-list name="rows">${lazy(`<${tag}></${tag}>`)}</field-list>`,
      { rows: [{ n: 1 }, { n: 2 }] },
    );
    const texts = () =>
      [...panel.querySelectorAll(tag)].map(({ shadowRoot }) => shadowRoot.textContent);
    await click(
      panel.querySelector('field-list').shadowRoot.querySelector('[part~=move-down-button]'),
    );
    expect(texts()).to.deep.equal(['2', '1']);
    await click(buttonOf(panel, 'Add'));
    panel.querySelectorAll(tag)[2].bound.set(3);
    expect(await saved(panel)).to.deep.equal({ rows: [{ n: 2 }, { n: 1 }, { n: 3 }] });
  });

  it('edits the scope itself outside a page', () => {
    const element = mount(`<namespace-scope data='{"colour":"red"}'>${WIDGET}</namespace-scope>`);
    const { bound, seen } = bind(element);
    bound.set('blue');
    expect(element.scope.get('colour')).to.equal('blue');
    element.scope.put('colour', 'green');
    expect(seen).to.deep.equal(['red', 'green']);
  });

  it('names the argument that is wrong', () => {
    expect(() => bindField(null, 'a', () => {})).to.throw('HTML element');
    expect(() => bindField(document.body, '', () => {})).to.throw('needs a name');
    expect(() => bindField(document.body, 'a')).to.throw('needs a listener');
  });
});
