// Random edits of a layer, against a tree whose nodes hold their own comments and digits.
import { expect } from 'chai';
import fc from 'fast-check';
import { LayerSession } from '../support/layer-session.js';

/** Try others after a change to how entries are followed. A failure prints the seed. */
const SEED = 20270102;
const RUNS = 200;
const FEW = ['1', '2', '"a"', '1.0', '9007199254740993', '9007199254740992'];

const valueOf = (node) => {
  if (!node.children) return JSON.parse(node.literal);
  if (node.isList) return node.children.map(valueOf);
  return Object.fromEntries(node.children.map((child) => [child.key, valueOf(child)]));
};

function print(node, indent = '') {
  if (!node.children) return node.literal;
  const inner = `${indent}  `;
  const lines = node.children.map((child, at) => {
    const above = child.above ? `${inner}${child.above}\n` : '';
    const key = node.isList ? '' : `"${child.key}": `;
    const comma = at < node.children.length - 1 ? ',' : '';
    return `${above}${inner}${key}${print(child, inner)}${comma}${child.after ? ` ${child.after}` : ''}\n`;
  });
  return `${node.isList ? '[' : '{'}\n${lines.join('')}${indent}${node.isList ? ']' : '}'}`;
}

function holdersIn(node, path = []) {
  if (!node.children) return [];
  const inner = node.children.flatMap((child, at) =>
    holdersIn(child, [...path, node.isList ? at : child.key]),
  );
  return [{ node, path }, ...inner];
}

const find = (root, id) => holdersIn(root).find(({ node }) => node.id === id)?.node;

class Model {
  count = 0;

  /** With `isUnique`, no two values are equal, so that a text alone tells which entry is which. */
  constructor(random, isUnique) {
    this.pick = (length) => random.next().value % length;
    this.isUnique = isUnique;
    this.root = { id: 0, children: [this.node(2, true), this.node(2, false)] };
    this.session = new LayerSession(print(this.root));
    this.saved = structuredClone(this.root);
  }

  literal() {
    if (!this.isUnique) return FEW[this.pick(FEW.length)];
    return this.pick(3) ? `"v${++this.count}"` : `${++this.count + 1000}00000000000000001`;
  }

  comment() {
    return this.pick(3) ? `// c${++this.count}` : undefined;
  }

  node(depth, isList = this.pick(2) === 0) {
    const id = ++this.count;
    const node = { id, key: `k${id}`, above: this.comment(), after: this.comment() };
    if (depth === 0) return { ...node, literal: this.literal() };
    const children = Array.from({ length: 2 + this.pick(3) }, () => this.node(this.pick(depth)));
    return { ...node, isList, children };
  }

  /** An entry, with its holder. */
  choose(root = this.root) {
    const holders = holdersIn(root).slice(1);
    const { node, path } = holders[this.pick(holders.length)];
    const at = this.pick(node.children.length || 1);
    const child = node.children[at];
    return { node, path, at, child, step: node.isList ? at : child?.key };
  }

  /** As a schema's controls do: they say what moves, and then put the whole setting. */
  put([key]) {
    const setting = this.root.children.find((child) => child.key === key);
    this.session.at(key).write(valueOf(setting));
  }

  edit() {
    const { node, path, child, step } = this.choose();
    // The order of new keys is that of their latest edits.
    if (!child?.literal || (child.isAdded && !node.isList)) return;
    const literal = this.isUnique ? `"v${++this.count}"` : `${3 + this.pick(2)}`;
    child.literal = literal;
    if (this.pick(2)) this.put(path);
    else this.session.at(...path, step).write(JSON.parse(literal));
  }

  move() {
    const { node, path, at, child, step } = this.choose();
    if (!child) return;
    const to = node.isList ? this.pick(node.children.length) : `k${++this.count}`;
    if (node.isList) node.children.splice(to, 0, ...node.children.splice(at, 1));
    else child.key = to;
    this.session.at(...path).move(step, to);
    this.put(path);
  }

