import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';

const fixtures = [];

let test;

beforeEach(function () {
  test = this.currentTest;
});

// In Firefox, a Tab from the last control would take the focus out of the page for all later tests.
document.documentElement.appendChild(document.createElement('span')).tabIndex = 0;

/** Sends input that engines/input.mjs makes. Where this engine's driver cannot, it skips the test. */
export async function send(command, payload) {
  if ((await executeServerCommand(command, payload)) === 'skip') test.skip();
}

afterEach(() => {
  // If a scrolled page shrinks, Firefox hits nothing until a later frame, and the next test loses a click.
  scrollTo(0, 0);
  for (const fixture of fixtures.splice(0)) fixture.remove();
});

/** Puts HTML in the document and returns its first element. `prepare` runs before it is attached. */
export function mount(html, prepare) {
  const wrapper = document.createElement('main');
  wrapper.innerHTML = html;
  const element = wrapper.firstElementChild;
  prepare?.(element);
  document.body.append(wrapper);
  fixtures.push(wrapper);
  return element;
}

export const frame = () => new Promise(requestAnimationFrame);

/** Resolves to the first truthy result of `condition`, looking once a frame. */
export async function until(condition) {
  for (let frames = 0; frames < 600; frames++) {
    const result = condition();
    if (result) return result;
    await frame();
  }
  throw new Error(`Never true: ${condition}`);
}

/** Like querySelectorAll, but into shadow roots too. */
export function all(root, selector) {
  const children = [...(root.shadowRoot?.children ?? []), ...root.children];
  return children.flatMap((child) => [
    ...(child.matches(selector) ? [child] : []),
    ...all(child, selector),
  ]);
}

export const isVisible = (element) => Boolean(element?.getClientRects().length);

export const visible = (root, selector) => all(root, selector).filter(isVisible);

export const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();

export const alerts = (root) => visible(root, '[role=alert]').map(textOf).join(' | ');

export const field = (root, name) =>
  until(() => visible(root, `[name="${name}"]:not(panel-page,wizard-step)`)[0]);

export const labelled = (root, selector, text) =>
  until(() => visible(root, selector).find((element) => textOf(element) === text));

export const buttonOf = (root, text) => labelled(root, 'button', text);

export function focused() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export function centerOf(element) {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

export async function click(element) {
  await sendMouse({ type: 'click', position: centerOf(await element) });
}

export async function press(...keys) {
  for (const chord of keys) {
    const [key, ...modifiers] = chord.split(/\+(?=.)/).reverse();
    for (const down of modifiers) await sendKeys({ down });
    try {
      await sendKeys({ press: key });
    } finally {
      for (const up of modifiers) await sendKeys({ up });
    }
  }
}

/** Replaces a field's text with real keys. */
export async function fill(element, text) {
  const input = await element;
  input.focus();
  input.select();
  await sendKeys(text === '' ? { press: 'Backspace' } : { type: text });
}

export function record(target, type) {
  const events = [];
  target.addEventListener(type, (event) => events.push(event));
  return events;
}

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

export const rejection = (promise) =>
  promise.then(
    () => expect.fail('It did not reject.'),
    (error) => error,
  );

let tags = 0;

export const uniqueTag = () => `test-element-${++tags}`;

/** Defines a custom element and returns its tag. */
export function defineTag(type, tag = uniqueTag()) {
  customElements.define(tag, type);
  return tag;
}

export async function expectAccessible(element) {
  if (!window.axe) {
    const script = Object.assign(document.createElement('script'), {
      src: '/node_modules/axe-core/axe.min.js',
    });
    await new Promise((onload) => document.head.append(Object.assign(script, { onload })));
  }
  const { violations } = await window.axe.run(element);
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.deep.equal([]);
}
