// Runs in the page. Each subject loads its code, then returns how to open a tree and count its rows.

const frame = () => new Promise(requestAnimationFrame);

/** A tree is open once its last visible work has been painted. */
async function painted() {
  await frame();
  await frame();
  await new Promise((resolve) => setTimeout(resolve));
}

function stylesheet(href) {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
  return new Promise((onload) => document.head.append(Object.assign(link, { onload })));
}

/** Groups of one parent and nine children. */
const groups = (size, node) =>
  Array.from({ length: size / 10 }, (_, group) =>
    node(
      `Group ${group}`,
      Array.from({ length: 9 }, (_, item) => node(`Page ${group}.${item}`)),
    ),
  );

/** For a windowed tree: how many rows its scrolling area is high enough for. */
const rowsIn = (list, row) =>
  Math.round(list.getBoundingClientRect().height / row.getBoundingClientRect().height);

function countPanelRows(box, built) {
  if (built !== 1) throw new Error(`${built} pages were built instead of one.`);
  const row = box.firstChild.shadowRoot.querySelector('[role=treeitem]');
  return rowsIn(row.parentElement, row);
}

const subjects = {
  async panelwork(box, size) {
    await import('/dist/browser/mdd-panel.js');
    let built = 0;
    const create = () => (
      built++,
      Object.assign(document.createElement('p'), { textContent: 'Page' })
    );
    const pages = groups(size, (label, children) => ({ name: label, label, create, children }));
    return {
      async open() {
        const panel = Object.assign(document.createElement('mdd-panel'), { pages });
        panel.style.height = '100%';
        box.append(panel);
        await panel.updateComplete;
      },
      countRows: () => countPanelRows(box, built),
    };
  },

  async 'panelwork-html'(box, size) {
    await import('/dist/browser/mdd-panel.js');
    const html = groups(
      size,
      (label, children = []) =>
        `<panel-page label="${label}"><template><p>Page</p></template>${children.join('')}</panel-page>`,
    );
    return {
      async open() {
        box.innerHTML = `<mdd-panel style="height: 100%">${html.join('')}</mdd-panel>`;
        await box.firstChild.updateComplete;
      },
      countRows: () => countPanelRows(box, box.querySelectorAll('p').length),
    };
  },

  async wunderbaum(box, size) {
    await stylesheet('/node_modules/wunderbaum/dist/wunderbaum.css');
    const { Wunderbaum } = await import('/node_modules/wunderbaum/dist/wunderbaum.esm.min.js');
    const source = groups(size, (title, children) => ({
      title,
      children,
      expanded: Boolean(children),
    }));
    return {
      async open() {
        const element = box.appendChild(document.createElement('div'));
        await new Wunderbaum({ element, source, debugLevel: 0 }).ready;
        while (!box.querySelector('.wb-node-list .wb-row')) await frame();
      },
      countRows: () =>
        rowsIn(box.querySelector('.wb-node-list'), box.querySelector('.wb-node-list .wb-row')),
    };
  },

  async webawesome(box, size) {
    const base = '/node_modules/@awesome.me/webawesome/dist-cdn';
    await stylesheet(`${base}/styles/themes/default.css`);
    await import(`${base}/components/tree/tree.js`);
    const html = groups(
      size,
      (label, children) =>
        `<wa-tree-item ${children ? 'expanded' : ''}>${label}${children?.join('') ?? ''}</wa-tree-item>`,
    );
    const items = () => [...box.querySelectorAll('wa-tree-item')];
    return {
      async open() {
        box.innerHTML = `<wa-tree>${html.join('')}</wa-tree>`;
        await Promise.all(items().map((item) => item.updateComplete));
      },
      countRows: () => items().filter((item) => item.checkVisibility()).length,
    };
  },
};

export async function prepare(subject, size) {
  const box = document.body.appendChild(document.createElement('div'));
  box.style.cssText = 'width: 900px; height: 600px; overflow: auto';
  const { open, countRows } = await subjects[subject](box, size);
  await painted();
  return { open: () => open().then(painted), countRows };
}
