import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { defaultHighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';

export function open(parent, doc) {
  const theme = EditorView.theme({ '&': { height: '100%', fontSize: '13px' } });
  const keys = keymap.of([...defaultKeymap, ...historyKeymap]);
  const extensions = [
    lineNumbers(),
    history(),
    keys,
    javascript(),
    syntaxHighlighting(defaultHighlightStyle),
    theme,
  ];
  const view = new EditorView({ doc, parent, extensions });
  return {
    jump(line) {
      const anchor = view.state.doc.line(line + 1).from;
      view.dispatch({
        selection: { anchor },
        effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
      });
      view.focus();
    },
    lines: () => parent.querySelectorAll('.cm-line'),
    token: 'span',
    text: () => view.state.doc.toString(),
  };
}
