import { ContextConsumer, ContextProvider } from '@lit/context';
import { expect } from 'chai';
import { html, LitElement } from 'lit';
import '../../components/define.ts';
import { Namespace, namespaceContext, NamespaceScope, ScopeController } from '../../index.ts';
import { defineTag, frame, mount, record, uniqueTag, until } from '../support/dom.js';

const reader = defineTag(
  class extends LitElement {
    settings = new ScopeController(this);
    standard = new ContextConsumer(this, { context: namespaceContext, subscribe: true });

    render() {
      return html`${this.settings.find('x') ?? 'none'}`;
    }
  },
);

const scope = (x, content = '') =>
  `<namespace-scope data='${JSON.stringify({ x })}'>${content}</namespace-scope>`;
const READER = `<${reader}></${reader}>`;

/** Waits until both kinds of consumer give `expected`. */
const reads = (element, expected) =>
  until(
    () =>
      element.shadowRoot.textContent === expected &&
      (element.standard.value?.find('x') ?? 'none') === expected,
  );

const shell = (content) =>
  defineTag(
    class extends HTMLElement {
      root = Object.assign(this.attachShadow({ mode: 'open' }), { innerHTML: content });
    },
  );

describe('<namespace-scope>', () => {
  it('has the nearest scope above as its parent, across shadow roots and slots', async () => {
    const tag = shell(`<namespace-scope data='{"y": "shadow"}'><slot></slot></namespace-scope>`);
    const outer = mount(scope('outer', `<${tag}><namespace-scope></namespace-scope></${tag}>`));
    const inner = outer.querySelector('namespace-scope');
    await until(() => inner.scope.find('y') === 'shadow');
    expect(inner.scope.parent.parent).to.equal(outer.scope);
  });

  it('answers a bare context-request event', () => {
    const outer = mount(scope(1, '<p></p>'));
    let answer;
    const event = new Event('context-request', { bubbles: true, composed: true });
    Object.assign(event, {
      context: Symbol.for('panelwork.namespace'),
      callback: (value) => (answer = value),
    });
    outer.firstChild.dispatchEvent(event);
    expect(answer).to.equal(outer.scope);
  });

  it('updates a consumer as data is replaced, put or removed', async () => {
    const outer = mount(scope('one', READER));
    const element = outer.firstChild;
    await reads(element, 'one');
    outer.data = { x: 'two' };
    await reads(element, 'two');
    outer.scope.put('x', 'three');
    await reads(element, 'three');
    outer.data = {};
    await reads(element, 'none');
    outer.scope = new Namespace({ x: 'given' });
    await reads(element, 'given');
  });

  it('reaches consumers when it is defined after them', async () => {
    const tag = uniqueTag();
    const outer = mount(
      `<div>${scope('far', `<${tag} data='{"x": "near"}'>${READER}</${tag}>`)}<${tag} data='{"x": "only"}'>${READER}</${tag}></div>`,
    );
    const [first, second] = outer.querySelectorAll(reader);
    await Promise.all([reads(first, 'far'), reads(second, 'none')]);
    defineTag(class extends NamespaceScope {}, tag);
    await Promise.all([reads(first, 'near'), reads(second, 'only')]);
  });

  it('follows a consumer from slot to slot, and when the scope around its slot goes', async () => {
    const tag = shell(scope('one', '<slot></slot>') + scope('two', '<slot name="two"></slot>'));
    const host = mount(`<${tag}>${READER}</${tag}>`);
    await reads(host.firstChild, 'one');
    host.firstChild.slot = 'two';
    await reads(host.firstChild, 'two');
    host.shadowRoot.lastChild.remove();
    await reads(host.firstChild, 'none');
  });

  it('follows a consumer that moves to another scope, or out of all', async () => {
    const box = mount(`<div>${scope('one', READER)}${scope('two')}</div>`);
    const element = box.querySelector(reader);
    await reads(element, 'one');
    box.lastChild.append(element);
    await reads(element, 'two');
    box.append(element);
    await until(() => element.shadowRoot.textContent === 'none');
    expect(element.settings.scope).to.equal(undefined);
  });

  it('can be moved inside a scope that was inside it', async () => {
    const outer = mount(scope('outer', '<namespace-scope></namespace-scope>'));
    const inner = outer.firstChild;
    outer.after(inner);
    inner.append(outer);
    await frame();
    expect([inner.scope.isRoot, outer.scope.parent]).to.have.ordered.members([true, inner.scope]);
  });

  it("takes a parent from a host's own Lit provider", async () => {
    const value = new Namespace({ x: 'lit' });
    const box = mount(`<div><namespace-scope>${READER}</namespace-scope></div>`);
    new ContextProvider(box, { context: namespaceContext, initialValue: value }).hostConnected();
    await reads(box.querySelector(reader), 'lit');
  });

  it('links a given root only while it stands there', () => {
    const outer = mount(scope(1, '<namespace-scope></namespace-scope>'));
    const given = new Namespace();
    outer.firstChild.scope = given;
    expect(given.find('x')).to.equal(1);
    outer.firstChild.remove();
    expect(given.isRoot).to.equal(true);
  });

  it('reports a cycle, and leaves the namespaces as they were', async () => {
    const root = new Namespace({ x: 'root' });
    const outer = mount(
      `<namespace-scope><namespace-scope>${READER}</namespace-scope></namespace-scope>`,
    );
    const errors = record(outer.firstChild, 'pw-error');
    outer.scope = new Namespace({}, root);
    await frame();
    outer.firstChild.scope = root;
    await reads(outer.querySelector(reader), 'root');
    expect(errors.map(({ error }) => error.message).join()).to.match(/^Namespace cycle[^,]*$/);
    expect(root.isRoot).to.equal(true);
  });

  it('throws at once for data or a scope of the wrong kind, and keeps what it had', () => {
    const outer = mount(scope(1));
    expect(() => (outer.data = 'text')).to.throw(TypeError, /plain object/);
    expect(() => (outer.scope = {})).to.throw(TypeError, /as data instead/);
    expect(outer.scope.find('x')).to.equal(1);
  });
});
