import { expect } from 'chai';
import { MetaTraversable, Namespace, Navigable, TraversableContext } from '../../core/index.ts';
import { findHelpId } from '../../core/traversal/help.ts';
import { findWords, wordsOf } from '../../core/traversal/search.ts';
import { defineTag, rejection } from '../support/dom.js';

class Page {
  constructor(...args) {
    this.args = args;
  }

  onEntry() {}

  onExit() {}
}

describe('TraversableContext', () => {
  it('is a namespace that shares the entries and the parent of the one it is given', () => {
    const parent = new Namespace({ outer: 1 });
    const scope = new Namespace({ a: 1 }, parent);
    const context = new TraversableContext(scope, 'forward');
    const seen = [];
    scope.watch('b', (value) => seen.push(value));
    context.watch('a', (value) => seen.push(value));
    context.put('b', 2);
    scope.put('a', 3);
    expect(context).to.be.instanceOf(Namespace);
    expect(context.parent).to.equal(parent);
    expect([scope.get('b'), context.get('a'), context.find('outer')]).to.deep.equal([2, 3, 1]);
    expect(seen).to.deep.equal([2, 3]);
  });

  it('has one of the four directions', () => {
    for (const direction of ['random-access', 'forward', 'backward', 'focus']) {
      expect(new TraversableContext(new Namespace(), direction).direction).to.equal(direction);
    }
    expect(() => new TraversableContext(new Namespace(), 'up')).to.throw(RangeError, /"up"/);
  });

  it('needs a namespace or a Navigable', () => {
    expect(() => new TraversableContext(null, 'forward')).to.throw(TypeError, /Navigable/);
  });

  it('takes its data and its name links from a Navigable', () => {
    const scope = new Namespace({ font: 'plain', editorFont: 'serif', consoleFont: 'mono' });
    const contextFor = (alias) =>
      new TraversableContext(new Navigable({ scope, links: { font: alias } }), 'random-access');
    expect(contextFor('editorFont').find('font')).to.equal('serif');
    contextFor('consoleFont').findAndReplace('font', 'courier');
    expect([scope.get('font'), scope.get('consoleFont')]).to.deep.equal(['plain', 'courier']);
    expect(contextFor('editorFont').get('font')).to.equal('plain');
    expect(new TraversableContext(scope, 'random-access').find('font')).to.equal('plain');
  });

  it('allows null as the name and as the alias of a link', () => {
    const scope = new Namespace({ a: 'a' });
    scope.put(null, 'null');
    const page = new Navigable({ scope });
    page.setNameLink(null, 'a');
    page.setNameLink('a', null);
    const context = new TraversableContext(page, 'forward');
    expect([context.find(null), context.find('a')]).to.deep.equal(['a', 'null']);
  });

  it('keeps design-time objects and callbacks apart from the data', () => {
    const context = new TraversableContext(new Namespace(), 'forward');
    expect(context.dialogCallbacks).to.equal(undefined);
    context.dialogCallbacks = { okEnabled: false };
    context.putDesignTimeObject('project', 1);
    expect(context.getDesignTimeObject('project')).to.equal(1);
    expect(context.dialogCallbacks.okEnabled).to.equal(false);
    expect(context.toMap().size).to.equal(0);
  });
});

