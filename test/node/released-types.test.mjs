import assert from 'node:assert/strict';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const SOURCE = `
import { ExtensionHost, type ExtensionHostOptions, type ExtensionStore } from '../../dist/index.js';
declare const options: ExtensionHostOptions;
declare const store: ExtensionStore;

const written: Promise<void> = store.write([]);
const centers: readonly string[] | undefined = options.centers;
const plain: ExtensionStore = { ...store, async write(): Promise<void> {} };
new ExtensionHost(options);

const shared: ExtensionStore = { ...store, write: async () => false };
new ExtensionHost({ ...options, centers: [new URL('https://example.com')] });
`;

it("the released uses of a host's options and store compile beside the wider ones", () => {
  const name = fileURLToPath(new URL('uses.ts', import.meta.url)).replaceAll('\\', '/');
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => (path === name ? SOURCE : readFile(path));
  const errors = ts.getPreEmitDiagnostics(ts.createProgram([name], options, host));
  assert.deepEqual(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    [],
  );
});
