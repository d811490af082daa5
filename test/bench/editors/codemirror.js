import { javascript } from '@codemirror/lang-javascript';
import { EditorSelection } from '@codemirror/state';
import { basicSetup, EditorView } from 'codemirror';

export function open(parent, doc) {
  const theme = EditorView.theme({ '&': { height: '100%', fontSize: '13px' } });
  const view = new EditorView({ doc, parent, extensions: [basicSetup, javascript(), theme] });
  return {
    jump(line) {
      const anchor = view.state.doc.line(line + 1).from;
      view.dispatch({
        selection: { anchor },
        effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
      });
      view.focus();
    },
    setCarets(offsets) {
      const ranges = offsets.map((offset) => EditorSelection.cursor(offset));
      view.dispatch({ selection: EditorSelection.create(ranges, 0) });
    },
    lines: () => parent.querySelectorAll('.cm-line'),
    list: () => parent.querySelector('.cm-tooltip-autocomplete'),
    token: 'span',
    text: () => view.state.doc.toString(),
  };
}
