// What the controls of every library must do on a page. A library describes its controls, and runs this.
import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { alerts, buttonOf, click, frame, mount, press, record, until, visible } from './dom.js';
import { page } from './pages.js';
import { step } from './wizards.js';

const SPOT = '<div class="spot" style="min-height: 260px"></div>';

const CONTAINERS = {
  panel: () => `<tabbed-panel with-buttons>${page('a', SPOT)}${page('b')}</tabbed-panel>`,
  wizard: () => `<fsm-wizard>${step('a', SPOT)}${step('b', 'Done')}</fsm-wizard>`,
  dialog: (attributes = '') =>
    `<panel-dialog ${attributes}><tabbed-panel>${page('a', SPOT)}</tabbed-panel></panel-dialog>`,
};

/** The input that takes the keys, wherever the library keeps it. */
export const inputOf = (spot) => until(() => visible(spot, 'input, textarea')[0]);

export async function retype(spot, text) {
  const input = await inputOf(spot);
  await click(input);
  input.select();
  await sendKeys(text ? { type: text } : { press: 'Backspace' });
}

/** A control that is typed in. */
export const typedControl = (render, from, to) => ({
  render,
  from,
  to,
  shows: (spot) => {
    const text = visible(spot, 'input, textarea')[0]?.value;
    return typeof from === 'number' ? Number(text) : text;
  },
  edit: (spot) => retype(spot, String(to)),
});

/** Waits for the end of what is opening or closing. */
export async function stillness(element) {
  let before;
  await until(() => {
    const now = JSON.stringify(element.getBoundingClientRect());
    const isStill =
      now === before && document.getAnimations().every(({ playState }) => playState !== 'running');
    before = now;
    return isStill;
  });
  return element;
}

/**
 * Each of `controls` has `render(spot)`, which puts it under the name `x`; `from` and `to`, two values;
 * `shows(spot)`, what the user sees; and `edit(spot)`, which changes it to `to` as a user does. One with
 * a popup also has `open(spot)` and `isOpen(spot)`. `required` renders a text field that must be filled,
 * and `limited` a number field with a maximum of 100.
 */
