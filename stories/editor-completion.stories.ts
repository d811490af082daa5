import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { BasicEditorPane, CompletionItem, CompletionRequest } from '../index.js';

export default {
  title: 'Elements/basic-editor-pane/Completion',
  component: 'basic-editor-pane',
} satisfies Meta;

const ITEMS: CompletionItem[] = [
  {
    label: 'for',
    kind: 'snippet',
    detail: 'counting loop',
    info: 'Type a name for the counter, and it changes in all three places. Tab goes on.',
    insert: 'for (let ${1:index} = 0; $1 < ${2:count}; $1++) {\n\t$0\n}',
  },
  {
    label: 'formatPrice',
    kind: 'function',
    detail: '(cents, currency) => string',
    info: "Writes an amount in the user's locale.",
    insert: "formatPrice(${1:cents}, '${2:EUR}')",
  },
  { label: 'findOrder', kind: 'function', detail: '(id) => Order', insert: 'findOrder(${1:id})' },
  { label: 'FREE_SHIPPING', kind: 'constant', detail: '5000' },
  { label: 'Order', kind: 'class' },
  { label: 'orders', kind: 'variable', detail: 'Order[]' },
];

function wordStart({ editor, offset }: CompletionRequest): number {
  const before = editor.document.getText(Math.max(0, offset - 100), offset);
  return offset - before.length + before.search(/\w*$/);
}

function storyOf(text: string, setUp: (editor: BasicEditorPane) => unknown): StoryObj {
  return {
    render: () => html`<basic-editor-pane filename="shop.js" .value=${text}></basic-editor-pane>`,
    play: ({ canvasElement }) => {
      for (const editor of canvasElement.querySelectorAll('basic-editor-pane')) {
        editor.caretPosition = text.length;
        setUp(editor);
      }
    },
  };
}

export const ProviderWithSnippets = storyOf('// Type f, or press Ctrl+Space.\n', (editor) =>
  editor.addCompletionProvider({
    complete: (request) => ({ from: wordStart(request), items: ITEMS }),
  }),
);

/** With the setting `autoComplete`, and no provider. */
export const KeywordsAndWords = storyOf(
  '// Type re, or sf.\nconst shippingFee = 390;\nconst retryCount = 3;\n',
  (editor) => editor.putProperty('autoComplete', true),
);

/** The provider takes half a second. `validFor` keeps it from being asked again in the same word. */
export const FiftyThousandItems = storyOf('// Type part, and then a number.\n', (editor) => {
  const items = Array.from({ length: 50_000 }, (_, at) => ({ label: `part${at}`, kind: 'value' }));
  editor.addCompletionProvider({
    async complete(request) {
      const from = wordStart(request);
      await new Promise((resolve) => setTimeout(resolve, 500));
      return { from, items, validFor: /\w*/ };
    },
  });
});
