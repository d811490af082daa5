import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../components/define.ts';
import '/libraries/material.js';
import '/libraries/shoelace.js';
import '/libraries/webawesome.js';
import { openDialog } from '../support/dialogs.js';
import { focused, frame, mount, rejection, textOf, until } from '../support/dom.js';
import { input, lazy, page, spyPage } from '../support/pages.js';

describe('the first focus in a dialog', () => {
  const TAGS = ['basic-editor-pane', 'wa-input', 'sl-input', 'md-outlined-text-field'];
  for (const tag of TAGS) {
    for (const wrap of [String, lazy]) {
      it(`goes to <${tag}>${wrap === lazy ? ' in a template' : ''}`, async () => {
        const { dialog } = await openDialog(wrap(`<${tag} name="x"></${tag}>${input('y')}`), '', {
          x: '',
        });
        await until(() => dialog.querySelector(tag)?.matches(':focus-within'));
        await sendKeys({ type: 'hi' });
        await until(() => dialog.querySelector(tag).value === 'hi');
      });
    }
  }

  it('passes over links, carriers, and what is hidden or disabled', async () => {
    await openDialog(`<a href="#top">Help</a><div hidden>${input('a')}</div>${input('b', 'disabled')}
      <sl-input name="c" disabled></sl-input>${input('d', 'aria-hidden=true')}${input('x')}`);
    expect(focused().name).to.equal('x');
  });

  it('goes to a field with autofocus, or to OK if there is no field', async () => {
    const { dialog } = await openDialog(input('y') + input('x', 'autofocus'));
    expect(focused().name).to.equal('x');
    dialog.cancel();
    await openDialog('<p>Sure?</p>');
    expect(textOf(focused())).to.equal('OK');
  });
});

for (const tag of ['mdd-panel', 'tabbed-panel']) {
  describe(`select() in the task that creates <${tag}>`, () => {
    function create(log) {
      const pages = ['a', 'b', 'c'].map((name) =>
        page(name, '', `element="${spyPage(name, log)}"`),
      );
      return mount(`<${tag}>${pages.join('')}</${tag}>`);
    }

    it('builds only that page', async () => {
      const log = [];
      expect(await create(log).select('b')).to.equal(true);
      expect(log).to.deep.equal(['b built', 'b entry random-access']);
    });

    it('builds only the last of several', async () => {
      const log = [];
      const panel = create(log);
      await Promise.all([panel.select('b'), panel.select('c')]);
      await frame();
      expect(log).to.deep.equal(['c built', 'c entry random-access']);
    });

    it('builds only that page of a lazy list', async () => {
      const log = [];
      const panel = mount(`<${tag}></${tag}>`);
      const children = async () => (await frame(), [{ name: 'b', create: spyPage('b', log) }]);
      panel.pages = [{ name: 'a', create: spyPage('a', log), children }];
      expect(await panel.select('b')).to.equal(true);
      expect(log).to.deep.equal(['b built', 'b entry random-access']);
    });

    it('shows the first page if the name is unknown', async () => {
      const log = [];
      expect(await rejection(create(log).select('z'))).to.be.instanceOf(RangeError);
      await until(() => log.includes('a built'));
    });
  });
}
