import { expect } from 'chai';
import '../../components/define.ts';
import { renderMui } from '../support/dialogs.js';
import { click, field, frame, mount, until } from '../support/dom.js';
import { input, page } from '../support/pages.js';

const theme = new CSSStyleSheet();
theme.replaceSync(await (await fetch('/components/theme.css')).text());

/** Each element's styles, but for the accent, which the whole page inherits. */
const looksOf = (elements) =>
  elements.map((element) => {
    const style = getComputedStyle(element);
    const names = [...style].filter((name) => name !== 'accent-color');
    return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
  });

function expectLeftAlone(elements) {
  const themed = looksOf(elements);
  document.adoptedStyleSheets = [];
  expect(themed).to.deep.equal(looksOf(elements));
}

const inPanel = (content) => mount(`<tabbed-panel>${page('a', content)}</tabbed-panel>`);

async function muiInPanel(build) {
  const panel = await renderMui((h, mui) =>
    h('tabbed-panel', null, h('panel-page', { name: 'a' }, build(h, mui))),
  );
  await until(() => panel.firstChild.firstChild.getClientRects().length);
  await frame();
  await until(() => document.getAnimations().length === 0);
  return panel;
}

describe('theme.css', () => {
  beforeEach(() => {
    document.adoptedStyleSheets = [theme];
  });

  const CONTROLS = {
    TextField: (h, { TextField }) => h(TextField, { label: 'X', helperText: 'Hint' }),
    'TextField of several lines': (h, { TextField }) => h(TextField, { multiline: true }),
    Checkbox: (h, mui) => h(mui.FormControlLabel, { label: 'X', control: h(mui.Checkbox) }),
    Switch: (h, { Switch }) => h(Switch),
    Slider: (h, { Slider }) => h(Slider),
    Button: (h, { Button }) => h(Button, null, 'X'),
    Select: (h, { Select, MenuItem }) =>
      h(Select, { value: 'a' }, h(MenuItem, { value: 'a' }, 'a')),
    Autocomplete: (h, { Autocomplete, TextField }) =>
      h(Autocomplete, { options: [], renderInput: (props) => h(TextField, props) }),
  };
  for (const [name, build] of Object.entries(CONTROLS)) {
    it(`leaves MUI ${name} alone`, async () => {
      const panel = await muiInPanel(build);
      expectLeftAlone([...panel.firstChild.querySelectorAll('*')]);
    });
  }

  it('lets a click turn on MUI Switch', async () => {
    const panel = await muiInPanel((h, { Switch }) => h(Switch, { name: 'x' }));
    await click(panel.querySelector('.MuiSwitch-root'));
    await until(() => panel.querySelector('input').checked);
  });

  it("styles a host's own fields, whatever their classes and wrappers", async () => {
    const panel = inPanel(`<div>${input('x')}</div>
      <div class="MuiStack-root">${input('y', 'class="wide format-date"')}</div>`);
    const fields = [await field(panel, 'x'), await field(panel, 'y')];
    const [plain, classed] = looksOf(fields);
    expect(classed).to.deep.equal(plain);
    expect(plain['border-top-left-radius']).to.equal('5px');
  });

  it('leaves alone what is in data-pw-unstyled', async () => {
    const panel = inPanel(`<fieldset data-pw-unstyled>${input('x')}<button>Go</button></fieldset>`);
    await field(panel, 'x');
    expectLeftAlone([...panel.firstChild.querySelectorAll('*')]);
  });

  it('fills the row of a list with a lone input, and puts labelled ones on one line', async () => {
    const list = (name, row) =>
      `<field-list name="${name}" min="1"><template>${row}</template></field-list>`;
    const panel = inPanel(list('a', '<input name=".">') + list('b', input('x') + input('y')));
    panel.data = { a: ['one'], b: [{ x: '', y: '' }] };
    const [lone, x, y] = await Promise.all(['.', 'x', 'y'].map((name) => field(panel, name)));
    expect(lone.offsetWidth).to.equal(lone.parentNode.offsetWidth);
    expect(x.offsetTop).to.equal(y.offsetTop);
  });
});
