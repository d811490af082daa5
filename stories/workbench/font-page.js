const template = document.querySelector('#font-fields');

/** Used for both the editor and the console. Name links decide which keys its names stand for. */
class FontPage extends HTMLElement {
  connectedCallback() {
    if (this.children.length === 0) this.append(document.importNode(template.content, true));
  }
}

customElements.define('font-page', FontPage);
