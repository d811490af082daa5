import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';

interface Args {
  label: string;
  min: number;
  max: number;
}

export default {
  title: 'Elements/field-list',
  component: 'field-list',
  args: { label: 'Servers', min: 1, max: 5 },
} satisfies Meta<Args>;

const SERVER = `<template>
  <label>Address <input name="url" type="url" required></label>
  <label><input name="signIn" type="checkbox"> Sign in</label>
  <label data-pw-shown-if="signIn">User <input name="user" required></label>
</template>`;

const servers = [
  { url: 'https://one.example', signIn: false },
  { url: 'https://two.example', signIn: true, user: 'build' },
];

export const Servers: StoryObj<Args> = {
  render: ({ label, min, max }) =>
    html`<tabbed-panel with-buttons .data=${{ servers }}>
      <panel-page label="Mirrors">
        <field-list name="servers" .label=${label} .min=${min} .max=${max}
          >${unsafeHTML(SERVER)}</field-list
        >
      </panel-page>
    </tabbed-panel>`,
};
