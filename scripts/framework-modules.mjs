// Writes the modules behind `panelwork/react` and `panelwork/vue`, from the manifest.
import { mkdirSync, writeFileSync } from 'node:fs';
import { elements, isWritable, reactHandlerOf } from './manifest-elements.mjs';

const SOURCES = '../components/frameworks';

/** An editor's whole text would be copied to its attribute with every key. */
const NEVER_ATTRIBUTES = ['value'];

/** A module for each component, so that a bundler takes only the elements that are used. */
function componentModule({ name, tagName, path, members = [], attributes = [], events = [] }) {
  const attributeOf = (field) =>
    attributes.find(({ fieldName }) => fieldName === field && !NEVER_ATTRIBUTES.includes(field));
  const properties = members
    .filter(isWritable)
    .map((field) => [field.name, attributeOf(field.name)?.name ?? null]);
  const handlers = events.map((event) => [reactHandlerOf(event.name), event.name]);
  return `import { define${name} } from '${path.replace(/^dist/, '..')}';
import { componentFor } from '${SOURCES}/react/component.js';

export const ${name} = /* @__PURE__ */ componentFor({
  tagName: '${tagName}',
  displayName: '${name}',
  define: define${name},
  properties: ${JSON.stringify(Object.fromEntries(properties))},
  events: ${JSON.stringify(Object.fromEntries(handlers))},
});
`;
}

/** For Node itself, where every entry point imports even if its optional peer is not installed. */
function nodeModule(peer, names) {
  return `function hasPeer() {
  try {
    import.meta.resolve?.('${peer}');
    return true;
  } catch {
    return false;
  }
}

function missing() {
  throw new Error('panelwork/${peer} needs the package "${peer}". Install it.');
}

export const {
${names.map((name) => `  ${name} = missing,\n`).join('')}} = hasPeer() ? await import('./index.js') : {};
`;
}

/** `exported` maps each name to the module that has it. */
function writeEntry(peer, exported, head = []) {
  const lines = Object.entries(exported).map(
    ([name, from]) => `export { ${name} } from '${from}';`,
  );
  mkdirSync(`dist/${peer}`, { recursive: true });
  writeFileSync(`dist/${peer}/index.js`, [...head, ...lines, ''].join('\n'));
  writeFileSync(`dist/${peer}/node.js`, nodeModule(peer, Object.keys(exported)));
}

const components = Object.fromEntries(
  elements.map(({ name, tagName }) => [name, `./${tagName}.js`]),
);
writeEntry('react', { ...components, useField: `${SOURCES}/react/use-field.js` }, [
  "'use client';",
]);
writeEntry('vue', { useField: `${SOURCES}/vue/use-field.js` });
for (const element of elements) {
  writeFileSync(`dist/react/${element.tagName}.js`, componentModule(element));
}
