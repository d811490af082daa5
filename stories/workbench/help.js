const TOPICS = {
  appearance: 'The theme, accent and density apply to the window and to its dialogs.',
  layout: 'Choose which panes stand around the editor.',
  editor: 'The margin is a guide drawn at one column. It does not wrap or change the text.',
  font: 'The editor and the console each have a font of their own.',
  'code-style': 'The preview follows your edits at once. The file follows when you apply them.',
  highlighting: 'Each colour scheme has a light and a dark form.',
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
