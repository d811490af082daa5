import { existsSync, readdirSync } from 'node:fs';

const components = new URL('../components/', import.meta.url);

/** Every tag of the kit: a folder of components/ with a define file. */
export const tags = readdirSync(components).filter(
  (name) => name !== 'internal' && existsSync(new URL(`${name}/define.ts`, components)),
);
