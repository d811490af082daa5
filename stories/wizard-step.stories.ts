import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

interface Args {
  heading: string;
  final: boolean;
}

export default {
  title: 'Elements/wizard-step',
  component: 'wizard-step',
  args: { heading: 'Name the report', final: true },
} satisfies Meta<Args>;

/** A final step with a `next` offers both Finish and Next. The last step here loops back. */
export const EarlyFinishAndLoop: StoryObj<Args> = {
  render: ({ heading, final }) => html`
    <fsm-wizard>
      <wizard-step name="name" label="Name" heading=${heading} next="column" ?final=${final}>
        <label>Title <input name="title" value="Sales" required /></label>
      </wizard-step>
      <wizard-step name="column" label="Column" branch-on="more" transitions="true:column">
        <label>Heading <input name="column" required /></label>
        <label><input name="more" type="checkbox" /> Add another column</label>
      </wizard-step>
    </fsm-wizard>
  `,
};
