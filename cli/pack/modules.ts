/** Bundles an extension's code, and refuses what could not start in an application. */
import { join } from 'node:path';
import { build, type BuildOptions, type Message } from 'esbuild';
import type { ExtensionArchive } from '../../core/extensions/bundle.js';
import { Linker } from '../../core/extensions/linker.js';
import type { Files } from '../../core/extensions/zip.js';
import { ownAddresses, SOURCE } from './own-addresses.js';

export { SOURCE };

const withoutEnding = (path: string): string => path.replace(SOURCE, '');

function describe({ location, text }: Message): string {
  return location ? `${location.file}: Line ${location.line}: ${text}` : text;
}

export async function bundleModules(
  folder: string,
  activator: string,
  libraries: string[],
  shared: string[],
): Promise<Files> {
  const common = {
    absWorkingDir: folder,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    outdir: '.out',
    write: false,
    logLevel: 'silent',
  } satisfies BuildOptions;
  const external = [
    ...shared,
    ...libraries.map((path) => withoutEnding(path).slice('lib/'.length)),
  ];
  const { outputFiles, metafile, warnings } = await build({
    ...common,
    entryPoints: [activator, ...libraries].map((path) => ({
      in: `./${path}`,
      out: withoutEnding(path),
    })),
    external,
    metafile: true,
    plugins: [ownAddresses(common)],
    logOverride: { 'unsupported-dynamic-import': 'warning' },
  }).catch(({ errors }: { errors: Message[] }) => {
    throw new Error(errors.map(describe).join('\n'));
  });
  for (const warning of warnings) console.error(`Warning: ${describe(warning)}`);
  if (!metafile.outputs[`.out/${withoutEnding(activator)}.js`]?.exports.includes('activate'))
    throw new Error(`${activator} must export a function named activate.`);
  for (const [file, { imports }] of Object.entries(metafile.inputs)) {
    const required = imports.find(
      ({ kind, path }) => kind === 'require-call' && external.includes(path),
    );
    if (required)
      throw new Error(
        `${file}: "${required.path}" is not bundled, so require() cannot load it. Use import.`,
      );
  }
  const start = join(folder, '.out').length + 1;
  return new Map(
    outputFiles.map(({ path, contents }) => [path.slice(start).replaceAll('\\', '/'), contents]),
  );
}

/** Resolves the static imports as an application would that shares `shared`. It runs no code. */
export function checkLinks(
  { activator = '', files, ...rest }: ExtensionArchive,
  shared: string[],
): void {
  const names = [...shared, 'panelwork/core'];
  const extension = { ...rest, activator, enabled: true, files: [...files] };
  const linker = new Linker(extension, (name) => (names.includes(name) ? name : undefined));
  try {
    void linker.activator;
  } catch (cause) {
    const { message } = cause as Error;
    const advice = message.includes(' imports "')
      ? ' Import a copy that can be bundled, or name it in --external if the application shares it.'
      : '';
    throw new Error(message + advice, { cause });
  }
}
