import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { projectSteps } from './sample-steps.js';

interface Args {
  name: string;
  kind: string;
}

export default {
  title: 'Elements/wizard-summary',
  component: 'wizard-summary',
  args: { name: 'shop', kind: 'app' },
  argTypes: { kind: { control: 'inline-radio', options: ['app', 'library'] } },
} satisfies Meta<Args>;

export const Review: StoryObj<Args> = {
  render: (args) => html`<fsm-wizard .data=${{ ...args }}>${projectSteps}</fsm-wizard>`,
  play: async ({ canvasElement }) => {
    await canvasElement.querySelector('fsm-wizard')?.goTo('review');
  },
};
