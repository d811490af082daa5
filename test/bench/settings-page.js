// Runs in the page, and drives any of the forms in forms/ in the same way.
import { painted } from './editor-page.js';

const PATIENCE_MS = 60_000;
const KINDS = [
  { type: 'string', default: 'text' },
  { type: 'boolean', default: false },
  { type: 'integer', minimum: 0, maximum: 100, default: 4 },
  { type: 'string', enum: ['auto', 'always', 'never'], default: 'auto' },
];
const TOPICS = ['colour', 'spacing', 'timeout', 'folder', 'header', 'margin', 'cursor'];

let subject;
let form;
let box;
let schema;

const keyOf = (index) => `${TOPICS[index % TOPICS.length]}Option${index}`;

export async function load(name, count) {
  const entries = Array.from({ length: count }, (_, index) => {
    const description = `Says how the ${TOPICS[index % TOPICS.length]} of part ${index} is handled.`;
    return [keyOf(index), { ...KINDS[index % KINDS.length], description }];
  });
  schema = { type: 'object', properties: Object.fromEntries(entries) };
  subject = await import(`/${name}.js`);
  box = document.body.appendChild(document.createElement('div'));
  box.style.cssText = 'width: 900px; height: 600px; overflow: auto';
  await painted();
}

/** Lasts until the first field has been painted with its value. */
export async function open() {
  const deadline = performance.now() + PATIENCE_MS;
  form = subject.open(box, schema, { [keyOf(0)]: 'old' });
  while (form.field(keyOf(0))?.value !== 'old') {
    if (performance.now() > deadline) throw new Error('The form did not open.');
    await new Promise(requestAnimationFrame);
  }
  await painted();
}

export function focusField() {
  const field = form.field(keyOf(0));
  field.focus();
  field.setSelectionRange(3, 3);
}

export const holds = async (text) => (await form.values())[keyOf(0)] === text;

/** Milliseconds by the clock, from the input event until the frame that has the setting `first` is done. */
export async function search(query, first) {
  const input = form.searchBox();
  input.focus();
  await painted();
  await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
  const start = performance.now();
  input.value = query;
  input.dispatchEvent(new Event('input'));
  do await new Promise(requestAnimationFrame);
  while (!form.field(keyOf(first)) && performance.now() - start < PATIENCE_MS);
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - start;
}
