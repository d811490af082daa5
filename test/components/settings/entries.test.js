// The entries of lists and maps in a text layer, edited with real keys and clicks.
import { expect } from 'chai';
import '../../../components/define.ts';
import {
  buttonOf,
  click,
  deferred,
  fill,
  mount,
  press,
  record,
  until,
  visible,
} from '../../support/dom.js';

const BIG = '9007199254740993';
const lines = (...each) => each.join('\n');
const hostsOf = (...items) => lines('{ "hosts": [', ...items, '] }');

const SCHEMA = {
  properties: {
    hosts: { type: 'array', title: 'Hosts', items: { type: 'string' } },
    ids: { type: 'object', title: 'Ids', additionalProperties: { type: 'integer' } },
  },
};
const FIELD_LIST = `<field-list name="hosts"><template><input name="." aria-label="Host"></template></field-list>`;

async function open(text, content) {
  const html = content
    ? `<mdd-panel with-buttons><panel-page label="Hosts">${content}</panel-page></mdd-panel>`
    : '<settings-panel with-buttons></settings-panel>';
  const panel = mount(html, (element) => {
    Object.assign(element, { layers: [{ name: 'user', text }] }, !content && { schema: SCHEMA });
    element.style.height = '600px';
  });
  await until(() => inputsOf(panel).length > 0);
  return panel;
}

const inputsOf = (panel) => visible(panel, '.item input, field-list input, .row input');

async function savedText(panel) {
  expect(await panel.apply()).to.equal(true);
  return panel.layers[0].text;
}

const LISTS = {
  "a schema's list": {
    tool: (panel, name, at) =>
      until(
        () =>
          visible(panel, `[aria-label^="${name === 'remove' ? 'Remove' : 'Move'}"]`).filter(
            ({ ariaLabel }) => name === 'remove' || /down/i.test(ariaLabel),
          )[at],
      ),
  },
  'a <field-list>': {
    content: FIELD_LIST,
    tool: (panel, name, at) => until(() => visible(panel, `[part~=${name}-button]`)[at]),
  },
};

for (const [name, { content, tool }] of Object.entries(LISTS)) {
  describe(`${name} in a text layer`, () => {
    it('moves the comments with an item that is moved and edited', async () => {
      const panel = await open(
        hostsOf('"a", // staging', '// Careful', '"b" // PRODUCTION'),
        content,
      );
      await click(tool(panel, 'move-down', 0));
      await fill(inputsOf(panel)[0], 'c');
      await fill(inputsOf(panel)[1], 'b');
      expect(await savedText(panel)).to.equal(
        hostsOf('// Careful', '"c", // PRODUCTION', '"b" // staging'),
      );
    });

    it('removes the comment of the one of two equal items that is removed', async () => {
      const panel = await open(hostsOf('"a", // first', '"a" // second'), content);
      await click(tool(panel, 'remove', 0));
      await click(buttonOf(panel, 'Add'));
      await press('a', 'b');
      expect(await savedText(panel)).to.equal(hostsOf('"a", // second', '"ab"'));
    });

    it("keeps the host's new item and comment, and the user goes on typing", async () => {
      const panel = await open(hostsOf('"a"'), content);
      await click(buttonOf(panel, 'Add'));
      await press('m', 'i');
      panel.layers = [{ name: 'user', text: hostsOf('"a", // A', '"theirs" // T') }];
      await until(() => inputsOf(panel).length === 3);
      await press('n', 'e');
      expect(await savedText(panel)).to.equal(hostsOf('"a", // A', '"theirs", // T', '"mine"'));
    });

    it('stays on its item when the host removes one above it', async () => {
      const panel = await open(hostsOf('"a",', '"b",', '"c"'), content);
      await fill(inputsOf(panel)[2], 'x');
      panel.layers = [{ name: 'user', text: hostsOf('"b",', '"c"') }];
      await until(() => inputsOf(panel).length === 2);
      await press('y');
      expect(await savedText(panel)).to.equal(hostsOf('"b",', '"xy"'));
    });

    it('keeps an item that the text given during its save lacks', async () => {
      const panel = await open(hostsOf('"a"'), content);
      const [saving, applied] = [deferred(), record(panel, 'pw-apply')];
      panel.addEventListener('pw-apply', (event) => event.waitUntil(saving.promise));
      await click(buttonOf(panel, 'Add'));
      await press('m');
      const applying = panel.apply();
      await until(() => applied.length > 0);
      panel.layers = [{ name: 'user', text: hostsOf('"t",', '"a"') }];
      saving.resolve();
      await applying;
      expect(await savedText(panel)).to.equal(hostsOf('"t",', '"a",', '"m"'));
    });
  });
}

