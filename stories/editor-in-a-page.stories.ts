import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { BasicDocument, type BasicEditorPane, type ViewState } from '../index.js';

const PRICES = `const prices = {
    apple: price(3),
    melon: price(12),
    lemon: price(4),
};
`;

const numbered = (name: string, count: number): string =>
  Array.from({ length: count }, (_, index) => `${name}(${index + 1});`).join('\n');

export default {
  title: 'Elements/basic-editor-pane/Carets and pages',
  component: 'basic-editor-pane',
} satisfies Meta;

/** Type, or press Escape. Alt+click adds a caret, Alt+J the next occurrence, and Shift+Alt+drag a column. */
export const SeveralCarets: StoryObj = {
  render: () => html`<basic-editor-pane filename="prices.js" .value=${PRICES}></basic-editor-pane>`,
  play: ({ canvasElement }) => {
    const editor = canvasElement.querySelector('basic-editor-pane');
    if (!editor) return;
    editor.selections = Array.from(PRICES.matchAll(/price\b/g), ({ index }) => ({
      anchor: index,
      head: index + 'price'.length,
    }));
    editor.focus();
  },
};

/** Left and Right go where they point. */
export const RightToLeftText: StoryObj = {
  render: () =>
    html`<basic-editor-pane
      filename="words.json"
      .value=${'{\n    "he": "שלום עולם",\n    "ar": "مرحبا بالعالم"\n}\n'}
    ></basic-editor-pane>`,
};

/** It grows to at most 14 rem. */
export const PlaceholderAndAutoHeight: StoryObj = {
  render: () =>
    html`<basic-editor-pane
      auto-height
      placeholder="Type a few lines"
      style="max-height: 14rem"
    ></basic-editor-pane>`,
};

/** Each document comes back with its carets, folds and scroll position. Print gives all of its lines. */
export const ViewStateAndPrinting: StoryObj = {
  render: () => {
    const pane = createRef<BasicEditorPane>();
    const states = new Map<BasicDocument, ViewState>();
    const first = new BasicDocument(numbered('first', 200));
    const second = new BasicDocument(numbered('second', 200));
    const swap = (): void => {
      const editor = pane.value;
      if (!editor) return;
      states.set(editor.document, editor.saveViewState());
      editor.document = editor.document === first ? second : first;
      const state = states.get(editor.document);
      if (state) editor.restoreViewState(state);
      editor.focus();
    };
    return html`
      <p>
        <button @click=${swap}>Swap documents</button>
        <button @click=${() => print()}>Print</button>
      </p>
      <basic-editor-pane ${ref(pane)} filename="calls.js" .document=${first}></basic-editor-pane>
    `;
  },
};
