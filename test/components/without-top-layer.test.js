import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../components/define.ts';
import { isAsking, openDialog, renderMui } from '../support/dialogs.js';
import {
  all,
  buttonOf,
  centerOf,
  click,
  expectAccessible,
  field,
  focused,
  frame,
  labelled,
  mount,
  press,
  record,
  textOf,
  until,
} from '../support/dom.js';
import { input, page } from '../support/pages.js';

const open = (content = input('x')) => openDialog(content, 'without-top-layer');
const inertOnes = () => all(document.body, '[inert]');

function takesFocus(element) {
  element.focus();
  return focused() === element;
}

const isOnTop = (element) =>
  element.contains(element.getRootNode().elementFromPoint(...centerOf(element)));

describe('<panel-dialog without-top-layer>', () => {
  it('blocks the page, and leaves it exactly as it was', async () => {
    const asleep = mount('<p inert>Asleep</p>');
    const elsewhere = mount('<button>Elsewhere</button>');
    const { form, opener, dialog } = await open();
    const clicks = record(opener, 'click');
    expect(all(dialog, ':modal')).to.deep.equal([]);
    expect([opener, elsewhere].map(takesFocus)).to.deep.equal([false, false]);
    await click(opener);
    expect([clicks.length, dialog.matches(':focus-within')]).to.deep.equal([0, true]);
    const late = form.appendChild(document.createElement('button'));
    await until(() => late.inert);
    await expectAccessible(dialog);
    await press('Escape');
    expect([dialog.open, focused(), ...inertOnes()]).to.have.ordered.members([
      false,
      opener,
      asleep,
    ]);
  });

  it('keeps Tab inside, in both directions', async () => {
    const { dialog } = await open();
    mount('<button>Added later</button>');
    (await buttonOf(dialog, 'Apply')).focus();
    await press('Tab');
    expect(focused().part.value).to.equal('grip');
    await press('Tab');
    expect(focused().name).to.equal('x');
    await press('Shift+Tab', 'Shift+Tab');
    expect(textOf(focused())).to.equal('Apply');
  });

  it('stays modal when moved, and frees the page when removed', async () => {
    const { form, opener, dialog } = await open();
    const other = mount('<div><button>Other</button></div>');
    other.append(dialog);
    await frame();
    expect([opener, other.firstChild].map(takesFocus)).to.deep.equal([false, false]);
    expect(takesFocus(await field(dialog, 'x'))).to.equal(true);
    dialog.remove();
    expect([inertOnes(), takesFocus(form.firstChild)]).to.deep.equal([[], true]);
  });

  it('works in a shadow root, with slotted content', async () => {
    const host = mount(`<div>${input('x')}</div>`);
    const root = host.attachShadow({ mode: 'open' });
    root.innerHTML =
      '<button>Beside</button><panel-dialog without-top-layer><slot></slot></panel-dialog>';
    root.lastChild.show();
    await until(() => focused().name === 'x');
    expect(takesFocus(root.firstChild)).to.equal(false);
    await press('Escape');
    expect([root.lastChild.open, inertOnes()]).to.deep.equal([false, []]);
  });

  for (const place of ['in', 'before']) {
    for (const mode of ['without-top-layer', '']) {
      it(`makes way for a dialog [${mode}] that stands ${place} it`, async () => {
        const html = `<panel-dialog ${mode}>${input('y')}</panel-dialog>`;
        if (place === 'before') mount(html);
        const content = input('x') + (place === 'in' ? html : '');
        const { opener, dialog } = await open(`<mdd-panel>${page('a', content)}</mdd-panel>`);
        const upper = all(document.body, 'panel-dialog').find((each) => each !== dialog);
        const lower = await field(dialog, 'x');
        const cancel = await buttonOf(dialog.shadowRoot, 'Cancel');
        lower.focus();
        upper.show();
        await until(() => focused().name === 'y');
        expect(isOnTop(focused())).to.equal(true);
        expect([lower, cancel, opener].map(takesFocus)).to.deep.equal([false, false, false]);
        await press('Escape');
        expect([upper.open, dialog.open, focused()]).to.have.ordered.members([false, true, lower]);
        expect(takesFocus(opener)).to.equal(false);
        await press('Escape');
        expect([dialog.open, inertOnes()]).to.deep.equal([false, []]);
      });
    }
  }

  it('uses the top layer while another modal dialog is there', async () => {
    const upper = mount(`<panel-dialog without-top-layer>${input('y')}</panel-dialog>`);
    await openDialog(input('x'));
    upper.show();
    await until(() => focused().name === 'y');
    expect(isOnTop(focused())).to.equal(true);
  });

  it('lets a menu work in an overlay container that was there before', async () => {
    const overlays = mount('<div><p>A tooltip</p></div>').parentNode;
    overlays.style.cssText = 'position: fixed; inset: 0; z-index: 1000; pointer-events: none';
    const { dialog } = await open();
    const item = overlays.appendChild(document.createElement('button'));
    item.style.cssText = 'position: absolute; inset: 45%; pointer-events: auto';
    const clicks = record(item, 'click');
    await click(item);
    expect([clicks.length, takesFocus(item)]).to.deep.equal([1, true]);
    dialog.style.setProperty('--pw-dialog-z-index', '1001');
    expect(isOnTop(item)).to.equal(false);
  });

  describe('with MUI Select', () => {
    const list = () => document.querySelector('[role=listbox]');

    async function openSelect(MenuProps) {
      const dialog = await renderMui((h, { MenuItem, Select }) => {
        const items = ['a', 'b', 'c'].map((value) => h(MenuItem, { value }, value));
        const select = h(Select, { name: 'x', defaultValue: 'a', MenuProps }, ...items);
        return h('panel-dialog', { 'without-top-layer': '', data: { x: 'a' } }, select);
      });
      const result = dialog.show();
      await until(() => focused().role === 'combobox');
      return { dialog, result, select: focused() };
    }

    it('takes a choice by mouse', async () => {
      const { dialog, result, select } = await openSelect();
      await click(select);
      const option = await labelled(document.body, '[role=option]', 'c');
      await until(() => getComputedStyle(list().parentNode).transform === 'none');
      await sendMouse({ type: 'click', position: centerOf(option) });
      await until(() => !list());
      await click(buttonOf(dialog, 'OK'));
      expect(await result).to.deep.equal({ x: 'c' });
    });

    it('lets a menu work that was mounted before', async () => {
      const { select } = await openSelect({ keepMounted: true });
      await press('Enter');
      await until(() => focused().role === 'option');
      await press('ArrowDown', 'Enter');
      await until(() => textOf(select) === 'b');
    });

    it('takes a choice by keyboard, and closes only the menu with Escape', async () => {
      const { dialog, select } = await openSelect();
      for (const [key, shown] of [
        ['Escape', 'a'],
        ['Enter', 'b'],
      ]) {
        await press('Enter');
        await until(() => focused().role === 'option');
        await press('ArrowDown', key);
        await until(() => !list() && focused() === select);
        expect([textOf(select), dialog.open, isAsking(dialog)]).to.deep.equal([shown, true, false]);
      }
      await press('Escape');
      await until(() => isAsking(dialog));
    });
  });
});
