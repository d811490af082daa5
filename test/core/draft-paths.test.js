import { expect } from 'chai';
import fc from 'fast-check';
import { Author } from '../../core/namespace/author.ts';
import { Draft } from '../../core/namespace/draft.ts';
import { KeyScope } from '../../core/namespace/key-scope.ts';
import { Namespace } from '../../core/namespace/namespace.ts';
import { findPlace, levelsOf, Place, placeFor } from '../../core/namespace/place.ts';
import { Watcher } from '../../core/namespace/watcher.ts';

const NAMES = ['a', 'b'];
const name = fc.constantFrom(...NAMES);
const record = (item) =>
  fc.record({ a: item, b: item }, { requiredKeys: [], noNullPrototype: true });
const leaf = fc.constantFrom(0, 1, 'x');
const value = fc.oneof(leaf, record(leaf), record(fc.oneof(leaf, record(leaf))));

/** Calls `read` now, and again whenever its watcher is told. */
function follow(draft, read) {
  const follower = { reads: 0 };
  const load = () => {
    follower.value = structuredClone(draft.track(watcher, read));
    follower.reads++;
  };
  const watcher = new Watcher(load);
  load();
  return follower;
}

describe('a draft, read by path', () => {
  it('agrees with a model that changes one whole object, and keeps its watchers up to date', () => {
    const edit = fc.record({
      by: name,
      path: fc.array(name, { maxLength: 3 }),
      value: fc.option(value, { nil: undefined }),
    });
    const paths = [[], ['a'], ['b'], ['a', 'a'], ['a', 'b'], ['b', 'a', 'b']];
    const at = (data, path) => path.reduce((outer, key) => outer?.[key], data);
    const property = fc.property(value, fc.array(edit, { maxLength: 12 }), (start, edits) => {
      const host = new Namespace({ key: structuredClone(start) });
      const draft = new Draft();
      const placeOf = (by, path) =>
        new Place(
          new Author(draft).child(() => by),
          draft.entry(host, 'key'),
          path,
        );
      const view = new Author(draft).view(host);
      const inner = new KeyScope(new KeyScope(view, 'key'), 'a');
      const find = () => findPlace(levelsOf(inner), 'b')?.read();
      const finder = follow(draft, find);
      const followers = paths.map((path) => follow(draft, () => placeOf('a', path).read()));
      const model = { key: structuredClone(start) };
      for (const { by, path, value } of edits) {
        const keys = ['key', ...path];
        const last = keys.pop();
        // Edits reach only into objects that exist; creating them has tests of its own.
        if (typeof at(model, keys) !== 'object') continue;
        if (value === undefined) delete at(model, keys)[last];
        else at(model, keys)[last] = structuredClone(value);
        placeOf(by, path).write(value);
        expect(followers.map(({ value }) => value)).to.deep.equal(
          paths.map((each) => at(model.key, each)),
        );
        expect(finder.value).to.deep.equal(model.key?.a?.b ?? model.key?.b);
      }
      draft.prepare().write();
      expect([host.get('key'), draft.dirty]).to.deep.equal([model.key, false]);
    });
    fc.assert(property, { seed: 20261221, numRuns: 1000 });
  });

  it('tells only those who read the path that has changed', () => {
    const draft = new Draft();
    const view = new Author(draft).view(new Namespace({ net: { host: 'h', port: 1 } }));
    const placeOf = (key) => placeFor(levelsOf(new KeyScope(view, 'net')), key);
    const [host, port] = ['host', 'port'].map((key) => follow(draft, () => placeOf(key).read()));
    placeOf('port').write(2);
    expect([host, port]).to.deep.equal([
      { value: 'h', reads: 1 },
      { value: 2, reads: 2 },
    ]);
  });

  it('tells a watcher when the object that would hide what it found is created', () => {
    const draft = new Draft();
    const view = new Author(draft).view(new Namespace({ proxy: { host: 'outer' } }));
    const net = new KeyScope(view, 'net');
    const host = follow(draft, () =>
      findPlace(levelsOf(new KeyScope(net, 'proxy')), 'host')?.read(),
    );
    levelsOf(net)[0].placeOf('proxy').inner('port').write(1);
    expect(host.value).to.equal(undefined);
  });

  it('never looks at the rest of an object to edit one property', () => {
    let looks = 0;
    const rows = new Proxy([], { get: (target, key) => (looks++, target[key]) });
    const draft = new Draft();
    const view = new Author(draft).view(new Namespace({ net: { host: 'h', rows } }));
    const scope = new KeyScope(view, 'net');
    scope.watch('host', () => undefined);
    scope.put('host', 'new');
    expect([scope.find('host'), draft.dirty, looks]).to.deep.equal(['new', true, 0]);
  });
});
