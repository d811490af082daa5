import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../components/define.ts';
import { FSMBuilder, TraversalError } from '../../index.ts';
import {
  alerts,
  buttonOf,
  centerOf,
  click,
  deferred,
  expectAccessible,
  field,
  fill,
  focused,
  frame,
  labelled,
  mount,
  press,
  record,
  textOf,
  until,
  visible,
} from '../support/dom.js';
import { input, lazy, page, spyPage } from '../support/pages.js';
import { openWizard, PROJECT, step, stepList } from '../support/wizards.js';

const choose = (wizard, value) => click(wizard.querySelector(`[value=${value}]`));
const listed = (wizard, name) => labelled(wizard, 'button[part~=step] .label', name);
const scripted = (name, hooks, attributes = '', log = []) =>
  step(name, '', `element="${spyPage(name, log, hooks)}" ${attributes}`);

describe('<fsm-wizard>', () => {
  describe('branching', () => {
    it('shows the path ahead as the branching field changes', async () => {
      const wizard = await openWizard(PROJECT);
      expect(stepList(wizard)).to.deep.equal(['kind', 'server', 'review']);
      await choose(wizard, 'library');
      expect(stepList(wizard)).to.deep.equal(['kind', 'publish', 'review']);
    });

    it('leaves an abandoned branch out of the result, and brings it back on return', async () => {
      const wizard = await openWizard(PROJECT, { data: { owner: 'me' } });
      const events = record(wizard, 'pw-finish');
      await fill(field(wizard, 'title'), 'Shop');
      await wizard.next();
      await fill(field(wizard, 'port'), '80');
      expect(await wizard.back()).to.equal(true);
      await choose(wizard, 'library');
      await wizard.next();
      await fill(field(wizard, 'registry'), 'private');
      await wizard.next();
      await wizard.back();
      expect(wizard.path).to.deep.equal(['kind', 'publish']);
      await wizard.back();
      await choose(wizard, 'app');
      await wizard.next();
      expect((await field(wizard, 'port')).value).to.equal('80');
      await fill(field(wizard, 'port'), '8080');
      await wizard.next();
      expect(await wizard.finish()).to.equal(true);
      expect(events[0].path).to.deep.equal(['kind', 'server', 'review']);
      for (const values of [events[0].values, wizard.values]) {
        expect(values).to.deep.equal({
          owner: 'me',
          title: 'Shop',
          kind: 'app',
          server: { port: 8080 },
        });
      }
    });

    it("keeps an abandoned step's items out of an array that a later step adds to", async () => {
      const box = (value) => input('f', `type="checkbox" value="${value}"`);
      const steps = [
        step('a', input('quick', 'type="checkbox"'), 'branch-on="quick" transitions="true:c"'),
        step('b', box('B')),
        step('c', box('C')),
      ];
      const wizard = await openWizard(steps, { data: { f: ['start'] } });
      for (const value of ['B', 'C']) {
        await wizard.next();
        await choose(wizard, value);
      }
      await wizard.goTo('a');
      await click(field(wizard, 'quick'));
      await wizard.next();
      wizard.restore(JSON.stringify(wizard.snapshot()));
      await wizard.finish();
      expect(wizard.values.f).to.deep.equal(['start', 'C']);
    });

    it('takes the defaults that the user moved past as answers, but not blanks', async () => {
      const wizard = await openWizard([
        step(
          'a',
          input('port', 'type="number" value="80"') +
            input('note') +
            input('on', 'type="checkbox"'),
        ),
      ]);
      expect(wizard.dirty).to.equal(false);
      await wizard.finish();
      expect(wizard.values).to.deep.equal({ port: 80 });
    });

    it('keeps the answers of each round of a loop apart', async () => {
      const wizard = await openWizard([
        step('item', input('name')),
        step(
          'more',
          input('again', 'type="checkbox"'),
          'branch-on="again" transitions="true:item"',
        ),
      ]);
      await fill(field(wizard, 'name'), 'first');
      await wizard.next();
      expect((await buttonOf(wizard, 'Next')).ariaDisabled).to.equal('true');
      await click(field(wizard, 'again'));
      await wizard.next();
      await fill(field(wizard, 'name'), 'second');
      expect(wizard.path).to.deep.equal(['item', 'more', 'item']);
      await click(listed(wizard, 'item'));
      await until(() => wizard.querySelector('[name=name]').value === 'first');
      await fill(field(wizard, 'name'), 'changed');
      await wizard.next();
      await wizard.next();
      expect((await field(wizard, 'name')).value).to.equal('second');
      await wizard.back();
      await wizard.finish();
      expect(wizard.values).to.deep.equal({ name: 'changed', again: true });
    });

    it("follows a page's exitTransition, in a machine built in code", async () => {
      const create = () => ({
        onEntry() {},
        onExit() {
          this.exitTransition = 'left';
        },
      });
      const machine = new FSMBuilder()
        .addState({
          name: 'a',
          heading: 'Start here',
          create,
          transitions: { left: 'l', right: 'r' },
        })
        .addState({ name: 'l', final: true })
        .addState({ name: 'r', final: true })
        .build();
      const wizard = await openWizard([], { machine });
      await labelled(wizard, 'h2', 'Start here');
      expect([
        await wizard.finish(),
        await wizard.next(),
        await wizard.next(),
        wizard.path,
      ]).to.deep.equal([false, true, false, ['a', 'l']]);
      expect(() => (wizard.machine = [{ name: 'x', next: 'y' }])).to.throw('unknown step, "y"');
      expect(await wizard.finish()).to.equal(true);
    });

    it('works from createElement, with calls made at once', async () => {
      const wizard = mount('<div></div>').appendChild(document.createElement('fsm-wizard'));
      wizard.machine = [{ name: 'a' }, { name: 'b' }];
      expect([wizard.current, await wizard.next(), await wizard.finish()]).to.deep.equal([
        'a',
        true,
        true,
      ]);
    });

    it('refuses broken HTML by naming the step, and works once it is mended', async () => {
      const wizard = mount(`<fsm-wizard>${step('a', '', 'next="typo"')}${step('b')}</fsm-wizard>`);
      const errors = record(wizard, 'pw-error');
      await until(() => alerts(wizard).includes('"a" leads to an unknown step, "typo"'));
      expect([errors.length, await wizard.next()]).to.deep.equal([1, false]);
      wizard.firstChild.next = 'b';
      expect([await wizard.next(), alerts(wizard)]).to.deep.equal([true, '']);
    });

    it('goes back to the last step that is left when the current one is removed', async () => {
      const wizard = await openWizard([step('a'), step('b', input('x')), step('c')]);
      await wizard.next();
      await fill(field(wizard, 'x'), 'gone');
      wizard.children[1].remove();
      expect([
        wizard.path,
        await wizard.next(),
        await wizard.finish(),
        wizard.values,
      ]).to.deep.equal([['a'], true, true, {}]);
    });
  });

  describe('guards', () => {
    it('stop buttons, the step list, keys and methods at an invalid step', async () => {
      const wizard = await openWizard(PROJECT);
      const ways = [
        () => click(buttonOf(wizard, 'Next')),
        () => click(listed(wizard, 'review')),
        () => (wizard.querySelector('[value=app]').focus(), press('Enter')),
        () => wizard.next(),
        () => wizard.goTo('review'),
      ];
      for (const move of ways) {
        focused().blur();
        await move();
        await until(() => focused().name === 'title');
        expect(wizard.path).to.deep.equal(['kind']);
      }
      await click(buttonOf(wizard, 'Finish'));
      expect([await wizard.finish(), wizard.values]).to.deep.equal([false, {}]);
    });

    it('stop a jump ahead at the first step on the way that is invalid', async () => {
      const wizard = await openWizard(PROJECT, { data: { title: 'Shop', server: { port: 1 } } });
      expect([await wizard.goTo('review'), wizard.current, focused().name]).to.deep.equal([
        false,
        'server',
        'port',
      ]);
      expect(await wizard.goTo('publish')).to.equal(false);
    });

    it('make one move for a double click, a held key or repeated calls', async () => {
      const wizard = await openWizard(
        ['a', 'b', 'c', 'd', 'e'].map((name) => step(name, input(name))),
      );
      const next = await buttonOf(wizard, 'Next');
      await click(next);
      // The runner's mouse cannot count clicks, so the second of the pair is dispatched.
      next.dispatchEvent(new MouseEvent('click', { detail: 2, bubbles: true }));
      await frame();
      expect(wizard.current).to.equal('b');
      await click(field(wizard, 'b'));
      await sendKeys({ down: 'Enter' });
      (await field(wizard, 'c')).focus();
      await sendKeys({ down: 'Enter' });
      await sendKeys({ up: 'Enter' });
      expect(wizard.current).to.equal('c');
      expect(await Promise.all([wizard.next(), wizard.next(), wizard.back()])).to.deep.equal([
        true,
        false,
        false,
      ]);
      expect(wizard.current).to.equal('d');
    });

    it('let Back past a page that refuses, telling it the direction', async () => {
      const log = [];
      const wizard = await openWizard([
        scripted('a', {}, '', log),
        scripted('b', { onExit: () => Promise.reject(new TraversalError('No')) }, '', log),
      ]);
      await wizard.next();
      expect([await wizard.back(), alerts(wizard)]).to.deep.equal([true, '']);
      expect(log.slice(-2)).to.deep.equal(['b exit backward', 'a entry backward']);
    });

    it('do not pass a step that failed to load, but go back from it', async () => {
      const wizard = await openWizard([
        step('a'),
        step('b', '', 'element="no-such-step"'),
        step('c'),
      ]);
      expect([await wizard.next(), await wizard.next(), await wizard.back()]).to.deep.equal([
        true,
        false,
        true,
      ]);
    });

    it("validate a nested panel's other edited pages, and drop its answers with its step", async () => {
      const tabs = `<tabbed-panel>${page('one', input('x', 'type="number" max="5"'))}${page('two', input('x', 'type="number"'))}</tabbed-panel>`;
      const wizard = await openWizard([
        step('a', '', 'final next="b"'),
        step('b', lazy(tabs)),
        step('c'),
      ]);
      await wizard.next();
      await fill(field(wizard, 'x'), '1');
      await wizard.querySelector('tabbed-panel').select('two');
      await fill(field(wizard, 'x'), '9');
      expect([await wizard.next(), wizard.querySelector('tabbed-panel').selected]).to.deep.equal([
        false,
        'one',
      ]);
      expect([await wizard.back(), await wizard.finish(), wizard.values]).to.deep.equal([
        true,
        true,
        {},
      ]);
    });

    it('hold a wizard whose step has an unfinished wizard in it', async () => {
      const wizard = await openWizard([
        step('a', `<fsm-wizard label="Inner">${step('one')}${step('two')}</fsm-wizard>`),
        step('b'),
      ]);
      expect([await wizard.next(), alerts(wizard)]).to.deep.equal([
        false,
        'Complete these steps first.',
      ]);
      const inner = wizard.querySelector('fsm-wizard');
      inner.addCommitListener({ checkCommit: () => false });
      expect([await inner.next(), await inner.finish(), await wizard.next()]).to.deep.equal([
        true,
        false,
        true,
      ]);
      expect(await wizard.finish()).to.equal(false);
    });
  });

  describe('callbacks', () => {
    it('enable Back, Next and Finish', async () => {
      const hooks = {
        onEntry: ({ wizardCallbacks }) =>
          Object.assign(wizardCallbacks, {
            backEnabled: false,
            nextEnabled: false,
            finishEnabled: false,
          }),
      };
      const wizard = await openWizard([
        step('a'),
        scripted('b', hooks, 'final next="c"'),
        step('c'),
      ]);
      await wizard.next();
      expect([
        await wizard.back(),
        await wizard.goTo('a'),
        await wizard.next(),
        await wizard.finish(),
      ]).to.deep.equal([false, false, false, false]);
      hooks.context.wizardCallbacks.nextEnabled = true;
      await frame();
      expect(visible(wizard, '[aria-disabled=true]').map(textOf)).to.deep.equal(['Back', 'Finish']);
      expect([await wizard.next(), await wizard.goTo('a')]).to.deep.equal([true, false]);
    });

    it('move on and finish', async () => {
      const hooks = { onEntry: ({ wizardCallbacks }) => wizardCallbacks.next() };
      const last = {};
      const wizard = await openWizard([step('a'), scripted('b', hooks), scripted('c', last)]);
      const events = record(wizard, 'pw-finish');
      await wizard.next();
      await until(() => last.context);
      await frame();
      last.context.wizardCallbacks.finish();
      await until(() => events.length);
      expect(events[0].path).to.deep.equal(['a', 'b', 'c']);
    });

    it('skip a step in both directions, and its earlier answers with it', async () => {
      const hooks = {
        html: input('x', 'required'),
        onEntry: (context) => context.find('quick') && context.wizardCallbacks.skip(),
      };
      const wizard = await openWizard([
        step('a', input('quick', 'type="checkbox"')),
        scripted('b', hooks),
        step('c'),
      ]);
      await wizard.next();
      await fill(field(wizard, 'x'), 'old answer');
      await wizard.back();
      await click(field(wizard, 'quick'));
      expect([await wizard.next(), wizard.path]).to.deep.equal([true, ['a', 'c']]);
      expect([await wizard.back(), wizard.path]).to.deep.equal([true, ['a']]);
      await wizard.next();
      wizard.restore(wizard.snapshot());
      expect([await wizard.finish(), wizard.values]).to.deep.equal([true, { quick: true }]);
    });

    it('skip the first step, and report steps that skip for ever', async () => {
      const hooks = { onEntry: ({ wizardCallbacks }) => wizardCallbacks.skip() };
      const wizard = await openWizard([scripted('a', hooks), step('b')]);
      expect([wizard.path, await wizard.back(), document.activeElement]).to.deep.equal([
        ['b'],
        false,
        document.body,
      ]);
      const endless = await openWizard([
        step('start'),
        scripted('a', hooks, 'next="a" transitions="out:end"'),
        step('end'),
      ]);
      await endless.next();
      await until(() => alerts(endless).includes('"a" is skipped without end'));
      expect(await endless.back()).to.equal(true);
    });

    it('do nothing once their step has been left', async () => {
      const hooks = {};
      const wizard = await openWizard([step('a'), scripted('b', hooks), step('c')]);
      await wizard.next();
      const { wizardCallbacks } = hooks.context;
      wizard.cancel();
      wizardCallbacks.skip();
      await wizard.next();
      wizardCallbacks.nextEnabled = false;
      expect([wizard.current, await wizard.next()]).to.deep.equal(['b', true]);
    });

    it('choose the first focus', async () => {
      const hooks = {
        html: input('x') + input('y'),
        onEntry: ({ wizardCallbacks }) => (wizardCallbacks.initialFocus = 'y'),
      };
      const wizard = await openWizard([step('a'), scripted('b', hooks)]);
      await wizard.next();
      expect(focused().name).to.equal('y');
    });
  });

  describe('Finish', () => {
    function listener(name, log, faults = {}) {
      const phase = (phase) => () => (log.push(`${phase} ${name}`), faults[phase]?.());
      return { checkCommit: phase('check'), commit: phase('commit'), rollback: phase('rollback') };
    }

    async function withListeners(faults) {
      const log = [];
      const wizard = await openWizard([step('a', input('x'))]);
      for (const name of ['1', '2', '3'])
        wizard.addCommitListener(listener(name, log, faults[name]));
      await fill(field(wizard, 'x'), 'kept');
      return { wizard, log };
    }

    it('stops at the first refusal, before anything commits', async () => {
      for (const check of [() => false, () => Promise.reject(new TraversalError('Name taken'))]) {
        const { wizard, log } = await withListeners({ 2: { check } });
        expect([await wizard.finish(), log]).to.deep.equal([false, ['check 1', 'check 2']]);
        await until(() => alerts(wizard));
      }
    });

    it('rolls back in reverse when a commit fails, even past a failing rollback, and can retry', async () => {
      const faults = {
        2: { rollback: () => expect.fail('Stuck') },
        3: { commit: () => Promise.reject(new Error('Disk full')) },
      };
      const { wizard, log } = await withListeners(faults);
      const [errors, events] = [record(wizard, 'pw-error'), record(wizard, 'pw-finish')];
      await click(buttonOf(wizard, 'Finish'));
      await until(() => alerts(wizard).includes('Disk full'));
      expect(log.slice(3)).to.deep.equal([
        'commit 1',
        'commit 2',
        'commit 3',
        'rollback 2',
        'rollback 1',
      ]);
      expect([errors.map(({ error }) => error.message), events, wizard.values]).to.deep.equal([
        ['Stuck', 'Disk full'],
        [],
        {},
      ]);
      delete faults[3].commit;
      expect([await wizard.finish(), wizard.values, events.length]).to.deep.equal([
        true,
        { x: 'kept' },
        1,
      ]);
    });

    it('rolls back when pw-finish is stopped', async () => {
      const { wizard, log } = await withListeners({});
      wizard.addEventListener('pw-finish', (event) => event.preventDefault());
      expect([await wizard.finish(), log.slice(6)]).to.deep.equal([
        false,
        ['rollback 3', 'rollback 2', 'rollback 1'],
      ]);
    });

    it('rolls back a commit that ends after Cancel, before the next Finish begins', async () => {
      const slow = deferred();
      const { wizard, log } = await withListeners({ 2: { commit: () => slow.promise } });
      const first = wizard.finish();
      await until(() => log.includes('commit 2'));
      wizard.cancel();
      expect(await first).to.equal(false);
      const second = wizard.finish();
      await frame();
      slow.resolve();
      expect(await second).to.equal(true);
      expect(log.slice(5, 8)).to.deep.equal(['rollback 2', 'rollback 1', 'check 1']);
    });

    it('happens once, however often it is pressed, and takes no edits meanwhile', async () => {
      const slow = deferred();
      const { wizard, log } = await withListeners({ 1: { commit: () => slow.promise } });
      const events = record(wizard, 'pw-finish');
      const position = centerOf(await buttonOf(wizard, 'Finish'));
      for (let count = 0; count < 3; count++) await sendMouse({ type: 'click', position });
      await fill(field(wizard, 'x'), 'late');
      slow.resolve();
      await until(() => events.length);
      await sendMouse({ type: 'click', position });
      expect([await wizard.finish(), events.length, log.length, wizard.values]).to.deep.equal([
        false,
        1,
        6,
        { x: 'kept' },
      ]);
      wizard.restart();
      expect([(await field(wizard, 'x')).value, wizard.values]).to.deep.equal(['', {}]);
    });

    it('writes the answers that it announced, though a step is added meanwhile', async () => {
      const slow = deferred();
      const wizard = await openWizard([step('a'), step('b', input('x'))]);
      wizard.addCommitListener({ commit: () => slow.promise });
      await wizard.next();
      await fill(field(wizard, 'x'), 'kept');
      const result = wizard.finish();
      await frame();
      wizard.firstChild.insertAdjacentHTML('afterend', step('new'));
      await frame();
      slow.resolve();
      expect([await result, wizard.values]).to.deep.equal([true, { x: 'kept' }]);
    });

    it("goes by each page's last entry for its listeners, in nested tabs too", async () => {
      const log = [];
      const tab = (name) => {
        const onEntry = (context) =>
          context.find(name) &&
          context.wizardCallbacks.addCommitListener({ commit: () => log.push(name) });
        return page(name, '', `element="${spyPage(name, [], { onEntry })}"`);
      };
      const steps = [
        step('a', input('one', 'type="checkbox"')),
        step('b', `<tabbed-panel>${['one', 'two', 'three'].map(tab).join('')}</tabbed-panel>`),
      ];
      const wizard = await openWizard(steps, { data: { one: true, two: true, three: true } });
      await wizard.next();
      for (const name of ['two', 'three', 'two', 'one'])
        await wizard.querySelector('tabbed-panel').select(name);
      await wizard.back();
      await click(field(wizard, 'one'));
      await wizard.next();
      await wizard.finish();
      expect(log).to.deep.equal(['two', 'three']);
    });

    it("uses a page's listener once however often it was entered, and only if it is on the path", async () => {
      const log = [];
      const adding = (name) => ({
        onEntry: ({ wizardCallbacks }) => wizardCallbacks.addCommitListener(listener(name, log)),
      });
      const wizard = await openWizard([
        scripted('a', adding('a'), 'final next="b"'),
        scripted('b', adding('b')),
      ]);
      await wizard.next();
      await wizard.back();
      await wizard.finish();
      expect(log).to.deep.equal(['check a', 'commit a']);
    });
  });

  describe('in a dialog', () => {
    async function openDialog(prepare) {
      const dialog = mount(
        `<panel-dialog label="New project"><fsm-wizard>${PROJECT.join('')}</fsm-wizard></panel-dialog>`,
        prepare,
      );
      const result = dialog.show();
      await frame();
      return { dialog, result, wizard: dialog.firstChild };
    }

    it('can be completed by keyboard alone, with axe clean on every step', async () => {
      const { dialog, result } = await openDialog();
      const arrive = async (name) => {
        await until(() => focused().localName === 'h2' && textOf(focused()) === name);
        await expectAccessible(dialog);
      };
      await arrive('kind');
      await press('Tab', 'S', 'Enter');
      await arrive('server');
      await press('Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Enter');
      await arrive('kind');
      await press('Tab', 'Tab', 'ArrowDown', 'Enter');
      await arrive('publish');
      await press('Tab', 'r', 'Enter');
      await arrive('review');
      while (textOf(focused()) !== 'Finish') await press('Tab');
      await press('Enter');
      expect(await result).to.deep.equal({ title: 'S', kind: 'library', registry: 'r' });
    });

    it("has the wizard's buttons only, and no other way to apply", async () => {
      const { dialog, wizard } = await openDialog();
      expect(visible(dialog, '.buttons button').map(textOf)).to.deep.equal([
        'Back',
        'Next',
        'Finish',
        'Cancel',
      ]);
      await fill(field(wizard, 'title'), 'Shop');
      expect([await dialog.apply(), await dialog.accept(), dialog.values]).to.deep.equal([
        false,
        false,
        {},
      ]);
    });

    for (const owner of ['wizard', 'dialog']) {
      it(`starts clean after Finish and after Cancel, with data on the ${owner}`, async () => {
        const data = { owner: 'me' };
        const { dialog, wizard, result } = await openDialog(
          (element) => ((owner === 'dialog' ? element : element.firstChild).data = data),
        );
        const reopen = async () => {
          dialog.show();
          await frame();
          expect([wizard.path, (await field(wizard, 'title')).value, dialog.values]).to.deep.equal([
            ['kind'],
            '',
            { owner: 'me' },
          ]);
        };
        await fill(field(wizard, 'title'), 'Shop');
        await wizard.goTo('review');
        await wizard.finish();
        expect([(await result).title, dialog.open]).to.deep.equal(['Shop', false]);
        await reopen();
        await fill(field(wizard, 'title'), 'Other');
        await wizard.next();
        await wizard.back();
        await click(buttonOf(wizard, 'Cancel'));
        await click(buttonOf(dialog, 'Discard'));
        await reopen();
      });
    }

    it('opens where a snapshot that was restored before left off', async () => {
      const { dialog, wizard } = await openDialog();
      await fill(field(wizard, 'title'), 'Shop');
      await wizard.goTo('review');
      const snapshot = wizard.snapshot();
      await wizard.finish();
      wizard.restore(snapshot);
      const result = dialog.show();
      await labelled(wizard, 'dd', 'Shop');
      await click(buttonOf(wizard, 'Finish'));
      expect(await result).to.deep.equal({ title: 'Shop', kind: 'app' });
    });
  });

  it("finishes inside a panel without writing, which is left to the panel's Apply", async () => {
    const panel = mount(
      `<tabbed-panel>${page('p', `<fsm-wizard>${step('a', input('x'))}</fsm-wizard>`)}</tabbed-panel>`,
    );
    await fill(field(panel, 'x'), 'answer');
    expect([await panel.querySelector('fsm-wizard').finish(), panel.values]).to.deep.equal([
      true,
      {},
    ]);
    expect([await panel.apply(), panel.values]).to.deep.equal([true, { x: 'answer' }]);
  });
});

