import { EDITOR_DEFAULTS } from './editor-schema.js';

const KEY = 'panelwork-workbench-settings';
const VERSION = 1;

const PROJECT = '{\n\t// What is set here overrides your own settings, for this project.\n}\n';

export const defaults = () => ({
  theme: 'system',
  accent: 'blue',
  density: 'compact',
  panes: ['files', 'console', 'status'],
  ...EDITOR_DEFAULTS,
  fontFamily: 'monospace',
  fontSize: 13,
  lineHeight: 1.5,
  auditProfile: 'Recommended',
  metricsProfile: 'Default',
  prompt: '$',
  timestamps: false,
  consoleFontFamily: 'monospace',
  consoleFontSize: 12,
  consoleLineHeight: 1.5,
  ignored: ['node_modules', '*.log'],
  branch: 'main',
  email: '',
  proxy: { enabled: false, host: '', port: 8080 },
});

const kindOf = (value) => Object.prototype.toString.call(value);

/** `values` over `base`, but for those of the wrong kind. Keys without a default belong to extensions. */
export function withDefaults(values, base = defaults()) {
  const entries = Object.entries(values)
    .filter(([key, value]) => !Object.hasOwn(base, key) || kindOf(value) === kindOf(base[key]))
    .map(([key, value]) => [
      key,
      kindOf(base[key]) === kindOf({}) ? withDefaults(value, base[key]) : value,
    ]);
  return { ...base, ...Object.fromEntries(entries) };
}

/** The saved layers. What cannot be read is reported and left in storage. */
export function loadLayers(report) {
  const user = { name: 'user', label: 'User', data: {} };
  const project = { name: 'project', label: 'Project', text: PROJECT };
  try {
    const saved = JSON.parse(localStorage.getItem(KEY)) ?? { version: VERSION };
    if (saved.version !== VERSION)
      throw new Error(`their format version is ${saved.version}, not ${VERSION}`);
    Object.assign(user.data, saved.values);
    if (typeof saved.project === 'string') project.text = saved.project;
  } catch (error) {
    report(`The saved settings could not be read: ${error.message}`);
  }
  return [user, project];
}

/** `changed` has only the layers that have changed. */
export async function saveLayers([user, project], changed) {
  const values = changed.user?.values ?? user.data;
  const text = changed.project?.text ?? project.text;
  localStorage.setItem(KEY, JSON.stringify({ version: VERSION, values, project: text }));
}
