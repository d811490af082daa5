import { expect } from 'chai';
import fc from 'fast-check';
import { Author } from '../../core/namespace/author.ts';
import { Draft } from '../../core/namespace/draft.ts';
import { Namespace } from '../../core/namespace/namespace.ts';

const RUNS = { seed: 20261220, numRuns: 400 };
const KEYS = ['a', 'b', '__proto__'];
const LEVELS = [0, 1, 2];

const key = fc.constantFrom(...KEYS);
const level = fc.constantFrom(...LEVELS);
const primitive = fc.constantFrom(0, 1, 'x', null);
const list = fc.array(primitive, { maxLength: 2 });
const value = fc.oneof(
  primitive,
  list,
  fc.record(
    { p: primitive, q: fc.record({ r: list }, { requiredKeys: [], noNullPrototype: true }) },
    { requiredKeys: [], noNullPrototype: true },
  ),
);
const steps = (types, extra) =>
  fc.array(fc.record({ type: fc.constantFrom(...types), level, key, ...extra }), {
    maxLength: 40,
    size: 'max',
  });

const clone = (data) => structuredClone(data);
const same = (a, b) => {
  const sorted = (_, item) =>
    item?.constructor === Object ? Object.entries(item).sort().concat('{}') : item;
  return JSON.stringify(a, sorted) === JSON.stringify(b, sorted);
};

function deepFreeze(data) {
  if (typeof data === 'object' && data !== null)
    Object.values(Object.freeze(data)).forEach(deepFreeze);
  return data;
}

describe('namespaces against a model of maps with parent indexes', () => {
  it('agree on find, cycles and what watchers hear', () => {
    const types = ['put', 'remove', 'findAndReplace', 'relink'];
    const property = fc.property(steps(types, { value: primitive, other: level }), (script) => {
      const real = LEVELS.map(() => new Namespace());
      const maps = LEVELS.map(() => new Map());
      const parents = [...LEVELS];
      const chain = (at) => (parents[at] === at ? [at] : [at, ...chain(parents[at])]);
      const owner = (at, key) => chain(at).find((index) => maps[index].has(key));
      const heard = LEVELS.map(() => new Map());
      for (const at of LEVELS)
        for (const key of KEYS) real[at].watch(key, (now) => heard[at].set(key, now));
      for (const { type, level: at, key, value, other } of script) {
        if (type !== 'relink') real[at][type](key, value);
        if (type === 'put') maps[at].set(key, value);
        if (type === 'remove') maps[at].delete(key);
        if (type === 'findAndReplace') maps[owner(at, key) ?? chain(at).at(-1)].set(key, value);
        if (type === 'relink') {
          const relink = () => real[at].putChild('child', real[other]);
          if (chain(at).includes(other)) expect(relink).to.throw(/cycle/);
          else [parents[other]] = [at, relink()];
        }
        for (const index of LEVELS) {
          expect(real[index].root).to.equal(real[chain(index).at(-1)]);
          for (const name of KEYS) {
            const expected = maps[owner(index, name)]?.get(name);
            expect([real[index].find(name), heard[index].get(name)]).to.deep.equal([
              expected,
              expected,
            ]);
          }
        }
      }
    });
    fc.assert(property, RUNS);
  });
});

describe('drafts against a model that copies all the data', () => {
  class Recording extends Namespace {
    writes = [];

    store(key, data) {
      this.writes.push(key);
      super.store(key, deepFreeze(data));
    }
  }

  it('leave the host alone until Apply, which writes exactly the changed keys', () => {
    const types = [
      'put',
      'put',
      'remove',
      'findAndReplace',
      'mutate',
      'mutate',
      'host',
      'apply',
      'cancel',
    ];
    const initial = fc.tuple(...LEVELS.map(() => fc.array(fc.tuple(key, value), { maxLength: 3 })));
    const script = steps(types, { value, page: fc.nat(1) });
    const property = fc.property(initial, script, (entries, script) => {
      const committed = entries.map((pairs) => new Map(clone(pairs)));
      let edited = clone(committed);
      const hosts = [];
      for (const pairs of entries)
        hosts.push(new Recording(new Map(deepFreeze(clone(pairs))), hosts.at(-1)));
      const draft = new Draft();
      const pages = ['one', 'two'].map((name) => new Author(draft).child(() => name));
      const owner = (at, name) =>
        LEVELS.findLast((index) => index <= at && edited[index].has(name));
      const changed = (at) =>
        KEYS.filter((name) => !same(edited[at].get(name), committed[at].get(name)));
      const mutate = (target, item) => {
        if (Array.isArray(target)) target.push(clone(item));
        else if (target?.q) target.q.r = clone(item);
        else if (typeof target === 'object' && target) target.p = clone(item);
      };

      for (const { type, level: at, key, value, page } of script) {
        const view = pages[page].view(hosts[at]);
        let writes = LEVELS.map(() => []);
        if (['put', 'remove', 'findAndReplace'].includes(type)) view[type](key, clone(value));
        if (type === 'put') edited[at].set(key, clone(value));
        if (type === 'remove') edited[at].delete(key);
        if (type === 'findAndReplace') edited[owner(at, key) ?? 0].set(key, clone(value));
        if (type === 'mutate') {
          mutate(view.find(key), value);
          mutate(edited[owner(at, key)]?.get(key), value);
        }
        // Where both change one object or list the draft merges them, which has a test of its own.
        const isMerge = [committed, edited].some((maps) => maps[at].get(key) instanceof Object);
        if (
          type === 'host' &&
          !(changed(at).includes(key) && (isMerge || same(value, edited[at].get(key))))
        ) {
          if (!changed(at).includes(key)) edited[at].set(key, clone(value));
          committed[at].set(key, clone(value));
          hosts[at].put(key, clone(value));
          writes[at] = [key];
        }
        if (type === 'apply') {
          writes = LEVELS.map(changed);
          draft.prepare().write();
          committed.splice(0, 3, ...clone(edited));
        }
        if (type === 'cancel') {
          draft.revert();
          edited = clone(committed);
        }

        expect(draft.dirty).to.equal(LEVELS.some((index) => changed(index).length > 0));
        for (const index of LEVELS) {
          expect(hosts[index].writes.splice(0)).to.have.members(writes[index]);
          expect(hosts[index].toMap()).to.deep.equal(committed[index]);
          expect(pages[1 - page].view(hosts[index]).toMap()).to.deep.equal(edited[index]);
        }
      }
    });
    fc.assert(property, RUNS);
  });
});
