import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { BasicDocument, type BasicEditorPane } from '../index.js';

const CODE = `// Finds the first index whose item is not below the value.
export function lowerBound(items, value) {
    let [low, high] = [0, items.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if (items[middle] < value) low = middle + 1;
        else high = middle;
    }
    return low; // TODO: take a comparison function, so that it also works for items that are not numbers.
}
`;

interface Args {
  filename: string;
  readonly: boolean;
  protected: boolean;
  'soft-wrap': boolean;
}

export default {
  title: 'Elements/basic-editor-pane',
  component: 'basic-editor-pane',
  args: { filename: 'search.js', readonly: false, protected: false, 'soft-wrap': false },
  render: (args) =>
    html`<basic-editor-pane
      .value=${CODE}
      filename=${args.filename}
      ?readonly=${args.readonly}
      ?protected=${args.protected}
      ?soft-wrap=${args['soft-wrap']}
    ></basic-editor-pane>`,
} satisfies Meta<Args>;

type Story = StoryObj<Args>;

export const Code: Story = {};

export const ReadOnly: Story = { args: { readonly: true, 'soft-wrap': true } };

export const TwoHundredThousandLines: Story = {
  render: () =>
    html`<basic-editor-pane
      filename="search.js"
      .value=${CODE.repeat(20_000)}
    ></basic-editor-pane>`,
};

/** Each pane has its own caret and view. The text and the undo history are one. */
export const SharedDocument: Story = {
  render: () => {
    const shared = new BasicDocument(CODE);
    const panes = ['First pane', 'Second pane'].map(
      (label) =>
        html`<p>
          <basic-editor-pane
            label=${label}
            filename="search.js"
            .document=${shared}
          ></basic-editor-pane>
        </p>`,
    );
    return html`${panes}`;
  },
};

function markProblems(editor: BasicEditorPane): void {
  const rangeOf = (text: string): { from: number; to: number } => ({
    from: CODE.indexOf(text),
    to: CODE.indexOf(text) + text.length,
  });
  const underlines = editor.createUnderlineLayer();
  underlines.add({ ...rangeOf('items[middle]'), style: 'error' });
  underlines.add({ ...rangeOf('>> 1'), style: 'warning' });
  underlines.add({ ...rangeOf('TODO'), style: 'info' });
  editor.addToolTipProvider({
    getToolTipText: (_, offset) =>
      underlines.ranges.find(({ from, to }) => from <= offset && offset < to)?.style,
  });
}

/** The underlines follow edits. Rest the pointer on one. */
export const LayersAndTooltips: Story = {
  play: ({ canvasElement }) =>
    canvasElement.querySelectorAll('basic-editor-pane').forEach(markProblems),
};

/** Apply restyles the editor below through the scope alone. */
export const SettingsFromAScope: Story = {
  render: () => html`
    <namespace-scope .data=${{ fontSize: 13, softWrap: false }}>
      <tabbed-panel with-buttons>
        <panel-page label="Editor">
          <label>Font size <input name="fontSize" type="number" min="8" max="32" required /></label>
          <label><input name="softWrap" type="checkbox" /> Wrap long lines</label>
        </panel-page>
      </tabbed-panel>
      <p><basic-editor-pane filename="search.js" .value=${CODE}></basic-editor-pane></p>
    </namespace-scope>
  `,
};
