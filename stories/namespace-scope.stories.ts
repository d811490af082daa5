import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, LitElement, type TemplateResult } from 'lit';
import { ScopeController } from '../index.js';
import { editorFields } from './sample-pages.js';

class SettingsReadout extends LitElement {
  readonly #settings = new ScopeController(this);

  protected override render(): TemplateResult {
    const [size, wrap] = ['tabSize', 'wrap'].map((key) => JSON.stringify(this.#settings.find(key)));
    return html`<p><slot></slot>: tabSize is ${size}, wrap is ${wrap}</p>`;
  }
}

if (!customElements.get('settings-readout'))
  customElements.define('settings-readout', SettingsReadout);

interface Args {
  data: object;
}

export default {
  title: 'Elements/namespace-scope',
  component: 'namespace-scope',
  args: { data: { tabSize: 4, wrap: false } },
  argTypes: { data: { control: 'object' } },
} satisfies Meta<Args>;

/** The panel has no data of its own. Apply writes each key to the scope that owns it. */
export const ChainOfScopes: StoryObj<Args> = {
  render: ({ data }) => html`
    <namespace-scope .data=${{ ...data }}>
      <settings-readout>User</settings-readout>
      <namespace-scope data='{"tabSize": 2}'>
        <settings-readout>Project</settings-readout>
        <tabbed-panel with-buttons
          ><panel-page label="Editor">${editorFields}</panel-page></tabbed-panel
        >
      </namespace-scope>
    </namespace-scope>
  `,
};
