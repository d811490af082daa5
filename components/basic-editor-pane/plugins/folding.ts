import { Blocks } from '../../../core/text/blocks.js';
import type { Fold } from '../../../core/text/folds.js';
import { caretAt } from '../../../core/text/selection.js';
import type { Plugin } from '../plugin-manager.js';
import { span } from './helpers.js';
import type { PaneWith, RangeEditing } from './pane-members.js';

type Editor = PaneWith<'unfold' | 'focus' | 'addAction' | 'invokeAction' | 'addGutter'>;

/** Whether a press is on the `⋯` that the style sheet puts after a folded line. */
function isOnEllipsis({ target, clientX, clientY }: MouseEvent): boolean {
  const line = target as HTMLElement;
  if (!line.matches('.folded')) return false;
  const text = line.ownerDocument.createRange();
  text.selectNodeContents(line);
  const box = line.getBoundingClientRect();
  const boxes = [...text.getClientRects()];
  const lastRow = boxes.filter(({ bottom }) => bottom > (boxes.at(-1)?.top ?? 0) + 1);
  const start = Math.max(box.left, ...lastRow.map(({ right }) => right));
  const { marginLeft, width, height } = getComputedStyle(line, '::after');
  const scale = box.width / line.offsetWidth;
  const x = (clientX - start) / scale - parseFloat(marginLeft);
  return x >= 0 && x <= parseFloat(width) && (box.bottom - clientY) / scale <= parseFloat(height);
}

export function folding({ model, settings, syntax, view }: RangeEditing): Plugin<Editor> {
  const { folds } = model;
  let listening: AbortController | undefined;
  /** What the gutter draws from, while folding is on. */
  let drawn: { blocks: Blocks; folded: Set<number> } | undefined;

  const isCode = (offset: number): boolean => syntax.styleAt(offset) === 'string';
  const blocks = (): Blocks =>
    new Blocks(model.document, syntax.language?.hasHeadings ? isCode : undefined);
  const foldedLines = (): Set<number> => new Set(folds.all.map(({ from }) => from));
  const caretLines = (): number[] =>
    model.selection.ranges.map(({ head }) => model.document.getLineFromOffset(head));

  /** One for each row of the view, so that scrolling makes and moves no element. */
  const markers: HTMLElement[] = [];
  let nextRow = 0;

  function nextMarker(className: string): HTMLElement {
    const marker = (markers[nextRow++] ??= span(className));
    if (marker.className !== className) marker.className = className;
    return marker;
  }

  /** A caret in what is hidden goes to the end of the line that stays. */
  function fold(found: readonly Fold[]): boolean {
    const { document } = model;
    for (const { from, to } of found) folds.add(from, to);
    model.moveRanges((range) => {
      const line = document.getLineFromOffset(range.head);
      const from = folds.at(line)?.from ?? line;
      return from < line ? caretAt(document.lineTextEnd(from)) : range;
    });
    return found.length > 0;
  }

  /** Folds the block that starts on each caret's line, or else the one around it. */
  function foldAtCarets(): boolean {
    const [all, folded] = [blocks(), foldedLines()];
    const found: Fold[] = [];
    // No block is around this line, so none that starts above it can reach a later one.
    let outside = 0;
    for (const line of caretLines()) {
      // It is hidden already, with an earlier caret's block.
      if (line <= (found.at(-1)?.to ?? -1)) continue;
      const block = (folded.has(line) ? undefined : all.at(line)) ?? all.around(line, outside);
      if (block) found.push(block);
      else outside = line;
    }
    return fold(found);
  }

  function foldAll(): void {
    const all = blocks();
    const found: Fold[] = [];
    for (let line = 0; line < model.document.lineCount; line++) {
      const block = all.at(line);
      if (block) found.push(block);
      line = block?.to ?? line;
    }
    fold(found);
  }

  return {
    name: 'folding',
    install(editor) {
      const add = (name: string, action: () => unknown): unknown =>
        editor.addAction(name, () => settings.get('folding') && action());
      add('fold', foldAtCarets);
      add('unfold', () => caretLines().filter((line) => editor.unfold(line)).length > 0);
      add('fold-all', foldAll);
      editor.addAction('unfold-all', () => folds.all.forEach(({ from }) => editor.unfold(from)));
      editor.addGutter({
        name: 'folding',
        render(line) {
          if (!drawn) return undefined;
          const state = drawn.folded.has(line) ? ' closed' : drawn.blocks.startsOn(line) && ' open';
          return nextMarker(`fold${state || ''}`);
        },
        click(line) {
          const block = editor.unfold(line) ? undefined : blocks().at(line);
          if (block) fold([block]);
        },
      });
      const onPress = (event: MouseEvent): void => {
        if (event.button !== 0 || !isOnEllipsis(event)) return;
        // The press is not for the caret.
        event.preventDefault();
        event.stopPropagation();
        const offset = view.geometry.offsetAt(event.clientX, event.clientY);
        editor.unfold(model.document.getLineFromOffset(offset));
        editor.focus();
      };
      const { signal } = (listening = new AbortController());
      view.surface.element.addEventListener('mousedown', onPress, { capture: true, signal });
    },
    deinstall: () => listening?.abort(),
    propertyChange({ key, value }, editor) {
      if (key === 'folding' && value === false) editor.invokeAction('unfold-all');
    },
    update() {
      nextRow = 0;
      drawn = settings.get('folding') ? { blocks: blocks(), folded: foldedLines() } : undefined;
    },
  };
}
