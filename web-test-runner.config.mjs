import { Server } from 'node:net';
import { fileURLToPath } from 'node:url';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { buildSync } from 'esbuild';
import { launchOptions } from './scripts/browser.mjs';
import { firefoxLauncher } from './test/support/engines/firefox.mjs';
import { engineInput } from './test/support/engines/input.mjs';
import { webkitLauncher } from './test/support/engines/webkit.mjs';
import { freePort } from './test/support/free-port.mjs';
import { lag } from './test/support/lag.mjs';
import { libraries } from './test/support/libraries.mjs';
import { realEslint } from './test/support/real-eslint.mjs';
import { updateCenter } from './test/support/update-center.mjs';

const port = await freePort();

// Web Test Runner listens on every interface, whatever its hostname says.
const { listen } = Server.prototype;
Server.prototype.listen = function (target, ...rest) {
  const options = typeof target === 'object' ? target : { port: target };
  const callbacks = rest.filter((argument) => typeof argument === 'function');
  return listen.call(this, { ...options, host: '127.0.0.1' }, ...callbacks);
};

/** Points the element tests at the minified bundle, which is what users get. */
const useBundle = {
  name: 'use-bundle',
  resolveImport: ({ source }) =>
    /\.\.\/(index|components\/define)\.ts$/.test(source) ? '/dist/browser/panelwork.js' : undefined,
};

/** Serves a package that a browser cannot load as it comes, as one module with these exports. */
const asModule = (name, exports) => ({
  name: `${name} as a module`,
  resolveImport: ({ source }) => (source === name ? `/bundled/${name}.js` : undefined),
  serve({ path }) {
    if (path !== `/bundled/${name}.js`) return undefined;
    const contents = `export ${exports} from '${name}'`;
    const options = { stdin: { contents, resolveDir: '.' }, bundle: true, write: false };
    return buildSync({ ...options, format: 'esm', mainFields: ['browser', 'module', 'main'] })
      .outputFiles[0].text;
  },
});

const ENGINES = {
  chromium: async () => chromeLauncher({ launchOptions: await launchOptions() }),
  firefox: firefoxLauncher,
  webkit: webkitLauncher,
};

export default {
  files: ['test/core/**/*.test.js', 'test/components/**/*.test.js'],
  hostname: '127.0.0.1',
  port,
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Pages share the real focus and keyboard.
  concurrency: 1,
  browsers: [await ENGINES[process.env.PANELWORK_ENGINE ?? 'chromium']()],
  // The longest property tests need this where two browsers share two cores.
  testFramework: { config: { timeout: 120_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 600_000,
  // The browser logs what a listener throws, which one test does on purpose.
  filterBrowserLogs: ({ args }) => !JSON.stringify(args).includes('Quota exceeded'),
  middleware: [updateCenter],
  plugins: [
    ...(process.env.PANELWORK_BUNDLE ? [useBundle] : []),
    ...(process.env.PANELWORK_LAG ? [lag] : []),
    esbuildPlugin({
      ts: true,
      target: 'es2022',
      tsconfig: fileURLToPath(new URL('tsconfig.json', import.meta.url)),
    }),
    asModule('@xmldom/xmldom', '{ DOMParser, XMLSerializer }'),
    asModule('vscode-json-languageservice', '*'),
    engineInput,
    libraries,
    realEslint,
    sendKeysPlugin(),
    sendMousePlugin(),
  ],
};
