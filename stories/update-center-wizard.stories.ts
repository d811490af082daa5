import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { ExtensionHost, type PanelDialog } from '../index.js';

const hostWith = (center: string): ExtensionHost =>
  new ExtensionHost({ id: 'workbench', version: '1.0', centers: [center], allowsLocalFiles: true });

export default {
  title: 'Elements/update-center-wizard',
  component: 'update-center-wizard',
  render: () =>
    html`<update-center-wizard .host=${hostWith('center/center.xml')}></update-center-wizard>`,
} satisfies Meta;

/** The center has two extensions, and one needs the other. */
export const CheckForUpdates: StoryObj = {};

/** Press Next to see how a center that is not there is reported. */
export const MissingCenter: StoryObj = {
  render: () =>
    html`<update-center-wizard .host=${hostWith('missing.xml')}></update-center-wizard>`,
};

export const InADialog: StoryObj = {
  render() {
    const show = ({ target }: Event): unknown =>
      ((target as Element).nextElementSibling as PanelDialog).show();
    return html`<button type="button" @click=${show}>Check for Updates…</button>
      <panel-dialog label="Check for Updates">
        <update-center-wizard .host=${hostWith('center/center.xml')}></update-center-wizard>
      </panel-dialog>`;
  },
};
