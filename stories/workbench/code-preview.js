import { drawCode } from './sample-code.js';

const KEYS = ['codeStyle', 'editorFont', 'scheme', 'boldKeywords', 'italicComments', 'lineNumbers'];

/** Shows the sample with the edits made so far. It asks for its scope with a bare event. */
class CodePreview extends HTMLElement {
  #stops = [];
  #unsubscribe;

  connectedCallback() {
    const callback = (scope, unsubscribe) => {
      this.#unsubscribe = unsubscribe;
      this.#follow(scope);
    };
    const request = { context: Symbol.for('panelwork.namespace'), subscribe: true, callback };
    const event = new Event('context-request', { bubbles: true, composed: true });
    this.dispatchEvent(Object.assign(event, request));
  }

  disconnectedCallback() {
    this.#unsubscribe?.();
    this.#follow(undefined);
  }

  #follow(scope) {
    for (const stop of this.#stops.splice(0)) stop();
    if (!scope) return;
    const pre = document.createElement('pre');
    const draw = () => drawCode(pre, scope, 10);
    this.#stops = KEYS.map((key) => scope.watch(key, draw));
    this.replaceChildren(pre);
    draw();
  }
}

customElements.define('code-preview', CodePreview);
