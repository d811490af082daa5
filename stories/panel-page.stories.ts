import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { z } from 'zod';
import { fontFields, sampleData } from './sample-pages.js';

interface Args {
  label: string;
  links: string;
}

export default {
  title: 'Elements/panel-page',
  component: 'panel-page',
  args: { label: 'Console font', links: 'font:consoleFont' },
  argTypes: { links: { control: 'inline-radio', options: ['font:font', 'font:consoleFont'] } },
  render: ({ label, links }) => html`
    <tabbed-panel with-buttons .data=${sampleData()}>
      <panel-page name="font" label=${label} links=${links}>${fontFields}</panel-page>
    </tabbed-panel>
  `,
} satisfies Meta<Args>;

type Story = StoryObj<Args>;

/** The field is called `font` either way. The link decides which key it edits. */
export const NameLinks: Story = {};

export const Fields: Story = {
  render: () => html`
    <tabbed-panel with-buttons .data=${{ title: 'Report', copies: 2, sides: 1, parts: ['cover'] }}>
      <panel-page label="Print">
        <label>Title <input name="title" /><small>Shown at the top of each sheet.</small></label>
        <label>Copies <input name="copies" type="number" min="1" /></label>
        <label>Date <input name="date" type="date" /></label>
        <label>Darkness <input name="darkness" type="range" /></label>
        <label>Ink <input name="ink" type="color" /></label>
        <label>Notes <textarea name="notes"></textarea></label>
        <fieldset>
          <legend>Sides</legend>
          <label><input name="sides" type="radio" value="1" /> One</label>
          <label><input name="sides" type="radio" value="2" /> Both</label>
        </fieldset>
        <fieldset>
          <legend>Include</legend>
          <label><input name="parts" type="checkbox" value="cover" /> Cover</label>
          <label><input name="parts" type="checkbox" value="index" /> Index</label>
        </fieldset>
      </panel-page>
    </tabbed-panel>
  `,
};

const range = z.object({ from: z.number(), to: z.number() }).refine(({ from, to }) => from <= to, {
  path: ['to'],
  error: 'The range ends before it starts.',
});

/** Make the last port lower than the first, and press Apply. */
export const Schema: Story = {
  render: () => html`
    <tabbed-panel with-buttons .data=${{ from: 8000, to: 8100 }}>
      <panel-page label="Ports" .schema=${range}>
        <label>First port <input name="from" type="number" required /></label>
        <label>Last port <input name="to" type="number" required /></label>
      </panel-page>
    </tabbed-panel>
  `,
};
