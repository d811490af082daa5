import { expect } from 'chai';
import { z } from 'zod';
import '../../../components/define.ts';
import { TraversalError } from '../../../index.ts';
import {
  buttonOf,
  click,
  field,
  fill,
  focused,
  frame,
  mount,
  record,
  textOf,
  until,
  visible,
} from '../../support/dom.js';
import { KINDS, openPanel, openSteps, saved, valuesOf } from '../../support/forms.js';
import { input, page } from '../../support/pages.js';
import { openWizard, step } from '../../support/wizards.js';

const nested = () => ({
  proxy: { host: 'gate', port: 80 },
  servers: [
    { id: 1, url: 'a' },
    { id: 2, url: 'b' },
  ],
});
const PATHS = input('proxy.host') + input('servers[0].url') + input('servers.1.url');

describe('names that are paths', () => {
  for (const [kind, open] of Object.entries(KINDS)) {
    it(`load and save nested values in a ${kind}`, async () => {
      const container = await open(PATHS, nested());
      expect(valuesOf(container)).to.deep.equal(['gate', 'a', 'b']);
      await fill(field(container, 'proxy.host'), 'new');
      await fill(field(container, 'servers.1.url'), 'c');
      expect(await saved(container)).to.deep.equal({
        proxy: { host: 'new', port: 80 },
        servers: [
          { id: 1, url: 'a' },
          { id: 2, url: 'c' },
        ],
      });
    });
  }

  it('report the changed key, share the untouched rows, and change nothing in place', async () => {
    const data = nested();
    const { servers } = data;
    const panel = await openPanel(PATHS, data);
    const events = record(panel, 'pw-apply');
    await fill(field(panel, 'servers.1.url'), 'c');
    await panel.apply();
    expect(Object.keys(events[0].changes)).to.deep.equal(['servers']);
    expect(data.servers[0]).to.equal(servers[0]);
    expect(servers).to.deep.equal(nested().servers);
  });

  it('are clean when edited back', async () => {
    const panel = await openPanel(PATHS, nested());
    for (const text of ['x', 'a']) await fill(field(panel, 'servers[0].url'), text);
    expect(panel.dirty).to.equal(false);
  });

  for (const [reason, data] of [
    ['a scope has that very key', { 'proxy.host': 'flat', proxy: { host: 'deep' } }],
    ['the first part is missing', {}],
    ['the first part holds text', { proxy: 'text' }],
  ]) {
    it(`are flat keys when ${reason}`, async () => {
      const panel = await openPanel(input('proxy.host'), structuredClone(data));
      await fill(field(panel, 'proxy.host'), 'new');
      expect(await saved(panel)).to.deep.equal({ ...data, 'proxy.host': 'new' });
    });
  }

  it('build what is missing under nested-names, also in a nested container', async () => {
    const inner = `<tabbed-panel>${page('inner', input('a.b.c'))}</tabbed-panel>`;
    const panel = await openPanel(PATHS + inner, {}, 'nested-names');
    for (const name of ['proxy.host', 'servers.1.url', 'a.b.c'])
      await fill(field(panel, name), 'x');
    expect(await saved(panel)).to.deep.equal({
      proxy: { host: 'x' },
      servers: [{ url: '' }, { url: 'x' }],
      a: { b: { c: 'x' } },
    });
  });

  it('never reach a prototype', async () => {
    const names = [
      '__proto__.polluted',
      'proxy.__proto__.polluted',
      'constructor.prototype.polluted',
    ];
    const panel = await openPanel(
      names.map((name) => input(name)).join(''),
      nested(),
      'nested-names',
    );
    for (const name of names) await fill(field(panel, name), 'x');
    await saved(panel);
    expect({}.polluted).to.equal(undefined);
  });

  it('follow a link of their first part, or of the whole name', async () => {
    const content = page(
      'a',
      input('net.host') + input('url'),
      'links="net:proxy url:servers[1].url"',
    );
    const panel = mount(
      `<tabbed-panel>${content}</tabbed-panel>`,
      (element) => (element.data = nested()),
    );
    await frame();
    expect(valuesOf(panel)).to.deep.equal(['gate', 'b']);
  });

  it('are found by the issues of a schema, and by an error from the host', async () => {
    const panel = await openPanel(PATHS, nested());
    const url = z.string().min(1);
    panel.firstElementChild.schema = z.object({ servers: z.array(z.object({ url })) });
    await fill(field(panel, 'servers[0].url'), '');
    (await field(panel, 'proxy.host')).focus();
    expect(await panel.apply()).to.equal(false);
    expect(focused().name).to.equal('servers[0].url');
    await fill(focused(), 'x');
    const error = new TraversalError('Taken', { field: 'servers[1].url' });
    panel.addEventListener('pw-apply', (event) => event.waitUntil(Promise.reject(error)));
    expect(await panel.apply()).to.equal(false);
    expect(focused().name).to.equal('servers.1.url');
  });

  it('choose a branch', async () => {
    const wizard = await openWizard(
      [
        step('a', input('app.kind'), 'branch-on="app.kind" transitions="web:b cli:c"'),
        step('b', '', 'final'),
        step('c'),
      ],
      { data: { app: { kind: 'web' } } },
    );
    await fill(field(wizard, 'app.kind'), 'cli');
    await wizard.next();
    expect(wizard.path).to.deep.equal(['a', 'c']);
  });

  it('are in the summary once, and in a snapshot without their passwords', async () => {
    const content = PATHS + input('servers.0.key', 'type="password"');
    const wizard = await openSteps(content, nested());
    await fill(field(wizard, 'servers.1.url'), 'c');
    await fill(field(wizard, 'servers.0.key'), 'secret');
    await wizard.next();
    await until(() => visible(wizard, 'dd').length);
    expect(visible(wizard, 'dd').map(textOf)).to.deep.equal(['gate', 'a', 'c', '••••••••']);
    const text = JSON.stringify(wizard.snapshot());
    expect(text).not.to.contain('secret');
    const other = await openSteps(content, nested());
    other.restore(text);
    expect([await other.finish(), other.current]).to.deep.equal([false, other.path[0]]);
    expect((await saved(other)).servers).to.deep.equal([
      { id: 1, url: 'a' },
      { id: 2, url: 'c' },
    ]);
  });

  it('keep the edits of two steps to one row when the first is changed again', async () => {
    const wizard = await openWizard(
      [step('a', input('servers.0.url')), step('b', input('servers.0.id'))],
      { data: nested() },
    );
    await fill(field(wizard, 'servers.0.url'), 'x');
    await wizard.next();
    await fill(field(wizard, 'servers.0.id'), '7');
    await wizard.back();
    await fill(field(wizard, 'servers.0.url'), 'y');
    expect((await saved(wizard)).servers).to.deep.equal([
      { id: 7, url: 'y' },
      { id: 2, url: 'b' },
    ]);
  });
});

