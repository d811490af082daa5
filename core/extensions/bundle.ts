import { bytesOf, decode } from '../files/decode.js';
import { FileError, quote } from '../files/file-error.js';
import { readExtensionXml, type ExtensionManifest } from './extension-xml.js';
import { readJarManifest } from './jar-manifest.js';
import { readUpdates, type Update } from './updates.js';
import { compareVersions, isVersion } from './versions.js';
import { Allowance, readZip, safePath, withoutTopFolder, type Files } from './zip.js';

export const BUNDLE_XML = 'META-INF/bundle.xml';
export const EXTENSION_XML = 'META-INF/extension.xml';
export const MANIFEST_MF = 'META-INF/MANIFEST.MF';

/** One extension, unpacked. */
export interface ExtensionArchive extends ExtensionManifest {
  /** The module that exports `activate`. A Java extension has none. */
  readonly activator: string | undefined;
  /** The folders in which a bare import is looked for. */
  readonly classPath: readonly string[];
  readonly files: ReadonlyMap<string, Uint8Array>;
}

export interface Bundle {
  readonly updates: readonly Update[];
  readonly extensions: readonly ExtensionArchive[];
  /** The supporting files. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly warnings: readonly string[];
}

/** Names the file that an error or a warning is about. */
export function within<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    if (cause instanceof FileError) cause.message = `${path}: ${cause.message}`;
    throw cause;
  }
}

function need(files: Files, path: string): Uint8Array {
  const content = files.get(path);
  if (content) return content;
  const near = [...files.keys()].find((other) => other.toLowerCase().endsWith(path.toLowerCase()));
  throw new FileError(
    `There is no ${path} at the root of the zip.${near ? ` There is ${quote(near)}.` : ''}`,
  );
}

function checkAgrees(
  source: string,
  said: { id?: string; version?: string },
  { id, version }: ExtensionManifest,
): void {
  if (said.id && said.id !== id)
    throw new FileError(
      `${source} has the id ${quote(said.id)}, but extension.xml has ${quote(id)}.`,
    );
  if (said.version && compareVersions(said.version, version) !== 0)
    throw new FileError(
      `${source} has version ${said.version} of ${id}, but extension.xml has ${version}.`,
    );
}

/** Throws for a zip of the folder that `panelwork pack` takes. */
function refuseSource(files: Files): void {
  const hasIndex = [...files.keys()].some((path) => /^index\.m?[jt]s$/.test(path));
  const mf = files.get(MANIFEST_MF);
  const activator = mf && within(MANIFEST_MF, () => readJarManifest(mf)).get('bundle-activator');
  if (!files.has(EXTENSION_XML) || !(activator ? /\.m?ts$/.test(activator) : hasIndex)) return;
  // The jar command writes a manifest of its own, unless it is given one.
  const cause =
    mf && !activator
      ? `${MANIFEST_MF} has no Bundle-Activator, so index.js would never start.`
      : 'This is the source of an extension.';
  throw new FileError(`${cause} Run "panelwork pack" on its folder.`);
}

export function readArchive(files: Files, warnings: string[]): ExtensionArchive {
  refuseSource(files);
  const xml = need(files, EXTENSION_XML);
  const { manifest, warnings: own } = within(EXTENSION_XML, () => readExtensionXml(xml));
  warnings.push(...own.map((warning) => `${EXTENSION_XML}: ${warning}`));
  const mf = files.get(MANIFEST_MF);
  const headers = mf ? within(MANIFEST_MF, () => readJarManifest(mf)) : undefined;
  const given = headers?.get('bundle-activator') ?? '';
  const activator = /\.m?js$/.test(given) ? safePath(given) : undefined;
  if (!activator) {
    warnings.push(javaRefusal(manifest));
    return { ...manifest, activator, classPath: [], files };
  }
  // OSGi allows fewer parts in a version than JDeveloper does, so only our own archives must agree.
  const id = headers?.get('bundle-symbolicname')?.split(';')[0]?.trim();
  checkAgrees('MANIFEST.MF', { id, version: headers?.get('bundle-version') }, manifest);
  if (!files.has(activator))
    throw new FileError(`The activator ${quote(activator)} is not in the archive.`);
  const classPath = (headers?.get('bundle-classpath') ?? '.')
    .split(',')
    .map((entry) => safePath(entry.trim()));
  return { ...manifest, activator, classPath, files };
}

