import '/dist/browser/settings-panel.js';

function findIn(root, selector) {
  const hosts = [...root.querySelectorAll('*')].filter(({ shadowRoot }) => shadowRoot);
  return hosts.reduce(
    (found, { shadowRoot }) => found ?? findIn(shadowRoot, selector),
    root.querySelector(selector),
  );
}

export function open(box, schema, data) {
  const panel = document.createElement('settings-panel');
  Object.assign(panel, { schema, layers: [{ name: 'user', data }], withButtons: true });
  panel.style.height = '100%';
  box.append(panel);
  return {
    field: (key) => findIn(box, `input[name="${key}"]`),
    searchBox: () => panel.shadowRoot.querySelector('[part=search]'),
    values: async () => (await panel.apply()) && panel.values,
  };
}
