import { frame, mount, until, visible } from './dom.js';

/** Opens a dialog that stands in a form, and notes whether that is ever submitted. */
export async function openDialog(content, attributes = '', data = { x: 'old' }) {
  const form = mount(
    `<form><button>Open</button><panel-dialog ${attributes}>${content}</panel-dialog></form>`,
  );
  const [opener, dialog] = form.children;
  const submits = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submits.push(event);
  });
  dialog.data = data;
  opener.focus();
  const result = dialog.show();
  await frame();
  return { form, opener, dialog, result, submits };
}

export const isAsking = (dialog) => visible(dialog, '[role=alertdialog]').length > 0;

const roots = [];

afterEach(() => {
  for (const root of roots.splice(0)) root.unmount();
});

/** Renders what `build` makes with MUI. React's root, and so its listeners, are around all of it. */
export async function renderMui(build) {
  const mui = await import('/libraries/mui.js');
  const element = mount('<div></div>');
  const root = mui.createRoot(element);
  roots.push(root);
  root.render(build(mui.React.createElement, mui));
  return until(() => element.firstElementChild);
}
