import { expect } from 'chai';
import '../../components/define.ts';
import { isAsking, openDialog } from '../support/dialogs.js';
import { click, field, fill, frame, mount, visible } from '../support/dom.js';
import { input, page } from '../support/pages.js';

const warns = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

const CONTAINERS = {
  'mdd-panel': { content: page('a', input('x')), save: 'apply' },
  'tabbed-panel': { content: page('a', input('x')), save: 'apply' },
  'fsm-wizard': { content: `<wizard-step name="a">${input('x')}</wizard-step>`, save: 'finish' },
  'panel-dialog': { content: input('x'), save: 'accept' },
};

/** As a Browse button does, some time after its click. */
async function editSilently(container) {
  const element = await field(container, 'x');
  await click(element);
  await frame();
  element.value = 'chosen';
}

describe('warn-on-leave', () => {
  for (const [tag, { content, save }] of Object.entries(CONTAINERS)) {
    describe(`on <${tag}>`, () => {
      async function create() {
        const container = mount(`<${tag} warn-on-leave data='{"x":"old"}'>${content}</${tag}>`);
        container.show?.();
        await field(container, 'x');
        await frame();
        return container;
      }

      for (const end of [save, 'cancel', 'remove']) {
        it(`warns from an edit until ${end}()`, async () => {
          const container = await create();
          expect(warns()).to.equal(false);
          await fill(field(container, 'x'), 'new');
          expect(warns()).to.equal(true);
          await container[end]();
          expect(warns()).to.equal(false);
        });
      }

      it('warns of an edit that fired no event', async () => {
        await editSilently(await create());
        expect(warns()).to.equal(true);
      });

      it('goes on when moved, and stops as soon as it is turned off', async () => {
        const container = await create();
        await fill(field(container, 'x'), 'new');
        container.parentNode.append(container);
        await frame();
        expect(warns()).to.equal(true);
        container.warnOnLeave = false;
        expect(warns()).to.equal(false);
      });
    });
  }
});

describe("a dialog's close button", () => {
  it('asks about an edit that fired no event', async () => {
    const { dialog } = await openDialog(input('x'));
    await editSilently(dialog);
    visible(dialog, '[part~=close-button]')[0].click();
    expect([dialog.open, isAsking(dialog)]).to.deep.equal([true, true]);
  });
});
