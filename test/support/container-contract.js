import { expect } from 'chai';
import { Namespace, TraversalError } from '../../index.ts';
import {
  alerts,
  all,
  click,
  deferred,
  defineTag,
  expectAccessible,
  field,
  fill,
  focused,
  frame,
  isVisible,
  mount,
  press,
  record,
  uniqueTag,
  until,
  buttonOf,
  visible,
} from './dom.js';
import { input, lazy, page, spyPage } from './pages.js';

/**
 * What every container does, alone or nested. `subject` says how to drive one:
 * - `wrap(pages)`: its HTML, with `id="subject"` on it, inside whatever is around it;
 * - `go(container, name)`: moves to a neighbouring page;
 * - `commit(container)` and `commitEvent`: writes the data, and the event that can hold that up;
 * - `current(container)`: the name of the page shown;
 * - `direction`: that of a move to the following page;
 * - `isWizard`, `inWizard`: whether it, or the outermost container, is a wizard.
 */
export function containerContract(title, subject) {
  const { go, commit, commitEvent, current } = subject;

  async function open(pages, data, around = (html) => html) {
    const top = mount(around(subject.wrap(pages.join(''))));
    const root = top.matches('namespace-scope,form')
      ? top.querySelector('mdd-panel,tabbed-panel,fsm-wizard')
      : top;
    const container = root.querySelector('#subject') ?? root;
    if (data instanceof Namespace) root.scope = data;
    else if (data) root.data = data;
    const errors = record(container, 'pw-error');
    await until(() => current(container) && isVisible(container));
    await frame();
    return { top, root, container, errors };
  }

  const twoFields = (attributes) => [
    page('a', lazy(input('x', attributes))),
    page('b', lazy(input('y'))),
  ];

  describe(`the container contract: ${title}`, () => {
    describe('pages', () => {
      it('builds a page on its first visit, and only once', async () => {
        const log = [];
        const tag = spyPage('b', log);
        const { container } = await open([
          page('a', lazy(input('x'))),
          page('b', lazy(input('y')), `element="${tag}"`),
        ]);
        expect([all(container, 'label').length, log]).to.deep.equal([1, []]);
        for (const name of ['b', 'a', 'b']) expect(await go(container, name)).to.equal(true);
        expect(all(container, 'label')).to.have.length(2);
        expect(log.filter((entry) => entry === 'b built')).to.have.length(1);
        expect(visible(container, 'label input').map(({ name }) => name)).to.deep.equal(['y']);
      });

      it('exits one page before it enters the next, with events that do not bubble', async () => {
        const log = [];
        const { top, container } = await open(
          ['a', 'b'].map((name) => page(name, '', `element="${spyPage(name, log)}"`)),
        );
        const outside = ['pw-page-exit', 'pw-page-change'].map((type) => {
          container.addEventListener(type, ({ from, to }) => log.push(`${type} ${from} ${to}`));
          return record(top.parentElement, type);
        });
        log.length = 0;
        await go(container, 'b');
        const { direction } = subject;
        expect(log).to.deep.equal([
          `a exit ${direction}`,
          'pw-page-exit a b',
          'pw-page-change a b',
          'b built',
          `b entry ${direction}`,
        ]);
        expect(outside.flat()).to.deep.equal([]);
      });

      it("enters a direct child that is a Traversable, and leaves the host's DOM as it was", async () => {
        const log = [];
        const tag = spyPage('b', log);
        const { container } = await open([page('a', input('x')), page('b', `<${tag}></${tag}>`)]);
        const before = container.innerHTML;
        await go(container, 'b');
        expect(log.at(-1)).to.contain('b entry');
        expect(container.innerHTML).to.equal(before);
      });

      it('shows labels and messages as text', async () => {
        const markup = '<img src=x>';
        const tag = spyPage('a', [], { onExit: () => Promise.reject(new TraversalError(markup)) });
        const { container } = await open([
          `<panel-page name="a" label="${markup}" element="${tag}"></panel-page>`,
          page('b'),
        ]);
        await go(container, 'b');
        await until(() => alerts(container) === markup);
        expect(all(container, 'img')).to.deep.equal([]);
      });

      it('reports the help id of the page on F1, once', async () => {
        const { root, container } = await open([
          page('a', input('x'), 'help-id="topic"'),
          page('b'),
        ]);
        const events = record(root, 'pw-help');
        await click(field(container, 'x'));
        await press('F1');
        expect(events.map(({ helpId }) => helpId)).to.deep.equal(['topic']);
      });

      it("does not submit the host's form on Enter", async () => {
        const { top, container } = await open(
          [page('a', input('x')), page('b')],
          {},
          (html) => `<form>${html}<button>Send</button></form>`,
        );
        let submitted = false;
        top.addEventListener('submit', (event) => (event.preventDefault(), (submitted = true)));
        await fill(field(container, 'x'), 'text');
        await press('Enter');
        expect(submitted).to.equal(false);
      });
    });

    describe('scopes', () => {
      it('finds data through the chain, and writes each key to the scope that owns it', async () => {
        const { top, root, container } = await open(
          [page('a', input('outer') + input('own') + input('fresh')), page('b')],
          { own: 'o' },
          (html) =>
            `<namespace-scope data='{"outer": "far", "other": 1}'>${html}</namespace-scope>`,
        );
        expect((await field(container, 'outer')).value).to.equal('far');
        for (const name of ['outer', 'own', 'fresh']) await fill(field(container, name), 'new');
        expect(await commit(container)).to.equal(true);
        expect(top.data).to.deep.equal({ outer: 'new', other: 1 });
        expect(root.values).to.deep.equal({ own: 'new', fresh: 'new' });
      });

      it('gives a page a child scope, and renames keys through links', async () => {
        const { root, container } = await open(
          [
            page('a', input('host'), 'scope="proxy"'),
            page('b', input('font'), 'links="font:consoleFont"'),
          ],
          { proxy: { host: 'h', port: 1 }, font: 'plain', consoleFont: 'mono' },
        );
        await fill(field(container, 'host'), 'new');
        await go(container, 'b');
        expect((await field(container, 'font')).value).to.equal('mono');
        await fill(field(container, 'font'), 'serif');
        await commit(container);
        expect(root.values).to.deep.equal({
          proxy: { host: 'new', port: 1 },
          font: 'plain',
          consoleFont: 'serif',
        });
      });

      it('drafts the edits to a scope that stands inside a page', async () => {
        const { container } = await open(
          [
            page('a', `<namespace-scope data='{"x": "inner"}'>${input('x')}</namespace-scope>`),
            page('b'),
          ],
          { x: 'outer' },
        );
        const scope = container.querySelector('namespace-scope');
        const x = await field(container, 'x');
        expect(x.value).to.equal('inner');
        scope.scope.put('x', 'pushed');
        expect(x.value).to.equal('pushed');
        await fill(x, 'typed');
        expect(scope.data).to.deep.equal({ x: 'pushed' });
        await commit(container);
        expect([scope.data.x, container.values.x]).to.deep.equal(['typed', 'outer']);
      });

      it("shows the host's change to a key, unless the user has edited it", async () => {
        const scope = new Namespace({ x: 'x', y: 'y' });
        const { container } = await open([page('a', input('x') + input('y')), page('b')], scope);
        await fill(field(container, 'x'), 'mine');
        scope.put('x', 'theirs');
        scope.put('y', 'theirs');
        expect(visible(container, 'label input').map(({ value }) => value)).to.deep.equal([
          'mine',
          'theirs',
        ]);
      });

      it('shows a change inside an object once data is set again', async () => {
        const data = { net: { host: 'old' } };
        const { root } = await open([page('a', lazy(input('host')), 'scope="net"')], data);
        const host = await field(root, 'host');
        data.net.host = 'new';
        root.data = data;
        expect([host.value, root.dirty]).to.deep.equal(['new', false]);
      });

      it('leaves a hidden page alone while the user types, and updates it on entry', async () => {
        const pages = ['a', 'b'].map((name) => page(name, lazy(input('x'))));
        const { container } = await open(pages, { x: 'old' });
        await go(container, 'b');
        const hidden = await field(container, 'x');
        await go(container, 'a');
        const loads = record(hidden, 'input');
        await fill(field(container, 'x'), 'new');
        await go(container, 'b');
        expect([hidden.value, loads.length]).to.deep.equal(['new', 1]);
      });

      it('enters a page with code again when the host changes what it read', async () => {
        const hooks = {
          onEntry(context) {
            this.textContent = context.find('x');
          },
        };
        const tag = spyPage('a', [], hooks);
        const { root, container } = await open([page('a', '', `element="${tag}"`), page('b')], {
          x: 'old',
        });
        root.data = { x: 'new' };
        await until(() => container.querySelector(tag).textContent === 'new');
        expect(root.dirty).to.equal(false);
      });
    });

    describe('the draft', () => {
      it('is dirty as the user types, and clean when a value is edited back', async () => {
        const { root, container } = await open(twoFields(), { x: 'old' });
        const events = record(root, 'pw-dirty-change');
        await fill(field(container, 'x'), 'new');
        expect([root.dirty, container.dirty, root.values.x]).to.deep.equal([true, true, 'old']);
        await fill(field(container, 'x'), 'old');
        expect(root.dirty).to.equal(false);
        expect(events.map(({ dirty }) => dirty)).to.deep.equal([true, false]);
      });

      it("lets pages see each other's edits", async () => {
        const { container } = await open([page('a', input('x')), page('b', lazy(input('x')))], {
          x: 'old',
        });
        await fill(field(container, 'x'), 'new');
        await go(container, 'b');
        expect((await field(container, 'x')).value).to.equal('new');
      });

      it('leaves no trace on Cancel, never validates, and tells only the pages that were built', async () => {
        const log = [];
        const hooks = { onEntry: (context) => (hooks.list = context.find('list')) };
        const data = { x: 'old', list: [1] };
        const { root, container } = await open(
          [
            page('a', input('x', 'required'), `element="${spyPage('a', log, hooks)}"`),
            page('b', '', `element="${spyPage('b', log)}"`),
          ],
          data,
        );
        const events = record(root, 'pw-cancel');
        hooks.list.push(2);
        await fill(field(container, 'x'), '');
        log.length = 0;
        container.cancel();
        await until(() => log.length === 2);
        expect(log.map((entry) => entry.split(' ')[1])).to.deep.equal(['cancel', 'entry']);
        expect(data).to.deep.equal({ x: 'old', list: [1] });
        expect([(await field(container, 'x')).value, hooks.list]).to.deep.equal(['old', [1]]);
        expect([root.dirty, events.length]).to.deep.equal([false, 1]);
      });

      it('writes only the changed keys to a proxy, and works on frozen data', async () => {
        const written = [];
        const set = (target, key, value) => (written.push(key), Reflect.set(target, key, value));
        for (const data of [
          new Proxy({ x: 'x', y: 'y' }, { set }),
          Object.freeze({ x: 'x', y: 'y' }),
        ]) {
          const { top, root, container } = await open(twoFields(), data);
          await fill(field(container, 'x'), 'new');
          expect(await commit(container)).to.equal(true);
          root.data = data;
          expect([root.values, root.dirty]).to.deep.equal([{ x: 'new', y: 'y' }, false]);
          top.remove();
        }
        expect(written).to.deep.equal(subject.inWizard ? [] : ['x']);
      });

      it('waits for the save, then tells the pages, then writes', async () => {
        const log = [];
        const { root, container } = await open(
          [page('a', input('x'), `element="${spyPage('a', log)}"`), page('b')],
          { x: 'old', y: 1 },
        );
        const save = deferred();
        const events = record(root, commitEvent);
        root.addEventListener(commitEvent, (event) => event.waitUntil(save.promise));
        await fill(field(container, 'x'), 'new');
        const result = commit(container);
        await until(() => events.length === 1);
        expect([events[0].values, root.values.x]).to.deep.equal([{ x: 'new', y: 1 }, 'old']);
        expect(log).not.to.include('a apply');
        save.resolve();
        expect([await result, root.values.x]).to.deep.equal([true, 'new']);
        expect(log).to.include('a apply');
      });

      it('keeps the edits after a failed or a prevented save, and can try again', async () => {
        const { root, container } = await open(twoFields(), { x: 'old' });
        const errors = record(root, 'pw-error');
        await fill(field(container, 'x'), 'new');
        root.addEventListener(
          commitEvent,
          (event) => event.waitUntil(Promise.reject(new Error('Disk full'))),
          { once: true },
        );
        expect(await commit(container)).to.equal(false);
        await until(() => alerts(root).includes('Disk full'));
        root.addEventListener(commitEvent, (event) => event.preventDefault(), { once: true });
        expect(await commit(container)).to.equal(false);
        expect([root.values.x, root.dirty, errors.length]).to.deep.equal(['old', true, 1]);
        expect([await commit(container), root.values.x]).to.deep.equal([true, 'new']);
        await until(() => alerts(root) === '');
      });

      it('takes a listener that throws as a failed save', async () => {
        const { root, container } = await open(twoFields(), { x: 'old' });
        await fill(field(container, 'x'), 'new');
        root.addEventListener(commitEvent, () => expect.fail('Quota exceeded'));
        const { onerror } = window;
        window.onerror = () => true;
        const result = await commit(container);
        window.onerror = onerror;
        expect([result, root.values.x]).to.deep.equal([false, 'old']);
        await until(() => alerts(root).includes('Quota exceeded'));
      });

      it("writes nothing if a page's own apply fails", async () => {
        const tag = spyPage('a', [], { apply: () => Promise.reject(new Error('Store is locked')) });
        const { root, container } = await open(
          [page('a', input('x'), `element="${tag}"`), page('b')],
          { x: 'old' },
        );
        await fill(field(container, 'x'), 'new');
        expect([await commit(container), root.values.x, root.dirty]).to.deep.equal([
          false,
          'old',
          true,
        ]);
        await until(() => alerts(root).includes('Store is locked'));
      });

      it('survives being moved, with its edits and its page', async () => {
        const { root, container } = await open(twoFields(), { x: 'old' });
        await fill(field(container, 'x'), 'first');
        await go(container, 'b');
        const parent = root.parentElement;
        root.remove();
        await frame();
        parent.append(root);
        await fill(field(container, 'y'), 'second');
        await commit(container);
        expect(root.values).to.deep.equal({ x: 'first', y: 'second' });
      });
    });

    describe('regarding slow and late pages', () => {
      it('enters a direct child that is defined late', async () => {
        const tag = uniqueTag();
        const { root, container } = await open([page('a', `<${tag}></${tag}>`), page('b')], {});
        let entered = false;
        class Late extends HTMLElement {
          onEntry = () => (entered = true);
          onExit = (context) => context.put('x', 1);
        }
        defineTag(Late, tag);
        await until(() => entered);
        await commit(container);
        expect(root.values).to.deep.equal({ x: 1 });
      });

      it('takes no input on a page that is still loading', async () => {
        const loading = deferred();
        const tag = spyPage('a', [], { onEntry: () => loading.promise });
        const { container } = await open([page('a', input('x'), `element="${tag}"`), page('b')]);
        await click(field(container, 'x'));
        expect(focused().name).to.equal(undefined);
        loading.resolve();
        await frame();
        await click(field(container, 'x'));
        expect(focused().name).to.equal('x');
      });
    });

    describe('the veto', () => {
      it('stays on an invalid field, with the message beside it and the focus on it', async () => {
        const { root, container } = await open(twoFields('type="number" max="16"'), { x: 4 });
        const x = await field(container, 'x');
        await fill(x, '99');
        x.blur();
        expect([await go(container, 'b'), await commit(container)]).to.deep.equal([false, false]);
        const callout = await until(() => visible(container, '[part=field-error]')[0]);
        expect(callout.textContent).to.contain(x.validationMessage);
        expect(callout.getBoundingClientRect().top - x.getBoundingClientRect().bottom).to.be.within(
          0,
          12,
        );
        expect([current(container), focused(), x.ariaInvalid]).to.have.ordered.members([
          'a',
          x,
          'true',
        ]);
        await expectAccessible(root);
        await fill(x, '8');
        expect([alerts(container), x.ariaInvalid]).to.deep.equal(['', null]);
        expect(await go(container, 'b')).to.equal(true);
      });

      it("shows a TraversalError's title, and its help topic, without reporting a failure", async () => {
        const error = new TraversalError('Pick another.', { title: 'Name taken', helpId: 'names' });
        const tag = spyPage('a', [], { onExit: () => Promise.reject(error) });
        const { root, container, errors } = await open([
          page('a', '', `element="${tag}"`),
          page('b'),
        ]);
        const help = record(root, 'pw-help');
        expect(await go(container, 'b')).to.equal(false);
        await click(buttonOf(container, 'Help'));
        expect(alerts(container)).to.contain('Name taken').and.contain('Pick another.');
        expect([help[0].helpId, errors]).to.deep.equal(['names', []]);
      });

      it('lets pw-page-exit stop or delay a move', async () => {
        const { container } = await open(twoFields());
        container.addEventListener('pw-page-exit', (event) => event.preventDefault(), {
          once: true,
        });
        expect(await go(container, 'b')).to.equal(false);
        container.addEventListener(
          'pw-page-exit',
          (event) => event.waitUntil(Promise.reject(new Error('Not yet'))),
          { once: true },
        );
        expect(await go(container, 'b')).to.equal(false);
        await until(() => alerts(container) === 'Not yet');
        expect(await go(container, 'b')).to.equal(true);
      });

      for (const cause of ['an edit', 'Cancel']) {
        it(`is busy during a slow check, and drops its result after ${cause}`, async () => {
          const check = deferred();
          const onExit = (context) => check.promise.then(() => context.put('late', true));
          const { root, container } = await open(
            [page('a', input('x'), `element="${spyPage('a', [], { onExit })}"`), page('b')],
            { x: '' },
          );
          const result = go(container, 'b');
          await until(() => visible(container, '[role=progressbar]').length);
          if (cause === 'Cancel') container.cancel();
          else await fill(field(container, 'x'), 'a');
          expect(await result).to.equal(false);
          await fill(field(container, 'x'), '');
          check.resolve();
          await frame();
          expect([current(container), root.dirty]).to.deep.equal(['a', false]);
          expect(visible(container, '[role=progressbar]')).to.deep.equal([]);
        });
      }
    });

    describe('bad input', () => {
      it('names a duplicate page, after which a panel works on and a wizard does not', async () => {
        const { container, errors } = await open([...twoFields(), page('a', 'second')]);
        expect(alerts(container)).to.contain('Duplicate page name "a"');
        expect(errors.map(({ error }) => error.message).join()).to.contain('"a"');
        expect(await go(container, 'b')).to.equal(!subject.isWizard);
      });

      it('names an unknown element, and recovers when it is defined', async () => {
        const tag = uniqueTag();
        const { root, container, errors } = await open([
          page('a', input('x')),
          page('b', '', `element="${tag}"`),
        ]);
        await fill(field(container, 'x'), 'kept');
        await go(container, 'b');
        await until(() => alerts(container).includes(`<${tag}>`));
        expect([errors.length, root.dirty]).to.deep.equal([1, true]);
        defineTag(class extends HTMLElement {}, tag);
        await until(() => container.querySelector(tag) && alerts(container) === '');
      });

      it('shows why a page could not be entered, and tries again on Retry', async () => {
        const hooks = { onEntry: () => Promise.reject(new Error('Offline')) };
        const { container, errors } = await open([
          page('a'),
          page('b', '', `element="${spyPage('b', [], hooks)}"`),
        ]);
        await go(container, 'b');
        await until(() => alerts(container).includes('Offline'));
        hooks.onEntry = undefined;
        await click(buttonOf(container, 'Retry'));
        await until(() => visible(container, 'p.b').length);
        expect(errors).to.have.length(1);
      });

      it('reports an onExit that crashes, and stays on the page', async () => {
        const tag = spyPage('a', [], { onExit: () => null.crash });
        const { container, errors } = await open([page('a', '', `element="${tag}"`), page('b')]);
        expect(await go(container, 'b')).to.equal(false);
        expect(errors[0].error).to.be.instanceOf(TypeError);
      });

      it('refuses a scope that would overwrite a value', async () => {
        const { container } = await open([page('a', input('host'), 'scope="proxy"'), page('b')], {
          proxy: 'none',
        });
        await until(() => alerts(container).includes('"proxy" must hold a plain object'));
      });
    });
  });
}
