import { expect } from 'chai';
import { Namespace } from '../../core/index.ts';

const chain = () => {
  const root = new Namespace({ a: 'root', b: 'root' });
  const middle = new Namespace({ b: 'middle' }, root);
  return { root, middle, leaf: new Namespace({ c: 'leaf' }, middle) };
};

describe('Namespace', () => {
  describe('construction', () => {
    it('is an empty root without data or parent, or with null for either', () => {
      for (const scope of [new Namespace(), new Namespace(null, null)]) {
        expect(scope.toMap().size).to.equal(0);
        expect(scope.isRoot).to.equal(true);
        expect(scope.parent).to.equal(scope);
        expect(scope.root).to.equal(scope);
      }
    });

    it('knows its parent and its root', () => {
      const { root, middle, leaf } = chain();
      expect(leaf.parent).to.equal(middle);
      expect(leaf.root).to.equal(root);
      expect(leaf.isRoot).to.equal(false);
    });

    it('copies the mapping of an object or a Map, and shares the values', () => {
      const list = [];
      const data = { list, a: 1 };
      const scope = new Namespace(data);
      data.a = 2;
      scope.put('b', 3);
      expect(scope.get('a')).to.equal(1);
      expect(data).not.to.have.property('b');
      expect(scope.get('list')).to.equal(list);
      const map = new Map([[null, 1]]);
      const fromMap = new Namespace(map);
      map.clear();
      expect(fromMap.get(null)).to.equal(1);
    });

    it('names the fix for data or a parent of the wrong kind', () => {
      expect(() => new Namespace(new Namespace())).to.throw(TypeError, /as the parent/);
      expect(() => new Namespace('text')).to.throw(TypeError, /plain object/);
      expect(() => new Namespace({}, {})).to.throw(TypeError, /must be a Namespace/);
    });
  });

  describe('one scope', () => {
    it('does not look in the parent for get, contains or remove', () => {
      const { root, leaf } = chain();
      expect(leaf.get('a')).to.equal(undefined);
      expect(leaf.contains('a')).to.equal(false);
      expect(leaf.remove('a')).to.equal(undefined);
      expect(root.contains('a')).to.equal(true);
    });

    it('returns the value that it removes', () => {
      const { middle } = chain();
      expect(middle.remove('b')).to.equal('middle');
      expect(middle.find('b')).to.equal('root');
    });

    it('takes null as a key and as a value, and undefined as a removal', () => {
      const scope = new Namespace();
      scope.put(null, null);
      expect([scope.contains(null), scope.get(null)]).to.deep.equal([true, null]);
      scope.put(null, undefined);
      expect(scope.contains(null)).to.equal(false);
    });

    it('treats __proto__ and constructor as ordinary keys', () => {
      const scope = new Namespace(JSON.parse('{"__proto__": 1}'));
      expect(scope.find('__proto__')).to.equal(1);
      expect(scope.find('constructor')).to.equal(undefined);
    });

    it('gives a shallow copy from toMap', () => {
      const list = [];
      const scope = new Namespace({ list });
      const map = scope.toMap();
      expect(map.get('list')).to.equal(list);
      map.clear();
      expect(scope.contains('list')).to.equal(true);
    });
  });

  describe('the chain', () => {
    it('finds the nearest value, or undefined past the root', () => {
      const { leaf } = chain();
      const found = ['a', 'b', 'c', 'd'].map((key) => leaf.find(key));
      expect(found).to.deep.equal(['root', 'middle', 'leaf', undefined]);
    });

    it("finds a stored null, which hides the parent's value", () => {
      const { middle, leaf } = chain();
      middle.put('a', null);
      expect(leaf.find('a')).to.equal(null);
    });

    it('replaces a value where it is found, with null or from null', () => {
      const { root, middle, leaf } = chain();
      leaf.findAndReplace('b', null);
      expect(middle.get('b')).to.equal(null);
      leaf.findAndReplace('b', 2);
      expect([root.get('b'), middle.get('b'), leaf.get('b')]).to.deep.equal(['root', 2, undefined]);
    });

    it('binds a key that is found nowhere to the root', () => {
      const { root, leaf } = chain();
      leaf.findAndReplace('d', 1);
      expect([root.get('d'), leaf.contains('d')]).to.deep.equal([1, false]);
    });
  });

  describe('children and paths', () => {
    it('relinks parent and root on putChild, descendants included', () => {
      const { middle, leaf } = chain();
      const other = new Namespace({ a: 'other' });
      other.putChild('child', middle);
      expect(other.get('child')).to.equal(middle);
      expect(middle.parent).to.equal(other);
      expect(leaf.root).to.equal(other);
      expect(leaf.find('a')).to.equal('other');
    });

    it('does not relink a namespace that is put as a value', () => {
      const [outer, inner, deep] = [new Namespace(), new Namespace(), new Namespace()];
      outer.put('inner', inner);
      outer.put(['inner', 'deep'], deep);
      expect([inner.isRoot, deep.isRoot]).to.deep.equal([true, true]);
      expect(inner.get('deep')).to.equal(deep);
    });

    it('takes a null child and a null key', () => {
      const scope = new Namespace();
      scope.putChild(null, null);
      expect(scope.get(null)).to.equal(null);
    });

    it('follows a path relative to itself, and never into the parent', () => {
      const [root, a, b] = [new Namespace(), new Namespace(), new Namespace()];
      root.putChild('a', a);
      root.putChild(['a', 'b'], b);
      a.put(['b', 'key'], 1);
      expect(b.parent).to.equal(a);
      expect(b.root.get(['a', 'b', 'key'])).to.equal(1);
      expect(b.get(['a', 'b', 'key'])).to.equal(undefined);
    });

    it('reads the empty path as the key null', () => {
      const scope = new Namespace();
      scope.put([], 1);
      expect([scope.get([]), scope.get([null]), scope.get(null)]).to.deep.equal([1, 1, 1]);
    });

    it('ignores a put or a putChild on a missing path', () => {
      const scope = new Namespace({ plain: {} });
      const child = new Namespace();
      scope.put(['missing', 'key'], 1);
      scope.put(['plain', 'key'], 1);
      scope.putChild(['missing', 'key'], child);
      expect([...scope.toMap()]).to.deep.equal([['plain', {}]]);
      expect(child.isRoot).to.equal(true);
    });

    it('refuses a cycle and changes nothing', () => {
      const { root, leaf } = chain();
      expect(() => leaf.putChild('x', root)).to.throw(/cycle/);
      expect(() => leaf.putChild('x', leaf)).to.throw(/cycle/);
      expect([leaf.contains('x'), root.isRoot, leaf.find('a')]).to.deep.equal([
        false,
        true,
        'root',
      ]);
    });
  });

  describe('class keys', () => {
    class Service {}
    class Special extends Service {}

    it('finds through the chain, and gets from one scope', () => {
      const { root, leaf } = chain();
      const service = new Service();
      root.put(Service, service);
      expect(leaf.find(Service)).to.equal(service);
      expect(root.get(Service)).to.equal(service);
      expect(leaf.get(Service)).to.equal(undefined);
    });

    it('goes by identity, not by name or by hierarchy', () => {
      const scope = new Namespace();
      scope.put(Special, new Special());
      expect(scope.find(Service)).to.equal(undefined);
      expect(scope.find(class Special {})).to.equal(undefined);
      expect(scope.find('Special')).to.equal(undefined);
    });

    it('throws for a value of another type, and for a missing key', () => {
      const scope = new Namespace(new Map([[Service, 'text']]));
      expect(() => scope.find(Service)).to.throw(TypeError, /must be a Service/);
      expect(() => scope.get(Service)).to.throw(TypeError, /must be a Service/);
      expect(() => scope.put(Special, new Service())).to.throw(TypeError, /must be a Special/);
      expect(() => scope.find(undefined)).to.throw(TypeError, /not undefined/);
    });
  });

  describe('subclasses', () => {
    it('translate keys for find and findAndReplace only', () => {
      class Upper extends Namespace {
        translateKey(key) {
          return key.toUpperCase();
        }
      }
      const root = new Namespace({ A: 1, a: 2 });
      const scope = new Upper({ b: 3 }, root);
      expect([scope.find('a'), scope.find('b'), scope.get('b')]).to.deep.equal([1, undefined, 3]);
      scope.findAndReplace('a', 4);
      scope.put('a', 5);
      expect([root.get('A'), root.get('a'), scope.get('a')]).to.deep.equal([4, 2, 5]);
    });

    it('can keep the entries elsewhere, shared with another namespace or copied from it', () => {
      class Backed extends Namespace {
        constructor(map) {
          super();
          this.map = map;
        }

        get storage() {
          return this.map;
        }
      }
      const original = new Backed(new Map([['a', 1]]));
      const [shared, copied] = [new Backed(original.map), new Backed(original.toMap())];
      original.findAndReplace('a', 2);
      expect([shared.find('a'), copied.find('a')]).to.deep.equal([2, 1]);
      shared.remove('a');
      expect(original.contains('a')).to.equal(false);
    });

    it('can set the parent, but not to null or to a descendant', () => {
      const { root, leaf } = chain();
      const scope = new Namespace();
      scope.setParent(leaf);
      expect(scope.find('c')).to.equal('leaf');
      expect(() => scope.setParent(null)).to.throw(TypeError);
      expect(() => root.setParent(scope)).to.throw(/cycle/);
    });
  });

  describe('watch', () => {
    it('fires when what find gives changes, wherever that happens', () => {
      const { root, middle, leaf } = chain();
      const seen = [];
      const stop = leaf.watch('a', (value, previous) => seen.push(`${previous}>${value}`));
      root.put('a', 1);
      root.put('a', 1);
      middle.put('a', 2);
      root.put('a', 'hidden');
      middle.remove('a');
      new Namespace({ a: 'moved' }).putChild('child', middle);
      middle.parent.put('a', 'new root');
      root.put('a', 'old root');
      stop();
      leaf.put('a', 'unwatched');
      expect(seen).to.deep.equal(['root>1', '1>2', '2>hidden', 'hidden>moved', 'moved>new root']);
    });

    it('carries on after a listener throws, and logs the error', () => {
      const scope = new Namespace();
      const seen = [];
      const { error } = console;
      console.error = ({ message }) => seen.push(message);
      scope.watch('a', () => expect.fail('broken'));
      scope.watch('a', (value) => seen.push(value));
      scope.put('a', 1);
      console.error = error;
      expect(seen).to.deep.equal(['broken', 1]);
    });

    it('stops listeners that trigger each other for ever', () => {
      const scope = new Namespace();
      scope.watch('a', (value) => scope.put('a', value + 1));
      expect(() => scope.put('a', 0)).to.throw(/keep triggering/);
    });
  });
});
