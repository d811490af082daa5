import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import ts from 'typescript';
import { tags } from '../../scripts/tags.mjs';

describe('the package', () => {
  it('imports every entry point in plain Node', async () => {
    for (const entry of ['define', ...tags.map((tag) => `define/${tag}`)]) {
      await import(`panelwork/${entry}`);
    }
    const [all, core] = await Promise.all([import('panelwork'), import('panelwork/core')]);
    assert.equal(all.Namespace, core.Namespace);
    assert.equal(new core.Namespace({}, new core.Namespace({ a: 1 })).find('a'), 1);
  });

  it('tree-shakes: a namespace brings no element and no Lit', async () => {
    const stdin = { contents: "export { Namespace } from 'panelwork'", resolveDir: '.' };
    const { outputFiles } = await build({ stdin, bundle: true, write: false, format: 'esm' });
    assert.doesNotMatch(outputFiles[0].text, /HTMLElement|customElements/);
  });

  it('has typings that check on their own', () => {
    const program = ts.createProgram(['test/node/typings.ts'], {
      strict: true,
      noEmit: true,
      module: ts.ModuleKind.NodeNext,
      types: [],
    });
    const problems = ts.getPreEmitDiagnostics(program);
    assert.deepEqual(
      problems.map(({ file, messageText }) => [file?.fileName, messageText]),
      [],
    );
  });

  it('describes every tag in its manifest', () => {
    const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
    const elements = modules
      .flatMap((module) => module.declarations)
      .filter(({ tagName }) => tagName);
    assert.deepEqual(elements.map(({ tagName }) => tagName).sort(), tags);
    for (const { tagName, members = [], attributes = [] } of elements) {
      for (const { name, description } of [...members, ...attributes]) {
        assert.ok(description, `${name} of <${tagName}> has no description`);
      }
    }
  });
});
