import { css } from 'lit';
import type { Severity } from '../../core/audit/analyzer.js';
import type { Violation } from '../../core/audit/auditor.js';
import type { TextRange } from '../../core/text/changes.js';
import type { Layer, RangeHandle } from '../../core/text/layer.js';
import type { BasicEditorPane } from '../basic-editor-pane/basic-editor-pane.js';
import { adopt } from '../internal/styles/adopt.js';

const STYLES = {
  error: 'error',
  warning: 'warning',
  incomplete: 'warning',
  advisory: 'info',
  assist: 'info',
} as const satisfies Record<Severity, string>;
const WORST_FIRST = ['error', 'warning', 'info'];

/** Each severity has its own shape as well as its own colour. */
const styles = css`
  [part~='audit-gutter'] {
    width: 12px;
  }
  .audit {
    display: block;
    width: 8px;
    height: 8px;
    translate: 2px calc(0.5lh - 4px);
    background: currentColor;
    cursor: pointer;
    forced-color-adjust: none;
  }
  .audit.error {
    border-radius: 50%;
  }
  .audit.warning {
    clip-path: polygon(50% 0, 100% 100%, 0 100%);
  }
  .audit.info {
    scale: 0.75;
  }
`;

/** The underlines and the gutter marks of an editor's violations. They follow edits. */
export class AuditMarks {
  readonly #editor: BasicEditorPane;
  readonly #layer: Layer;
  #marks: { readonly violation: Violation; readonly range: RangeHandle }[] = [];
  /** The worst style on each line in view. */
  readonly #lines = new Map<number, string>();

  constructor(editor: BasicEditorPane) {
    this.#editor = editor;
    this.#layer = editor.createUnderlineLayer();
  }

  set(violations: readonly Violation[]): void {
    const ranges = this.#layer.set(
      violations.map(({ range, severity }) => ({
        ...this.#visible(range),
        style: STYLES[severity],
      })),
    );
    this.#marks = violations.flatMap((violation, at) =>
      ranges[at] ? { violation, range: ranges[at] } : [],
    );
  }

  /** The violations that touch a part of the text. */
  at(from: number, to = from): Violation[] {
    return this.#marks.flatMap(({ violation, range }) =>
      range.from <= to && range.to >= from && range.from < range.to ? violation : [],
    );
  }

  /** Call before each repaint. */
  update(): void {
    const editor = this.#editor;
    const { from, to } = editor.visibleRange;
    if (editor.shadowRoot) adopt(editor.shadowRoot, [styles]);
    this.#lines.clear();
    for (const { range } of this.#marks) {
      // One whose text has been deleted is empty.
      if (range.from < from || range.from > to || range.from === range.to) continue;
      const line = editor.getLineFromOffset(range.from);
      const known = this.#lines.get(line);
      this.#lines.set(
        line,
        WORST_FIRST.find((style) => style === known || style === range.style) ?? '',
      );
    }
  }

  renderGutter(line: number): Node | undefined {
    const style = this.#lines.get(line);
    if (!style) return undefined;
    const mark = Object.assign(document.createElement('span'), { className: `audit ${style}` });
    mark.style.color = this.#editor.underlineRegistry.get(style)?.color ?? '';
    return mark;
  }

  /** A range with nothing to underline, as for a missing semicolon, takes in a character beside it. */
  #visible({ from, to }: TextRange): TextRange {
    const { document } = this.#editor;
    if (document.getText(from, Math.min(to, from + 80)).replaceAll('\n', '')) return { from, to };
    const next = document.getText(from, Math.min(document.length, from + 1));
    return next && next !== '\n' ? { from, to: from + 1 } : { from: Math.max(0, from - 1), to };
  }
}
