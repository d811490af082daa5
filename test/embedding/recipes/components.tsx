import { StrictMode, useRef, useState, type ComponentRef, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { BasicEditorPane, PanelDialog, PanelPage, TabbedPanel } from 'panelwork/react';

const data = { user: 'Ada' };

function App(): ReactNode {
  const dialog = useRef<ComponentRef<typeof PanelDialog>>(null);
  const [text, setText] = useState('ac');
  const [isLocked, setLocked] = useState(false);
  const [saved, setSaved] = useState<unknown>();
  return (
    <>
      <BasicEditorPane
        value={text}
        readOnly={isLocked}
        softWrap={isLocked}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <samp>{text}</samp>
      <button id="lock" onClick={() => setLocked(!isLocked)}>
        Lock
      </button>
      <button id="open" onClick={() => dialog.current?.show()}>
        Preferences…
      </button>
      <PanelDialog ref={dialog} label="Preferences" data={data} onApply={(e) => setSaved(e.values)}>
        <TabbedPanel>
          <PanelPage label="User">
            <input name="user" />
          </PanelPage>
        </TabbedPanel>
      </PanelDialog>
      <output>{JSON.stringify(saved)}</output>
    </>
  );
}

createRoot(document.body.appendChild(document.createElement('main'))).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

export const mistakes = [
  // @ts-expect-error A prop has the type of its property.
  <TabbedPanel withButtons="yes" />,
  // @ts-expect-error There is no such prop.
  <PanelPage lable="User" />,
  // @ts-expect-error An event has fields, and no `detail`.
  <TabbedPanel onApply={({ detail }) => detail} />,
  // @ts-expect-error Only a wizard or a dialog finishes.
  <TabbedPanel onFinish={() => undefined} />,
];
