import * as monaco from 'monaco-editor/editor/editor.api.js';
import 'monaco-editor/features/bracketMatching/register.js';
import 'monaco-editor/features/folding/register.js';
import 'monaco-editor/features/multicursor/register.js';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController.js';
import 'monaco-editor/features/wordHighlighter/register.js';
import { conf, language } from 'monaco-editor/languages/definitions/javascript/javascript.js';

self.MonacoEnvironment = { getWorker: () => new Worker('/monaco-worker.js', { type: 'module' }) };

export function load() {
  monaco.languages.register({ id: 'javascript' });
  monaco.languages.setMonarchTokensProvider('javascript', language);
  monaco.languages.setLanguageConfiguration('javascript', conf);
  const link = Object.assign(document.createElement('link'), {
    rel: 'stylesheet',
    href: '/monaco.css',
  });
  return new Promise((onload) => document.head.append(Object.assign(link, { onload })));
}

export function open(box, value) {
  const editor = monaco.editor.create(box, {
    value,
    language: 'javascript',
    fontFamily: 'monospace',
    fontSize: 13,
    minimap: { enabled: false },
  });
  return {
    jump(line) {
      editor.setPosition({ lineNumber: line + 1, column: 1 });
      editor.revealLineInCenter(line + 1, monaco.editor.ScrollType.Immediate);
      editor.focus();
    },
    lines: () => box.querySelectorAll('.view-line'),
    list: () => box.querySelector('.suggest-widget .monaco-list-row'),
    token: '[class^=mtk]:not(.mtk1)',
    text: () => editor.getValue(),
  };
}
