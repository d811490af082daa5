import { expect } from 'chai';
import { Author } from '../../core/namespace/author.ts';
import { DataScope } from '../../core/namespace/data-scope.ts';
import { Draft } from '../../core/namespace/draft.ts';
import { KeyScope } from '../../core/namespace/key-scope.ts';
import { Namespace } from '../../core/namespace/namespace.ts';

function open(data) {
  const host = data instanceof Namespace ? data : new Namespace(data);
  const draft = new Draft();
  const [a, b] = ['a', 'b'].map((name) => new Author(draft).child(() => name).view(host));
  return { host, draft, a, b, apply: () => draft.prepare().write() };
}

const editorsOf = (draft) => [...draft.editsOf(draft.root).keys()].map(({ author }) => author.name);

describe('a draft', () => {
  it("shows one page's change in place to another, but not to the host", () => {
    const { host, draft, a, b } = open({ tree: { list: [1] } });
    a.find('tree').list.push(2);
    expect(b.find('tree')).to.deep.equal({ list: [1, 2] });
    expect(host.get('tree')).to.deep.equal({ list: [1] });
    expect(editorsOf(draft)).to.deep.equal(['a']);
    a.find('tree').list.pop();
    expect(draft.dirty).to.equal(false);
  });

  it('keeps what a page holds apart from what the host got by Apply', () => {
    const { host, a, apply } = open({ list: [] });
    const list = a.find('list');
    list.push({ n: 1 });
    apply();
    list[0].n = 2;
    expect(host.get('list')).to.deep.equal([{ n: 1 }]);
    expect(a.find('list')).to.deep.equal([{ n: 2 }]);
  });

  it('never hands out an object that a page put, since it may be a constant', () => {
    const { a } = open({});
    const defaults = { size: 1 };
    a.put('font', defaults);
    a.find('font').size = 2;
    expect([defaults.size, a.find('font').size]).to.deep.equal([1, 2]);
  });

  for (const place of ['this', 'another']) {
    describe(`with a date, a map or a set of ${place} window`, () => {
      let iframe;
      before(() => (iframe = document.body.appendChild(document.createElement('iframe'))));
      after(() => iframe.remove());

      const CASES = {
        Date: [(realm) => new realm.Date(5), (date) => date.setTime(6), (date) => date.getTime()],
        Set: [(realm) => new realm.Set([5]), (set) => set.add(6), (set) => [...set].at(-1)],
        Map: [
          (realm) => new realm.Map([['n', 5]]),
          (map) => map.set('n', 6),
          (map) => map.get('n'),
        ],
        'Map of lists of sets': [
          (realm) => new realm.Map([['n', [new realm.Set([{ n: 5 }])]]]),
          (map) => [...map.get('n')[0]][0].n++,
          (map) => [...map.get('n')[0]][0].n,
        ],
      };

      for (const [name, [make, change, read]] of Object.entries(CASES)) {
        it(`undoes and applies a change in place to a ${name}`, () => {
          const original = make(place === 'this' ? window : iframe.contentWindow);
          const { host, draft, a, b, apply } = open({ top: original, deep: { inner: [original] } });
          const valuesIn = (scope) => [scope.find('top'), scope.find('deep').inner[0]];
          expect([valuesIn(a).map(read), draft.dirty]).to.deep.equal([[5, 5], false]);
          valuesIn(a).forEach(change);
          expect([draft.dirty, valuesIn(b).map(read)]).to.deep.equal([true, [6, 6]]);
          draft.revert();
          expect([valuesIn(a).map(read), draft.dirty]).to.deep.equal([[5, 5], false]);
          valuesIn(a).forEach(change);
          apply();
          expect([valuesIn(host).map(read), read(original)]).to.deep.equal([[6, 6], 5]);
          expect(draft.dirty).to.equal(false);
        });
      }
    });
  }

  it("keeps a map's keys and cycles, and leaves a subclass alone", () => {
    class Registry extends Map {}
    const [key, registry] = [{}, new Registry()];
    const map = new Map();
    const { a, draft } = open({ map: map.set(key, map), registry });
    expect(a.find('map').get(key)).to.equal(a.find('map'));
    expect(a.find('registry')).to.equal(registry);
    expect(draft.dirty).to.equal(false);
  });

  it('passes instances by reference, unless they have clone()', () => {
    class Point {
      #x;
      constructor(x) {
        this.#x = x;
      }
      get x() {
        return this.#x;
      }
      move() {
        this.#x++;
      }
      clone() {
        return new Point(this.#x);
      }
    }
    const service = new URL('http://127.0.0.1/');
    const { host, draft, a, apply } = open({ service, point: new Point(1) });
    expect(a.find('service')).to.equal(service);
    const point = a.find('point');
    expect(draft.dirty).to.equal(false);
    point.move();
    expect([draft.dirty, host.get('point').x]).to.deep.equal([true, 1]);
    apply();
    expect([draft.dirty, host.get('point').x]).to.deep.equal([false, 2]);
  });

  it('does not lose a change to a clone whose state cannot be seen', () => {
    class Opaque {
      #n;
      constructor(n) {
        this.#n = n;
      }
      next() {
        return ++this.#n;
      }
      clone() {
        return new Opaque(this.#n);
      }
    }
    const { host, a, apply } = open({ counter: new Opaque(0) });
    a.find('counter').next();
    apply();
    expect(host.get('counter').next()).to.equal(2);
  });

  it('copies and applies data with cycles, NaN and a __proto__ key', () => {
    const node = JSON.parse('{"__proto__": {"x": 1}}');
    Object.assign(node, { self: node, ratio: NaN });
    const { host, draft, a, apply } = open({ node });
    const copy = a.find('node');
    expect([copy.self === copy, draft.dirty]).to.deep.equal([true, false]);
    copy.__proto__.x = 2;
    apply();
    expect(Object.getOwnPropertyDescriptor(host.get('node'), '__proto__').value.x).to.equal(2);
    expect({}.x).to.equal(undefined);
  });

  it("merges the user's and the host's changes to different parts of an object", () => {
    const { host, a, apply } = open({ proxy: { host: 'a', port: 1 } });
    new KeyScope(a, 'proxy').put('host', 'b');
    host.put('proxy', { host: 'a', port: 2 });
    apply();
    expect(host.get('proxy')).to.deep.equal({ host: 'b', port: 2 });
  });

  it("creates a scope's object with the first edit, and drops it with the last", () => {
    const { draft, a } = open({});
    const scope = new KeyScope(new KeyScope(a, 'net'), 'proxy');
    scope.put('host', 'h');
    expect(draft.prepare().changes).to.deep.equal({ net: { proxy: { host: 'h' } } });
    scope.remove('host');
    expect(draft.dirty).to.equal(false);
  });

  it('covers child namespaces', () => {
    const { host, draft, a, apply } = open({});
    const [child, stray] = [new Namespace({ n: 1 }), new Namespace()];
    host.putChild('child', child);
    a.put(['child', 'n'], 2);
    a.putChild('stray', stray);
    draft.revert();
    expect([child.get('n'), host.contains('stray')]).to.deep.equal([1, false]);
    new KeyScope(a, 'child').put('n', 3);
    a.putChild('stray', stray);
    apply();
    expect(child.get('n')).to.equal(3);
    expect(host.get('stray')).to.equal(stray);
    expect(stray.parent).to.equal(host);
  });

  it('reverts one page, uncovering what another had written', () => {
    const { draft, a, b } = open({ x: 0, y: 0 });
    a.put('x', 1);
    b.put('x', 2);
    b.put('y', 2);
    expect(editorsOf(draft)).to.deep.equal(['a', 'b', 'b']);
    draft.revert(draft.root.child('b'));
    expect(draft.prepare().changes).to.deep.equal({ x: 1 });
  });

  it('tells watchers only once every key is written', () => {
    const { host, a, apply } = open({ x: 0, y: 0 });
    const seen = [];
    host.watch('x', () => seen.push(host.get('y')));
    a.put('x', 1);
    a.put('y', 1);
    apply();
    expect(seen).to.deep.equal([1]);
  });

  it('writes nothing if one write throws, and keeps the edits', () => {
    const data = {
      x: 0,
      get y() {
        return 0;
      },
      set y(_) {
        throw new Error('refused');
      },
    };
    const { host, draft, a, apply } = open(Object.assign(new DataScope(), { data }));
    host.watch('x', () => (data.heard = true));
    a.put('x', 1);
    a.put('y', 1);
    expect(apply).to.throw('refused');
    expect([data.x, host.get('x'), data.heard]).to.deep.equal([0, 0, undefined]);
    expect(draft.prepare().changes).to.deep.equal({ x: 1, y: 1 });
  });

  it('keeps the edits made while a commit was pending, even one back to the old value', () => {
    const { host, draft, a } = open({ x: 0, y: 0 });
    a.put('x', 1);
    const commit = draft.prepare();
    a.put('x', 0);
    a.put('y', 5);
    commit.write();
    expect([host.get('x'), host.get('y')]).to.deep.equal([1, 0]);
    expect(draft.prepare().changes).to.deep.equal({ x: 0, y: 5 });
  });
});
