import { TraversalError } from '../../dist/browser/panelwork.js';
import { setFont } from './sample-code.js';

const template = document.createElement('template');
template.innerHTML = `
  <label>Family
    <select data-key="family">
      <option value="monospace">System monospace</option>
      <option value="'Courier New', serif">Courier New</option>
      <option value="system-ui">Interface font</option>
    </select>
  </label>
  <label>Size <input data-key="size" type="number" min="8" max="32" required></label>
  <label>Line height <input data-key="lineHeight" type="number" min="1" max="3" step="0.1" required></label>
  <pre class="sample">0O 1lI {} [] => != 3.14159</pre>`;

/** A page that edits whatever is called `font`. Name links decide which font that is. */
class FontPage extends HTMLElement {
  #context;

  connectedCallback() {
    if (this.children.length > 0) return;
    this.append(template.content.cloneNode(true));
    this.addEventListener('input', () => this.#store());
  }

  get #fields() {
    return [...this.querySelectorAll('[data-key]')];
  }

  onEntry(context) {
    this.#context = context;
    const font = context.find('font');
    for (const field of this.#fields) field.value = font[field.dataset.key];
    setFont(this.querySelector('pre'), font);
  }

  onExit() {
    const field = this.#fields.find((candidate) => !candidate.validity.valid);
    if (field) throw new TraversalError(field.validationMessage, { field });
  }

  #store() {
    const font = this.#context.find('font');
    for (const { dataset, type, value } of this.#fields) {
      font[dataset.key] = type === 'number' ? Number(value) : value;
    }
    this.#context.findAndReplace('font', font);
    setFont(this.querySelector('pre'), font);
  }
}

customElements.define('font-page', FontPage);
