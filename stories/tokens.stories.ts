import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { tokens } from '../components/internal/styles/tokens.styles.js';
import { nestedPages, sampleData } from './sample-pages.js';

// Read from the style sheet itself, so that this page cannot fall behind it.
const TOKENS = [...tokens.cssText.matchAll(/var\((--pw-[\w-]+), (.+)\);/g)].map(
  ([, name = '', value = '']) => ({ name, value, colours: value.match(/#\w+/g) ?? [] }),
);

type Args = Record<string, string>;

export default { title: 'Design/Tokens' } satisfies Meta<Args>;

/** Set any of these on an element or on an ancestor. Colours have a light and a dark default. */
export const Defaults: StoryObj<Args> = {
  render: () => {
    const swatch = (colour: string): unknown =>
      html`<svg width="16" height="16" aria-hidden="true">
        <rect width="16" height="16" rx="3" fill=${colour} />
      </svg>`;
    const rows = TOKENS.map(
      ({ name, value, colours }) =>
        html`<tr>
          <td><code>${name}</code></td>
          <td>${colours.map(swatch)}<code>${value}</code></td>
        </tr>`,
    );
    return html`<table class="tokens">
      <tr>
        <th>Token</th>
        <th>Default</th>
      </tr>
      ${rows}
    </table>`;
  },
};

export const Playground: StoryObj<Args> = {
  args: { '--pw-accent': '#7442d1', '--pw-on-accent': '#ffffff', '--pw-radius': '2px' },
  argTypes: Object.fromEntries(
    TOKENS.map(({ name, colours }) => [name, { control: colours.length > 0 ? 'color' : 'text' }]),
  ),
  render: (args) => {
    const style = Object.entries(args).map(([name, value]) => `${name}: ${value}`);
    return html`<mdd-panel with-buttons style=${style.join(';')} .data=${sampleData()}
      >${nestedPages}</mdd-panel
    >`;
  },
};
