import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { flatPages, sampleData } from './sample-pages.js';

interface Args {
  placement: string;
  'with-buttons': boolean;
}

export default {
  title: 'Elements/tabbed-panel',
  component: 'tabbed-panel',
  args: { placement: 'top', 'with-buttons': true },
  argTypes: { placement: { control: 'inline-radio', options: ['top', 'bottom', 'start', 'end'] } },
  render: (args) => html`
    <tabbed-panel
      .data=${sampleData()}
      placement=${args.placement}
      ?with-buttons=${args['with-buttons']}
      >${flatPages}</tabbed-panel
    >
  `,
} satisfies Meta<Args>;

type Story = StoryObj<Args>;

export const Tabs: Story = {};

export const AtTheSide: Story = { args: { placement: 'start' } };

export const ManyTabs: Story = {
  render: () => {
    const pages = Array.from({ length: 30 }, (_, index) => ({ label: `Language ${index + 1}` }));
    return html`<tabbed-panel .pages=${pages}></tabbed-panel>`;
  },
};

/** The tabs share the draft of the panel around them. */
export const InsideATree: Story = {
  render: () => html`
    <mdd-panel with-buttons .data=${sampleData()}>
      <panel-page label="Tools"><tabbed-panel label="Tools">${flatPages}</tabbed-panel></panel-page>
    </mdd-panel>
  `,
};