describe('text fields that share a name', () => {
  const TWO = input('hosts') + input('hosts');

  it('hold one item each', async () => {
    const panel = await openPanel(TWO, { hosts: ['a', 'b', 'unseen'] });
    expect(valuesOf(panel)).to.deep.equal(['a', 'b']);
    await fill(panel.querySelectorAll('input')[1], 'c');
    expect(await saved(panel)).to.deep.equal({ hosts: ['a', 'c', 'unseen'] });
  });

  it('start an array', async () => {
    const wizard = await openSteps(TWO);
    await fill(wizard.querySelectorAll('input')[1], 'b');
    expect(valuesOf(wizard)).to.deep.equal(['', 'b']);
    expect(await saved(wizard)).to.deep.equal({ hosts: ['', 'b'] });
  });

  it('stay in step over a single value', async () => {
    const panel = await openPanel(TWO, { hosts: 'a' });
    await fill(field(panel, 'hosts'), 'b');
    expect(valuesOf(panel)).to.deep.equal(['b', 'b']);
  });
});

describe('rows that a script renders', () => {
  const row = (name) => `<p>${input(name)}<button>Remove</button></p>`;

  async function openRows(open, names, data, renumber) {
    const container = await open(
      `<div>${names.map(row).join('')}</div><button>More</button>`,
      data,
    );
    const box = container.querySelector('div');
    container.firstElementChild.addEventListener('click', ({ target }) => {
      if (target.textContent === 'Remove') target.parentElement.remove();
      if (target.textContent === 'More') box.insertAdjacentHTML('beforeend', row(names[0]));
      if (renumber)
        box.querySelectorAll('input').forEach((each, index) => (each.name = renumber(index)));
    });
    return container;
  }

  for (const [kind, open] of Object.entries(KINDS)) {
    it(`lose the item of a row that the user removes, in a ${kind}`, async () => {
      const container = await openRows(open, ['hosts', 'hosts', 'hosts'], {
        hosts: ['a', 'b', 'c'],
      });
      await click(buttonOf(container, 'Remove'));
      expect(valuesOf(container)).to.deep.equal(['b', 'c']);
      expect(await saved(container)).to.deep.equal({ hosts: ['b', 'c'] });
    });

    it(`keep the unseen properties with their rows, in a ${kind}`, async () => {
      const nameAt = (index) => `servers.${index}.url`;
      const container = await openRows(open, [0, 1].map(nameAt), nested(), nameAt);
      await click(buttonOf(container, 'More'));
      await fill(field(container, nameAt(2)), 'c');
      await click(buttonOf(container, 'Remove'));
      expect((await saved(container)).servers).to.deep.equal([{ id: 2, url: 'b' }, { url: 'c' }]);
    });

    it(`lose a row whose neighbours keep their numbers, in a ${kind}`, async () => {
      const container = await openRows(open, ['servers[0].url', 'servers[1].url'], nested());
      await click(buttonOf(container, 'Remove'));
      expect(valuesOf(container)).to.deep.equal(['b']);
      await fill(field(container, 'servers[1].url'), 'c');
      expect((await saved(container)).servers).to.deep.equal([{ id: 2, url: 'c' }]);
    });

    it(`become an empty array with the last row, in a ${kind}`, async () => {
      const container = await openRows(open, ['hosts'], { hosts: ['a'] });
      await click(buttonOf(container, 'Remove'));
      expect(await saved(container)).to.deep.equal({ hosts: [] });
    });
  }

  it('make an array of what was typed before a second row came', async () => {
    const wizard = await openRows(openSteps, ['hosts'], {});
    await fill(field(wizard, 'hosts'), 'a');
    await click(buttonOf(wizard, 'More'));
    await fill(wizard.querySelectorAll('input')[1], 'b');
    expect(await saved(wizard)).to.deep.equal({ hosts: ['a', 'b'] });
  });

  it('lose the answer of a removed row with a flat name', async () => {
    const wizard = await openRows(openSteps, ['host1', 'host2'], {});
    for (const name of ['host1', 'host2']) await fill(field(wizard, name), name);
    await click(buttonOf(wizard, 'Remove'));
    expect(await saved(wizard)).to.deep.equal({ host2: 'host2' });
  });

  it('keep the items that a search box only filters out', async () => {
    const panel = await openPanel(`<input type="search">${PATHS}`, nested());
    const search = panel.querySelector('input');
    search.oninput = () => panel.querySelector('[name="servers.1.url"]')?.remove();
    await fill(search, 'a');
    expect(await saved(panel)).to.deep.equal(nested());
  });

  describe('that go all at once', () => {
    const rowsOf = (count) => [0, 1].slice(0, count).map((at) => row(`servers.${at}.url`));
    const dataOf = (count) => ({ servers: nested().servers.slice(0, count) });

    /** `control` stands before the section, and `act` gets the section and the holder of the rows. */
    async function press(open, count, act, control = '<button>Go</button>') {
      const html = `${control}<section><div>${rowsOf(count).join('')}</div></section>`;
      const container = await open(html, dataOf(count));
      const section = container.querySelector('section');
      const holder = section.firstChild;
      section.previousElementSibling.onclick = () => act(section, holder);
      await click(section.previousElementSibling);
      return container;
    }

    const clear = (_, holder) => holder.replaceChildren();

    for (const count of [1, 2]) {
      for (const [kind, open] of Object.entries(KINDS)) {
        it(`are removed if their holder stays: ${count} in a ${kind}`, async () => {
          expect(await saved(await press(open, count, clear))).to.deep.equal({ servers: [] });
        });
      }

      const HIDINGS = {
        'go with their holder': [(_, holder) => holder.remove()],
        'leave a holder that is hidden': [
          (section, holder) => clear((section.hidden = true), holder),
        ],
        'are folded away': [clear, '<button aria-expanded="true">Servers</button>'],
        'are unticked': [clear, '<input type="checkbox" checked>'],
      };
      for (const [how, [act, control]] of Object.entries(HIDINGS)) {
        it(`keep their items if they ${how}: ${count}`, async () => {
          const panel = await press(openPanel, count, act, control);
          expect(await saved(panel)).to.deep.equal(dataOf(count));
        });
      }

      it(`get their items back if the same button brings them back: ${count}`, async () => {
        const toggle = (_, holder) =>
          (holder.innerHTML = holder.firstChild ? '' : rowsOf(count).join(''));
        const panel = await press(openPanel, count, toggle);
        await click(buttonOf(panel, 'Go'));
        expect(valuesOf(panel)).to.deep.equal(['a', 'b'].slice(0, count));
        expect(panel.dirty).to.equal(false);
      });
    }

    it('keep their items while the user types in a search box', async () => {
      const panel = await openPanel(
        `<input type="search"><div>${rowsOf(2).join('')}</div>`,
        dataOf(2),
      );
      panel.querySelector('input').oninput = () => panel.querySelector('div').replaceChildren();
      await fill(panel.querySelector('input'), 'z');
      expect(await saved(panel)).to.deep.equal(dataOf(2));
    });

    it('empty a list in a row, and leave the other rows alone', async () => {
      const tags = (at) => `<div>${row(`rows.${at}.tags.0`)}${row(`rows.${at}.tags.1`)}</div>`;
      const html = [0, 1].map((at) => input(`rows.${at}.name`) + tags(at)).join('');
      const rows = ['a', 'b'].map((name) => ({ name, tags: ['x', 'y'] }));
      const panel = await openPanel(`<button>Go</button>${html}`, { rows });
      panel.querySelector('button').onclick = () => panel.querySelector('div').replaceChildren();
      await click(buttonOf(panel, 'Go'));
      expect((await saved(panel)).rows).to.deep.equal([{ name: 'a', tags: [] }, rows[1]]);
    });
  });

  it('keep the items of a section that is closed', async () => {
    const panel = await openPanel(`<button>Close</button><div>${PATHS}</div>`, nested());
    panel.querySelector('button').onclick = () => panel.querySelector('div').remove();
    await click(buttonOf(panel, 'Close'));
    expect(await saved(panel)).to.deep.equal(nested());
  });
});
