import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default {
  title: 'Elements/schema-fields',
  component: 'schema-fields',
} satisfies Meta;

const schema = {
  properties: {
    fontSize: { type: 'integer', minimum: 6, maximum: 72, default: 13, description: 'In pixels.' },
    fontFamily: { type: 'string', default: 'monospace', examples: ['serif', 'system-ui'] },
    wrap: {
      enum: ['off', 'window', 'ruler'],
      default: 'off',
      markdownDescription: 'Where long lines break. `ruler` takes the first of `#rulers#`.',
      enumDescriptions: ['Lines run on.', 'At the edge of the window.', 'At a ruler.'],
    },
    rulers: { type: 'array', items: { type: 'integer', minimum: 1 } },
    trimOnSave: { type: 'boolean', description: 'Takes the spaces off the ends of lines.' },
    showInGutter: {
      type: 'array',
      uniqueItems: true,
      items: { enum: ['numbers', 'folds', 'problems'] },
      default: ['numbers'],
    },
    indent: {
      default: 2,
      anyOf: [{ const: 'tab' }, { title: 'Spaces', type: 'integer', minimum: 1 }],
    },
    languages: {
      type: 'object',
      description: 'The language for each pattern of file names.',
      additionalProperties: { type: 'string' },
    },
    formatters: {
      type: 'array',
      items: {
        type: 'object',
        required: ['command'],
        properties: {
          command: { type: 'string', minLength: 1 },
          timeout: { type: ['number', 'null'], default: 5, description: 'In seconds.' },
        },
      },
    },
  },
};

export const InLayers: StoryObj = {
  render: () =>
    html`<tabbed-panel
      with-buttons
      .layers=${[
        { name: 'user', label: 'User', data: { fontSize: 15, languages: { '*.mjs': 'js' } } },
        {
          name: 'project',
          label: 'Project',
          data: { rulers: [80, 100], formatters: [{ command: 'tidy' }] },
        },
      ]}
    >
      <panel-page label="Editor"><schema-fields .schema=${schema}></schema-fields></panel-page>
    </tabbed-panel>`,
};

const account = {
  required: ['server', 'plan'],
  properties: {
    server: { type: 'string', format: 'uri' },
    plan: { enum: ['free', 'team'], enumItemLabels: ['Free', 'Team'] },
    sendReports: { type: 'boolean', description: 'Tells the server of crashes.' },
  },
};

export const InAWizard: StoryObj = {
  render: () =>
    html`<fsm-wizard>
      <wizard-step name="account" label="Account"
        ><schema-fields .schema=${account}></schema-fields
      ></wizard-step>
      <wizard-step name="summary" label="Summary"><wizard-summary></wizard-summary></wizard-step>
    </fsm-wizard>`,
};

const many = {
  properties: Object.fromEntries(
    Array.from({ length: 2000 }, (_, at) => [`limit${at + 1}`, { type: 'integer', default: at }]),
  ),
};

export const Thousands: StoryObj = {
  render: () =>
    html`<mdd-panel with-buttons>
      <panel-page label="Limits"><schema-fields .schema=${many}></schema-fields></panel-page>
    </mdd-panel>`,
};
