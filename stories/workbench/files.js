import { BasicDocument, jsonSchemaPlugin } from '../../dist/browser/panelwork.js';
import { completion } from './completion.js';
import { decode, encode } from './file-text.js';
import { PACKAGE_SCHEMA } from './package-schema.js';
import { SAMPLE_FILES } from './sample-files.js';

const find = (selector) => document.querySelector(selector);
const editor = find('#code');

/** Each file keeps its document, with its edits and undo history, and its view state while another is shown. */
const files = [];
let current;
const packageHelp = jsonSchemaPlugin(PACKAGE_SCHEMA);

const isChanged = ({ document, saved }) => document.toFileText() !== saved;

function markSaved(file) {
  file.saved = file.document.toFileText();
}

export const hasByteOrderMark = () => current?.encoding?.hasMark ?? false;

function drawToolbar() {
  for (const [verb, step] of [
    ['Undo', editor.undoName],
    ['Redo', editor.redoName],
  ]) {
    const textContent = step ? `${verb} ${step.toLowerCase()}` : verb;
    Object.assign(find(`#${verb.toLowerCase()}`), { textContent, disabled: !step });
  }
  find('#file-name').textContent = current.name + (isChanged(current) ? ' •' : '');
}

function show(file) {
  if (current) current.viewState = editor.saveViewState();
  current = file;
  Object.assign(editor, { document: file.document, filename: file.name });
  if (file.viewState) editor.restoreViewState(file.viewState);
  if (file.name === 'package.json') editor.installPlugin(packageHelp);
  else editor.deinstallPlugin(packageHelp);
  for (const other of files) other.button.ariaCurrent = other === file ? 'true' : null;
  drawToolbar();
}

function add(name, text, encoding) {
  const button = Object.assign(document.createElement('button'), {
    type: 'button',
    textContent: name,
  });
  const file = { name, encoding, button, document: new BasicDocument(text) };
  markSaved(file);
  button.addEventListener('click', () => show(file));
  find('#file-list').appendChild(document.createElement('li')).append(button);
  files.push(file);
  return file;
}

function save() {
  const href = URL.createObjectURL(new Blob([encode(editor.toFileText(), current.encoding)]));
  Object.assign(document.createElement('a'), { href, download: current.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  markSaved(current);
  drawToolbar();
}

export function setUpFiles(say) {
  for (const [name, text] of Object.entries(SAMPLE_FILES)) add(name, text);
  show(files[0]);

  const picker = find('#file-picker');
  picker.addEventListener('change', async () => {
    const [file] = picker.files;
    picker.value = '';
    try {
      const { text, encoding } = decode(new Uint8Array(await file.arrayBuffer()));
      show(add(file.name, text, encoding));
      editor.focus();
      say(`Opened ${file.name}`);
    } catch (error) {
      say(`${file.name} was not opened. ${error.message}`);
    }
  });

  editor.installPlugin(completion(files));
  editor.addAction('save', save);
  editor.addKeyBinding('Mod+S', 'save');
  editor.addPopupManager({
    showPopup: ({ canCut, canCopy }) => [
      { label: 'Cut', action: 'cut-to-clipboard', disabled: !canCut },
      { label: 'Copy', action: 'copy-to-clipboard', disabled: !canCopy },
      { label: 'Paste', action: 'paste-from-clipboard' },
      { label: 'Complete', action: 'complete' },
      { label: 'Select all occurrences', action: 'select-all-occurrences' },
      { label: 'Find…', action: 'find' },
      { label: 'Replace…', action: 'replace' },
      { label: 'Go to line…', action: 'go-to-line' },
      { label: 'Print…', action: () => print() },
    ],
  });
  // A quick fix may change the line ends, which is no edit of the text.
  let fileText;
  editor.installPlugin({
    install() {},
    update({ textChanged }) {
      if (!textChanged && fileText !== editor.document.toFileText()) drawToolbar();
      fileText = editor.document.toFileText();
    },
  });
  for (const type of ['input', 'pw-undo-change']) editor.addEventListener(type, drawToolbar);
  for (const [id, action] of Object.entries({ undo: 'undo', redo: 'redo', 'save-file': 'save' })) {
    find(`#${id}`).addEventListener('click', () => {
      editor.invokeAction(action);
      editor.focus();
    });
  }
  find('#open-file').addEventListener('click', () => picker.click());
  addEventListener('beforeunload', (event) => files.some(isChanged) && event.preventDefault());
}
