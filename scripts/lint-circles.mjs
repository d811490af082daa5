// Fails if files import one another in a circle, unless they are listed here.
import { readdirSync } from 'node:fs';
import { circleProblems } from './import-circles.mjs';

const FOLDERS = ['core', 'components', 'cli', 'stories', 'scripts'];

/** The `paths` of one exception may import one another. One that ends in a slash is a folder. */
const EXCEPTIONS = [
  {
    reason: 'Temporary: a profile and its formats.',
    paths: ['core/audit/'],
  },
  {
    reason: 'Temporary: the controller holds its element.',
    paths: ['components/audit-profile-panel/'],
  },
  {
    reason: 'Temporary: every part of the editor holds the whole of it.',
    paths: ['components/basic-editor-pane/'],
  },
  {
    reason: 'Temporary: containers, their pages and their contexts name one another.',
    paths: ['components/internal/', 'components/namespace-scope/', 'components/panel-page/'],
  },
  {
    reason: "Temporary: the wizard's moves change its container.",
    paths: ['components/fsm-wizard/'],
  },
  {
    reason: 'Temporary: an author and its scopes are one idea in two files.',
    paths: ['core/namespace/author.ts', 'core/namespace/draft-scope.ts'],
  },
  {
    reason: 'Temporary: a page, its context and its descriptor name one another.',
    paths: ['core/traversal/'],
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
