'use client';
import { useState, type ReactNode } from 'react';
import { FieldList, MddPanel, PanelPage, useField } from 'panelwork/react';

const ROW = '<input name="." aria-label="Host">';

function Stars(): ReactNode {
  const { value = 0, set, ref } = useField<number>('stars');
  return (
    <button ref={ref} id="stars" onClick={() => set(value + 1)}>
      {value}
    </button>
  );
}

export function Settings({ initial }: { initial: object }): ReactNode {
  const [data] = useState(() => structuredClone(initial));
  const [saved, setSaved] = useState<unknown>();
  const [dirty, setDirty] = useState(false);
  return (
    <>
      <MddPanel
        withButtons
        withoutSearch={false}
        className={dirty ? 'dirty' : 'clean'}
        selected="user"
        data={data}
        onApply={({ values }) => setSaved(values)}
        onDirtyChange={(event) => setDirty(event.dirty)}
      >
        <PanelPage name="network" label="Network" scope="network" collapsed={false}>
          <input name="port" type="number" />
          <FieldList name="hosts" label="Hosts" min={1}>
            <template dangerouslySetInnerHTML={{ __html: ROW }} />
          </FieldList>
        </PanelPage>
        <PanelPage name="user" label="User" helpId="account">
          <input name="user" />
          <input name="beta" type="checkbox" />
          <p data-pw-shown-if="beta">Thank you for testing.</p>
          <Stars />
        </PanelPage>
      </MddPanel>
      <output>{JSON.stringify(saved)}</output>
    </>
  );
}
