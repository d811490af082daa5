import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import {
  BUNDLE_XML,
  EXTENSION_XML,
  MANIFEST_MF,
  readBundle,
  within,
} from '../core/extensions/bundle.js';
import { readExtensionXml, type ExtensionManifest } from '../core/extensions/extension-xml.js';
import { readJarManifest, writeJarManifest } from '../core/extensions/jar-manifest.js';
import { writeUpdates } from '../core/extensions/updates.js';
import { writeZip } from '../core/extensions/zip.js';
import { onePath, outOf, readInput, writeOutput, type Command } from './command.js';
import { bundleModules, checkLinks, SOURCE } from './pack/modules.js';

const AGREEMENT = 'META-INF/agreement.html';
const LEFT_OUT = /^(\..*|node_modules|package(-lock)?\.json|tsconfig\.json|.*\.zip(\.part)?)$/;

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Links are not followed: one could lead to files that were never meant to be published. */
function pathsIn(folder: string, prefix = ''): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
    const path = prefix + entry.name;
    if (LEFT_OUT.test(entry.name)) return [];
    if (entry.isSymbolicLink()) console.error(`Warning: ${path} is a link, and is left out.`);
    return entry.isDirectory() ? pathsIn(folder, `${path}/`) : entry.isFile() ? path : [];
  });
}

function updateXmlOf({ owner, ...rest }: ExtensionManifest, hasAgreement: boolean): Uint8Array {
  const update = { ...rest, author: owner, agreementUrl: hasAgreement ? AGREEMENT : undefined };
  return encode(writeUpdates([update], 'bundle'));
}

export const pack: Command = {
  usage: 'pack <dir> --out <file> [--external <module,…>]',
  summary: 'Bundles an extension, and writes its zip. The same input gives the same bytes.',
  details: `The folder holds ${EXTENSION_XML} and index.js or index.ts. Imports are bundled, except for
panelwork, the extensions that it depends on, the modules in lib/, and those named by --external, which
the application must share. Other files become resources. A file that is named by
new URL('./icon.svg', import.meta.url) goes into the code as a data: address.
${AGREEMENT} is shown before installing. A ${BUNDLE_XML} of your own replaces the generated one.`,
  options: { out: { type: 'string' }, external: { type: 'string' } },
  async run(paths, options) {
    const [given, out] = [onePath(paths, 'folder'), outOf(options)];
    const folder = realpathSync(given);
    const all = pathsIn(folder).filter((path) => resolve(given, path) !== resolve(out));
    const read = (path: string): Uint8Array => readInput(join(folder, path));
    if (!existsSync(join(folder, EXTENSION_XML)))
      throw new Error(`${given} has no ${EXTENSION_XML}. "panelwork init" writes one.`);
    const { manifest, warnings } = within(EXTENSION_XML, () =>
      readExtensionXml(read(EXTENSION_XML)),
    );
    if (warnings.length > 0) throw new Error(`${EXTENSION_XML}: ${warnings.join(' ')}`);
    const headers = all.includes(MANIFEST_MF)
      ? within(MANIFEST_MF, () => readJarManifest(read(MANIFEST_MF)))
      : undefined;
    const activator =
      headers?.get('bundle-activator') ?? all.find((path) => /^index\.m?[jt]s$/.test(path));
    if (!activator)
      throw new Error(`${given} has no index.js, and no Bundle-Activator in ${MANIFEST_MF}.`);
    const libraries = all.filter((path) => /^lib\/[^/]+\.m?js$/.test(path));
    const external = [
      'panelwork',
      ...manifest.requirements.map(({ id }) => id),
      ...String(options.external ?? '')
        .split(',')
        .filter(Boolean),
    ];
    const jarManifest = writeJarManifest({
      'Bundle-ManifestVersion': '2',
      'Bundle-SymbolicName': manifest.id,
      'Bundle-Name': manifest.name,
      'Bundle-Version': manifest.version,
      'Bundle-Activator': activator.replace(/^\.\//, '').replace(SOURCE, '.js'),
      'Bundle-ClassPath': libraries.length > 0 ? '.,lib' : '.',
    });
    const isOuter = (path: string): boolean =>
      path.startsWith('META-INF/') && path !== EXTENSION_XML && path !== MANIFEST_MF;
    const contentsOf = (list: string[]): [string, Uint8Array][] =>
      list.map((path) => [path, read(path)]);
    const archive = new Map([
      ...contentsOf(all.filter((path) => !SOURCE.test(path) && !isOuter(path))),
      ...(await bundleModules(folder, activator.replace(/^\.\//, ''), libraries, external)),
      [MANIFEST_MF, encode(jarManifest)],
    ]);
    const zip = writeZip(
      new Map([
        [BUNDLE_XML, updateXmlOf(manifest, all.includes(AGREEMENT))],
        ...contentsOf(all.filter(isOuter)),
        [`${manifest.id}.jar`, writeZip(archive)],
      ]),
    );
    // What could not be installed is not written.
    const bundle = readBundle(zip);
    for (const extension of bundle.extensions) checkLinks(extension, external);
    for (const warning of bundle.warnings) console.error(`Warning: ${warning}`);
    writeOutput(out, zip);
    console.log(
      `Wrote ${manifest.id} ${manifest.version} to ${out}: ${archive.size} files, ${zip.length} bytes.`,
    );
    return 0;
  },
};
