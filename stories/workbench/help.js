const TOPICS = {
  about: 'This workbench is a demonstration of Panelwork. It keeps all its data in this browser.',
  appearance: 'The theme, accent and density apply to the window and to its dialogs.',
  layout: 'Choose which panes stand around the editor.',
  editor: 'The preview follows your edits at once. The editor follows when you apply them.',
  font: 'The editor and the console each have a font of their own.',
  typing: 'Try the settings in the preview before you apply them.',
  undo: 'Keys of one kind that are typed in a row are undone together.',
  audit: 'The editor checks JavaScript with the chosen profile as you type. Alt+Enter shows fixes.',
  metrics: 'The Metrics window marks the values that are above their threshold.',
  console: 'The prompt starts each line of the console.',
  ignored: 'A pattern is compared with the whole name of a file.',
  vcs: 'The branch and the address are shown in the status bar.',
  proxy: 'The proxy is shown in the status bar. The workbench makes no connections.',
};

export function showHelp(helpId) {
  const dialog = document.querySelector('#help');
  dialog.querySelector('p').textContent = TOPICS[helpId] ?? 'Choose a page to see help for it.';
  dialog.show();
}
