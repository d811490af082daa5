import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../components/define.ts';
import '/libraries/material.js';
import '/libraries/shoelace.js';
import '/libraries/webawesome.js';
import { isAsking, openDialog, renderMui } from '../support/dialogs.js';
import {
  buttonOf,
  click,
  field,
  fill,
  focused,
  frame,
  mount,
  press,
  record,
  textOf,
  until,
  visible,
} from '../support/dom.js';
import { input } from '../support/pages.js';

const KEYS = ['Enter', 'Escape'];
const MODES = ['', 'without-top-layer', 'modeless'];

/** What Firefox's driver calls Enter is the keypad's, which Material Web ignores. */
const MAIN_ENTER = navigator.userAgent.includes('Firefox') ? '\uE006' : 'Enter';

/** A task, and so whatever a library has put off until after the key. */
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

async function expectUntouched(dialog) {
  await frame();
  expect([dialog.open, isAsking(dialog)]).to.deep.equal([true, false]);
}

describe('Enter and Escape', () => {
  for (const key of KEYS) {
    it(`leaves ${key} to a listener on the document that uses it`, async () => {
      const { dialog } = await openDialog(input('x'));
      document.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
      await press(key);
      await expectUntouched(dialog);
      await press(key);
      await until(() => !dialog.open);
    });

    for (const capture of [false, true]) {
      it(`takes ${key} that is only stopped on its way ${capture ? 'down' : 'up'}`, async () => {
        const { dialog, submits } = await openDialog(input('x'));
        dialog.firstChild.addEventListener('keydown', (event) => event.stopPropagation(), capture);
        await press(key);
        await until(() => !dialog.open);
        expect(submits).to.deep.equal([]);
      });
    }

    it(`leaves ${key} to an input method that ends with key code 229`, async () => {
      const { dialog, submits } = await openDialog(input('x'));
      const asInSafari = (event) => Object.defineProperty(event, 'keyCode', { value: 229 });
      addEventListener('keydown', asInSafari, { once: true, capture: true });
      await press(key);
      await expectUntouched(dialog);
      await press(key);
      await until(() => !dialog.open);
      expect(submits).to.deep.equal([]);
    });

    it(`leaves ${key} to a combobox that closes its list without a word`, async () => {
      const { dialog, submits } = await openDialog(input('x', 'role=combobox aria-expanded=true'));
      focused().addEventListener('keydown', ({ target }) => (target.ariaExpanded = 'false'));
      await press(key);
      await expectUntouched(dialog);
      await press(key);
      await until(() => !dialog.open);
      expect(submits).to.deep.equal([]);
    });

    it(`takes ${key} that a script dispatches`, async () => {
      const { dialog } = await openDialog(input('x'));
      focused().dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
      await until(() => !dialog.open);
    });
  }

  it('takes Enter after stopImmediatePropagation(), and submits no form', async () => {
    const { result, submits } = await openDialog(input('x'));
    focused().addEventListener('keydown', (event) => event.stopImmediatePropagation());
    await press('Enter');
    expect([await result, submits]).to.deep.equal([{ x: 'old' }, []]);
  });

  it('leaves Enter on a button of a list to that button', async () => {
    const list = '<field-list name="x"><template><input name="."></template></field-list>';
    const { dialog } = await openDialog(list, '', { x: ['a'] });
    (await buttonOf(dialog, 'Add')).focus();
    await press('Enter');
    await until(() => dialog.querySelectorAll('[data-pw-row]').length === 2);
    await expectUntouched(dialog);
  });

  it('gives a list that never closes only the first Escape', async () => {
    const { dialog } = await openDialog(input('x', 'role=combobox aria-expanded=true'));
    await press('Escape');
    await expectUntouched(dialog);
    await press('Escape');
    await until(() => !dialog.open);
  });

  for (const mode of MODES) {
    it(`closes a popover in a shadow root before a dialog [${mode}]`, async () => {
      const { dialog } = await openDialog('<div></div>', mode);
      const root = dialog.firstChild.attachShadow({ mode: 'open' });
      root.innerHTML =
        '<button popovertarget="p" type="button">More</button><p id="p" popover>Hi</p>';
      root.firstChild.focus();
      await press(' ');
      await until(() => root.querySelector(':popover-open'));
      await press('Escape');
      await until(() => !root.querySelector(':popover-open'));
      await expectUntouched(dialog);
      await press('Escape');
      await until(() => !dialog.open);
    });

    it(`asks and stops asking with each Escape [${mode}]`, async () => {
      const { dialog } = await openDialog(input('x'), mode);
      await fill(focused(), 'new');
      for (const asking of [true, false, true, false, true]) {
        await press('Escape');
        expect([dialog.open, isAsking(dialog)]).to.deep.equal([true, asking]);
      }
    });
  }

  for (const mode of MODES.slice(0, 2)) {
    it(`lets a close watcher go first [${mode}]`, async function () {
      if (!window.CloseWatcher) this.skip();
      const { dialog } = await openDialog(input('x'), mode);
      await click(field(dialog, 'x'));
      const closes = record(new window.CloseWatcher(), 'close');
      await press('Escape');
      await until(() => closes.length === 1);
      await expectUntouched(dialog);
      await press('Escape');
      await until(() => !dialog.open);
    });

    it(`takes Escape when the focus went with its element [${mode}]`, async () => {
      const { dialog } = await openDialog(input('x'), mode);
      focused().remove();
      await press('Escape');
      await until(() => !dialog.open);
    });

    it(`closes a native dialog above it first [${mode}]`, async () => {
      const above = mount('<dialog><button>Fine</button></dialog>');
      const { dialog } = await openDialog(input('x'), mode);
      above.showModal();
      expect(textOf(focused())).to.equal('Fine');
      await press('Escape');
      await until(() => !above.open);
      await expectUntouched(dialog);
      await press('Escape');
      await until(() => !dialog.open);
    });
  }

  const SELECTS = {
    'wa-select': 'wa-option',
    'sl-select': 'sl-option',
    'md-outlined-select': 'md-select-option',
  };
  for (const [tag, option] of Object.entries(SELECTS)) {
    const options = ['a', 'b'].map((value) => `<${option} value="${value}">${value}</${option}>`);
    for (const key of KEYS) {
      for (const mode of MODES) {
        it(`closes only the list of <${tag}> with ${key} [${mode}]`, async () => {
          const html = `<${tag} name="x" label="X">${options.join('')}</${tag}>`;
          const { dialog, submits } = await openDialog(html, mode, { x: 'a' });
          const select = dialog.firstChild;
          const [prefix] = tag.split('-');
          const opened = record(select, prefix === 'md' ? 'opened' : `${prefix}-after-show`);
          await click(select);
          await until(() => opened.length > 0);
          await press(key === 'Enter' ? MAIN_ENTER : key);
          await until(() => !select.open && visible(select, option).length === 0);
          await expectUntouched(dialog);
          await press('Escape');
          await until(() => !dialog.open);
          expect(submits).to.deep.equal([]);
        });
      }
    }
  }

  for (const tag of ['wa-input', 'sl-input', 'md-outlined-text-field']) {
    it(`takes Enter in <${tag}> as in a native field`, async () => {
      const { result, submits } = await openDialog(`<${tag} name="x" label="X"></${tag}>`);
      await fill(
        until(() => focused().localName === 'input' && focused()),
        'new',
      );
      await press('Enter');
      expect(await result).to.deep.equal({ x: 'new' });
      await nextTask();
      expect(submits).to.deep.equal([]);
    });
  }

  describe('in MUI Autocomplete, with the root of React around the container', () => {
    const autocomplete = (h, { Autocomplete, TextField }) =>
      h(Autocomplete, {
        options: ['apple', 'banana'],
        renderInput: (props) => h(TextField, { ...props, name: 'x', label: 'Fruit' }),
      });
    const list = () => document.querySelector('[role=listbox]');

    async function typeInDialog() {
      const dialog = await renderMui((h, mui) =>
        h('panel-dialog', { data: { x: '' } }, autocomplete(h, mui)),
      );
      const result = dialog.show();
      await until(() => focused().name === 'x');
      await sendKeys({ type: 'ban' });
      await until(list);
      return { dialog, result };
    }

    it('chooses the option with one Enter, and accepts with the next', async () => {
      const { dialog, result } = await typeInDialog();
      await press('ArrowDown', 'Enter');
      await until(() => !list());
      await expectUntouched(dialog);
      await press('Enter');
      expect(await result).to.deep.equal({ x: 'banana' });
    });

    it('saves no half-typed text while the list is open, and closes that first', async () => {
      const { dialog } = await typeInDialog();
      await press('Enter', 'Escape');
      await until(() => !list());
      await expectUntouched(dialog);
      await press('Escape');
      await until(() => isAsking(dialog));
    });

    it('moves a wizard on only with the second Enter', async () => {
      const wizard = await renderMui((h, mui) =>
        h(
          'fsm-wizard',
          null,
          h('wizard-step', { name: 'a' }, autocomplete(h, mui)),
          h('wizard-step', { name: 'b' }),
        ),
      );
      await fill(field(wizard, 'x'), 'ban');
      await press('ArrowDown', 'Enter');
      await until(() => !list());
      expect(wizard.current).to.equal('a');
      await press('Enter');
      await until(() => wizard.current === 'b');
    });
  });
});
