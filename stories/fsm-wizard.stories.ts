import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { failSlowly } from './sample-pages.js';
import { projectSteps } from './sample-steps.js';

interface Args {
  'with-help': boolean;
}

export default {
  title: 'Elements/fsm-wizard',
  component: 'fsm-wizard',
  args: { 'with-help': false },
  render: (args) => html`<fsm-wizard ?with-help=${args['with-help']}>${projectSteps}</fsm-wizard>`,
} satisfies Meta<Args>;

type Story = StoryObj<Args>;

/** The step list follows the choice of kind. */
export const Branching: Story = {};

/** Finish fails, and the wizard stays open with its answers. */
export const FailingFinish: Story = {
  render: () =>
    html`<fsm-wizard .data=${{ name: 'shop' }} @pw-finish=${failSlowly}
      >${projectSteps}</fsm-wizard
    >`,
};

export const BrokenMachine: Story = {
  render: () => html`<fsm-wizard><wizard-step name="start" next="typo"></wizard-step></fsm-wizard>`,
};

export const InADialog: Story = {
  render: () => {
    const show = ({ target }: Event): unknown =>
      (target as Element).parentElement?.querySelector('panel-dialog')?.show();
    return html`<div>
      <button type="button" @click=${show}>New project…</button>
      <panel-dialog label="New project"><fsm-wizard>${projectSteps}</fsm-wizard></panel-dialog>
    </div>`;
  },
};
