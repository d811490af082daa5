import { ProfileRepository, registerAnalyzer } from '../../index.ts';
import { buttonOf, click, fill, labelled, mount, textOf, until, visible } from './dom.js';

const matches = (text, pattern) =>
  [...text.matchAll(pattern)].map(({ index, 0: found }) => ({
    from: index,
    to: index + found.length,
  }));

export const demo = {
  id: 'demo',
  label: 'Demo',
  schema: { type: 'object', properties: { strict: { type: 'boolean' } } },
  categories: [
    { id: 'style', label: 'Style' },
    { id: 'notes', label: 'Notes' },
  ],
  rules: [
    {
      id: 'long-line',
      category: 'style',
      enabled: false,
      explanation: 'Finds <b>wide</b> lines.',
      url: 'javascript:alert(1)',
      options: { max: 80 },
      schema: {
        type: 'object',
        properties: {
          max: { type: 'integer', minimum: 20 },
          mode: { enum: ['code', 'all'] },
          skip: { type: 'array', items: { type: 'string' } },
          // It names no type, and so is edited as JSON.
          extra: { not: { type: 'object', required: ['b'] } },
          widths: { type: 'object', additionalProperties: { type: 'number' } },
        },
      },
    },
    { id: 'no-tabs', category: 'style', severity: 'error' },
    { id: 'no-todo', category: 'notes', explanation: 'Finds unfinished work.' },
  ],
  profiles: [{ name: 'Basic' }, { name: 'Strict', settings: { 'long-line': { enabled: true } } }],
  create: () => ({
    checkOptions: (_, options) => options.skip?.forEach((pattern) => new RegExp(pattern)),
    check({ text }, { report }) {
      for (const range of matches(text, /TODO/g)) {
        const fix = { label: 'Mark as done', changes: [{ ...range, text: 'DONE' }] };
        const suggestions = [{ label: 'Remove it', changes: [{ ...range, text: '' }] }];
        report({ rule: 'no-todo', range, message: 'Left <i>to do</i>.', fix, suggestions });
      }
      for (const range of matches(text, /\t/g))
        report({ rule: 'no-tabs', range, message: 'A tab.' });
    },
  }),
};

/** Registers an analyzer around each test of a suite. */
export function useAnalyzer(analyzer) {
  let withdraw;
  beforeEach(() => (withdraw = registerAnalyzer(analyzer)));
  afterEach(() => withdraw());
}

/** In a real IndexedDB database that no other test uses. */
export const newRepository = () => new ProfileRepository({ name: `test-${crypto.randomUUID()}` });

export const namesIn = async (repository, type = 'audit') =>
  (await repository.list(type)).profiles
    .filter(({ predefined }) => !predefined)
    .map(({ name }) => name);

export async function openPanel(
  repository = newRepository(),
  html = '<audit-profile-panel></audit-profile-panel>',
) {
  let panel;
  mount(html, (root) => {
    panel = root.querySelector('audit-profile-panel') ?? root;
    panel.repository = repository;
  });
  await until(() => panel.profile && visible(panel, '.row').length > 0);
  return panel;
}

export const rowsOf = (panel) =>
  visible(panel, '.row').map((row) => textOf(row.querySelector('.label')));

export const rowOf = (panel, label) =>
  until(() => visible(panel, '.row').find((row) => textOf(row.querySelector('.label')) === label));

export const tick = async (panel, label) =>
  click((await rowOf(panel, label)).querySelector('.box'));

export const listOf = (panel) => panel.shadowRoot.querySelector('[part=profile-list]');

export const shows = (panel, label) =>
  until(() => textOf(listOf(panel).selectedOptions[0]) === label);

export const promptOf = (panel, text = '') =>
  until(() => visible(panel, '#prompt').find((dialog) => textOf(dialog).includes(text)));

export const answer = async (panel, label) => click(buttonOf(await promptOf(panel), label));

export const idle = (panel) => until(() => !panel.shadowRoot.querySelector('[inert]'));

export async function choose(panel, name) {
  await idle(panel);
  Object.assign(listOf(panel), { value: name }).dispatchEvent(new Event('change'));
  await until(() => panel.profile.name === name);
  await idle(panel);
}

export const own = ({ settings }) => Object.fromEntries(settings);

export const fixture = async (name) => (await fetch(`/test/fixtures/${name}.json`)).text();

export const menuButtonOf = (panel) => panel.shadowRoot.querySelector('[part~=menu-button]');

/** Presses Save, or picks an item of the menu. */
export async function command(panel, label) {
  await idle(panel);
  if (label !== 'Save') await click(menuButtonOf(panel));
  await click(labelled(panel, '.toolbar button', label));
}

export async function saveAs(panel, name) {
  await command(panel, 'Save As…');
  await fill((await promptOf(panel)).querySelector('input'), name);
  await answer(panel, 'OK');
}

/** The control of a label in the property sheet. */
export const controlOf = (panel, label) =>
  until(
    () =>
      visible(panel, '.sheet label').find(
        (each) => textOf(each.querySelector('span') ?? each) === label,
      )?.control,
  );

/** Gives `file` to the picker that Import opens, which no driver can fill from inside the page. */
export async function importFile(panel, file) {
  const original = HTMLInputElement.prototype.click;
  HTMLInputElement.prototype.click = function () {
    const transfer = new DataTransfer();
    transfer.items.add(file);
    this.files = transfer.files;
    this.dispatchEvent(new Event('change'));
  };
  await command(panel, 'Import…');
  HTMLInputElement.prototype.click = original;
}
