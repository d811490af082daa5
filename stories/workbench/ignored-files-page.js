const template = document.createElement('template');
template.innerHTML = `
  <p>Files that match a pattern are left out of the project. A star stands for any text.</p>
  <form class="inline">
    <input aria-label="New pattern" placeholder="*.test.js" required pattern=".*\\S.*">
    <button>Add</button>
  </form>
  <ul class="patterns"></ul>`;

/** A page that changes an array in place. The array is the draft's copy, so Cancel still works. */
class IgnoredFilesPage extends HTMLElement {
  #patterns = [];

  connectedCallback() {
    if (this.children.length > 0) return;
    this.append(template.content.cloneNode(true));
    this.querySelector('form').addEventListener('submit', (event) => {
      event.preventDefault();
      this.#addTyped();
    });
  }

  onEntry(context) {
    this.#patterns = context.find('ignored');
    this.querySelector('input').value = '';
    this.#draw();
  }

  onExit() {
    this.#addTyped();
  }

  #addTyped() {
    const input = this.querySelector('input');
    const pattern = input.value.trim();
    if (pattern && !this.#patterns.includes(pattern)) this.#patterns.push(pattern);
    input.value = '';
    this.#draw();
  }

  #draw() {
    const items = this.#patterns.map((pattern, index) => {
      const remove = Object.assign(document.createElement('button'), {
        type: 'button',
        textContent: 'Remove',
        ariaLabel: `Remove ${pattern}`,
        onclick: () => {
          this.#patterns.splice(index, 1);
          this.querySelector('input').focus();
          this.#draw();
        },
      });
      const item = document.createElement('li');
      item.append(pattern, remove);
      return item;
    });
    this.querySelector('ul').replaceChildren(...items);
  }
}

customElements.define('ignored-files-page', IgnoredFilesPage);
