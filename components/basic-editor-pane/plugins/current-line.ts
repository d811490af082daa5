import type { Layer } from '../../../core/text/layer.js';
import type { EditorPlugin } from '../extension-types.js';
import { caretLine, setting } from './helpers.js';

export function currentLine(): EditorPlugin {
  let layer: Layer;
  return {
    name: 'current-line',
    install(editor) {
      layer = editor.createHighlightLayer();
    },
    update(_, editor) {
      layer.clear();
      if (setting(editor, 'currentLine') && !editor.hasSelection)
        layer.addLine(caretLine(editor), 'current-line');
    },
  };
}
