import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import '../core/audit/analyzers/eslint/index.js';
import {
  AuditPlugin,
  Profile,
  ProfileRepository,
  type AuditProfilePanel,
  type BasicEditorPane,
} from '../index.js';

interface Args {
  type: string;
  'without-management': boolean;
}

const repository = new ProfileRepository({ name: 'panelwork-stories' });

export default {
  title: 'Elements/audit-profile-panel',
  component: 'audit-profile-panel',
  args: { type: 'audit', 'without-management': false },
  argTypes: { type: { control: 'inline-radio', options: ['audit', 'metrics'] } },
  render: (args) => html`
    <audit-profile-panel
      type=${args.type}
      ?without-management=${args['without-management']}
      .repository=${repository}
    ></audit-profile-panel>
  `,
} satisfies Meta<Args>;

type Story = StoryObj<Args>;

export const Eslint: Story = { name: 'ESLint' };

export const Metrics: Story = { args: { type: 'metrics' } };

/** Saves and deletes wait for Apply, and Cancel drops them. */
export const InPreferences: Story = {
  render: () => html`
    <mdd-panel with-buttons>
      <panel-page label="Audit"
        ><audit-profile-panel .repository=${repository}></audit-profile-panel
      ></panel-page>
    </mdd-panel>
  `,
};

/** `show()` resolves to the chosen profile. */
export const AsADialog: Story = {
  render() {
    const choose = async ({ target }: Event): Promise<void> => {
      const button = target as HTMLElement;
      const profile = await (button.nextElementSibling as AuditProfilePanel).show();
      if (profile) button.textContent = `Profile: ${profile.name}`;
    };
    return html`<button type="button" @click=${choose}>Choose a profile…</button>
      <audit-profile-panel hidden .repository=${repository}></audit-profile-panel>`;
  },
};

/** A store that fails is reported, and the predefined profiles are still there. */
export const StoreUnavailable: Story = {
  render() {
    const fail = (): Promise<never> => Promise.reject(new Error('The server does not answer.'));
    const offline = new ProfileRepository({ name: 'offline', store: { read: fail, write: fail } });
    return html`<audit-profile-panel .repository=${offline}></audit-profile-panel>`;
  },
};

/** Point at an underline for its rule, and press Alt+Enter on it for fixes. */
export const InTheEditor: Story = {
  render() {
    const profile = new Profile('audit', 'Team', {
      settings: { 'prefer-const': { enabled: true } },
    });
    const install = (editor?: Element): void =>
      (editor as BasicEditorPane | undefined)?.installPlugin(new AuditPlugin({ profile }));
    const value =
      'export function isEmpty(list) {\n  let count = list.length;\n  return !!count ? false : ture;\n}\n';
    return html`<basic-editor-pane
      filename="list.js"
      .value=${value}
      ${ref(install)}
    ></basic-editor-pane>`;
  },
};
