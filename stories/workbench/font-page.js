const template = document.createElement('template');
template.innerHTML = `
  <label>Family
    <select name="fontFamily">
      <option value="monospace">System monospace</option>
      <option value="'Courier New', serif">Courier New</option>
      <option value="system-ui">Interface font</option>
    </select>
  </label>
  <label>Size <input name="fontSize" type="number" min="8" max="32" required></label>
  <label>Line height <input name="lineHeight" type="number" min="1" max="3" step="0.1" required></label>
  <code-preview></code-preview>`;

/** Used for both the editor and the console. Name links decide which keys its names stand for. */
class FontPage extends HTMLElement {
  connectedCallback() {
    if (this.children.length === 0) this.append(document.importNode(template.content, true));
  }
}

customElements.define('font-page', FontPage);
