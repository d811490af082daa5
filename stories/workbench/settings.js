const KEY = 'panelwork-workbench-settings';
const VERSION = 1;

const defaults = () => ({
  theme: 'system',
  accent: 'blue',
  density: 'compact',
  panes: ['files', 'console', 'status'],
  // The editor finds these through the scope by itself.
  lineNumbers: true,
  currentLine: true,
  softWrap: false,
  folding: true,
  fontFamily: 'monospace',
  fontSize: 13,
  lineHeight: 1.5,
  tabSize: 4,
  useTabs: true,
  autoIndent: true,
  closeBrackets: true,
  braceMatching: true,
  markOccurrences: true,
  cutCopyLine: true,
  undoMergeCount: 10,
  undoNavigation: true,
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

/** The saved settings over the defaults. What cannot be read is reported and left in storage. */
export function loadSettings(report) {
  const settings = defaults();
  try {
    const { version, values } = JSON.parse(localStorage.getItem(KEY)) ?? {
      version: VERSION,
      values: {},
    };
    if (version !== VERSION) throw new Error(`their format version is ${version}, not ${VERSION}`);
    for (const [key, value] of Object.entries(values)) {
      // Keys without a default belong to extensions.
      if (!(key in settings) || kindOf(value) === kindOf(settings[key])) settings[key] = value;
    }
  } catch (error) {
    report(`The saved settings could not be read: ${error.message}`);
  }
  return settings;
}

export async function saveSettings(values) {
  localStorage.setItem(KEY, JSON.stringify({ version: VERSION, values }));
}
