// Puts the React controls of a library on a page.
import { frame, mount, record } from './dom.js';
import { input, page } from './pages.js';

/** Gives the function that makes a `render(spot)` of an element. What it renders goes after each test. */
export function renderer({ createRoot, flushSync }, wrap = (element) => element) {
  const roots = [];
  afterEach(() => {
    for (const root of roots.splice(0)) root.unmount();
  });
  return (element) => (spot) => {
    roots.push(createRoot(spot));
    flushSync(() => roots.at(-1).render(wrap(element)));
  };
}

/** A panel with what `render` puts in its spot, and a plain field named `other`. */
export async function openWith(render, data) {
  const content = `<div style="min-height: 200px"></div>${input('other')}`;
  const panel = mount(
    `<tabbed-panel with-buttons>${page('a', content)}</tabbed-panel>`,
    (element) => (element.data = data),
  );
  const errors = record(panel, 'pw-error');
  const spot = panel.querySelector('div');
  render(spot);
  await frame();
  await frame();
  return { panel, spot, errors };
}
