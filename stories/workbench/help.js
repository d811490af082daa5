const TOPICS = {
  about: 'This workbench is a demonstration of Panelwork. It keeps all its data in this browser.',
  appearance: 'The theme, accent and density apply to the window and to its dialogs.',
  layout: 'Choose which panes stand around the editor.',
  font: 'The editor and the console each have a font of their own. The preview follows your edits.',
  audit:
    'The editor checks JavaScript and TypeScript with the chosen profile as you type. Alt+Enter shows fixes.',
  metrics: 'The Metrics window marks the values that are above their threshold.',
  console: 'The prompt starts each line of the console.',
  ignored: 'A pattern is compared with the whole name of a file.',
  vcs: 'The branch and the address are shown in the status bar.',
  proxy: 'The proxy is shown in the status bar. The workbench makes no connections.',
};

const GENERAL =
  'What the project sets overrides your own settings. Search for @modified to see what a layer sets.';

export function showHelp(helpId) {
  const dialog = document.querySelector('#help');
  dialog.querySelector('p').textContent = TOPICS[helpId] ?? GENERAL;
  dialog.show();
}