export function controlContract(library, { controls, required, limited, dialogAttributes }) {
  async function open(kind, render, data) {
    const container = mount(CONTAINERS[kind](dialogAttributes), (element) => (element.data = data));
    const spot = container.querySelector('.spot');
    await render(spot);
    if (kind === 'dialog') void container.show();
    await frame();
    await frame();
    return { container, spot };
  }

  for (const [name, control] of Object.entries(controls)) {
    describe(`${library}: ${name}`, () => {
      const { from, to } = control;
      const showing = (spot, value) =>
        until(() => JSON.stringify(control.shows(spot)) === JSON.stringify(value)).catch(() =>
          expect(control.shows(spot)).to.deep.equal(value),
        );

      async function loaded(kind) {
        const data = { x: structuredClone(from), other: 1 };
        const opened = await open(kind, control.render, data);
        await showing(opened.spot, from);
        return { ...opened, data };
      }

      it('loads its value, which Apply leaves as it is', async () => {
        const { container, spot, data } = await loaded('panel');
        await click(spot);
        expect([container.dirty, alerts(container)]).to.deep.equal([false, '']);
        expect(await container.apply()).to.equal(true);
        expect(data).to.deep.equal({ x: from, other: 1 });
      });

      it('is dirty once edited, and Apply saves what it shows', async () => {
        const { container, spot, data } = await loaded('panel');
        const changes = record(container, 'pw-dirty-change');
        await control.edit(spot);
        await until(() => changes.at(-1)?.dirty);
        await showing(spot, to);
        expect(data.x).to.deep.equal(from);
        await click(buttonOf(container, 'Apply'));
        await until(() => !changes.at(-1).dirty);
        expect(data).to.deep.equal({ x: to, other: 1 });
        await showing(spot, to);
      });

      it('shows the stored value again after Cancel, and can be edited anew', async () => {
        const { container, spot, data } = await loaded('panel');
        await control.edit(spot);
        await until(() => container.dirty);
        await click(buttonOf(container, 'Cancel'));
        await showing(spot, from);
        expect([container.dirty, data.x]).to.deep.equal([false, from]);
        await control.edit(spot);
        await showing(spot, to);
        await container.apply();
        expect(data.x).to.deep.equal(to);
      });

      it('is clean and saves nothing after Cancel, where its key had no value', async () => {
        const { container, spot } = await open('panel', control.render, {});
        await frame();
        const blank = control.shows(spot);
        await control.edit(spot);
        await until(() => container.dirty);
        await click(buttonOf(container, 'Cancel'));
        if (!control.cannotBeEmptied) await showing(spot, blank);
        await container.apply();
        expect(container.values).to.deep.equal({});
        if (!control.cannotBeEmptied) return;
        await control.edit(spot);
        await container.apply();
        expect(String(container.values.x)).to.equal(String(to));
      });

      it('follows the host', async () => {
        const { container, spot } = await loaded('panel');
        await click(spot);
        container.data = { x: to };
        await showing(spot, to);
        expect(container.dirty).to.equal(false);
      });

      it('gives a wizard its answer', async () => {
        const { container, spot } = await loaded('wizard');
        const finished = record(container, 'pw-finish');
        await control.edit(spot);
        await showing(spot, to);
        await click(buttonOf(container, 'Next'));
        await until(() => container.path.length === 2);
        await click(buttonOf(container, 'Finish'));
        expect((await until(() => finished[0])).values).to.deep.equal({ x: to, other: 1 });
      });

      if (!control.open) return;

      it('has a popup that works in a dialog', async () => {
        const { container, spot, data } = await loaded('dialog');
        await control.edit(spot);
        await showing(spot, to);
        await click(buttonOf(container, 'OK'));
        await until(() => !container.open);
        expect(data.x).to.deep.equal(to);
      });

      it('closes only its popup on Escape', async () => {
        const { container, spot } = await loaded('dialog');
        await control.open(spot);
        await press('Escape');
        await until(() => !control.isOpen(spot));
        await frame();
        expect([container.open, container.dirty]).to.deep.equal([true, false]);
      });
    });
  }

  describe(`${library}: a field with a maximum`, () => {
    for (const condition of ['data-pw-shown-if', 'data-pw-enabled-if']) {
      it(`loses an invalid edit when ${condition} takes it out of play`, async () => {
        const { container, spot } = await open('panel', limited, { x: 80, on: true });
        spot.setAttribute(condition, 'on');
        spot.insertAdjacentHTML('beforebegin', '<input name="on" type="checkbox">');
        await retype(spot, '999');
        expect(await container.apply()).to.equal(false);
        await click(spot.previousElementSibling);
        expect(await container.apply()).to.equal(true);
        expect(container.values).to.deep.equal({ x: 80, on: false });
      });
    }
  });

  describe(`${library}: a required field`, () => {
    for (const kind of ['panel', 'wizard']) {
      it(`is refused when empty in a ${kind}, and then takes every key`, async () => {
        const { container, spot } = await open(kind, required, { x: 'old' });
        const move = () => (kind === 'panel' ? container.apply() : container.next());
        await retype(spot, '');
        expect(await move()).to.equal(false);
        await until(() => alerts(container));
        await until(() => spot.matches(':focus-within'));
        await sendKeys({ type: 'hello' });
        expect((await inputOf(spot)).value).to.equal('hello');
        await until(() => !visible(container, '[part~=field-error]').length);
        expect(await move()).to.equal(true);
        const finished = record(container, 'pw-finish');
        await container.finish?.();
        expect(finished[0]?.values ?? container.values).to.deep.equal({ x: 'hello' });
      });
    }
  });
}
