import { css } from 'lit';
import type { TextRange } from '../../../core/text/changes.js';
import type { Layer, RangeHandle } from '../../../core/text/layer.js';
import { adopt } from '../../internal/styles/adopt.js';
import type { BasicEditorPane } from '../basic-editor-pane.js';

const WORST_FIRST = ['error', 'warning', 'info'] as const;

export type ProblemStyle = (typeof WORST_FIRST)[number];

/** Each severity has its own shape as well as its own colour. */
const styles = css`
  [part~='audit-gutter'],
  [part~='json-schema-gutter'] {
    width: 12px;
  }
  :is(.audit, .json-schema) {
    display: block;
    width: 8px;
    height: 8px;
    translate: 2px calc(0.5lh - 4px);
    background: currentColor;
    cursor: pointer;
    forced-color-adjust: none;
  }
  :is(.audit, .json-schema).error {
    border-radius: 50%;
  }
  :is(.audit, .json-schema).warning {
    clip-path: polygon(50% 0, 100% 100%, 0 100%);
  }
  :is(.audit, .json-schema).info {
    scale: 0.75;
  }
`;

/** The underlines and the gutter marks of an editor's problems. They follow edits. */
export class ProblemMarks<Problem extends { readonly range: TextRange }> {
  readonly #editor: BasicEditorPane;
  readonly #layer: Layer;
  readonly #styleOf: (problem: Problem) => ProblemStyle;
  #marks: { readonly problem: Problem; readonly range: RangeHandle }[] = [];
  /** The worst style on each line in view. */
  readonly #lines = new Map<number, string>();

  /** Create it while a plugin is being installed, so that its layer and its gutter go with that. */
  constructor(
    editor: BasicEditorPane,
    name: 'audit' | 'json-schema',
    styleOf: (problem: Problem) => ProblemStyle,
  ) {
    this.#editor = editor;
    this.#styleOf = styleOf;
    this.#layer = editor.createUnderlineLayer();
    editor.addGutter({
      name,
      render: (line) => this.#renderMark(line, name),
      click: (line) => this.#showFirstOn(line),
    });
  }

  set(problems: readonly Problem[]): void {
    const ranges = this.#layer.set(
      problems.map((problem) => ({
        ...this.#visible(problem.range),
        style: this.#styleOf(problem),
      })),
    );
    this.#marks = problems.flatMap((problem, at) =>
      ranges[at] ? { problem, range: ranges[at] } : [],
    );
  }

  /** The problems that touch a part of the text. */
  at(from: number, to = from): Problem[] {
    return this.#marks.flatMap(({ problem, range }) =>
      range.from <= to && range.to >= from && range.from < range.to ? problem : [],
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

  #showFirstOn(line: number): void {
    const editor = this.#editor;
    const first = this.#marks.find(
      ({ range }) => range.from < range.to && editor.getLineFromOffset(range.from) === line,
    );
    if (!first) return;
    editor.setCaretPosition(first.range.from);
    editor.invokeAction('show-tooltip');
  }

  #renderMark(line: number, name: string): Node | undefined {
    const style = this.#lines.get(line);
    if (!style) return undefined;
    const mark = Object.assign(document.createElement('span'), {
      className: `${name} ${style}`,
    });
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
