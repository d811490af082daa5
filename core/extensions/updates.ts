/** `bundle.xml` and update centers: both are lists of updates. */
import { decode, type FileContent } from '../files/decode.js';
import { FileError, lineAt, quote } from '../files/file-error.js';
import { childrenOf, parseXml, type XmlElement } from '../files/xml.js';
import { isVersion, type Requirement } from './versions.js';
import { attributes, element, Fields, hasToken, nest, XML_HEAD } from './xml-fields.js';

const UPDATE = 'http://xmlns.oracle.com/jdeveloper/update';
const OURS = 'urn:panelwork:update:1';
const ROOTS = {
  bundle: ['update-bundle', `${UPDATE}bundle`],
  center: ['updates', `${UPDATE}center`],
} as const;

export interface Update {
  readonly id: string;
  readonly name: string;
  readonly version: string;
  readonly author?: string | undefined;
  readonly authorUrl?: string | undefined;
  readonly description?: string | undefined;
  readonly bundleUrl?: string | undefined;
  readonly requirements: readonly Requirement[];
  readonly agreementUrl?: string | undefined;
  readonly destination?: string | undefined;
  /** Of the bundle, in hexadecimal. */
  readonly sha256?: string | undefined;
  /** The HTML of an agreement that is inside the bundle. */
  readonly agreement?: string | undefined;
}

export interface UpdateList {
  readonly updates: Update[];
  readonly warnings: string[];
}

function parse(text: string): XmlElement {
  try {
    return parseXml(text);
  } catch (cause) {
    // The SDK's own examples have this mistake, and people copy them.
    const typo = /<\/((?:\w+:)?requires-agreement\s+url\s*=[^<>]{0,500}?)\s*\/?>/.exec(text);
    if (!typo) throw cause;
    const message = `An end tag cannot have attributes. Write <${typo[1]} /> instead.`;
    throw new FileError(message, lineAt(text, typo.index), { cause });
  }
}

function readUpdate(update: XmlElement, fields: Fields): Update[] {
  const text = (name: string, namespace = UPDATE): string | undefined =>
    fields.text(fields.children(update, namespace, name)[0]);
  // Some files have their requirements directly in the update.
  const needs = (name: string): XmlElement[] =>
    [...fields.children(update, UPDATE, 'requirements'), update].flatMap((parent) =>
      fields.children(parent, UPDATE, name),
    );
  const [id, name, version] = [fields.attribute(update, 'id'), text('name'), text('version')];
  if (!id || !version) {
    fields.warn(update, `An update without ${id ? 'a version' : 'an id'} is left out.`);
    return [];
  }
  const requirements = needs('requires-extension').map((each) => ({
    id: fields.attribute(each, 'id') ?? '',
    minVersion: fields.attribute(each, 'minVersion'),
    maxVersion: fields.attribute(each, 'maxVersion'),
  }));
  const versions = [version, ...requirements.flatMap((each) => [each.minVersion, each.maxVersion])];
  for (const odd of versions.filter((each) => each && !isVersion(each) && !hasToken(each)))
    fields.warn(update, `${quote(odd)} is not a version such as 1.2.0.`);
  if (requirements.some((each) => !each.id)) {
    fields.warn(update, `${quote(id)} is left out, because one of its requirements has no id.`);
    return [];
  }
  return [
    {
      id,
      name: name ?? id,
      version,
      author: text('author'),
      authorUrl: text('author-url'),
      description: text('description'),
      bundleUrl: text('bundle-url'),
      requirements,
      agreementUrl: fields.attribute(needs('requires-agreement')[0], 'url'),
      destination: text('destination'),
      sha256: text('sha256', OURS)?.toLowerCase(),
      agreement: text('agreement', OURS),
    },
  ];
}

/** Reads a `bundle.xml` or an update center. Throws a `FileError` for anything else. */
export function readUpdates(content: FileContent): UpdateList {
  const root = parse(decode(content));
  const [, namespace] = Object.values(ROOTS).find(([name]) => name === root.localName) ?? [];
  if (!namespace)
    throw new FileError(
      `The root element is <${root.tagName}>, not <updates> or <update-bundle>.`,
      root.lineNumber,
    );
  if (!Object.values(ROOTS).some(([, known]) => known === root.namespaceURI))
    throw new FileError(
      `<${root.tagName}> must be in the namespace ${namespace}.`,
      root.lineNumber,
    );
  const fields = new Fields();
  for (let node = root.firstChild; node; node = node.nextSibling)
    if (node.nodeType === node.TEXT_NODE) fields.note(node.nodeValue ?? '', node.lineNumber);
  const stray = childrenOf(root).find(
    (child) => child.localName === 'update' && child.namespaceURI !== UPDATE,
  );
  if (stray)
    throw new FileError(`<${stray.tagName}> must be in the namespace ${UPDATE}.`, stray.lineNumber);
  const updates = fields
    .children(root, UPDATE, 'update')
    .flatMap((each) => readUpdate(each, fields));
  return { updates, warnings: fields.warnings };
}

function linesOf(update: Update): string[] {
  const needs = [
    ...update.requirements.map(
      ({ id, minVersion, maxVersion }) =>
        `<u:requires-extension${attributes({ id, minVersion, maxVersion })}/>`,
    ),
    ...(update.agreementUrl
      ? [`<u:requires-agreement${attributes({ url: update.agreementUrl })}/>`]
      : []),
  ];
  return nest('u:update', attributes({ id: update.id }), [
    ...element('u:name', update.name),
    ...element('u:version', update.version),
    ...element('u:author', update.author),
    ...element('u:author-url', update.authorUrl),
    ...element('u:description', update.description),
    ...(needs.length > 0 ? nest('u:requirements', '', needs) : []),
    ...element('u:destination', update.destination),
    ...element('u:bundle-url', update.bundleUrl),
    ...element('pw:sha256', update.sha256),
    ...element('pw:agreement', update.agreement),
  ]);
}

/** The text of an update center or of a `bundle.xml`. */
export function writeUpdates(
  updates: readonly Update[],
  kind: 'center' | 'bundle' = 'center',
): string {
  const [name, xmlns] = ROOTS[kind];
  const given = attributes({ version: '1.0', xmlns, 'xmlns:u': UPDATE, 'xmlns:pw': OURS });
  return [XML_HEAD].concat(nest(name, given, updates.flatMap(linesOf)), '').join('\n');
}
