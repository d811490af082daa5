import Form from '@rjsf/core';
import validator from '@rjsf/validator-ajv8';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

export function open(box, schema, data) {
  let values = data;
  const onChange = ({ formData }) => (values = formData);
  createRoot(box).render(
    createElement(Form, { schema, validator, initialFormData: data, onChange }),
  );
  return { field: (key) => box.querySelector(`#root_${key}`), values: () => values };
}
