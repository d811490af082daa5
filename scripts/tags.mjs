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

const APART = {
  editor: /(basic-editor-pane|core[/\\]text)[/\\]/,
  audit: /(components[/\\]audit-[\w-]+|core[/\\](audit|files))[/\\]/,
};

/** The family of a module that shares no file with the panels. */
export const apartFamilyOf = (path) => Object.keys(APART).find((name) => APART[name].test(path));

/** Whether the build leaves the names of a module's members as they are. */
export const keepsNames = (path) =>
  apartFamilyOf(path) !== undefined ||
  /(^|[/\\])(cli|update-center-wizard|core[/\\]extensions)[/\\][\w.-]+$/.test(path);
