// The kit's elements as the manifest describes them, for the scripts that write files from it.
import { readFileSync } from 'node:fs';

const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));

/** `path` is that of the element's built module. */
export const elements = modules
  .flatMap(({ declarations, path }) => declarations.map((each) => ({ ...each, path })))
  .filter(({ tagName }) => tagName);

export const isWritable = ({ kind, readonly }) => kind === 'field' && !readonly;

export const pascal = (name) => name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());

/** The prop of a React component that takes an event's handler: `pw-apply` gives `onApply`. */
export const reactHandlerOf = (event) => `on${pascal(event.replace(/^pw-/, ''))}`;
