import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { PageDescriptor } from '../index.js';
import { failSlowly, flatPages, nestedPages, sampleData } from './sample-pages.js';

interface Args {
  'with-buttons': boolean;
  'with-detail-tree': boolean;
  'without-search': boolean;
  query: string;
}

export default {
  title: 'Elements/mdd-panel',
  component: 'mdd-panel',
  args: { 'with-buttons': true, 'with-detail-tree': false, 'without-search': false, query: '' },
  render: (args) => html`
    <mdd-panel
      .data=${sampleData()}
      query=${args.query}
      ?with-buttons=${args['with-buttons']}
      ?with-detail-tree=${args['with-detail-tree']}
      ?without-search=${args['without-search']}
      >${nestedPages}</mdd-panel
    >
  `,
} satisfies Meta<Args>;

type Story = StoryObj<Args>;

export const Preferences: Story = {};

export const DetailTree: Story = { args: { 'with-detail-tree': true } };

/** Search looks at labels, keywords and the labels of fields. */
export const Search: Story = { args: { query: 'tab' } };

/** Edit something and press Apply. The edits stay. */
export const FailingSave: Story = {
  render: () =>
    html`<mdd-panel with-buttons .data=${sampleData()} @pw-apply=${failSlowly}
      >${flatPages}</mdd-panel
    >`,
};

export const FailingPage: Story = {
  render: () => {
    const create = (): Promise<object> =>
      Promise.reject(new Error('The module could not be loaded.'));
    return html`<mdd-panel .pages=${[{ label: 'Plugins', create }]}></mdd-panel>`;
  },
};

export const TenThousandPages: Story = {
  render: () => {
    const group = (_: unknown, index: number): PageDescriptor => ({
      label: `Group ${index + 1}`,
      children: Array.from({ length: 9 }, (_, item) => ({
        label: `Page ${index + 1}.${item + 1}`,
      })),
    });
    return html`<mdd-panel .pages=${Array.from({ length: 1000 }, group)}></mdd-panel>`;
  },
};
