import { html } from 'lit';
import type { PwApplyEvent, PwFinishEvent } from '../index.js';

export const sampleData = (): object => ({
  tabSize: 4,
  wrap: true,
  font: 'Serif',
  consoleFont: 'Monospace',
  proxy: { host: 'proxy.example', port: 8080 },
});

export const editorFields = html`
  <label>Tab size <input name="tabSize" type="number" min="1" max="16" required /></label>
  <label><input name="wrap" type="checkbox" /> Wrap long lines</label>
`;

export const fontFields = html`<label>Font <input name="font" required /></label>`;

export const proxyPage = html`
  <panel-page name="proxy" label="Proxy" scope="proxy" keywords="network">
    <label>Host <input name="host" /></label>
    <label>Port <input name="port" type="number" min="1" max="65535" /></label>
  </panel-page>
`;

export const flatPages = html`
  <panel-page name="editor" label="Editor">${editorFields}</panel-page>
  <panel-page name="font" label="Font">${fontFields}</panel-page>
  ${proxyPage}
`;

export const nestedPages = html`
  <panel-page name="editor" label="Editor">
    ${editorFields}
    <panel-page name="font" label="Editor font" detail>${fontFields}</panel-page>
    <panel-page name="console" label="Console font" links="font:consoleFont"
      >${fontFields}</panel-page
    >
  </panel-page>
  ${proxyPage}
`;

export function failSlowly(event: PwApplyEvent | PwFinishEvent): void {
  const error = new Error('The server did not answer.');
  event.waitUntil(new Promise((_, reject) => setTimeout(reject, 1200, error)));
}
