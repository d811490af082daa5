import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { editorFields, nestedPages, sampleData } from './sample-pages.js';

interface Args {
  label: string;
  modeless: boolean;
  'without-apply': boolean;
  'without-help': boolean;
}

async function show({ target }: Event): Promise<void> {
  const box = (target as Element).parentElement;
  const values = await box?.querySelector('panel-dialog')?.show();
  box?.querySelector('output')?.replaceChildren(values ? JSON.stringify(values) : 'Cancelled');
}

function dialog(args: Args, content: TemplateResult): TemplateResult {
  return html`<div>
    <button type="button" @click=${show}>${args.label}…</button> <output></output>
    <panel-dialog
      .data=${sampleData()}
      label=${args.label}
      ?modeless=${args.modeless}
      ?without-apply=${args['without-apply']}
      ?without-help=${args['without-help']}
      >${content}</panel-dialog
    >
  </div>`;
}

export default {
  title: 'Elements/panel-dialog',
  component: 'panel-dialog',
  args: { label: 'Preferences', modeless: false, 'without-apply': false, 'without-help': false },
  render: (args) => dialog(args, html`<mdd-panel>${nestedPages}</mdd-panel>`),
} satisfies Meta<Args>;

type Story = StoryObj<Args>;

export const AroundAPanel: Story = {};

export const SinglePage: Story = {
  args: { label: 'Editor', 'without-apply': true, 'without-help': true },
  render: (args) => dialog(args, editorFields),
};

export const Modeless: Story = { args: { modeless: true } };
