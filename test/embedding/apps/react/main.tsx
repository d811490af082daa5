import 'panelwork/define';
import 'panelwork/react';
import { StrictMode, useState, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';

const data = { user: 'Ada', beta: false, size: 'small' };

function App(): ReactNode {
  const [form, setForm] = useState({ user: '', beta: false, size: '', note: 'none' });
  const [pages, setPages] = useState(['one', 'two']);
  const [text, setText] = useState('ac');
  const [applied, setApplied] = useState<unknown>();
  const [finished, setFinished] = useState<unknown>();
  const set = (changes: Partial<typeof form>): void => setForm((old) => ({ ...old, ...changes }));
  return (
    <>
      <mdd-panel with-buttons data={data} onpw-apply={({ changes }) => setApplied(changes)}>
        <panel-page name="main" label="Main">
          <input
            name="user"
            value={form.user}
            onChange={({ target }) => set({ user: target.value })}
          />
          <input
            name="note"
            value={form.note}
            onChange={({ target }) => set({ note: target.value })}
          />
          <input
            name="beta"
            type="checkbox"
            checked={form.beta}
            onChange={({ target }) => set({ beta: target.checked })}
          />
          {['small', 'large'].map((size) => (
            <input
              key={size}
              name="size"
              type="radio"
              value={size}
              checked={form.size === size}
              onChange={() => set({ size })}
            />
          ))}
        </panel-page>
        {pages.map((name) => (
          <panel-page key={name} label={name}>
            <input name={name} />
          </panel-page>
        ))}
      </mdd-panel>
      <fsm-wizard data={data} onpw-finish={({ values }) => setFinished(values.project)}>
        <wizard-step label="Name">
          <input name="project" required />
        </wizard-step>
        <wizard-step label="Review">
          <wizard-summary />
        </wizard-step>
      </fsm-wizard>
      <basic-editor-pane
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <button id="change" onClick={() => (setPages(['three', 'two']), setText('new'))}>
        Change
      </button>
      <output>{JSON.stringify({ form, applied, finished, text })}</output>
    </>
  );
}

createRoot(document.body.appendChild(document.createElement('main'))).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
