import { transformSync } from 'esbuild';
import MagicString from 'magic-string';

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

/** A Rollup plugin that shrinks our `css` and `html` templates, which are only text to a minifier. */
export const minifyTemplates = {
  name: 'minify-templates',
  transform(code, id) {
    if (!id.endsWith('.ts') || !/\b(css|html)`/.test(code)) return null;
    const result = new MagicString(code);
    for (const { tag, quasi } of templatesIn(this.parse(code))) {
      if (!Object.hasOwn(minifiers, tag.name)) continue;
      for (const { start, end, value } of quasi.quasis) {
        if (start < end) result.update(start, end, minifiers[tag.name](value.raw));
      }
    }
    return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) };
  },
};
