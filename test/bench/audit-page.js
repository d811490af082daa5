// Runs in the page. Each step ends once its result is painted, and `check` then looks at that result.
import { AuditPlugin, Profile, registerAnalyzer } from '/dist/browser/panelwork.js';
import { painted } from './editor-page.js';

let panel;
let plugin;
let size;
let found = 0;

const find = (selector) => panel.shadowRoot.querySelector(selector);
const rowCount = () => Math.round(find('.rows').offsetHeight / find('.row').offsetHeight);
const enabledCount = () =>
  panel.profile.beans().filter((bean) => bean.kind === 'rule' && bean.enabled).length;

async function until(condition) {
  while (!condition()) await new Promise(requestAnimationFrame);
  await painted();
}

function enter(field, value, type) {
  field.value = value;
  field.dispatchEvent(new Event(type));
}

/** A hundred categories. The second profile differs from the first in every other rule. */
export async function prepare(count) {
  size = count;
  const rules = Array.from({ length: count }, (_, at) => ({
    id: `rule-${at}`,
    label: `Rule ${at}`,
    explanation: `Finds ${at % 10 ? 'common' : 'rare'} mistakes.`,
    category: `group-${Math.floor((100 * at) / count)}`,
  }));
  const settings = Object.fromEntries(
    rules.filter((_, at) => at % 2).map(({ id }) => [id, { enabled: false }]),
  );
  registerAnalyzer({
    id: 'many',
    rules,
    categories: Array.from({ length: 100 }, (_, at) => ({
      id: `group-${at}`,
      label: `Group ${at}`,
    })),
    profiles: [{ name: 'All' }, { name: 'Half', settings }],
    create: () => ({ check() {} }),
  });
  await painted();
}

export async function open() {
  panel = document.createElement('audit-profile-panel');
  panel.style.cssText = 'width: 900px; height: 600px';
  await document.body.appendChild(panel).updateComplete;
  await painted();
}

export async function switchProfile() {
  enter(find('[part=profile-list]'), 'Half', 'change');
  await until(() => find('.row').ariaChecked === 'mixed');
}

export async function filter() {
  enter(find('[part=search]'), 'rare', 'input');
  await painted();
}

export async function clearFilter() {
  enter(find('[part=search]'), '', 'input');
  await painted();
}

/** The outermost category, which holds all the rules. */
export async function tick() {
  find('.box').click();
  await until(() => find('.row').ariaChecked === 'true');
}

export function check(step) {
  const expected = [
    101 + (step === 'filter' ? size / 10 : size),
    /open|tick/.test(step) ? size : size / 2,
  ];
  const actual = [rowCount(), enabledCount()];
  if (String(actual) !== String(expected))
    throw new Error(`${step} gave ${actual}, not ${expected}.`);
}

export async function openEditor(withPlugin) {
  await import('/dist/browser/eslint.js');
  const value = await (await fetch('/text.txt')).text();
  const editor = Object.assign(document.createElement('basic-editor-pane'), {
    filename: 'a.js',
    value,
  });
  editor.style.cssText = 'width: 900px; height: 600px';
  document.body.append(editor);
  editor.setCaretPositionCenter(editor.getLineStartOffset(editor.lineCount >> 1));
  editor.focus();
  if (!withPlugin) return;
  const onResult = ({ violations }) => (found = violations.length);
  plugin = new AuditPlugin({ profile: Profile.allEnabled('audit', 'All'), onResult });
  editor.installPlugin(plugin);
  await finishAudit();
}

export async function finishAudit() {
  found = 0;
  await plugin?.check();
  await painted();
  if (plugin && found < 1000) throw new Error(`The audit found only ${found} violations.`);
}
