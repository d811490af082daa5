/**
 * `panelwork/eslint/typescript`. Importing it adds TypeScript files and typescript-eslint's rules to
 * the ESLint analyzer. The worker fetches their code with the first such file.
 */
import type { Setting } from '../../analyzer.js';
import { addToEslint } from './index.js';
import { TYPESCRIPT_ESLINT } from './typescript-catalog.generated.js';

const EXTENSIONS = ['ts', 'tsx', 'mts', 'cts'];

let givenAddress: string | undefined;

/** For a bundler that does not copy what `new URL(…)` names: says where `typescript-eslint.js` is. */
export function setTypescriptEslintUrl(url: string | URL): void {
  givenAddress = new URL(url, globalThis.location?.href).href;
}

// The path is from this module's place in dist/. Bundlers recognise this form, and copy the file.
const address = (): string =>
  givenAddress ?? new URL('../../../../browser/lib/typescript-eslint.js', import.meta.url).href;

const settingsOf = (levels: Record<string, string>): Record<string, Setting> =>
  Object.fromEntries(
    Object.entries(levels).map(([id, level]) => [
      id,
      level === 'off' ? { enabled: false } : { enabled: true, severity: 'error' },
    ]),
  );

const { facts, recommended, coreRules } = TYPESCRIPT_ESLINT;

addToEslint({
  typescript: {
    extensions: EXTENSIONS,
    address,
    plugins: { '@typescript-eslint': facts },
    recommended: {
      settings: settingsOf(recommended),
      overrides: [{ files: [`**/*.{${EXTENSIONS.join()}}`], settings: settingsOf(coreRules) }],
    },
  },
});
