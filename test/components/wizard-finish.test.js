import { expect } from 'chai';
import '../../components/define.ts';
import { TraversalError } from '../../index.ts';
import {
  alerts,
  buttonOf,
  click,
  deferred,
  expectAccessible,
  field,
  fill,
  frame,
  mount,
  record,
  until,
  visible,
} from '../support/dom.js';
import { input } from '../support/pages.js';
import { openWizard, step } from '../support/wizards.js';

const NOT_TAKEN_BACK = 'Some changes could not be taken back';

const untilAborted = ({ signal }) =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
const stuck = () => Promise.reject(new Error('The folder is in use'));

describe('pw-page-exit on the last step', () => {
  it('can refuse Finish before anything is checked or committed', async () => {
    const wizard = await openWizard([step('a', input('name'))]);
    const log = [];
    wizard.addCommitListener({ checkCommit: () => log.push('check') });
    wizard.addEventListener('pw-page-exit', (event) => {
      log.push([event.from, event.to]);
      if (event.values.name === 'taken') event.waitUntil(Promise.reject(new Error('Taken')));
      if (event.values.name === 'no') event.preventDefault();
    });
    await fill(field(wizard, 'name'), 'taken');
    await click(buttonOf(wizard, 'Finish'));
    await until(() => alerts(wizard) === 'Taken');
    await fill(field(wizard, 'name'), 'no');
    expect([await wizard.finish(), log]).to.deep.equal([
      false,
      [
        ['a', undefined],
        ['a', undefined],
      ],
    ]);
    await fill(field(wizard, 'name'), 'free');
    expect([await wizard.finish(), wizard.values]).to.deep.equal([true, { name: 'free' }]);
  });

  it('of a nested wizard can stop the outer one', async () => {
    const wizard = await openWizard([
      step('a', `<fsm-wizard>${step('one')}</fsm-wizard>`),
      step('b'),
    ]);
    const inner = wizard.querySelector('fsm-wizard');
    inner.addEventListener('pw-page-exit', (event) => event.preventDefault(), { once: true });
    expect([await wizard.next(), await wizard.next()]).to.deep.equal([false, true]);
  });
});

describe('an error that names a field off the path', () => {
  it('is shown on the current step', async () => {
    const wizard = await openWizard([step('a', '', 'final next="b"'), step('b', input('x'))]);
    await wizard.next();
    await wizard.back();
    const error = new TraversalError('Missing', { field: 'x' });
    wizard.addCommitListener({ checkCommit: () => Promise.reject(error) });
    expect([await wizard.finish(), wizard.current]).to.deep.equal([false, 'a']);
    await until(() => alerts(wizard).includes('Missing'));
  });
});

describe('a rollback', () => {
  it('follows a commit that Cancel has aborted, once that has settled, with a signal that works', async () => {
    const wizard = await openWizard([step('a')]);
    const [log, cleanUp] = [[], deferred()];
    const rollback =
      (name) =>
      ({ signal }) =>
        log.push(`rollback ${name} ${signal.aborted}`);
    wizard.addCommitListener({ commit: () => log.push('commit 1'), rollback: rollback(1) });
    wizard.addCommitListener({
      commit: (event) => (log.push('commit 2'), untilAborted(event).finally(() => cleanUp.promise)),
      rollback: rollback(2),
    });
    wizard.addCommitListener({ commit: () => log.push('commit 3'), rollback: rollback(3) });
    const errors = record(wizard, 'pw-error');
    const result = wizard.finish();
    await until(() => log.length === 2);
    await click(buttonOf(wizard, 'Cancel'));
    expect([await result, log.length]).to.deep.equal([false, 2]);
    cleanUp.resolve();
    await until(() => log.length === 4);
    expect([log.slice(2), errors]).to.deep.equal([['rollback 2 false', 'rollback 1 false'], []]);
  });

  it('that throws is shown beside the cause, and outlasts Cancel until it is closed', async () => {
    const wizard = await openWizard([step('a')]);
    wizard.addCommitListener({ rollback: stuck });
    wizard.addCommitListener({ commit: () => Promise.reject(new Error('Disk full')) });
    await wizard.finish();
    await until(() =>
      /could not be taken back.*The folder is in use.*Disk full/.test(alerts(wizard)),
    );
    await expectAccessible(wizard);
    wizard.cancel();
    await until(() => !alerts(wizard).includes('Disk full'));
    expect(alerts(wizard)).to.contain(NOT_TAKEN_BACK);
    await click(buttonOf(wizard, 'Close'));
    await until(() => !alerts(wizard));
  });

  it('that throws does not cover the buttons of a small wizard', async () => {
    const wizard = await openWizard([step('a')]);
    Object.assign(wizard.style, { width: '360px', height: '260px' });
    wizard.addCommitListener({ rollback: stuck });
    wizard.addCommitListener({ commit: () => Promise.reject(new Error('Disk full')) });
    await wizard.finish();
    await until(() => alerts(wizard).includes('Disk full'));
    const cancel = await buttonOf(wizard, 'Cancel');
    const { x, y, width, height } = cancel.getBoundingClientRect();
    expect(wizard.shadowRoot.elementFromPoint(x + width / 2, y + height / 2) === cancel).to.equal(
      true,
    );
  });

  for (const way of ['closed', 'removed']) {
    it(`that throws after its dialog was ${way} is shown in a dialog of its own`, async () => {
      const dialog = mount(`<panel-dialog><fsm-wizard>${step('a')}</fsm-wizard></panel-dialog>`);
      const wizard = dialog.firstChild;
      const errors = [record(wizard, 'pw-error'), record(dialog, 'pw-error')];
      const begun = deferred();
      wizard.addCommitListener({
        commit: (event) => (begun.resolve(), untilAborted(event)),
        rollback: stuck,
      });
      dialog.show();
      await frame();
      await click(buttonOf(wizard, 'Finish'));
      await begun.promise;
      if (way === 'closed') await click(buttonOf(wizard, 'Cancel'));
      else dialog.remove();
      const notice = await until(() => visible(document.body, '[role=alertdialog]')[0]);
      const { host } = notice.getRootNode();
      expect(notice.textContent).to.contain(NOT_TAKEN_BACK).and.to.contain('The folder is in use');
      expect(errors.flat().map(({ error }) => error.message)).to.deep.equal(
        Array(2).fill('The folder is in use'),
      );
      await expectAccessible(host);
      await click(buttonOf(notice, 'Close'));
      await until(() => !host.isConnected);
    });
  }
});
