import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { Linter } from 'eslint';
import { Auditor, Profile } from 'panelwork/core';

async function measure(name, text) {
  const { measurements, failures } = await new Auditor(new Profile('metrics', 'Test')).run([
    { name, text },
  ]);
  assert.deepEqual(failures, []);
  return measurements;
}

/** By name: complexity, nesting depth, parameters and length; for the file, its lines of code. */
async function tableOf(file, text) {
  const table = {};
  for (const { name = 'file', value } of await measure(file, text))
    (table[name] ??= []).push(value);
  return table;
}

const MODERN = `
function defaults(a = 1, { b = 2, c: [d = 3] = [] } = {}, ...rest) { a ||= b; a &&= d; a ??= rest; a += 1; }
const chain = (a) => a?.b?.[0]?.(a.if, a.for) ?? !a;
function assigns(a, b) { [a = 1] = b; ({ a = 2, b: b = 3 } = a); }
class A { x = a || b; y; z = () => a && b; static { if (a) b(); } get c() { return a ? 1 : 2; } #d() { do {} while (a); } }
const object = { case: 1, async *each() { for await (const a of b) for (const c in a) while (c); } };
function cases(a) { switch (a) { case 1: case 2: break; default: } try {} catch {} finally {} return \`\${a || 1}\`; }
`;

describe('code metrics', () => {
  it("give the complexity that ESLint's rule gives, for each function of real and of modern code", async () => {
    const folder = 'node_modules/eslint/lib/rules';
    const names = readdirSync(folder).filter((name, at) => name.endsWith('.js') && at % 3 === 0);
    let count = 0;
    for (const [name, text] of [
      ['modern.js', MODERN],
      ...names.map((name) => [name, readFileSync(`${folder}/${name}`, 'utf8')]),
    ]) {
      const expected = new Linter()
        .verify(text, { rules: { complexity: [2, 0] }, linterOptions: { noInlineConfig: true } })
        .filter(({ ruleId }) => ruleId)
        // The function in a field is measured; the assignment of it is no function.
        .filter(
          ({ message, line, column }) =>
            !(
              message.includes('initializer') &&
              text.split('\n')[line - 1].startsWith('() =>', column - 1)
            ),
        )
        .map(({ message }) => Number(/complexity of (\d+)/.exec(message)[1]));
      const actual = (await measure(name, text)).filter(({ metric }) => metric === 'complexity');
      assert.deepEqual(
        actual.map(({ value }) => value),
        expected,
        name,
      );
      count += expected.length;
    }
    assert.ok(count > 500);
  });

  it('measure TypeScript', async () => {
    const text = `// A note
interface A { run(a?: number): void }
declare function only(a: string): void;

const pick: Picker = <T,>(a: Map<T, T>, b?: T, /* last */) => {
  if (a) {} else if (b) { /* inner
  */
    for (;;) try {} catch {}
  }
};`;
    assert.deepEqual(await tableOf('a.ts', text), { file: [7], pick: [5, 3, 2, 6] });
  });

  it('measure Java', async () => {
    const text = `/** Doc. */
abstract class A {
  A() {}
  abstract void none(int a);
  int sum(Map<String, Integer> a, int... b) {
    for (int c : b) { if (c > 0 && !a.isEmpty()) return c; else if (c < 0) break; }
    switch (b[0]) { case 1: default: }
    Function<A, A> same = x -> x == null ? this : x;
    return 0;
  }
}`;
    assert.deepEqual(await tableOf('A.java', text.replaceAll('\n', '\r\n')), {
      file: [10],
      A: [1, 0, 0, 1],
      sum: [6, 2, 2, 6],
      same: [2, 0, 1, 1],
    });
  });

  it('measure Python', async () => {
    const text = `# A note
def find(self, a=1, *, b, **rest):
    for c in a:
        if c and not b:
            pass
        elif c:
            try:
                return [d for d in c if d]
            except KeyError:
                pass

key = lambda a, b: a if b else None
`;
    assert.deepEqual(await tableOf('a.py', text), {
      file: [10],
      find: [8, 3, 4, 9],
      key: [2, 0, 2, 1],
    });
  });

  it('count the threshold itself as acceptable', async () => {
    const measured = await measure('a.js', '(a, b, c, d, e) => 0; (a, b, c, d, e, f) => 0');
    assert.deepEqual(
      measured.filter(({ metric }) => metric === 'parameters').map(({ exceeds }) => exceeds),
      [false, true],
    );
  });
});
