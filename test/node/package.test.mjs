import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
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

  it('has a React component for every tag, and useField for React and Vue', async () => {
    const [react, vue] = await Promise.all([import('panelwork/react'), import('panelwork/vue')]);
    const { useField, ...components } = react;
    const rendered = Object.values(components).map((each) => renderToString(createElement(each)));
    assert.deepEqual(rendered.map((html) => /[\w-]+/.exec(html)[0]).sort(), tags);
    assert.deepEqual([useField.name, vue.useField.name], ['useField', 'useField']);
  });

  it('tree-shakes: a React component brings only its own elements, and the typings nothing', async () => {
    const bundle = async (contents) => {
      const options = { bundle: true, write: false, format: 'esm', external: ['react', 'vue'] };
      const stdin = { contents, resolveDir: '.' };
      const { outputFiles } = await build({ ...options, stdin, logLevel: 'error' });
      return outputFiles[0].text;
    };
    const panel = await bundle("export { MddPanel, PanelPage, useField } from 'panelwork/react'");
    assert.match(panel, /defineMddPanel/);
    assert.doesNotMatch(panel, /prosemirror|BasicEditorPane|defineFSMWizard|defineTabbedPanel/);
    assert.equal(await bundle("import 'panelwork/react'; import 'panelwork/vue';"), '');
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
