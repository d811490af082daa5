import { JsonForms } from '@jsonforms/react';
import { vanillaCells as cells, vanillaRenderers as renderers } from '@jsonforms/vanilla-renderers';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

export function open(box, schema, data) {
  let values = data;
  const onChange = (state) => (values = state.data);
  createRoot(box).render(createElement(JsonForms, { schema, data, renderers, cells, onChange }));
  return {
    field: (key) => box.querySelector(`input[id="#/properties/${key}-input"]`),
    values: () => values,
  };
}
