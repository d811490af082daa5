import type { Layer } from '../../../core/text/layer.js';
import type { Plugin } from '../plugin-manager.js';
import { caretLine, setting } from './helpers.js';
import type { PaneWith } from './pane-members.js';

type Editor = PaneWith<
  'caretPosition' | 'getLineFromOffset' | 'hasSelection' | 'getProperty' | 'createHighlightLayer'
>;

export function currentLine(): Plugin<Editor> {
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
