import { drawCode, setFont, span } from './sample-code.js';

const FILES = ['node_modules', 'cart.js', 'cart.test.js', 'money.js', 'build.log', 'package.json'];

const lines = [];

const find = (selector) => document.querySelector(selector);

function matches(pattern, name) {
  const parts = pattern.split('*').map((part) => part.replace(/\W/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`).test(name);
}

function drawFiles(scope) {
  const isShown = (name) => !scope.find('ignored').some((pattern) => matches(pattern, name));
  const items = FILES.filter(isShown).map((name) =>
    Object.assign(document.createElement('li'), {
      textContent: name,
      ariaCurrent: name === 'cart.js' ? 'true' : null,
    }),
  );
  find('#file-list').replaceChildren(...items);
}

function drawConsole(scope) {
  const pre = find('#console pre');
  const time = (date) => (scope.find('timestamps') ? `${date.toLocaleTimeString()} ` : '');
  pre.replaceChildren(
    ...lines.flatMap(({ date, text }) => [
      span('comment', time(date), scope.find('prompt')),
      ` ${text}\n`,
    ]),
  );
  setFont(pre, scope.find('consoleFont'));
  pre.scrollTop = pre.scrollHeight;
}

function drawStatus(scope) {
  const { useTabs, indent } = scope.find('codeStyle');
  const { enabled, host, port } = scope.find('proxy');
  const items = [
    `Branch: ${scope.find('branch')}`,
    scope.find('email'),
    enabled ? `Proxy: ${host}:${port}` : 'No proxy',
    `${useTabs ? 'Tabs' : 'Spaces'}: ${indent}`,
  ];
  find('#status').replaceChildren(...items.filter(Boolean).map((text) => span('item', text)));
}

export function log(text) {
  lines.push({ date: new Date(), text });
}

/** Draws the whole window from the settings in `scope`. */
export function drawShell(scope) {
  const { dataset } = document.documentElement;
  for (const key of ['theme', 'accent', 'density']) dataset[key] = scope.find(key);
  for (const id of ['files', 'console', 'status']) {
    find(`#${id}`).hidden = !scope.find('panes').includes(id);
  }
  drawCode(find('#code'), scope);
  drawFiles(scope);
  drawConsole(scope);
  drawStatus(scope);
}
