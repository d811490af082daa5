// Fails if files import one another in a circle, unless they are listed here.
import { readdirSync } from 'node:fs';
import { circleProblems } from './import-circles.mjs';

const FOLDERS = ['core', 'components', 'cli', 'stories', 'scripts'];

/** The `paths` of one exception may import one another. One that ends in a slash is a folder. */
const EXCEPTIONS = [
  {
    reason: 'Public types: a pane takes plugins, actions and providers, which are given the pane.',
    paths: ['basic-editor-pane', 'extension-types'].map(
      (name) => `components/basic-editor-pane/${name}.ts`,
    ),
  },
  {
    reason: 'Public types: a page gets a context, made from a descriptor, which builds the page.',
    paths: ['meta-traversable', 'navigable', 'traversable', 'traversable-context'].map(
      (name) => `core/traversal/${name}.ts`,
    ),
  },
];

const files = FOLDERS.flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.(ts|m?js)$/.test(name))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
);

const problems = circleProblems(['index.ts', ...files], EXCEPTIONS);
for (const problem of problems) console.error(problem);
if (problems.length > 0) {
  console.error('The exceptions are listed in scripts/lint-circles.mjs.');
  process.exitCode = 1;
}
