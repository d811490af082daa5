import {
  BUNDLE_XML,
  EXTENSION_XML,
  readArchive,
  readBundle,
  type ExtensionArchive,
} from '../core/extensions/bundle.js';
import type { Dependant } from '../core/extensions/dependencies.js';
import { readExtensionXml } from '../core/extensions/extension-xml.js';
import { readJarManifest } from '../core/extensions/jar-manifest.js';
import { readUpdates, type Update } from '../core/extensions/updates.js';
import { describeRequirement } from '../core/extensions/versions.js';
import { isZip, readZip, withoutTopFolder } from '../core/extensions/zip.js';
import { decode } from '../core/files/decode.js';
import { FileError } from '../core/files/file-error.js';
import { onePath, readInput, type Command } from './command.js';

interface Report {
  kind?: 'bundle' | 'archive' | 'center' | 'bundle.xml' | 'extension.xml' | 'MANIFEST.MF';
  updates?: readonly Update[];
  extensions?: readonly (Dependant & { activator?: string | undefined; files?: string[] })[];
  headers?: Record<string, string>;
  warnings: readonly string[];
  errors: string[];
}

const listed = (archive: ExtensionArchive): NonNullable<Report['extensions']>[0] => ({
  ...archive,
  files: [...archive.files.keys()],
});

function inspectZip(bytes: Uint8Array): Report {
  const files = withoutTopFolder(readZip(bytes));
  if (files.has(EXTENSION_XML) && !files.has(BUNDLE_XML)) {
    const warnings: string[] = [];
    return {
      kind: 'archive',
      extensions: [listed(readArchive(files, warnings))],
      warnings,
      errors: [],
    };
  }
  const { updates, extensions, warnings } = readBundle(bytes);
  return { kind: 'bundle', updates, extensions: extensions.map(listed), warnings, errors: [] };
}

function inspect(bytes: Uint8Array): Report {
  if (isZip(bytes)) return inspectZip(bytes);
  // Before decoding, since a manifest's lines may be broken inside a character.
  const head = String.fromCharCode(...bytes.subarray(0, 100)).replace(/[^ -~]/g, '');
  if (/^\s*(Manifest-Version|Bundle-\w+):/i.test(head)) {
    const headers = Object.fromEntries(readJarManifest(bytes));
    return { kind: 'MANIFEST.MF', headers, warnings: [], errors: [] };
  }
  const text = decode(bytes);
  if (!/^\s*</.test(text))
    throw new FileError('This is not a bundle, an update center or a manifest.', 1);
  const root = /<(?:\w+:)?(extension|updates|update-bundle)[\s>]/.exec(
    text.replace(/<!--.*?-->/gs, ''),
  )?.[1];
  if (root === 'extension') {
    const { manifest, warnings } = readExtensionXml(text);
    return { kind: 'extension.xml', extensions: [manifest], warnings, errors: [] };
  }
  const { updates, warnings } = readUpdates(text);
  const isCenter = root === 'updates';
  const homeless = isCenter ? updates.filter(({ bundleUrl }) => !bundleUrl) : [];
  const errors = homeless.map(({ id, version }) => `${id} ${version} has no bundle-url.`);
  return { kind: isCenter ? 'center' : 'bundle.xml', updates, warnings, errors };
}

function print(
  path: string,
  { kind, updates, extensions, headers = {}, warnings, errors }: Report,
): void {
  // A file's text must not steer the terminal.
  const plain = (line: string): string => line.replace(/\p{Cc}/gu, ' ');
  const lines = (extensions ?? updates ?? []).flatMap((each) => [
    `  ${each.id} ${each.version}: ${each.name}`,
    ...each.requirements.map((requirement) => `    needs ${describeRequirement(requirement)}`),
    ...('activator' in each && each.activator ? [`    starts at ${each.activator}`] : []),
    ...('bundleUrl' in each && each.bundleUrl ? [`    at ${each.bundleUrl}`] : []),
  ]);
  const headerLines = Object.entries(headers).map(([name, value]) => `  ${name}: ${value}`);
  if (kind) console.log([`${path}: ${kind}`, ...lines, ...headerLines].map(plain).join('\n'));
  for (const warning of warnings) console.error(plain(`Warning: ${warning}`));
  for (const error of errors) console.error(plain(`Error: ${path}: ${error}`));
}

export const check: Command = {
  usage: 'check <file> [--json]',
  summary: 'Checks and describes a bundle, an update center or a manifest.',
  details:
    'It runs no code and requests no address. It exits with 1 for errors, but not for warnings.',
  options: { json: { type: 'boolean' } },
  run(paths, { json }) {
    const path = onePath(paths, 'file');
    let report: Report;
    try {
      report = inspect(readInput(path));
    } catch (error) {
      if (!json && !(error instanceof FileError)) throw error;
      report = { warnings: [], errors: [(error as Error).message.replace(`${path}: `, '')] };
    }
    if (json) console.log(JSON.stringify(report, undefined, 2));
    else print(path, report);
    return report.errors.length > 0 ? 1 : 0;
  },
};
