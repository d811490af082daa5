import '/dist/browser/basic-editor-pane.js';

export async function load() {
  await Object.assign(document.createElement('basic-editor-pane'), {
    filename: 'a.js',
  }).language.load();
}

export function open(box, text) {
  const editor = Object.assign(document.createElement('basic-editor-pane'), {
    filename: 'a.js',
    value: text,
  });
  editor.style.height = '100%';
  editor.setBaseFont('monospace', 13);
  editor.putProperty('autoComplete', true);
  box.append(editor);
  return {
    jump(line) {
      editor.setCaretPositionCenter(editor.getLineStartOffset(line));
      editor.focus();
    },
    setCarets(offsets) {
      editor.selections = offsets.map((head) => ({ anchor: head, head })).reverse();
    },
    lines: () => editor.shadowRoot.querySelectorAll('.line'),
    list: () => editor.shadowRoot.querySelector('[part~=completion]'),
    token: 'span',
    text: () => editor.value,
    addRanges(count) {
      const step = Math.floor(text.length / count);
      const ranges = (start, style) =>
        Array.from({ length: count / 2 }, (_, index) => ({
          from: (2 * index + start) * step,
          to: (2 * index + start) * step + 8,
          style,
        }));
      editor.createHighlightLayer().set(ranges(0, 'find'));
      editor.createUnderlineLayer().set(ranges(1, 'error'));
    },
  };
}
