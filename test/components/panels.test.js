import { expect } from 'chai';
import '../../components/define.ts';
import {
  MddPanel,
  Namespace,
  Navigable,
  setMessages,
  TabbedPanel,
  TraversableContext,
  TraversalError,
} from '../../index.ts';
import {
  alerts,
  buttonOf,
  click,
  deferred,
  defineTag,
  field,
  fill,
  focused,
  frame,
  labelled,
  mount,
  press,
  record,
  rejection,
  textOf,
  uniqueTag,
  until,
  visible,
} from '../support/dom.js';
import { input, page, spyPage } from '../support/pages.js';

const ITEMS = '[role=treeitem],[role=tab]';

const withField = (name) => () =>
  Object.assign(document.createElement('div'), { innerHTML: input(name) });

const marksOf = (panel) =>
  visible(panel, ITEMS).map((item) => item.querySelector('[role=img]')?.ariaLabel ?? '');

for (const [tag, type] of [
  ['mdd-panel', MddPanel],
  ['tabbed-panel', TabbedPanel],
]) {
  const open = async (pages, properties, attributes = '') => {
    const panel = mount(`<${tag} ${attributes}>${pages.join('')}</${tag}>`, (element) =>
      Object.assign(element, properties),
    );
    await frame();
    return panel;
  };

  describe(`<${tag}> as a panel`, () => {
    describe('dropping in', () => {
      it('works from createElement, with calls made at once', async () => {
        const panel = document.createElement(tag);
        panel.pages = [
          { name: 'a', create: () => expect.fail('built') },
          new Navigable({ name: 'b', create: withField('x') }),
        ];
        panel.data = { x: 'value' };
        expect([await panel.select('b'), panel.selected, panel.values]).to.deep.equal([
          true,
          'b',
          { x: 'value' },
        ]);
        const errors = record(panel, 'pw-error');
        mount('<div></div>').append(panel);
        expect((await field(panel, 'x')).value).to.equal('value');
        expect(errors).to.deep.equal([]);
      });

      it('takes properties that were set before the upgrade', async () => {
        const late = uniqueTag();
        const panel = mount(`<${late}></${late}>`);
        Object.assign(panel, {
          data: { x: 'early' },
          selected: 'b',
          pages: [{ name: 'a' }, { name: 'b', create: withField('x') }],
        });
        defineTag(class extends type {}, late);
        expect(panel.values).to.deep.equal({ x: 'early' });
        expect((await field(panel, 'x')).value).to.equal('early');
      });

      it('works when it is created hidden', async () => {
        const panel = await open(
          [page('a'), page('b', input('x'))],
          { hidden: true },
          'selected="b"',
        );
        panel.hidden = false;
        await field(panel, 'x');
        await click(labelled(panel, ITEMS, 'a'));
        await until(() => panel.selected === 'a');
      });

      it('finds pages inside a wrapper and through a slot', async () => {
        const shell = defineTag(
          class extends HTMLElement {
            root = Object.assign(this.attachShadow({ mode: 'open' }), {
              innerHTML: `<${tag} data='{"x": "found"}'><div>${page('a')}</div><slot></slot></${tag}>`,
            });
          },
        );
        const host = mount(`<${shell}>${page('b', input('x'))}</${shell}>`);
        await click(labelled(host, ITEMS, 'b'));
        expect((await field(host, 'x')).value).to.equal('found');
      });
    });

    describe('moving', () => {
      it('sends clicks, keys, the property and the attribute through the veto', async () => {
        const panel = await open([page('a', input('x', 'required')), page('b')], {
          data: { x: 'x' },
        });
        await fill(field(panel, 'x'), '');
        const ways = [
          () => click(labelled(panel, ITEMS, 'b')),
          () => (visible(panel, '[role=tree],[role=tab]')[0].focus(), press('End')),
          () => (panel.selected = 'b'),
          () => panel.setAttribute('selected', 'b'),
        ];
        for (const move of ways) {
          focused().blur();
          await move();
          await until(() => focused().name === 'x' && panel.getAttribute('selected') === 'a');
          expect(visible(panel, '[aria-selected=true]').map(textOf)).to.deep.equal(['a']);
        }
      });

      it('makes one move at a time, and ends on the last that was asked for', async () => {
        const check = deferred();
        const log = [];
        const names = ['a', 'b', 'c', 'd'];
        const panel = await open(
          names.map((name) =>
            page(name, '', `element="${spyPage(name, log, { onExit: () => check.promise })}"`),
          ),
        );
        const results = Promise.all(names.slice(1).map((name) => panel.select(name)));
        await frame();
        check.resolve();
        expect(await results).to.deep.equal([true, false, true]);
        expect(log.filter((entry) => entry.startsWith('a exit'))).to.have.length(1);
        expect([panel.selected, log.at(-1)]).to.deep.equal(['d', 'd entry random-access']);
      });

      it('can leave a page that is still being built', async () => {
        const module = deferred();
        const panel = await open([], {
          pages: [{ name: 'a', create: () => module.promise }, { name: 'b' }],
        });
        expect(await panel.select('b')).to.equal(true);
        module.resolve(withField('x')());
        await frame();
        expect(visible(panel, '[name=x]')).to.deep.equal([]);
        await panel.select('a');
        await field(panel, 'x');
      });

      it('can leave a page that is still loading, and lets a page redirect from onEntry', async () => {
        const stalled = spyPage('a', [], { onEntry: () => deferred().promise });
        const redirect = spyPage('b', [], { onEntry: () => panel.select('c') });
        const panel = await open([
          page('a', '', `element="${stalled}"`),
          page('b', '', `element="${redirect}"`),
          page('c'),
        ]);
        expect([await panel.select('b'), panel.selected]).to.deep.equal([true, 'c']);
      });

      it('rejects an unknown name, and waits for one that is set as selected', async () => {
        const panel = await open([page('a')], {}, 'selected="late"');
        expect((await rejection(panel.select('nope'))).message).to.contain('no page named "nope"');
        panel.selected = 'late';
        panel.insertAdjacentHTML('beforeend', page('late'));
        await until(() => panel.selected === 'late');
      });
    });

    describe('changing pages', () => {
      it('follows pages that are added, renamed, reordered and removed', async () => {
        const panel = await open([page('a', input('x')), page('b')], { data: {} });
        const labels = (text) => until(() => visible(panel, ITEMS).map(textOf).join() === text);
        await fill(field(panel, 'x'), 'kept');
        const [a, b] = panel.children;
        panel.insertAdjacentHTML('beforeend', page('c'));
        b.label = 'B';
        b.after(a);
        await labels('B,a,c');
        expect([panel.selected, (await field(panel, 'x')).value]).to.deep.equal(['a', 'kept']);
        a.remove();
        await labels('B,c');
        await panel.apply();
        expect([panel.selected, panel.values]).to.deep.equal(['c', { x: 'kept' }]);
      });

      it('keeps a built page when the list is rendered again', async () => {
        const pages = () => [{ name: 'a', create: withField('x') }];
        const panel = await open([], { pages: pages() });
        const x = await field(panel, 'x');
        panel.pages = [{ name: 'new' }, ...pages()];
        await labelled(panel, ITEMS, 'new');
        expect(await field(panel, 'x')).to.equal(x);
        panel.pages = [];
        await labelled(panel, 'div', 'There are no pages.');
        expect(panel.children).to.have.length(0);
      });

      it('throws for a faulty list, and keeps the pages and the edits', async () => {
        const panel = await open([], { pages: [{ name: 'a', create: withField('x') }] });
        await fill(field(panel, 'x'), 'kept');
        expect(() => (panel.pages = [{ name: 'b', children: [{ name: 'b' }] }])).to.throw(
          'Duplicate page name "b"',
        );
        expect(() => (panel.pages = [{}])).to.throw('neither a name nor a label');
        expect(() => (panel.pages = 'a')).to.throw('must be an array');
        await panel.apply();
        expect(panel.values).to.deep.equal({ x: 'kept' });
      });

      const failures = {
        throws: () => expect.fail('No module'),
        rejects: () => Promise.reject('No module'),
      };
      for (const [how, fail] of Object.entries(failures)) {
        it(`contains a factory that ${how}, and builds it on Retry`, async () => {
          const factories = [fail, withField('y')];
          const panel = await open([], {
            pages: [
              { name: 'a', create: withField('x') },
              { name: 'b', create: () => factories.shift()() },
            ],
          });
          const errors = record(panel, 'pw-error');
          await fill(field(panel, 'x'), 'kept');
          await panel.select('b');
          await until(() => alerts(panel).includes('No module'));
          await click(buttonOf(panel, 'Retry'));
          await field(panel, 'y');
          expect([errors.length, errors[0].error.message, panel.dirty]).to.deep.equal([
            1,
            'No module',
            true,
          ]);
        });
      }

      it("reads a page's component after each entry", async () => {
        const traversable = {
          onEntry(context) {
            this.component = withField(context.find('kind'))();
          },
          onExit() {},
        };
        const panel = await open([], {
          data: { kind: 'x' },
          pages: [{ name: 'a', create: () => traversable }],
        });
        await field(panel, 'x');
        panel.data = { kind: 'y' };
        await field(panel, 'y');
        expect(panel.querySelectorAll('input')).to.have.length(1);
      });
    });

    describe('Apply', () => {
      it('has buttons that apply and cancel', async () => {
        const panel = await open([page('a', input('x'))], { data: { x: 'old' } }, 'with-buttons');
        const apply = await buttonOf(panel, 'Apply');
        expect(apply.ariaDisabled).to.equal('true');
        await fill(field(panel, 'x'), 'new');
        await click(apply);
        await until(() => panel.values.x === 'new' && apply.ariaDisabled === 'true');
        await fill(field(panel, 'x'), 'newer');
        await click(buttonOf(panel, 'Cancel'));
        expect((await field(panel, 'x')).value).to.equal('new');
      });

      it('checks the other edited pages again, and opens the first that fails', async () => {
        const onExit = (context) => {
          if (context.find('min') > context.find('max'))
            throw new TraversalError('Above the maximum', { field: 'min' });
        };
        const panel = await open(
          [
            page('a', input('min', 'type="number"'), `element="${spyPage('a', [], { onExit })}"`),
            page('b', input('max', 'type="number"')),
          ],
          { data: { min: 1, max: 9 } },
        );
        await fill(field(panel, 'min'), '5');
        await panel.select('b');
        await fill(field(panel, 'max'), '3');
        expect([await panel.apply(), panel.selected, focused().name]).to.deep.equal([
          false,
          'a',
          'min',
        ]);
        await until(() => alerts(panel) === 'Above the maximum');
        expect(marksOf(panel)).to.deep.equal(['has errors', 'edited']);
      });

      it("checks a page's own limits after another page has overwritten its edit", async () => {
        const panel = await open([
          page('a', input('n', 'type="number" max="9"')),
          page('b', input('n', 'type="number"')),
        ]);
        await fill(field(panel, 'n'), '5');
        await panel.select('b');
        await fill(field(panel, 'n'), '50');
        expect([await panel.apply(), panel.selected]).to.deep.equal([false, 'a']);
      });

      it('gives a call made during a slow apply listener the result of the first', async () => {
        const panel = await open([page('a')]);
        const [started, store] = [deferred(), deferred()];
        panel.addApplyListener({ apply: () => (started.resolve(), store.promise) });
        const first = panel.apply();
        await started.promise;
        const second = panel.apply();
        store.reject(new Error('Disk full'));
        expect([await first, await second]).to.deep.equal([false, false]);
      });

      it('opens the field that a refused save names', async () => {
        const panel = await open([page('a', input('x')), page('b')]);
        panel.addEventListener('pw-apply', (event) =>
          event.waitUntil(Promise.reject(new TraversalError('Taken', { field: 'x' }))),
        );
        await panel.select('b');
        expect([await panel.apply(), panel.selected, focused().name]).to.deep.equal([
          false,
          'a',
          'x',
        ]);
      });

      it('saves once for repeated calls, and keeps what is typed during the save', async () => {
        const save = deferred();
        const panel = await open([page('a', input('x'))], { data: { x: '' } });
        const events = record(panel, 'pw-apply');
        panel.addEventListener('pw-apply', (event) => event.waitUntil(save.promise));
        await fill(field(panel, 'x'), 'saved');
        const results = Promise.all([panel.apply(), panel.apply()]);
        await fill(field(panel, 'x'), 'later');
        save.resolve();
        expect([await results, events.length]).to.deep.equal([[true, true], 1]);
        expect([panel.values.x, (await field(panel, 'x')).value, panel.dirty]).to.deep.equal([
          'saved',
          'later',
          true,
        ]);
        expect(() => events[0].waitUntil(save.promise)).to.throw('before any await');
      });

      it('aborts the signal of a save that Cancel overtakes, and writes nothing', async () => {
        const panel = await open([page('a', input('x'))], { data: { x: 'old' } });
        const events = record(panel, 'pw-apply');
        panel.addEventListener('pw-apply', (event) => event.waitUntil(deferred().promise), {
          once: true,
        });
        await fill(field(panel, 'x'), 'new');
        const result = panel.apply();
        await until(() => events.length);
        panel.cancel();
        expect([await result, events[0].signal.aborted, panel.values.x]).to.deep.equal([
          false,
          true,
          'old',
        ]);
        expect(await panel.apply()).to.equal(true);
      });

      it('takes what a page stores only on exit', async () => {
        const hooks = {
          html: '<input aria-label="Own">',
          onExit(context) {
            context.put('x', this.firstChild.value);
          },
        };
        const panel = await open(
          [page('a', '', `element="${spyPage('a', [], hooks)}"`)],
          {},
          'with-buttons',
        );
        await fill(panel.querySelector('input'), 'typed');
        expect(marksOf(panel)).to.deep.equal(['edited']);
        await click(buttonOf(panel, 'Apply'));
        await until(() => panel.values.x === 'typed');
      });

      it('tells added listeners until they are removed', async () => {
        const panel = await open([page('a', input('x'))]);
        const heard = [];
        const remove = panel.addApplyListener({
          apply: ({ changes }) => heard.push(changes),
          cancel: () => heard.push('cancel'),
        });
        await fill(field(panel, 'x'), 'a');
        await panel.apply();
        panel.cancel();
        remove();
        panel.cancel();
        expect(heard).to.deep.equal([{ x: 'a' }, 'cancel']);
      });

      it('does not carry edits over to another scope', async () => {
        const [first, second] = [new Namespace({ x: 'first' }), new Namespace({ x: 'second' })];
        const panel = await open([page('a', input('x'))], { scope: first });
        await fill(field(panel, 'x'), 'typed');
        panel.scope = second;
        await panel.apply();
        expect([first.get('x'), (await field(panel, 'x')).value]).to.deep.equal([
          'first',
          'second',
        ]);
      });
    });

    it('marks edited and invalid pages, and reverts one page', async () => {
      const panel = await open([page('a', input('x')), page('b', input('y', 'required'))], {
        data: { x: 'x', y: 'y' },
      });
      await fill(field(panel, 'x'), 'new');
      await panel.select('b');
      await fill(field(panel, 'y'), '');
      expect(marksOf(panel)).to.deep.equal(['edited', 'has errors']);
      await panel.revertPage();
      expect([marksOf(panel), (await field(panel, 'y')).value]).to.deep.equal([
        ['edited', ''],
        'y',
      ]);
    });

    it('can be driven as a Traversable by other code', async () => {
      const scope = new Namespace({ x: 'old' });
      const panel = await open([page('a', input('x', 'required'))]);
      await panel.onEntry(new TraversableContext(scope));
      await fill(field(panel, 'x'), '');
      expect(await rejection(panel.onExit())).to.be.instanceOf(TraversalError);
      await fill(field(panel, 'x'), 'new');
      await panel.onExit();
      expect(scope.get('x')).to.equal('new');
    });

    it('shares design-time objects between pages, and asks a page for its help id on demand', async () => {
      const hooks = {};
      const first = spyPage('a', [], {
        onEntry: (context) => context.putDesignTimeObject('key', 1),
      });
      const panel = await open(
        [
          page('a', '', `element="${first}"`),
          page('b', input('x'), `element="${spyPage('b', [], hooks)}"`),
        ],
        {},
        'help-id="panel"',
      );
      await panel.select('b');
      expect([hooks.context.getDesignTimeObject('key'), panel.dirty]).to.deep.equal([1, false]);
      const events = record(panel, 'pw-help');
      await click(field(panel, 'x'));
      await press('F1');
      panel.querySelector('p.b').parentElement.helpId = 'page';
      await press('F1');
      panel.querySelector('[name=b]').helpId = 'descriptor';
      await press('F1');
      expect(events.map(({ helpId }) => helpId)).to.deep.equal(['panel', 'page', 'descriptor']);
    });

    it('shows replaced messages', async () => {
      const panel = await open([page('a')], {}, 'with-buttons');
      setMessages({ apply: 'Übernehmen' });
      await buttonOf(panel, 'Übernehmen');
      expect(() => setMessages({ aply: '' })).to.throw('no message "aply"');
      setMessages();
      await buttonOf(panel, 'Apply');
    });
  });
}
