// The cases of the data benchmark. Each gives its HTML and data, and what follows opening it.
const range = (count) => Array.from({ length: count }, (_, index) => index);
const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

const namesOf = (count, prefix = 'f') => range(count).map((index) => `${prefix}${index}`);
const valuesOf = (names) => Object.fromEntries(names.map((name) => [name, 'old']));
const inputs = (names) =>
  names.map((name) => `<div><label>${name} <input name="${name}"></label></div>`).join('');
const page = (name, content, attributes = '') =>
  `<panel-page name="${name}" ${attributes}><template>${content}</template></panel-page>`;
const tabs = (pages) => `<tabbed-panel with-buttons>${pages}</tabbed-panel>`;

function edit(field, text) {
  field.value = text;
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

const shownFields = () =>
  [...document.querySelectorAll('input')].filter((field) => field.checkVisibility());

const scoped = (count, more) => ({
  html: tabs(page('a', inputs(namesOf(count)), 'scope="settings"')),
  data: { settings: { ...valuesOf(namesOf(count)), ...more } },
});

const CASES = {
  plain: (count) => ({
    html: `<div style="overflow: auto">${inputs(namesOf(count)).replaceAll('<input', '<input value="old"')}</div>`,
  }),

  fields: (count) => scoped(count),

  rows: (count) => scoped(5, { rows: range(count).map((id) => ({ id, url: `u${id}`, on: true })) }),

  list: (count) => ({
    html: tabs(
      page(
        'a',
        `<field-list name="rows"><template>${inputs(['url', 'user'])}</template></field-list>`,
      ),
    ),
    data: { rows: range(count).map((id) => ({ id, url: 'old', user: 'old' })) },
  }),

  wizard: (count) => ({
    html: `<fsm-wizard>${range(count)
      .map((step) => page(`s${step}`, inputs(namesOf(5, `s${step}f`))))
      .join('')
      .replaceAll('panel-page', 'wizard-step')}</fsm-wizard>`,
    data: {},
    async walk(wizard) {
      for (const step of range(count)) {
        for (const field of wizard.children[step].querySelectorAll('input')) edit(field, 'old');
        if (step < count - 1 && !(await wizard.next())) throw new Error('A step refused.');
        await frame();
      }
    },
  }),

  nesting: (depth) => ({
    html: range(depth).reduce(
      (inner) => tabs(page('a', inner, 'scope="inner"')),
      inputs(namesOf(5)),
    ),
    data: range(depth).reduce((inner) => ({ inner }), valuesOf(namesOf(5))),
  }),

  pages: (count) => ({
    html: `<mdd-panel with-buttons>${range(count)
      .map((index) => page(`p${index}`, inputs(namesOf(5, `p${index}f`)), 'scope="settings"'))
      .join('')}</mdd-panel>`,
    data: { settings: valuesOf(range(count).flatMap((index) => namesOf(5, `p${index}f`))) },
    async walk(panel) {
      for (const index of range(count)) {
        await panel.select(`p${index}`);
        edit(panel.children[index].querySelectorAll('input')[1], 'new');
        await frame();
      }
    },
  }),

  edits: (count) => ({
    ...scoped(100),
    async walk(panel) {
      const fields = [...panel.querySelectorAll('input')].slice(1);
      for (const index of range(count)) {
        edit(fields[index % fields.length], `text ${index}`);
        await panel.updateComplete;
      }
      await frame();
    },
  }),
};

export async function prepare(name, size) {
  await import('/dist/browser/panelwork.js');
  const { html, data, walk } = CASES[name](size);
  const template = Object.assign(document.createElement('template'), { innerHTML: html });
  let element;
  let saved;
  return {
    async open() {
      element = document.importNode(template.content, true).firstChild;
      Object.assign(element.style, { width: '900px', height: '600px' });
      document.body.append(Object.assign(element, { data }));
      await frame();
      await frame();
      await walk?.(element);
    },
    focus() {
      const [field] = shownFields();
      if (field.value !== 'old') throw new Error(`The first field shows "${field.value}".`);
      field.focus();
      field.setSelectionRange(3, 3);
      for (const type of ['pw-apply', 'pw-finish'])
        element.addEventListener(type, ({ values }) => (saved = values));
    },
    async save() {
      await (element.finish ?? element.apply)?.call(element);
      await frame();
    },
    hasSaved: (text) => !data || JSON.stringify(saved).includes(JSON.stringify(text)),
  };
}