describe('<wizard-summary>', () => {
  const rows = (wizard) => visible(wizard, 'h3,dt,dd').map(textOf).join('|');

  it('lists the answers on the path by their labels, masks passwords, and links back', async () => {
    const wizard = await openWizard(PROJECT);
    await fill(field(wizard, 'title'), '<b>Shop</b>');
    await wizard.next();
    await fill(field(wizard, 'secret'), 'hunter2');
    await wizard.next();
    await until(
      () => rows(wizard) === 'kind|title|<b>Shop</b>|Kind|Application|server|secret|••••••••',
    );
    await click(buttonOf(wizard, 'Change'));
    await until(() => wizard.current === 'kind');
    await choose(wizard, 'library');
    await wizard.goTo('review');
    await until(() => rows(wizard) === 'kind|title|<b>Shop</b>|Kind|Library');
  });

  it('shows choices by their text, flags as Yes or No, and what a page stores itself', async () => {
    const fields = `<label>Size <select name="size"><option value="s">Small</option></select></label>${input('git', 'type="checkbox"')}`;
    const wizard = await openWizard([
      step('a', fields),
      scripted('b', { onExit: (context) => context.put('tags', ['x', 'y']) }),
      step('c', '<wizard-summary></wizard-summary>'),
    ]);
    await wizard.goTo('c');
    await until(() => rows(wizard) === 'a|Size|Small|git|No|b|tags|x, y');
  });
});
