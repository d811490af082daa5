import { StrictMode, useState, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { FSMWizard, PanelPage, TabbedPanel, WizardStep } from 'panelwork/react';

interface HostProps {
  data: object;
  onCancel?: () => void;
  children: ReactNode;
}

/** Puts fields in a panel, or with `?wizard` in the address in a wizard, and shows what is saved. */
export function Host({ data, onCancel, children }: HostProps): ReactNode {
  const [saved, setSaved] = useState<unknown>();
  return (
    <>
      {location.search === '?wizard' ? (
        <FSMWizard data={data} onFinish={({ values }) => setSaved(values)}>
          <WizardStep label="Fields">{children}</WizardStep>
          <WizardStep label="Done">All done.</WizardStep>
        </FSMWizard>
      ) : (
        <TabbedPanel
          onCancel={onCancel}
          withButtons
          data={data}
          onApply={({ values }) => setSaved(values)}
        >
          <PanelPage label="Fields">{children}</PanelPage>
        </TabbedPanel>
      )}
      <output>{JSON.stringify(saved)}</output>
    </>
  );
}

export function mount(app: ReactNode): void {
  createRoot(document.body.appendChild(document.createElement('main'))).render(
    <StrictMode>{app}</StrictMode>,
  );
}