export const javaRefusal = ({ name }: ExtensionManifest): string =>
  `${name} is a Java extension for JDeveloper, which cannot run in a browser: its Bundle-Activator is not an ES module.`;

/** An update with its agreement read, if that is a file of the bundle. */
function withAgreement(update: Update, files: Files): Update {
  const { agreementUrl: url, destination } = update;
  if (destination && !/^\$\{oracle\.(mw\.)?home\}([\\/](?!.*\.\.).*)?$/.test(destination))
    throw new FileError(
      `The destination ${quote(destination)} is not within \${oracle.home} or \${oracle.mw.home}.`,
    );
  if (!url || /^https?:/i.test(url)) return update;
  const content = files.get(safePath(url));
  if (!content) throw new FileError(`The agreement ${quote(url)} is not in the zip.`);
  return { ...update, agreement: within(url, () => decode(content).trim()) };
}

/** Reads and checks a bundle's zip. It runs none of its code. Throws a `FileError` if it is at fault. */
export function readBundle(bytes: ArrayBuffer | ArrayBufferView): Bundle {
  const allowance = new Allowance();
  const files = new Map(withoutTopFolder(readZip(bytesOf(bytes), allowance)));
  if (![...files.keys()].some((path) => path.endsWith('.jar'))) refuseSource(files);
  if (files.has(EXTENSION_XML) && !files.has(BUNDLE_XML))
    throw new FileError('This is the archive from inside a bundle. Take the zip that it came in.');
  const xml = need(files, BUNDLE_XML);
  const list = within(BUNDLE_XML, () => readUpdates(xml));
  if (list.updates.length === 0)
    throw new FileError(`${BUNDLE_XML} lists no update. ${list.warnings.join(' ')}`.trim());
  const warnings = list.warnings.map((warning) => `${BUNDLE_XML}: ${warning}`);
  const extensions: ExtensionArchive[] = [];
  // Archives are at the root, or in the extensions folder of the destination. Other jars are libraries.
  for (const [path, content] of [...files].filter(([name]) =>
    /(^|(^|\/)extensions\/)[^/]+\.jar$/.test(name),
  )) {
    const inner = within(path, () => readZip(content, allowance));
    if (!inner.has(EXTENSION_XML)) continue;
    const extension = within(path, () => readArchive(inner, warnings));
    if (extensions.some(({ id }) => id === extension.id))
      throw new FileError(`The zip has two archives of ${extension.id}.`);
    extensions.push(extension);
    files.delete(path);
  }
  for (const update of list.updates) {
    const at = extensions.findIndex(({ id }) => id === update.id);
    const extension = extensions[Math.max(0, at)];
    if (!extension)
      throw new FileError(`The zip has no archive ${update.id}.jar with a ${EXTENSION_XML}.`);
    checkAgrees('bundle.xml', update, extension);
    if (!isVersion(update.version))
      throw new FileError(`${quote(update.version)} is not a version. ${warnings.join(' ')}`);
    const all = [...extension.requirements, ...update.requirements];
    const distinct = new Map(
      all.map((each) => [`${each.id} ${each.minVersion} ${each.maxVersion}`, each]),
    );
    extensions[at] = { ...extension, requirements: [...distinct.values()] };
  }
  const updates = list.updates.map((update) => withAgreement(update, files));
  files.delete(BUNDLE_XML);
  return { updates, extensions, files, warnings };
}

export async function sha256Of(bytes: Uint8Array): Promise<string> {
  if (!crypto.subtle)
    throw new Error(
      'A download can only be verified on a page that is served over HTTPS or from localhost.',
    );
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', new Uint8Array(bytes)));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
