import { transformSync } from 'esbuild';

function* templatesIn(node) {
  if (node.type === 'TaggedTemplateExpression') yield node;
  for (const child of Object.values(node).flat()) {
    if (typeof child?.type === 'string') yield* templatesIn(child);
  }
}

const minifiers = {
  // esbuild leaves the spaces in custom properties and in functions that use them.
  css: (text) =>
    transformSync(text, { loader: 'css', minify: true, charset: 'utf8' })
      .code.trim()
      .replace(/([,:]) /g, '$1'),
  // Only white space with a line break goes: that is indentation, never a space between words.
  html: (text) =>
    text
      .replace(/(?<=>)\s*\n\s*|\s*\n\s*(?=<|>)|^\s*\n\s*$/g, '')
      .replace(/\s*\n\s*/g, ' ')
      .replace(/="([\w-]+)"(?=[ >])/g, '=$1'),
};

/** A Rollup plugin that shrinks Lit's `css` and `html` templates, which Terser leaves alone. */
export function minifyTemplates() {
  return {
    name: 'minify-templates',
    transform(code) {
      const parts = [...templatesIn(this.parse(code))]
        .filter(({ tag }) => Object.hasOwn(minifiers, tag.name))
        .flatMap(({ tag, quasi }) => quasi.quasis.map((part) => ({ ...part, tag: tag.name })))
        .sort((a, b) => b.start - a.start);
      let result = code;
      for (const { start, end, tag, value } of parts) {
        result = result.slice(0, start) + minifiers[tag](value.raw) + result.slice(end);
      }
      return { code: result, map: null };
    },
  };
}
