// Writes the typings for React, Vue and Svelte, and completion data for editors, from the manifest.
import { mkdirSync, writeFileSync } from 'node:fs';
import { elements, isWritable, pascal, reactHandlerOf } from './manifest-elements.mjs';

const comment = ({ description }) =>
  description ? `/** ${description.replace(/\s+/g, ' ')} */ ` : '';

const typeOf = (element, field) => `Kit.${element.name}['${field}'] | undefined`;

function propertyLines(element) {
  // A setter may take more than its getter gives.
  const wider = {
    machine: ' | readonly (Kit.Step | Kit.StepDescriptor)[]',
    scope: element.name.match(/Page|Step/) ? ' | string' : '',
  };
  return (element.members ?? [])
    .filter(isWritable)
    .map(
      (field) =>
        `${comment(field)}${field.name}?: ${typeOf(element, field.name)}${wider[field.name] ?? ''};`,
    );
}

function handlerLine(element, event, handler) {
  const type = event.name.startsWith('pw-') ? `Kit.${event.type.text}` : event.type.text;
  return `${comment(event)}'${handler}'?: ((event: ${type} & { currentTarget: Kit.${element.name} }) => unknown) | undefined;`;
}

const blockOf = (lines) => `{\n${lines.map((line) => `  ${line}\n`).join('')}}`;

/** The props of a bare tag. `handlerOf` gives the framework's name for the handler of one of our events. */
function propsOf(element, handlerOf) {
  const { attributes = [], members = [], events = [] } = element;
  const fields = members.filter(isWritable);
  const block = blockOf([
    ...propertyLines(element),
    ...attributes
      .filter(({ name }) => !fields.some((field) => field.name === name))
      .map((each) => `${comment(each)}'${each.name}'?: ${typeOf(element, each.fieldName)};`),
    ...events
      .filter(({ name }) => name.startsWith('pw-'))
      .map((event) => handlerLine(element, event, handlerOf(event.name))),
  ]);
  return `export interface ${element.name}Props ${block}\n`;
}

function componentOf(element) {
  const { name, events = [] } = element;
  const handlers = events.map((event) => handlerLine(element, event, reactHandlerOf(event.name)));
  const props = blockOf([...propertyLines(element), ...handlers]);
  return `${comment(element)}export declare const ${name}: Component<Kit.${name}, ${props}>;\n`;
}

const hookOf = (framework) =>
  `export { useField, type UseFieldResult } from '../components/frameworks/${framework}/use-field.js';`;

const FRAMEWORKS = {
  react: {
    handlerOf: (name) => `on${name}`,
    head: "import type { DetailedHTMLProps, ForwardRefExoticComponent, HTMLAttributes, RefAttributes } from 'react';\nexport type Tag<E, P> = Omit<DetailedHTMLProps<HTMLAttributes<E>, E>, keyof P> & P;",
    open: "declare module 'react' {\nnamespace JSX {\ninterface IntrinsicElements {",
    close: '}\n}\n}',
    values: [
      'type Component<E, P> = ForwardRefExoticComponent<Omit<HTMLAttributes<E>, keyof P> & P & RefAttributes<E>>;',
      ...elements.map(componentOf),
      hookOf('react'),
    ],
  },
  vue: {
    handlerOf: (name) => `on${pascal(name)}`,
    head: "import type { HTMLAttributes, PublicProps } from 'vue';\nexport type Model<E> = E extends { value: string } ? { modelValue?: string; 'onUpdate:modelValue'?: (value: string) => unknown } : unknown;\nexport type Tag<E, P> = new () => E & { $props: Omit<HTMLAttributes, keyof P> & P & Model<E> & PublicProps };",
    open: "declare module 'vue' {\ninterface GlobalComponents {",
    close: '}\n}',
    values: [hookOf('vue')],
  },
  svelte: {
    handlerOf: (name) => `on${name}`,
    head: "import type { HTMLAttributes } from 'svelte/elements';\nexport type Tag<E extends EventTarget, P> = Omit<HTMLAttributes<E>, keyof P> & P;",
    open: "declare module 'svelte/elements' {\ninterface SvelteHTMLElements {",
    close: '}\n}',
  },
};

mkdirSync('dist/types', { recursive: true });
for (const [framework, { handlerOf, head, open, close, values = [] }] of Object.entries(
  FRAMEWORKS,
)) {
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
    ...values,
    '',
  ];
  writeFileSync(`dist/types/${framework}.d.ts`, text.join('\n'));
  if (values.length === 0) writeFileSync(`dist/types/${framework}.js`, 'export {};\n');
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
