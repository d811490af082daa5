import { expect } from 'chai';
import '../../components/define.ts';
import { TraversalError } from '../../index.ts';
import {
  alerts,
  buttonOf,
  click,
  field,
  fill,
  frame,
  isVisible,
  mount,
  record,
  until,
} from '../support/dom.js';
import { input, page, spyPage } from '../support/pages.js';
import { step } from '../support/wizards.js';

const UNFINISHED = 'Finish these steps first.';
const STEPS =
  step('a', input('x', 'required') + input('d', 'value="default"')) + step('b', input('y'));
const wizardOf = (steps = STEPS, attributes = '') =>
  `<fsm-wizard ${attributes}>${steps}</fsm-wizard>`;

async function open(content = wizardOf(), around = (html) => html) {
  const root = mount(
    around(`<tabbed-panel>${page('setup', content)}${page('other', input('z'))}</tabbed-panel>`),
  );
  root.show?.();
  await frame();
  const panel = root.querySelector('tabbed-panel:has([name=setup])') ?? root;
  return { root, panel, wizard: root.querySelector('fsm-wizard') };
}

describe('Apply around a wizard', () => {
  const places = {
    'on a page': wizardOf(),
    'in a nested panel': `<mdd-panel>${page('deep', wizardOf())}</mdd-panel>`,
  };
  for (const [where, content] of Object.entries(places)) {
    for (const selected of ['setup', 'other']) {
      it(`${where} stops at it, from the page "${selected}", until it has finished`, async () => {
        const { panel, wizard } = await open(content);
        const applied = record(panel, 'pw-apply');
        const expectStop = async () => {
          await panel.select(selected);
          expect([await panel.apply(), panel.values, applied]).to.deep.equal([false, {}, []]);
          await until(() => isVisible(wizard) && alerts(wizard).includes(UNFINISHED));
        };
        await fill(field(wizard, 'x'), '1');
        await expectStop();
        await wizard.next();
        await expectStop();
        await click(buttonOf(wizard, 'Finish'));
        await until(() => !alerts(wizard));
        await panel.select(selected);
        expect([await panel.apply(), panel.values]).to.deep.equal([true, { x: '1', d: 'default' }]);
      });
    }
  }

  it('stops at one that has moved on without an answer', async () => {
    const { panel, wizard } = await open(wizardOf(step('a') + step('b') + step('c')));
    await wizard.next();
    await panel.select('other');
    expect([await panel.apply(), panel.selected]).to.deep.equal([false, 'setup']);
  });

  it('passes one that is untouched, though its step has a required field', async () => {
    const { panel } = await open(input('w') + wizardOf());
    await fill(field(panel, 'w'), '1');
    expect([await panel.apply(), panel.values]).to.deep.equal([true, { w: '1' }]);
  });

  for (const selected of ['setup', 'other']) {
    it(`writes nothing that the code of an untouched one has put, from the page "${selected}"`, async () => {
      const hooks = {
        html: input('port'),
        onEntry: (context) => context.put('port', '80'),
        onExit: (context) => context.put('left', true),
      };
      const steps = step('a', '', `element="${spyPage('a', [], hooks)}"`) + step('b');
      const { root, panel } = await open(
        input('w') + wizardOf(steps),
        (html) => `<panel-dialog>${html}</panel-dialog>`,
      );
      const applied = record(root, 'pw-apply');
      expect([(await field(panel, 'port')).value, root.dirty]).to.deep.equal(['80', false]);
      await fill(field(panel, 'w'), '1');
      await panel.select(selected);
      expect([await root.accept(), root.values, applied[0].values]).to.deep.equal([
        true,
        { w: '1' },
        { w: '1' },
      ]);
      root.show();
      await panel.select('setup');
      await fill(field(panel, 'port'), '81');
      expect([root.dirty, await root.accept()]).to.deep.equal([true, false]);
    });
  }

  it('writes nothing of an unfinished one that is hidden by a condition, or removed', async () => {
    for (const way of ['hidden', 'removed']) {
      const { panel, wizard } = await open(
        input('off', 'type="checkbox"') + wizardOf(STEPS, 'data-pw-shown-if="!off"'),
      );
      await fill(field(wizard, 'x'), '1');
      await wizard.next();
      if (way === 'removed') wizard.remove();
      await click(field(panel, 'off'));
      expect([await panel.apply(), panel.values]).to.deep.equal([true, { off: true }]);
      if (way === 'hidden') {
        await click(field(panel, 'off'));
        await until(() => isVisible(wizard));
        expect([await wizard.finish(), await panel.apply(), panel.values.x]).to.deep.equal([
          true,
          true,
          '1',
        ]);
      }
      panel.remove();
    }
  });

  it('writes all of a finished one after the panel has shown another layer', async () => {
    const { panel, wizard } = await open();
    panel.layers = ['user', 'project'].map((name) => ({ name, label: name, data: {} }));
    await frame();
    await fill(field(wizard, 'x'), '1');
    await wizard.next();
    await fill(field(wizard, 'y'), '2');
    await wizard.finish();
    panel.layer = 'user';
    await until(() => panel.layer === 'user');
    await frame();
    expect([await panel.apply(), panel.values]).to.deep.equal([
      true,
      { x: '1', d: 'default', y: '2' },
    ]);
  });

  it('opens a finished one again for an answer that is refused, and its work is done once', async () => {
    const { panel, wizard } = await open();
    const made = [];
    wizard.addCommitListener({
      commit: ({ values }) => made.push(values.x),
      rollback: ({ values }) => made.splice(made.indexOf(values.x), 1),
    });
    panel.addEventListener('pw-apply', (event) => {
      if (event.values.x === 'taken')
        event.waitUntil(Promise.reject(new TraversalError('Taken', { field: 'x' })));
    });
    await fill(field(wizard, 'x'), 'taken');
    await wizard.next();
    await fill(field(wizard, 'y'), '2');
    await wizard.finish();
    expect([await panel.apply(), wizard.current]).to.deep.equal([false, 'a']);
    await wizard.updateComplete;
    await fill(field(wizard, 'x'), 'free');
    expect(await panel.apply()).to.equal(false);
    await wizard.next();
    expect([await wizard.finish(), await panel.apply(), made]).to.deep.equal([
      true,
      true,
      ['free'],
    ]);
    expect(panel.values).to.deep.equal({ x: 'free', d: 'default', y: '2' });
  });
});
