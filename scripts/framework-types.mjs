// Writes the typings for React, Vue and Svelte, and completion data for editors, from the manifest.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
const elements = modules
  .flatMap(({ declarations }) => declarations)
  .filter(({ tagName }) => tagName);

const comment = ({ description }) =>
  description ? `/** ${description.replace(/\s+/g, ' ')} */ ` : '';
const isWritable = ({ kind, readonly }) => kind === 'field' && !readonly;
const pascal = (name) => name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());

/** `handlerOf` gives the framework's name for an event's handler, if the framework does not have one. */
function propsOf({ name: element, attributes = [], members = [], events = [] }, handlerOf) {
  const self = `Kit.${element}`;
  const typeOf = (field) => `${self}['${field}'] | undefined`;
  const fields = members.filter(isWritable);
  // A setter may take more than its getter gives.
  const wider = {
    machine: ' | readonly (Kit.Step | Kit.StepDescriptor)[]',
    scope: element.match(/Page|Step/) ? ' | string' : '',
  };
  const lines = [
    ...fields.map(
      (field) =>
        `${comment(field)}${field.name}?: ${typeOf(field.name)}${wider[field.name] ?? ''};`,
    ),
    ...attributes
      .filter(({ name }) => !fields.some((field) => field.name === name))
      .map(
        (attribute) => `${comment(attribute)}'${attribute.name}'?: ${typeOf(attribute.fieldName)};`,
      ),
    ...events
      .filter(({ name }) => name.startsWith('pw-'))
      .map(
        (event) =>
          `${comment(event)}'${handlerOf(event.name)}'?: ((event: Kit.${event.type.text} & { currentTarget: ${self} }) => unknown) | undefined;`,
      ),
  ];
  return `interface ${element}Props {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}

const FRAMEWORKS = {
  react: {
    handlerOf: (name) => `on${name}`,
    head: "import type { DetailedHTMLProps, HTMLAttributes } from 'react';\ntype Tag<E, P> = Omit<DetailedHTMLProps<HTMLAttributes<E>, E>, keyof P> & P;",
    open: "declare module 'react' {\nnamespace JSX {\ninterface IntrinsicElements {",
    close: '}\n}\n}',
  },
  vue: {
    handlerOf: (name) => `on${pascal(name)}`,
    head: "import type { HTMLAttributes, PublicProps } from 'vue';\ntype Model<E> = E extends { value: string } ? { modelValue?: string; 'onUpdate:modelValue'?: (value: string) => unknown } : unknown;\ntype Tag<E, P> = new () => E & { $props: Omit<HTMLAttributes, keyof P> & P & Model<E> & PublicProps };",
    open: "declare module 'vue' {\ninterface GlobalComponents {",
    close: '}\n}',
  },
  svelte: {
    handlerOf: (name) => `on${name}`,
    head: "import type { HTMLAttributes } from 'svelte/elements';\ntype Tag<E extends EventTarget, P> = Omit<HTMLAttributes<E>, keyof P> & P;",
    open: "declare module 'svelte/elements' {\ninterface SvelteHTMLElements {",
    close: '}\n}',
  },
};

mkdirSync('dist/types', { recursive: true });
for (const [framework, { handlerOf, head, open, close }] of Object.entries(FRAMEWORKS)) {
  const tags = elements.map(
    (element) =>
      `  ${comment(element)}'${element.tagName}': Tag<Kit.${element.name}, ${element.name}Props>;`,
  );
  const props = elements.map((element) => propsOf(element, handlerOf));
  const text = [
    "import type * as Kit from '../index.js';",
    head,
    '',
    ...props,
    open,
    ...tags,
    close,
    '',
  ];
  writeFileSync(`dist/types/${framework}.d.ts`, text.join('\n'));
  writeFileSync(`dist/types/${framework}.js`, 'export {};\n');
}

const valuesOf = ({ type }) => type?.text.match(/(?<=')[\w-]+(?=')/g)?.map((name) => ({ name }));
const tags = elements.map(({ tagName: name, description, attributes = [] }) => ({
  name,
  description,
  attributes: attributes.map((attribute) => ({
    name: attribute.name,
    description: attribute.description,
    ...(attribute.type?.text === 'boolean' ? { valueSet: 'v' } : { values: valuesOf(attribute) }),
  })),
}));
writeFileSync(
  'dist/types/html-custom-data.json',
  JSON.stringify({ version: 1.1, tags }, undefined, 2),
);
