import { SAMPLE_FILES } from './sample-files.js';

/** An editor inside a page. It finds its settings in the draft, so it shows them before Apply. */
class CodePreview extends HTMLElement {
  connectedCallback() {
    if (this.children.length > 0) return;
    const editor = document.createElement('basic-editor-pane');
    Object.assign(editor, {
      label: 'Preview',
      autoHeight: true,
      filename: 'cart.js',
      value: SAMPLE_FILES['cart.js'],
    });
    editor.putProperty('statusBar', false);
    this.append(editor);
  }
}

customElements.define('code-preview', CodePreview);
