import { decode, type FileContent } from '../files/decode.js';
import { FileError, quote } from '../files/file-error.js';
import { escapeXml, parseXml, textOf, type XmlElement } from '../files/xml.js';
import { isVersion, type Requirement } from './versions.js';
import { attributes, element, Fields, hasToken, nest, XML_HEAD } from './xml-fields.js';

const MANIFEST = 'http://jcp.org/jsr/198/extension-manifest';
const IDE = 'http://xmlns.oracle.com/ide/extension';

/** What `META-INF/extension.xml` says. */
export interface ExtensionManifest {
  readonly id: string;
  readonly version: string;
  readonly name: string;
  readonly owner?: string | undefined;
  readonly description?: string | undefined;
  readonly requirements: readonly Requirement[];
}

/** An id also names a file and a module. */
export const isExtensionId = (id: string): boolean => /^[a-z\d][\w.-]{0,199}$/i.test(id);

export function readExtensionXml(content: FileContent): {
  manifest: ExtensionManifest;
  warnings: string[];
} {
  const root = parseXml(decode(content));
  const refuse = (cause: string): Error => new FileError(cause, root.lineNumber);
  if (root.localName !== 'extension')
    throw refuse(`The root element is <${root.tagName}>, not <extension>.`);
  if (root.namespaceURI !== MANIFEST)
    throw refuse(`<${root.tagName}> must be in the namespace ${MANIFEST}.`);
  const fields = new Fields();
  const [id, version] = [fields.attribute(root, 'id'), fields.attribute(root, 'version')];
  if (!id || !version) throw refuse(`<extension> needs ${id ? 'a version' : 'an id'}.`);
  if (!isExtensionId(id) && !hasToken(id))
    throw refuse(`The id ${quote(id)} may have only letters, digits and . _ -`);
  const inEither = (parents: XmlElement[], name: string): XmlElement[] =>
    parents.flatMap((parent) =>
      [MANIFEST, IDE].flatMap((space) => fields.children(parent, space, name)),
    );
  const hooks = inEither([root], 'hooks');
  const places = [root, ...inEither([root], 'feature'), ...inEither(hooks, 'feature-hook')];
  // Such a text is looked up in a Java resource bundle, which is not read here.
  const isResourceKey = (each: XmlElement): boolean =>
    root.hasAttribute('rsbundle-class') && /^\s*\$\{[^}]+\}\s*$/.test(textOf(each));
  const text = (name: string): string | undefined => {
    const given = inEither(places, name).filter((each) => !isResourceKey(each));
    return fields.text(given.find((each) => textOf(each).trim()));
  };
  const [name, owner, description] = ['name', 'owner', 'description'].map(text);
  const imports = fields
    .children(root, MANIFEST, 'dependencies')
    .flatMap((list) => fields.children(list, MANIFEST, 'import'));
  const requirements = imports.map((each) => {
    const wanted = fields.text(each);
    if (!wanted)
      throw new FileError('An <import> needs the id of an extension as its text.', each.lineNumber);
    return {
      id: wanted,
      minVersion: fields.attribute(each, 'version'),
      maxVersion: fields.attribute(each, 'maxVersion'),
    };
  });
  const versions = [version, ...requirements.flatMap((each) => [each.minVersion, each.maxVersion])];
  const odd = versions.find((each) => each && !isVersion(each) && !hasToken(each));
  if (odd) throw refuse(`${quote(odd)} is not a version such as 1.2.0.`);
  const manifest = {
    id,
    version,
    name: name && !hasToken(name) ? name : id,
    owner,
    description,
    requirements,
  };
  return { manifest, warnings: fields.warnings };
}

export function writeExtensionXml({
  id,
  version,
  name,
  owner,
  description,
  requirements,
}: ExtensionManifest): string {
  const imports = requirements.map(
    (each) =>
      `<import${attributes({ version: each.minVersion, maxVersion: each.maxVersion })}>${escapeXml(each.id)}</import>`,
  );
  const lines = nest(
    'extension',
    attributes({ xmlns: MANIFEST, id, version, 'esdk-version': '2.0' }),
    [
      ...element('name', name),
      ...element('owner', owner),
      ...element('description', description),
      ...nest('dependencies', '', imports),
    ],
  );
  return [XML_HEAD, ...lines, ''].join('\n');
}
