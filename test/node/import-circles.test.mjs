import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { circleProblems } from '../../scripts/import-circles.mjs';

const problemsOf = (sources, ...allowed) =>
  circleProblems(
    Object.keys(sources),
    allowed.map((paths) => ({ paths })),
    (file) => sources[file],
  );

const PAIR = { 'x/a.ts': "import './b.js';", 'x/b.ts': "import './a.js';" };

describe('the rule against import circles', () => {
  for (const statement of [
    "import { A } from '../a.js';",
    "import type { A } from '../a.js';",
    "export * from '../a.js';",
    "export type { A } from '../a.js';",
    "export const load = () => import('../a.js');",
    "type A = import('../a.js').A;",
    "const text = `${/`/.source}`; await import('../a.js');",
  ]) {
    it(`finds one that is closed by ${statement}`, () => {
      const sources = {
        'a.ts': "import './b.js';",
        'b.ts': "import './x/c.js';",
        'x/c.ts': statement,
      };
      assert.deepEqual(problemsOf(sources), ['Import circle: a.ts → b.ts → x/c.ts → a.ts']);
    });
  }

  it('passes two ways to one file, packages, comments and strings', () => {
    const sources = {
      'a.ts': "import './b.js'; import './c.js';",
      'b.ts': "import './c.js'; import 'a.js';",
      'c.ts': `// import './a.js';\nconst text = "import './a.js'";`,
    };
    assert.deepEqual(problemsOf(sources), []);
  });

  it('allows a circle within one exception, of files or of a folder', () => {
    assert.deepEqual(problemsOf(PAIR, ['x/a.ts', 'x/b.ts']), []);
    assert.deepEqual(problemsOf(PAIR, ['x/']), []);
    assert.equal(problemsOf(PAIR, ['x/a.ts'], ['x/b.ts']).length, 1);
  });

  it('names the file that joins an allowed circle', () => {
    const sources = {
      ...PAIR,
      'x/b.ts': "import './a.js'; import '../y.js';",
      'y.ts': "import './x/b.js';",
    };
    assert.deepEqual(problemsOf(sources, ['x/']), ['Import circle: y.ts → x/b.ts → y.ts']);
  });

  it('reports a path of an exception that is in no circle', () => {
    assert.deepEqual(problemsOf({ ...PAIR, 'c.ts': '' }, ['x/', 'c.ts'], ['gone/']), [
      'Stale exception: c.ts is in no circle.',
      'Stale exception: gone/ is in no circle.',
    ]);
  });
});
