import { expect } from 'chai';
import { z } from 'zod';
import '../../../components/define.ts';
import {
  alerts,
  buttonOf,
  click,
  expectAccessible,
  field,
  fill,
  focused,
  frame,
  isVisible,
  mount,
  press,
  textOf,
  until,
  visible,
} from '../../support/dom.js';
import { KINDS, openPanel, openSteps, options, saved, valuesOf } from '../../support/forms.js';
import { input, lazy, page } from '../../support/pages.js';
import { openWizard, step } from '../../support/wizards.js';

const list = (name, row, attributes = '') =>
  `<field-list name="${name}" ${attributes}>${lazy(row)}</field-list>`;
const SERVERS = list('servers', input('url', 'required'), 'label="Servers"');
const TAGS = list('tags', '<input name="." aria-label="Tag">');
const servers = (...urls) => ({ servers: urls.map((url) => ({ id: url.toUpperCase(), url })) });

const tool = (root, name, index) => until(() => visible(root, `[part~=${name}-button]`).at(index));
const rowField = (root, index) => root.querySelectorAll('input')[index];

describe('<field-list>', () => {
  for (const [kind, open] of Object.entries(KINDS)) {
    it(`adds, moves, removes and edits rows in a ${kind}, each with its unseen properties`, async () => {
      const container = await open(SERVERS, servers('a', 'b', 'c'));
      expect([valuesOf(container), container.dirty]).to.deep.equal([['a', 'b', 'c'], false]);
      await click(buttonOf(container, 'Add'));
      await press('d');
      await click(tool(container, 'move-down', 0));
      await click(tool(container, 'remove', 2));
      await fill(rowField(container, 1), 'x');
      expect(valuesOf(container)).to.deep.equal(['b', 'x', 'd']);
      expect(await saved(container)).to.deep.equal({
        servers: [{ id: 'B', url: 'b' }, { id: 'A', url: 'x' }, { url: 'd' }],
      });
    });

    it(`edits plain items with the name ".", in a ${kind}`, async () => {
      const container = await open(TAGS, { tags: ['a', 'a'] });
      await click(buttonOf(container, 'Add'));
      await press('b');
      await click(tool(container, 'move-up', 2));
      expect(await saved(container)).to.deep.equal({ tags: ['a', 'b', 'a'] });
    });
  }

  it('stores what a new row shows, in the types of the other rows', async () => {
    const row = `${input('url', 'value="https://"')}${input('on', 'type="checkbox" checked')}
      <select name="retries">${options(1, 2)}</select>${input('port', 'type="number"')}${TAGS}`;
    const first = { url: 'a', on: false, retries: 2, port: 1, tags: [] };
    const panel = await openPanel(list('servers', row), { servers: [first] });
    await click(tool(panel, 'add', 0));
    expect((await saved(panel)).servers).to.deep.equal([
      first,
      { url: 'https://', on: true, retries: 1, port: null },
    ]);
  });

  it('is clean when a row is added and removed, or moved back', async () => {
    const panel = await openPanel(SERVERS + TAGS, servers('a', 'b'));
    await click(tool(panel, 'add', 1));
    await click(tool(panel, 'remove', 2));
    await click(tool(panel, 'move-down', 0));
    expect(panel.dirty).to.equal(true);
    await click(tool(panel, 'move-down', 0));
    expect(panel.dirty).to.equal(false);
  });

  it('shows the stored rows after Cancel, and those of the host', async () => {
    const panel = await openPanel(SERVERS, servers('a', 'b'));
    await click(tool(panel, 'remove', 0));
    await fill(rowField(panel, 0), 'x');
    panel.cancel();
    expect(valuesOf(panel)).to.deep.equal(['a', 'b']);
    panel.data = servers('c', 'd', 'e');
    expect([valuesOf(panel), panel.dirty]).to.deep.equal([['c', 'd', 'e'], false]);
  });

  it('nests, and moves an inner list with its row', async () => {
    const data = { servers: [{ tags: ['a'] }, { tags: ['b', 'c'] }] };
    const panel = await openPanel(list('servers', TAGS), data);
    const [outer, , second] = panel.querySelectorAll('field-list');
    await click(tool(outer.shadowRoot.firstElementChild, 'move-up', 1));
    await click(tool(second, 'remove', 0));
    await fill(rowField(panel, 0), 'x');
    expect(await saved(panel)).to.deep.equal({ servers: [{ tags: ['x'] }, { tags: ['a'] }] });
  });

  it('takes paths, as its own name and in its rows', async () => {
    const panel = await openPanel(list('net.servers', input('auth.user')), {
      net: { servers: [{}] },
    });
    await fill(rowField(panel, 0), 'me');
    expect(await saved(panel)).to.deep.equal({ net: { servers: [{ auth: { user: 'me' } }] } });
  });

  it('gives each row its own radios, and labels that lead to its own fields', async () => {
    const radio = (value) =>
      `<input type="radio" name="mode" value="${value}" id="${value}"><label for="${value}">${value}</label>`;
    const panel = await openPanel(list('rows', radio('r') + radio('w')), {
      rows: [{ mode: 'r' }, { mode: 'r' }],
    });
    await click(panel.querySelectorAll('label')[3]);
    expect(valuesOf(panel, ':checked')).to.deep.equal(['r', 'w']);
    expect(await saved(panel)).to.deep.equal({ rows: [{ mode: 'r' }, { mode: 'w' }] });
  });

  it('points each reference to an id at the element in the same row', async () => {
    const references = ['commandfor', 'form', 'aria-details', 'aria-errormessage', 'aria-owns'];
    const attributes = references.map((name) => `${name}="more"`).join(' ');
    const row = `<button type="button" ${attributes}>More</button><dialog id="more"></dialog>`;
    const panel = await openPanel(list('rows', input('.') + row), { rows: ['a', 'b'] });
    const targets = [...panel.querySelectorAll('button')].map((button) => [
      ...new Set(references.map((name) => button.getAttribute(name))),
    ]);
    const ids = [...panel.querySelectorAll('dialog')].map(({ id }) => [id]);
    expect([targets, ids.length]).to.deep.equal([ids, 2]);
  });

  it('moves a row with Alt and an arrow, which keeps its focus, caret and error', async () => {
    const panel = await openPanel(SERVERS, servers('a', 'b', 'c'));
    const url = rowField(panel, 0);
    await fill(url, '');
    expect(await panel.apply()).to.equal(false);
    await press('Alt+ArrowDown', 'Alt+ArrowDown', 'Alt+ArrowDown');
    expect([focused(), rowField(panel, 2), url.ariaInvalid]).to.deep.equal([url, url, 'true']);
    const [message] = visible(panel, '[part~=field-error]');
    await until(
      () => Math.abs(message.getBoundingClientRect().top - url.getBoundingClientRect().bottom) < 10,
    );
    await press('x');
    expect((await saved(panel)).servers.map(({ id }) => id)).to.deep.equal(['B', 'C', 'A']);
  });

  it('works by keys alone, and the focus follows', async () => {
    const panel = await openPanel(SERVERS, servers('a', 'b', 'c'));
    (await tool(panel, 'move-down', 0)).focus();
    await press('Enter', ' ');
    expect(valuesOf(panel)).to.deep.equal(['b', 'c', 'a']);
    await press('Tab', 'Enter');
    expect(valuesOf(panel)).to.deep.equal(['b', 'c']);
    await press('Enter', 'Enter');
    expect([valuesOf(panel), textOf(focused())]).to.deep.equal([[], 'Add']);
    await press('Enter');
    expect(focused()).to.equal(rowField(panel, 0));
  });

  it('keeps within min and max, and refuses a list that is outside them', async () => {
    const wizard = await openSteps(list('tags', input('.'), 'min="1" max="2"'));
    expect(await wizard.next()).to.equal(false);
    await until(() => alerts(wizard) === 'Add at least one row.');
    expect(textOf(focused())).to.equal('Add');
    for (let presses = 0; presses < 3; presses++) await click(buttonOf(wizard, 'Add'));
    expect([valuesOf(wizard).length, alerts(wizard)]).to.deep.equal([2, '']);
    for (let presses = 0; presses < 2; presses++) await click(tool(wizard, 'remove', 0));
    expect(await saved(wizard)).to.deep.equal({ tags: [''] });
  });

  it('shows the issue of a schema in its row', async () => {
    const panel = await openPanel(SERVERS, servers('a', 'b'));
    panel.firstElementChild.schema = z.object({
      servers: z.array(z.object({ url: z.literal('a') })),
    });
    await frame();
    expect(await panel.apply()).to.equal(false);
    expect(focused()).to.equal(rowField(panel, 1));
  });

  it('has conditions that read the item, else the scope around the list', async () => {
    const row = `${input('auth', 'type="checkbox"')}<b data-pw-shown-if="auth">${input('user', 'value="me" required')}</b>
      <i data-pw-shown-if="expert">More</i>`;
    const panel = await openPanel(list('rows', row), {
      expert: true,
      rows: [{ auth: true, user: 'a' }],
    });
    await click(buttonOf(panel, 'Add'));
    await click(tool(panel, 'move-up', 1));
    expect([...panel.querySelectorAll('b, i')].map(isVisible)).to.deep.equal([
      false,
      true,
      true,
      true,
    ]);
    expect((await saved(panel)).rows).to.deep.equal([{ auth: false }, { auth: true, user: 'a' }]);
  });

  it('gives no answer while a condition hides it, and has its rows when it is back', async () => {
    const content =
      input('on', 'type="checkbox"') + list('tags', input('.'), 'data-pw-shown-if="on"');
    const wizard = await openSteps(content, { on: true });
    await click(buttonOf(wizard, 'Add'));
    await press('a');
    await click(field(wizard, 'on'));
    await wizard.next();
    expect(JSON.stringify(wizard.snapshot().answers)).not.to.contain('tags');
    await wizard.back();
    await click(field(wizard, 'on'));
    expect(await saved(wizard)).to.deep.equal({ on: true, tags: ['a'] });
  });

  it('drops an unfinished row of a list that is then disabled', async () => {
    const content = `${input('on', 'type="checkbox"')}<div data-pw-enabled-if="on">${SERVERS}</div>`;
    const panel = await openPanel(content, { on: true, ...servers('a') });
    await click(buttonOf(panel, 'Add'));
    await click(field(panel, 'on'));
    await click(buttonOf(panel, 'Add'));
    expect(valuesOf(panel, '[name=url]')).to.deep.equal(['a', '']);
    expect(await saved(panel)).to.deep.equal({ on: false, ...servers('a') });
  });

  it('keeps the valid edits of a list that is hidden with an invalid one', async () => {
    const content = `${input('on', 'type="checkbox"')}<div data-pw-shown-if="on">${SERVERS}</div>`;
    const panel = await openPanel(content, { on: true, ...servers('a', 'b', 'c') });
    await fill(rowField(panel, 1), 'x');
    await fill(rowField(panel, 3), '');
    await click(tool(panel, 'remove', 1));
    await click(buttonOf(panel, 'Add'));
    await click(buttonOf(panel, 'Add'));
    await press('d');
    await click(field(panel, 'on'));
    expect((await saved(panel)).servers).to.deep.equal([
      { id: 'A', url: 'x' },
      { id: 'C', url: 'c' },
      { url: 'd' },
    ]);
  });

  it('stores a default that a condition shows in a new row', async () => {
    const row =
      input('tls', 'type="checkbox"') +
      input('port', 'type="number" value="443" data-pw-shown-if="tls"');
    const panel = await openPanel(list('rows', row));
    await click(buttonOf(panel, 'Add'));
    await click(field(panel, 'tls'));
    expect(await saved(panel)).to.deep.equal({ rows: [{ tls: true, port: 443 }] });
  });

  it('keeps the types of a list whose only row has been replaced', async () => {
    const panel = await openPanel(list('rows', input('price', 'inputmode="decimal"')), {
      rows: [{ price: 1.5 }],
    });
    await click(tool(panel, 'remove', 0));
    await click(buttonOf(panel, 'Add'));
    await press('2', ',', '5');
    expect(await saved(panel)).to.deep.equal({ rows: [{ price: 2.5 }] });
  });

  it('shows and keeps what the host changes in other rows meanwhile', async () => {
    const panel = await openPanel(SERVERS, servers('a', 'b', 'c'));
    await fill(rowField(panel, 0), 'x');
    const next = [
      { id: 'A', url: 'a', etag: 2 },
      { id: 'C', url: 'new' },
      { id: 'D', url: 'd' },
    ];
    panel.data = Object.assign(panel.data, { servers: next });
    expect(valuesOf(panel)).to.deep.equal(['x', 'new', 'd']);
    expect((await saved(panel)).servers).to.deep.equal([
      { id: 'A', url: 'x', etag: 2 },
      next[1],
      next[2],
    ]);
  });

  const NOTES = list('servers', input('note'));

  it('reverts the edits of one page, and keeps those of another to the same rows', async () => {
    const panel = mount(
      `<tabbed-panel>${page('a', SERVERS)}${page('b', NOTES)}</tabbed-panel>`,
      (element) => (element.data = servers('a', 'b')),
    );
    await click(tool(panel, 'move-down', 0));
    await panel.select('b');
    await fill(field(panel, 'note'), 'of b');
    await panel.select('a');
    await panel.revertPage();
    expect((await saved(panel)).servers).to.deep.equal([
      { id: 'A', url: 'a' },
      { id: 'B', url: 'b', note: 'of b' },
    ]);
  });

  it('keeps the answers of a later step when the rows are changed after Back', async () => {
    const wizard = await openWizard([step('a', SERVERS), step('b', NOTES)]);
    const add = async (url) => {
      await click(buttonOf(wizard, 'Add'));
      await press(url);
    };
    await add('a');
    await add('b');
    await wizard.next();
    for (const [at, note] of visible(wizard, '[name=note]').entries()) await fill(note, `n${at}`);
    await wizard.back();
    await fill(rowField(wizard, 0), 'x');
    await add('c');
    expect((await saved(wizard)).servers).to.deep.equal([
      { url: 'x', note: 'n0' },
      { url: 'b', note: 'n1' },
      { url: 'c' },
    ]);
  });

  it('is whole in the summary after a restart and a restore', async () => {
    const content = `${input('on', 'type="checkbox"')}<div data-pw-shown-if="on">${SERVERS}</div>`;
    const wizard = await openWizard([
      step('a'),
      step('m', content),
      step('b', '<wizard-summary></wizard-summary>'),
    ]);
    await wizard.next();
    await click(field(wizard, 'on'));
    await click(buttonOf(wizard, 'Add'));
    await press('a');
    await wizard.next();
    const snapshot = wizard.snapshot();
    wizard.restart();
    wizard.restore(snapshot);
    // Until it renders, the summary from before the restart is still there.
    await frame();
    await until(() => visible(wizard, 'dt').length);
    expect(visible(wizard, 'dt, dd').map(textOf)).to.deep.equal([
      'on',
      'Yes',
      'Servers 1, url',
      'a',
    ]);
  });

  it('leaves a value alone that is no array, and says so', async () => {
    const panel = await openPanel(TAGS, { tags: 'a,b' });
    await click(buttonOf(panel, 'Add'));
    expect(textOf(panel.querySelector('field-list').shadowRoot)).to.contain(
      '"tags" does not hold a list',
    );
    expect(await saved(panel)).to.deep.equal({ tags: 'a,b' });
  });

  it('is in the summary row by row, and comes back from a snapshot', async () => {
    const wizard = await openSteps(SERVERS, servers('a', 'b'));
    await click(tool(wizard, 'move-up', 1));
    await wizard.next();
    await until(() => visible(wizard, 'dt').length);
    expect(visible(wizard, 'dt, dd').map(textOf)).to.deep.equal([
      'Servers 1, url',
      'b',
      'Servers 2, url',
      'a',
    ]);
    const other = await openSteps(SERVERS, servers('a', 'b'));
    other.restore(JSON.stringify(wizard.snapshot()));
    expect(await saved(other)).to.deep.equal(servers('b', 'a'));
  });

  it('edits the last of 1,000 rows and touches no other', async () => {
    const data = servers(...Array.from({ length: 1000 }, (_, index) => `u${index}`));
    const before = data.servers;
    const panel = await openPanel(SERVERS, data);
    await fill(rowField(panel, 999), 'last');
    await panel.apply();
    expect(data.servers.filter((row, index) => row !== before[index])).to.deep.equal([
      { id: 'U999', url: 'last' },
    ]);
  });

  it('puts the buttons below a row where they would squeeze its field', async () => {
    const panel = await openPanel(TAGS, { tags: ['a'] });
    const remove = await tool(panel, 'remove', 0);
    const isBelow = () =>
      remove.getBoundingClientRect().top >= rowField(panel, 0).getBoundingClientRect().bottom;
    expect(isBelow()).to.equal(false);
    panel.querySelector('field-list').style.width = '200px';
    expect(isBelow()).to.equal(true);
  });

  it('is accessible', async () => {
    const panel = await openPanel(SERVERS, servers('a', 'b'));
    await expectAccessible(panel);
    expect(visible(panel, '[role=group]').map(({ ariaLabel }) => ariaLabel)).to.deep.equal([
      'Servers',
      'Servers 1',
      'Servers 2',
    ]);
  });
});
