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

describe("a schema's map in a text layer", () => {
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
