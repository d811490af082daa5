// A classic script, so that it serves beside either build of the kit.
const pageOf = (name) => `<panel-page label="${name}"><input name="${name}"></panel-page>`;
const main = document.body.appendChild(document.createElement('main'));
main.innerHTML = `
  <mdd-panel with-buttons>
    <panel-page name="main" label="Main">
      <input name="user"><input name="note" value="none"><input name="beta" type="checkbox">
      <input name="size" type="radio" value="small"><input name="size" type="radio" value="large">
    </panel-page>
    ${pageOf('one')}${pageOf('two')}
  </mdd-panel>
  <fsm-wizard data="{}">
    <wizard-step label="Name"><input name="project" required></wizard-step>
    <wizard-step label="Review"><wizard-summary></wizard-summary></wizard-step>
  </fsm-wizard>
  <basic-editor-pane>ac</basic-editor-pane>
  <button id="change">Change</button><output></output>`;

const [panel, wizard, editor, button, output] = main.children;
const state = { form: { user: '', beta: false, size: '', note: 'none' }, text: 'ac' };
const set = (changes) => (output.value = JSON.stringify(Object.assign(state, changes)));

panel.firstElementChild.addEventListener('input', ({ target: { name, type, checked, value } }) =>
  set({ form: { ...state.form, [name]: type === 'checkbox' ? checked : value } }),
);
panel.data = { user: 'Ada', beta: false, size: 'small' };
panel.addEventListener('pw-apply', ({ changes }) => set({ applied: changes }));
wizard.addEventListener('pw-finish', ({ values }) => set({ finished: values.project }));
editor.addEventListener('input', () => set({ text: editor.value }));
button.addEventListener('click', () => {
  panel.children[1].outerHTML = pageOf('three');
  set({ text: (editor.value = 'new') });
});
