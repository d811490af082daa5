import { DOMParser, XMLSerializer, type Element as XmlElement } from '@xmldom/xmldom';
import { FileError, lineAt, quote } from './file-error.js';

export type { XmlElement };

const MAX_DEPTH = 100;
/** What XML cannot hold, not even as a character reference. */
// eslint-disable-next-line no-control-regex
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Cs}]/u;

const isHtml = (text: string): boolean =>
  /^\s*(<\?xml[^>]*>\s*)?<(!doctype\s+html|html|head|body)\b/i.test(text.slice(0, 1000));

/** The root element. Entities of a DTD are never expanded: using one is an error. */
export function parseXml(text: string): XmlElement {
  if (isHtml(text)) throw new FileError('This is an HTML page, not the XML file expected.', 1);
  let failure: FileError | undefined;
  // Editors and templates leave blank lines before the declaration.
  const skipped = /^\s*/.exec(text)?.[0].length ?? 0;
  const source = text.slice(skipped).replace(/^(<\?xml\s[^>]*>)?/, `$&${text.slice(0, skipped)}`);
  const parser = new DOMParser({
    normalizeLineEndings: (same) => same,
    onError(_, message, context: { locator?: { lineNumber?: number } }) {
      // A replacement character is odd, but it is text like any other.
      if (message.includes('replacement character')) return;
      const cause = `The XML is not well-formed: ${message.split('\n')[0]?.slice(0, 200)}`;
      throw (failure ??= new FileError(cause, context.locator?.lineNumber || 1));
    },
  });
  try {
    const root = parser.parseFromString(source, 'text/xml').documentElement;
    if (root) return root;
  } catch (cause) {
    failure ??= new FileError(`The XML is not well-formed: ${String(cause)}`, 1, { cause });
  }
  throw failure ?? new FileError('The XML has no root element.', lineAt(text, text.length));
}

export function childrenOf(parent: XmlElement): XmlElement[] {
  const children: XmlElement[] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling)
    if (node.nodeType === node.ELEMENT_NODE) children.push(node as XmlElement);
  return children;
}

function checkDepth(element: XmlElement, depth = 0): void {
  if (depth > MAX_DEPTH) throw new FileError('Elements are nested too deeply.', element.lineNumber);
  for (const child of childrenOf(element)) checkDepth(child, depth + 1);
}

export function textOf(element: XmlElement): string {
  checkDepth(element);
  return element.textContent ?? '';
}

/** The element as XML text. */
export function markupOf(element: XmlElement): string {
  checkDepth(element);
  return new XMLSerializer().serializeToString(element);
}

/** For content and for attribute values. */
export function escapeXml(text: string): string {
  if (FORBIDDEN.test(text))
    throw new RangeError(`XML cannot hold the control character in ${quote(text)}.`);
  const named: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
  return text.replace(/[&<>"\t\n\r]/g, (sign) => named[sign] ?? `&#${sign.charCodeAt(0)};`);
}
