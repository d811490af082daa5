/** What the readers of `bundle.xml`, centers and `extension.xml` share. */
import { childrenOf, escapeXml, textOf, type XmlElement } from '../files/xml.js';

const TOKEN =
  /#[A-Z][A-Z\d_.]*#|@@[\w.-]+@@|(?<![\w@])@[\w.-]+@(?!\w)|\$\{(?!oracle\.(mw\.)?home\})[\w.-]+\}/g;

export const hasToken = (text: string): boolean => text.search(TOKEN) >= 0;

/** Reads trimmed values, and notes the build tokens left in them. */
export class Fields {
  readonly #warnings: string[] = [];
  readonly #tokens = new Set<string>();
  #firstLine: number | undefined;

  get warnings(): string[] {
    const tokens = [...this.#tokens].slice(0, 20).join(', ');
    const note = `Line ${this.#firstLine}: Build tokens are not expanded: ${tokens}.`;
    return tokens ? [note, ...this.#warnings] : this.#warnings;
  }

  warn({ lineNumber }: XmlElement, text: string): void {
    this.#warnings.push(`Line ${lineNumber}: ${text}`);
  }

  children(parent: XmlElement | undefined, namespace: string, name: string): XmlElement[] {
    const isWanted = (child: XmlElement): boolean =>
      child.namespaceURI === namespace && child.localName === name;
    return parent ? childrenOf(parent).filter(isWanted) : [];
  }

  text(element: XmlElement | undefined): string | undefined {
    return element && this.note(textOf(element), element.lineNumber);
  }

  attribute(element: XmlElement | undefined, name: string): string | undefined {
    return element && this.note(element.getAttribute(name) ?? '', element.lineNumber);
  }

  note(text: string, line: number | undefined): string | undefined {
    for (const [token] of text.matchAll(TOKEN)) {
      this.#firstLine ??= line;
      this.#tokens.add(token);
    }
    return text.trim() || undefined;
  }
}

export const XML_HEAD = '<?xml version="1.0" encoding="UTF-8"?>';

export const attributes = (values: Record<string, string | undefined>): string =>
  Object.entries(values)
    .map(([name, value]) => (value ? ` ${name}="${escapeXml(value)}"` : ''))
    .join('');

/** No line at all for an absent value. */
export const element = (name: string, value: string | undefined): string[] =>
  value ? [`<${name}>${escapeXml(value)}</${name}>`] : [];

export const nest = (name: string, given: string, lines: string[]): string[] => [
  `<${name}${given}>`,
  ...lines.map((line) => `  ${line}`),
  `</${name}>`,
];