  remove() {
    const { node, path, at, child, step } = this.choose();
    // The comments of a typed member that never was saved may stay, set apart.
    if (node.children.length < 2 || (child.isTyped && !node.isList)) return;
    node.children.splice(at, 1);
    this.session.at(...path).move(step);
    this.put(path);
  }

  add() {
    const { node, path } = this.choose();
    const id = ++this.count;
    node.children.push({
      id,
      isAdded: true,
      key: `k${id}`,
      literal: this.isUnique ? `"v${id}"` : '"a"',
    });
    this.put(path);
  }

  typeComment() {
    const { child } = this.choose();
    child.after = `// typed${++this.count}`;
    this.session.type(print(this.root));
  }

  typeEntry() {
    const { node } = this.choose();
    node.children.push({ ...this.node(0), isTyped: true, literal: `"v${this.count}"` });
    this.session.type(print(this.root));
  }

  /** The host adds an entry at the start of a list, or writes a comment. */
  give() {
    const { node, child } = this.choose(this.saved);
    const shown = find(this.root, node.id);
    if (node.isList && this.pick(2)) {
      const added = this.node(0);
      const next = node.children.map(({ id }) =>
        shown?.children.findIndex((each) => each.id === id),
      );
      const at = next.find((index) => index >= 0) ?? -1;
      // With no row in common, or a new row of the user's there, more than one order is right.
      if (!shown || at < 0 || next[0] !== at || at > 0) return;
      node.children.unshift(added);
      shown.children.unshift({ ...added });
    } else {
      const twin = shown?.children.find(({ id }) => id === child.id);
      if (!twin) return;
      twin.above = child.above = this.comment();
    }
    this.session.give(print(this.saved));
  }

  async apply() {
    const text = print(this.root);
    await this.session.apply((saved) => this.pick(2) && this.session.give(saved));
    expect([this.session.descriptor.text, this.session.dirty]).to.deep.equal([text, false]);
    this.saved = structuredClone(this.root);
  }
}

function check(names, isUnique, compare) {
  const steps = fc.array(fc.constantFrom(...names), { minLength: 1, maxLength: 14, size: 'max' });
  const property = fc.asyncProperty(
    fc.infiniteStream(fc.noBias(fc.nat(9999))),
    steps,
    async (random, script) => {
      const model = new Model(random, isUnique);
      for (const name of script) {
        await model[name]();
        expect(model.session.values).to.deep.equal(valueOf(model.root));
        compare(model);
      }
    },
  );
  return fc.assert(property, {
    seed: SEED,
    numRuns: RUNS,
    endOnFailure: true,
    includeErrorInReport: true,
  });
}

describe('the comments and digits of a layer', function () {
  this.timeout(120_000);
  const FORM = ['edit', 'move', 'move', 'remove', 'add'];

  it('follow equal entries through any edits in the form', () =>
    check(FORM, false, ({ root, saved, session }) => {
      // A list or a map that says what it said is no edit, and keeps its text.
      const settled = (node, before) => {
        if (!node.children || !before?.children) return node;
        const isSame =
          fc.stringify(sorted(valueOf(node))) === fc.stringify(sorted(valueOf(before)));
        const earlier = ({ id }) => before.children.find((child) => child.id === id);
        const children = node.children.map((child) => settled(child, earlier(child)));
        return { ...node, children: isSame ? before.children : children };
      };
      const sorted = (value) =>
        Object(value) === value
          ? Object.entries(value)
              .sort()
              .map(([key, item]) => [key, sorted(item)])
          : value;
      expect(session.text).to.equal(print(settled(root, saved)));
    }));

  it('follow their entries through both views, changes from outside and saves', () =>
    check(
      [...FORM, 'typeComment', 'typeEntry', 'give', 'give', 'apply'],
      true,
      ({ root, session }) => expect(session.text).to.equal(print(root)),
    ));
});
