import { expect } from 'chai';
import '../../components/define.ts';
import { all, buttonOf, click, field, fill, frame, mount, until, visible } from '../support/dom.js';
import { input, page } from '../support/pages.js';

const A = '<input name="a" aria-label="A" required>';
const B = '<input name="b" aria-label="B">';
const LAYOUTS = {
  'labels on lines of their own': `<div>${input('a', 'required')}</div><div>${input('b')}</div>`,
  'bare fields between line breaks': `${A}<br>${B}`,
  'a grid of labels and fields': `<div style="display: grid; grid-template-columns: auto 1fr"><span>A</span>${A}<span>B</span>${B}</div>`,
  'a column with a gap': `<div style="display: flex; flex-direction: column; gap: 4px">${A}${B}</div>`,
  'a table': `<table><tr><td>A<td>${A}<tr><td>B<td>${B}</table>`,
  'a wrapper whose margin is important': `<div style="margin: 0 !important">${A}</div><div>${B}</div>`,
  'a field with a hint below it': `<div>${A}</div><small>A hint</small><div>${B}</div>`,
  'a narrow page': `<div style="width: 120px">${input('a', 'required')}<div>${input('b')}</div></div>`,
};

const boxOf = (element) => element.getBoundingClientRect();
const messageOf = (panel) => visible(panel, '[part~=field-error]')[0];

async function refuse(panel) {
  await click(buttonOf(panel, 'Apply'));
  const message = await until(() => messageOf(panel));
  await frame();
  await frame();
  return boxOf(message);
}

async function open(content) {
  const panel = mount(
    `<tabbed-panel with-buttons data='{ "a": "x" }'>${page('one', content)}${page('two', input('c'))}</tabbed-panel>`,
  );
  return [panel, await field(panel, 'a'), await field(panel, 'b')];
}

describe('the message of a refused field', () => {
  for (const [name, content] of Object.entries(LAYOUTS))
    it(`has room of its own in ${name}, and gives it back`, async () => {
      const [panel, a, b] = await open(content);
      const distance = () => Math.round(boxOf(b).top - boxOf(a).top);
      const before = distance();
      await fill(a, '');
      const message = await refuse(panel);
      expect(message.top).to.be.within(boxOf(a).bottom, boxOf(a).bottom + 12);
      for (const next of [b, ...all(panel, 'small')])
        expect(boxOf(next).top).to.be.at.least(message.bottom - 1);
      await fill(a, 'y');
      await until(() => !messageOf(panel) && distance() === before);
    });

  it("adds no element and no style to the host's DOM", async () => {
    const [panel, a] = await open(LAYOUTS['labels on lines of their own']);
    const changes = [];
    await fill(a, '');
    new MutationObserver((records) => changes.push(...records)).observe(panel.firstElementChild, {
      subtree: true,
      childList: true,
      attributeFilter: ['style', 'class'],
    });
    await refuse(panel);
    expect(changes.length).to.equal(0);
  });

  it('stands after the last of a group of radio buttons', async () => {
    const radio = (value) =>
      `<div><label><input type="radio" name="r" value="${value}" required> ${value}</label></div>`;
    const [panel, a, b] = await open(`${A}${radio(1)}${radio(2)}${radio(3)}${B}`);
    await fill(a, 'y');
    const message = await refuse(panel);
    expect(message.top).to.be.at.least(boxOf(all(panel, '[name=r]').at(-1)).bottom);
    expect(boxOf(b).top).to.be.at.least(message.bottom - 1);
  });

  it('gives its room back on Cancel', async () => {
    const [panel, a, b] = await open(`${A}<br>${B}`);
    const before = boxOf(b).top;
    await fill(a, '');
    await refuse(panel);
    expect(boxOf(b).top).to.be.above(before);
    panel.cancel();
    await until(() => boxOf(b).top === before);
  });
});
