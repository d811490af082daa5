import { transformSync } from 'esbuild';

function* templatesIn(node) {
  if (node.type === 'TaggedTemplateExpression') yield node;
  for (const child of Object.values(node).flat()) {
    if (typeof child?.type === 'string') yield* templatesIn(child);
  }
}

const minifiers = {
  css: (text) => transformSync(text, { loader: 'css', minify: true }).code.trim(),
  // Only white space with a line break goes: that is indentation, never a space between words.
  html: (text) =>
    text.replace(/(?<=^|>)\s*\n\s*|\s*\n\s*(?=<|\/?>)/g, '').replace(/\s*\n\s*/g, ' '),
};

/** A Rollup plugin that shrinks Lit's `css` and `html` templates, which Terser leaves alone. */
export function minifyTemplates() {
  return {
    name: 'minify-templates',
    transform(code, id) {
      if (id.includes('node_modules')) return null;
      const parts = [...templatesIn(this.parse(code))]
        .filter(({ tag }) => Object.hasOwn(minifiers, tag.name))
        .flatMap(({ tag, quasi }) =>
          quasi.quasis.map((part, index) => ({ ...part, tag: tag.name, index })),
        )
        .sort((a, b) => b.start - a.start);
      let result = code;
      for (const { start, end, tag, index, value } of parts) {
        // After an expression the text may be inside a tag, where a space parts two attributes.
        const inTag = index > 0 && /^\s+[^<\s]/.test(value.raw);
        const text = minifiers[tag](inTag ? value.raw.replace(/^\s+/, ' ') : value.raw);
        result = result.slice(0, start) + text + result.slice(end);
      }
      return { code: result, map: null };
    },
  };
}
