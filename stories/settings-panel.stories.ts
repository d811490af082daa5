import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { LayerDescriptor } from '../index.js';

const SCHEMA = {
  type: 'object',
  properties: {
    theme: {
      enum: ['system', 'light', 'dark'],
      default: 'system',
      description: 'The colours of the window.',
    },
    editor: {
      type: 'object',
      properties: {
        fontSize: { type: 'integer', minimum: 8, default: 13, description: 'In pixels.' },
        wordWrap: { type: 'boolean', default: false, description: 'Wraps long lines.' },
        rulers: {
          type: 'array',
          items: { type: 'integer', minimum: 1 },
          markdownDescription: 'Columns to draw a line at. See also `#editor.wordWrap#`.',
        },
      },
    },
    files: {
      type: 'object',
      properties: {
        associations: {
          type: 'object',
          additionalProperties: { type: 'string' },
          description: 'The language for each pattern of file names.',
        },
      },
    },
  },
};

const layers = (): LayerDescriptor[] => [
  { name: 'team', label: 'Team', data: { editor: { rulers: [100] } }, readonly: true },
  { name: 'user', label: 'User', data: { theme: 'dark', editor: { fontSize: 15 } } },
  {
    name: 'project',
    label: 'Project',
    text: '{\n  // The screenshots are taken at this size.\n  "editor": { "fontSize": 12 }\n}\n',
  },
];

interface Args {
  layer: string;
  view: 'form' | 'json';
}

export default {
  title: 'Elements/settings-panel',
  component: 'settings-panel',
  args: { layer: 'user', view: 'form' },
  render: ({ layer, view }) =>
    html`<settings-panel
      with-buttons
      .schema=${SCHEMA}
      .layers=${layers()}
      layer=${layer}
      view=${view}
    ></settings-panel>`,
} satisfies Meta<Args>;

type Story = StoryObj<Args>;

export const Layers: Story = {};

/** The comment survives edits in the form. */
export const AsJson: Story = { args: { layer: 'project', view: 'json' } };

/** Layers need no schema. */
export const LayersOnYourOwnPages: Story = {
  render: ({ layer }) =>
    html`<tabbed-panel with-buttons .layers=${layers()} layer=${layer}>
      <panel-page label="Editor" scope="editor">
        <label>Font size <input name="fontSize" type="number" min="8" /></label>
        <label><input name="wordWrap" type="checkbox" /> Wrap long lines</label>
        <field-list name="rulers" label="Rulers">
          <template><input name="." type="number" aria-label="Column" /></template>
        </field-list>
      </panel-page>
    </tabbed-panel>`,
};
