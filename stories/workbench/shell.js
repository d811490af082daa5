const lines = [];

const find = (selector) => document.querySelector(selector);

function span(className, ...children) {
  const element = Object.assign(document.createElement('span'), { className });
  element.append(...children);
  return element;
}

function hideIgnoredFiles(scope) {
  const toPattern = (text) =>
    new RegExp(`^${text.replace(/\W/g, (symbol) => (symbol === '*' ? '.*' : `\\${symbol}`))}$`);
  const patterns = scope.find('ignored').map(toPattern);
  for (const item of find('#file-list').children)
    item.hidden = patterns.some((pattern) => pattern.test(item.textContent));
}

function drawConsole(scope) {
  const pre = find('#console pre');
  const time = (date) => (scope.find('timestamps') ? `${date.toLocaleTimeString()} ` : '');
  pre.replaceChildren(
    ...lines.flatMap(({ date, text }) => [
      span('prompt', time(date), scope.find('prompt')),
      ` ${text}\n`,
    ]),
  );
  const [family, size, height] = ['FontFamily', 'FontSize', 'LineHeight'].map((key) =>
    scope.find(`console${key}`),
  );
  pre.style.font = `${size}px / ${height} ${family}`;
  pre.scrollTop = pre.scrollHeight;
}

function drawStatus(scope) {
  const { enabled, host, port } = scope.find('proxy');
  const items = [
    `Branch: ${scope.find('branch')}`,
    scope.find('email'),
    enabled ? `Proxy: ${host}:${port}` : 'No proxy',
    `${scope.find('useTabs') ? 'Tabs' : 'Spaces'}: ${scope.find('tabSize')}`,
  ];
  find('#status').replaceChildren(...items.filter(Boolean).map((text) => span('item', text)));
}

export function log(text) {
  lines.push({ date: new Date(), text });
}

/** Draws all around the editor from the settings in `scope`. */
export function drawShell(scope) {
  const { dataset } = document.documentElement;
  for (const key of ['theme', 'accent', 'density']) dataset[key] = scope.find(key);
  for (const id of ['files', 'console', 'status']) {
    find(`#${id}`).hidden = !scope.find('panes').includes(id);
  }
  hideIgnoredFiles(scope);
  drawConsole(scope);
  drawStatus(scope);
}
