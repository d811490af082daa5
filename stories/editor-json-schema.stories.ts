import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { jsonSchemaPlugin } from '../index.js';

export default {
  title: 'Elements/basic-editor-pane/JSON Schema',
  component: 'basic-editor-pane',
} satisfies Meta;

const SCHEMA = {
  type: 'object',
  additionalProperties: false,
  properties: {
    host: { type: 'string', default: 'localhost', description: 'The name to listen on.' },
    port: { type: 'integer', minimum: 1, maximum: 65535, default: 8080 },
    log: {
      enum: ['quiet', 'requests', 'everything'],
      description: 'How much the server writes down.',
      enumDescriptions: ['Only errors.', 'One line for each request.', 'Headers and bodies too.'],
    },
    origins: {
      type: 'array',
      items: { type: 'string' },
      description: 'The sites that may call it.',
    },
    verbose: { type: 'boolean', deprecationMessage: 'Set "log" instead.' },
  },
};

const TEXT = `{
  // Type a quote for the keys, or press F8 for the problems.

  "port": 70000,
  "verbose": true,
}
`;

export const CompletionAndProblems: StoryObj = {
  render: () =>
    html`<basic-editor-pane filename="server.jsonc" .value=${TEXT}></basic-editor-pane>`,
  play: ({ canvasElement }) => {
    canvasElement.querySelector('basic-editor-pane')?.installPlugin(jsonSchemaPlugin(SCHEMA));
  },
};
