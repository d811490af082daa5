import { expect } from 'chai';
import '../../components/define.ts';
import {
  expectAccessible,
  focused,
  frame,
  labelled,
  mount,
  press,
  textOf,
  until,
} from '../support/dom.js';
import { page } from '../support/pages.js';

async function open(attributes, names = ['a', 'b', 'c']) {
  const panel = mount(
    `<tabbed-panel ${attributes}>${names.map((name) => page(name, name)).join('')}</tabbed-panel>`,
  );
  await frame();
  return panel;
}

const boxOf = (panel, part) =>
  panel.shadowRoot.querySelector(`[part~=${part}]`).getBoundingClientRect();

describe('<tabbed-panel>', () => {
  const keys = {
    '': ['ArrowLeft', 'ArrowRight'],
    'dir="rtl"': ['ArrowRight', 'ArrowLeft'],
    'placement="end"': ['ArrowUp', 'ArrowDown'],
  };
  for (const [attributes, [back, on]] of Object.entries(keys)) {
    it(`moves the selection and the focus with ${back} and ${on}`, async () => {
      const panel = await open(attributes);
      panel.focus();
      for (const [key, name] of [
        [on, 'b'],
        ['End', 'c'],
        [on, 'a'],
        [back, 'c'],
        ['Home', 'a'],
      ]) {
        await press(key);
        await until(() => panel.selected === name);
        expect(textOf(focused())).to.equal(name);
      }
      await expectAccessible(panel);
    });
  }

  it('puts the tabs on any of four sides', async () => {
    const sides = {
      top: ['bottom', 'top'],
      bottom: ['top', 'bottom'],
      start: ['right', 'left'],
      end: ['left', 'right'],
    };
    for (const [placement, [tabsEdge, pageEdge]] of Object.entries(sides)) {
      const panel = await open(`placement="${placement}"`);
      expect(boxOf(panel, 'tabs')[tabsEdge]).to.be.closeTo(boxOf(panel, 'page')[pageEdge], 1);
    }
  });

  it('scrolls tabs that do not fit, to keep the selected one in view', async () => {
    const panel = await open(
      '',
      Array.from({ length: 40 }, (_, index) => `Tab ${index}`),
    );
    await panel.select('Tab 39');
    const tab = await labelled(panel, '[aria-selected=true]', 'Tab 39');
    expect(tab.getBoundingClientRect().right).to.be.at.most(panel.getBoundingClientRect().right);
    expect(panel.offsetWidth).to.be.at.most(innerWidth);
  });
});
