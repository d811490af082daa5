import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { BasicEditorPane } from '../index.js';

const SCRIPT = `export function total(items) {
  let sum = 0;
  for (const item of items) {
    sum += item.price;
  }
  return sum;
}
`;

const PYTHON = `def sign(number):
\tif number < 0:
\t\treturn -1`;

const NOTES = `# Release notes

## Added

- Brackets close as they are typed.
- Lines move with Alt and the arrows.

## Fixed

\`\`\`sh
# This is no heading.
npm test
\`\`\`
`;

export default { title: 'Elements/basic-editor-pane/Typing' } satisfies Meta;

function example(
  hint: string,
  filename: string,
  text: string,
  prepare: (editor: BasicEditorPane) => void,
): TemplateResult {
  const start = (element?: Element): void => {
    if (element) prepare(element as BasicEditorPane);
  };
  return html`<p>${hint}</p>
    <basic-editor-pane
      label=${filename}
      filename=${filename}
      .value=${text}
      ${ref(start)}
    ></basic-editor-pane>`;
}

export const Brackets: StoryObj = {
  render: () =>
    example(
      'Type if (ready) { and press Enter. The new line is indented by two spaces, as the others are.',
      'total.js',
      SCRIPT,
      (editor) => editor.setCaretPosition(SCRIPT.length),
    ),
};

export const ClosingLines: StoryObj = {
  render: () =>
    example('Press Enter and type else: to see the line move out.', 'sign.py', PYTHON, (editor) =>
      editor.setCaretPosition(PYTHON.length),
    ),
};

export const OccurrencesAndLines: StoryObj = {
  render: () =>
    example(
      'The selected word is marked elsewhere. Ctrl+I or Cmd+I selects more; Alt+Down moves the line.',
      'total.js',
      SCRIPT,
      (editor) => editor.select(SCRIPT.indexOf('sum'), SCRIPT.indexOf('sum') + 3),
    ),
};

export const MarkdownFolds: StoryObj = {
  render: () =>
    example('Click a marker to fold a section, and ⋯ to open it.', 'notes.md', NOTES, (editor) =>
      editor.fold(2, 5),
    ),
};
