import { existsSync, readdirSync } from 'node:fs';

const components = new URL('../components/', import.meta.url);

/** Every tag of the kit: a folder of components/ with a define file. */
export const tags = readdirSync(components).filter(
  (name) => name !== 'internal' && existsSync(new URL(`${name}/define.ts`, components)),
);

/** The tags that make up a preferences dialog. */
export const PANEL_TAGS = [
  'namespace-scope',
  'panel-page',
  'mdd-panel',
  'tabbed-panel',
  'panel-dialog',
];

export const WIZARD_TAGS = ['fsm-wizard', 'wizard-step', 'wizard-summary'];

/** Whether a module belongs to the editor, which shares no file with the panels. */
export const isEditorModule = (path) => /(basic-editor-pane|core[/\\]text)[/\\]/.test(path);
