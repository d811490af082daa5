/** ProseMirror's document: a node for each drawn line, with a mark on each run that has a class. */
import { Schema, type Mark, type Node as Line } from 'prosemirror-model';
import type { MarkView } from 'prosemirror-view';
import type { DrawnLine } from './drawn-lines.js';
import { titleOf } from './special-characters.js';

function holder(tag: string, className: string): { dom: HTMLElement; contentDOM: HTMLElement } {
  const dom = document.createElement(tag);
  dom.className = className;
  const title = titleOf(className);
  if (title) dom.title = title;
  return { dom, contentDOM: dom };
}

/** A run's element is given to a run of another class, which costs less than a new one and its box. */
export function lookView({ attrs }: Mark): MarkView {
  const { dom } = holder('span', String(attrs.className));
  const update = (mark: Mark): boolean => {
    const className = String(mark.attrs.className);
    // A special character has its code as its title, and is rare enough to get a new element.
    if (dom.title || titleOf(className)) return false;
    dom.className = className;
    return true;
  };
  return { dom, contentDOM: dom, update };
}

const className = { className: { default: '' } };

export const schema = /* @__PURE__ */ new Schema({
  nodes: {
    doc: { content: 'line+' },
    line: {
      content: 'text*',
      attrs: className,
      whitespace: 'pre',
      toDOM: ({ attrs }) => holder('div', `line ${String(attrs.className)}`),
      parseDOM: [{ tag: 'div' }],
    },
    text: {},
  },
  marks: {
    look: {
      attrs: className,
      toDOM: ({ attrs }) => holder('span', String(attrs.className)),
    },
  },
});

/** One object for each class, which ProseMirror compares at a glance. */
const marks = new Map<string, Mark[]>();

function marksOf(className: string): Mark[] {
  const known = marks.get(className) ?? (className ? [schema.mark('look', { className })] : []);
  marks.set(className, known);
  return known;
}

/** An unchanged line gets the same node as before, which ProseMirror skips. */
export class LineNodes {
  #nodes = new Map<string, Line>();

  of(lines: readonly DrawnLine[]): Line[] {
    const previous = this.#nodes;
    this.#nodes = new Map();
    return lines.map(({ className, runs }) => {
      let key = className;
      // Text has no line break, and a class has none either.
      for (const [text, name] of runs) key += `\n${name}\n${text}`;
      const node =
        previous.get(key) ??
        schema.nodes.line.create(
          // Lines that are given none share their attributes, which are then compared at a glance.
          className ? { className } : null,
          runs.map(([text, name]) => schema.text(text, marksOf(name))),
        );
      this.#nodes.set(key, node);
      return node;
    });
  }
}