describe("a server's answer that is given during the save", () => {
  const MIRRORS = `<field-list name="mirrors"><template><input name="url" aria-label="URL"></template></field-list>`;
  const GIVE = {
    'a text layer': (panel, values) =>
      (panel.layers = [{ name: 'a', text: JSON.stringify(values) }]),
    'a layer of data': (panel, data) => (panel.layers = [{ name: 'a', data }]),
    'the same object': (panel, values) => (panel.data = Object.assign(panel.data ?? {}, values)),
  };

  /** Adds the row "B/", and starts a save. `answer` gives other values, and ends the save. */
  async function saveNewRow(give) {
    const html = `<mdd-panel><panel-page label="Mirrors">${MIRRORS}<input name="host"></panel-page></mdd-panel>`;
    const panel = mount(html, (element) => give(element, { mirrors: [{ url: 'a', id: 1 }] }));
    const [saving, applied] = [deferred(), record(panel, 'pw-apply')];
    panel.addEventListener('pw-apply', (event) => event.waitUntil(saving.promise));
    await until(() => inputsOf(panel).length > 0);
    await fill(panel.querySelector('[name=host]'), 'Main ');
    await click(buttonOf(panel, 'Add'));
    await fill(await until(() => inputsOf(panel)[1]), 'B/');
    const applying = panel.apply();
    await until(() => applied.length > 0);
    const answer = async (values) => {
      give(panel, structuredClone(values));
      saving.resolve();
      await applying;
      await panel.updateComplete;
    };
    return { panel, answer };
  }

  const urlsOf = (panel) => inputsOf(panel).map(({ value }) => value);
  const answerWith = (url, host) => ({
    mirrors: [
      { url: 'a', id: 1 },
      { url, id: 2 },
    ],
    host,
  });

  for (const [way, give] of Object.entries(GIVE)) {
    for (const [what, values] of [
      ['an id', answerWith('B/', 'Main ')],
      ['an id and another spelling', answerWith('b', 'main')],
    ]) {
      it(`gives the new row ${what}, in ${way}`, async () => {
        const { panel, answer } = await saveNewRow(give);
        await answer(values);
        expect([panel.values, panel.dirty]).to.deep.equal([values, false]);
        expect(urlsOf(panel)).to.deep.equal(['a', values.mirrors[1].url]);
      });
    }

    it(`keeps what has been typed in that row since, in ${way}`, async () => {
      const { panel, answer } = await saveNewRow(give);
      await fill(inputsOf(panel)[1], 'B/c');
      await answer(answerWith('B/', 'Main '));
      expect([await panel.apply(), panel.values]).to.deep.equal([true, answerWith('B/c', 'Main ')]);
    });

    it(`does not take somebody else's row or value for the user's, in ${way}`, async () => {
      const { panel, answer } = await saveNewRow(give);
      await answer(answerWith('c', 'other'));
      expect(await panel.apply()).to.equal(true);
      expect([urlsOf(panel).sort(), panel.values.host]).to.deep.equal([['B/', 'a', 'c'], 'Main ']);
    });
  }
});

describe("a schema's map in a text layer", () => {
  const idsOf = (...entries) => lines('{ "ids": {', ...entries, '} }');
  const TWO = idsOf('"a": 1, // First', '"b": 2 // Second');
  const keysOf = (panel) => visible(panel, '.key > input');

  it('takes a key that was refused, once the other entry has another', async () => {
    const panel = await open(TWO);
    await fill(keysOf(panel)[0], 'b');
    await fill(keysOf(panel)[1], 'c');
    expect(await savedText(panel)).to.equal(idsOf('"b": 1, // First', '"c": 2 // Second'));
  });

  it('takes it once the other entry is removed', async () => {
    const panel = await open(TWO);
    await fill(keysOf(panel)[0], 'b');
    await click(visible(panel, '.pair .tools button')[1]);
    expect(await savedText(panel)).to.equal(idsOf('"b": 1 // First'));
  });

  it('takes it for a new entry', async () => {
    const panel = await open(TWO);
    await click(visible(panel, '[aria-label="Add to Ids"]')[0]);
    await fill(await until(() => keysOf(panel)[2]), 'b');
    await press('Tab', '3');
    await click(visible(panel, '.pair .tools button')[1]);
    expect(await savedText(panel)).to.equal(idsOf('"a": 1, // First', '"b": 3 // Second'));
  });

  it('takes keys that wait for one another', async () => {
    const panel = await open(idsOf('"a": 1, // First', '"b": 2, // Second', '"c": 3 // Third'));
    for (const [at, key] of ['b', 'c', 'd'].entries()) await fill(keysOf(panel)[at], key);
    expect(await savedText(panel)).to.equal(
      idsOf('"b": 1, // First', '"c": 2, // Second', '"d": 3 // Third'),
    );
  });

  it('lets entries exchange their keys', async () => {
    const panel = await open(idsOf('"a": 1, // First', '"b": 2, // Second', '"c": 3 // Third'));
    for (const [at, key] of ['b', 'c', 'a'].entries()) await fill(keysOf(panel)[at], key);
    expect(await savedText(panel)).to.equal(
      idsOf('"b": 1, // First', '"c": 2, // Second', '"a": 3 // Third'),
    );
  });

  it('keeps the place, the comments and the digits of a key that is typed over', async () => {
    const text = lines('{ "ids": {', '// Owner', `"a": ${BIG}, // A`, '"b": 2 // B', '} }');
    const panel = await open(text);
    await fill(inputsOf(panel)[0], 'owner');
    await fill(inputsOf(panel)[2], 'a');
    await fill(inputsOf(panel)[3], '3');
    expect(await savedText(panel)).to.equal(
      text.replace('"a"', '"owner"').replace('"b": 2', '"a": 3'),
    );
  });
});

describe("a framework's rows in a text layer", () => {
  it('take their comments along', async () => {
    const row = (at) =>
      `<p class="row"><input name="hosts.${at}" aria-label="Host"><button type="button">Top</button></p>`;
    const text = hostsOf('"a", // staging', '"b" // PRODUCTION');
    const panel = await open(text, `<div>${row(0)}${row(1)}</div>`);
    const holder = panel.querySelector('div');
    holder.addEventListener('click', ({ target }) => {
      if (target.localName !== 'button') return;
      holder.append(holder.firstElementChild);
      holder.querySelectorAll('input').forEach((input, at) => (input.name = `hosts.${at}`));
    });
    await click(holder.querySelectorAll('button')[1]);
    await until(() => panel.dirty);
    await fill(inputsOf(panel)[0], 'c');
    expect(await savedText(panel)).to.equal(hostsOf('"c", // PRODUCTION', '"a" // staging'));
  });
});
