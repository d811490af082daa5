/// <reference types="vite/client" />
import { setCustomElementsManifest, type Preview } from '@storybook/web-components-vite';
import '../components/define.js';
import '../components/theme.css';
import manifest from '../custom-elements.json';
import '../stories/stories.css';

setCustomElementsManifest(manifest);

const preview: Preview = {
  tags: ['autodocs'],
  parameters: {
    options: {
      storySort: {
        order: [
          'Introduction',
          'Elements',
          [
            'panel-dialog',
            'mdd-panel',
            'panel-page',
            'tabbed-panel',
            'field-list',
            'settings-panel',
            'schema-fields',
            'fsm-wizard',
            'wizard-step',
            'wizard-summary',
            'basic-editor-pane',
            'audit-profile-panel',
            'update-center-wizard',
            'namespace-scope',
          ],
          '*',
        ],
      },
    },
  },
  globalTypes: {
    scheme: { toolbar: { title: 'Colours', icon: 'mirror', items: ['light', 'dark'] } },
    direction: { toolbar: { title: 'Direction', icon: 'transfer', items: ['ltr', 'rtl'] } },
  },
  initialGlobals: { scheme: 'light', direction: 'ltr' },
  // The table lists every member, but only the args that a story renders get a control.
  argTypesEnhancers: [
    ({ argTypes, initialArgs }) =>
      Object.fromEntries(
        Object.entries(argTypes).map(([name, type]) => [
          name,
          name in initialArgs || !type.table?.category
            ? type
            : { ...type, control: false as const },
        ]),
      ),
  ],
  decorators: [
    (story, { globals, canvasElement }) => {
      canvasElement.classList.add('canvas');
      canvasElement.style.colorScheme = String(globals.scheme);
      canvasElement.dir = String(globals.direction);
      return story();
    },
  ],
};

export default preview;