describe('MetaTraversable', () => {
  it('builds nothing until asked, and then a new page each time', async () => {
    let count = 0;
    const meta = new MetaTraversable(() => new Page(++count));
    expect(count).to.equal(0);
    const pages = [await meta.newTraversable(), await meta.newTraversable()];
    expect(pages.map((page) => page.args)).to.deep.equal([[1], [2]]);
  });

  it('passes its arguments to a class, a function or an async function', async () => {
    for (const factory of [
      Page,
      (...args) => new Page(...args),
      async (...args) => new Page(...args),
    ]) {
      const meta = new MetaTraversable(factory, ['a', 1]);
      expect(meta.factory).to.equal(factory);
      expect((await meta.newTraversable()).args).to.deep.equal(['a', 1]);
    }
    expect(new MetaTraversable(Page).args).to.deep.equal([]);
  });

  it('gives a default page for no factory, and for an element that is not a Traversable', async () => {
    const empty = await new MetaTraversable(null).newTraversable();
    expect([typeof empty.onEntry, empty.component]).to.deep.equal(['function', undefined]);
    const tag = defineTag(class extends HTMLElement {});
    const wrapped = await new MetaTraversable(tag).newTraversable();
    expect([typeof wrapped.onExit, wrapped.component.localName]).to.deep.equal(['function', tag]);
  });

  it('says why a page cannot be built', async () => {
    const messageOf = async (factory) =>
      (await rejection(new MetaTraversable(factory).newTraversable())).message;
    expect(await messageOf('no-such-tag')).to.contain('<no-such-tag>');
    expect(await messageOf(() => undefined)).to.contain('not undefined');
    expect(() => new MetaTraversable(7)).to.throw(TypeError, /tag name, a class or a function/);
  });

  it('registers a page that is an apply listener, even one that a subclass builds', async () => {
    const listener = Object.assign(new Page(), { apply() {} });
    class Custom extends MetaTraversable {
      createTraversable() {
        return listener;
      }
    }
    const added = [];
    const notifier = { addApplyListener: (page) => added.push(page) };
    await new MetaTraversable(Page).newTraversable(notifier);
    await new Custom().newTraversable(notifier);
    expect(added).to.have.ordered.members([listener]);
  });

  it('has no help id until one is set', () => {
    expect(new MetaTraversable(Page).helpId).to.equal(undefined);
  });

  it('copies itself to a target or to a new descriptor of its class', () => {
    const scope = new Namespace({ a: 1, b: 2 });
    const original = new Navigable({
      name: 'n',
      create: Page,
      args: [1],
      helpId: 'h',
      scope,
      children: [],
    });
    original.setNameLink('x', 'a');
    const target = new Navigable();
    expect(original.copyTo(target)).to.equal(target);
    for (const copy of [target, original.copyTo(), original.copyTo(null)]) {
      expect(copy).to.be.instanceOf(Navigable).and.not.equal(original);
      expect([copy.name, copy.factory, copy.args, copy.helpId]).to.deep.equal([
        'n',
        Page,
        [1],
        'h',
      ]);
      expect(new TraversableContext(copy).find('x')).to.equal(1);
      copy.setNameLink('x', 'b');
      copy.children.push({ name: 'child' });
    }
    expect(new TraversableContext(original).find('x')).to.equal(1);
    expect(original.children).to.deep.equal([]);
  });
});

describe('Navigable', () => {
  it('reads name links from text, and names a pair that is malformed', () => {
    const scope = new Namespace({ b: 1, d: 2 });
    const context = new TraversableContext(new Navigable({ scope, links: ' a:b,\n c : d ' }));
    expect([context.find('a'), context.find('c')]).to.deep.equal([1, 2]);
    expect(() => new Navigable({ links: 'a:b font' })).to.throw(SyntaxError, /"font" in links/);
  });
});

describe('help lookup', () => {
  it('tries the descriptor, the page, nested containers, the component, then the container', () => {
    const sources = {
      descriptor: { helpId: 'descriptor' },
      pages: [{ helpId: 'page' }],
      nested: [{ pages: [{ helpId: 'nested' }] }],
      components: [{ getAttribute: () => 'component' }],
      container: { helpId: 'container' },
    };
    const found = Object.keys(sources).map((key) => {
      const id = findHelpId(sources);
      delete sources[key];
      return id;
    });
    expect(found).to.deep.equal(['descriptor', 'page', 'nested', 'component', 'container']);
    expect(findHelpId(sources)).to.equal(undefined);
  });
});

describe('search words', () => {
  it('ignore case and accents, take symbols literally, and give offsets in the original', () => {
    expect(findWords('İ Café (C++)', wordsOf(' CAFE c++ '))).to.deep.equal([
      [2, 6],
      [8, 11],
    ]);
    expect(findWords('banana', wordsOf('ana'))).to.deep.equal([[1, 6]]);
  });
});
