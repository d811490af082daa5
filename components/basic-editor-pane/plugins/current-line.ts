import type { Layer } from '../../../core/text/layer.js';
import type { Plugin } from '../plugin-manager.js';
import { caretsInView } from './carets-in-view.js';
import { setting } from './helpers.js';
import type { PaneWith } from './pane-members.js';

type Editor = PaneWith<
  'selections' | 'visibleRange' | 'getLineFromOffset' | 'getProperty' | 'createHighlightLayer'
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
      if (!setting(editor, 'currentLine')) return;
      const lines = new Set(caretsInView(editor).map((caret) => editor.getLineFromOffset(caret)));
      for (const line of lines) layer.addLine(line, 'current-line');
    },
  };
}
