/**
 * JDeveloper 10g's profile, a program for `java.beans.XMLDecoder` that is read here as data: the format,
 * the name and the id, then a map from analyzer to rule to setters. A setter is a method and a value.
 */
import { FileError, quote } from '../../files/file-error.js';
import { childrenOf, textOf, type XmlElement } from '../../files/xml.js';
import { SEVERITIES, type ProfileType, type Setting } from '../analyzer.js';
import type { DataReading } from '../profile-data.js';

const SCALARS = /^(string|boolean|char|byte|short|int|long|float|double|class)$/;

export const is10gProfile = (root: XmlElement): boolean =>
  root.localName === 'java' && root.getAttribute('class') === 'java.beans.XMLDecoder';

/** The arguments of each call of `method` on an object. */
const callsOf = (object: XmlElement | undefined, method: string): XmlElement[][] =>
  (object ? childrenOf(object) : [])
    .filter((child) => child.tagName === 'void' && child.getAttribute('method') === method)
    .map(childrenOf);

class Reader {
  readonly warnings: string[] = [];
  readonly #objects = new Map<string | null, XmlElement>();

  constructor(root: XmlElement) {
    for (const element of Array.from(root.getElementsByTagName('*')))
      if (element.hasAttribute('id')) this.#objects.set(element.getAttribute('id'), element);
  }

  /** A method or a style is written out once, and then named by `idref`. */
  resolve(element: XmlElement | undefined): XmlElement | undefined {
    if (!element?.hasAttribute('idref')) return element;
    const id = element.getAttribute('idref');
    const object = this.#objects.get(id);
    if (!object) throw new FileError(`No object has the id ${quote(id)}.`, element.lineNumber);
    return object;
  }

  /** A plain value's text, or the name that a method or a constant is looked up by. */
  nameOf(given: XmlElement | undefined): string | undefined {
    const element = this.resolve(given);
    if (!element) return undefined;
    if (SCALARS.test(element.tagName)) return textOf(element);
    const name = childrenOf(element).find(({ tagName }) => tagName === 'string');
    return name ? textOf(name) : (element.getAttribute('field') ?? undefined);
  }

  settingOf(id: string, setters: XmlElement | undefined): Setting {
    const setting: Setting = {};
    const properties = new Map<string, unknown>();
    for (const [given] of callsOf(this.resolve(setters), 'add')) {
      const setter = this.resolve(given);
      const [method, argument] = setter ? childrenOf(setter) : [];
      const name = /^set(.+)/.exec(this.nameOf(method) ?? '')?.[1];
      const line = given?.lineNumber;
      if (!name || !argument)
        throw new FileError(`A setter of ${quote(id)} needs a method and a value.`, line);
      const key = name.charAt(0).toLowerCase() + name.slice(1);
      const value = argument.tagName === 'null' ? null : this.nameOf(argument);
      const own = ownMember(key, value, line);
      if (own) Object.assign(setting, own);
      else if (value !== undefined) properties.set(key, value);
      else
        this.warnings.push(
          `Line ${line}: The ${key} of ${quote(id)} is a Java object, and is left out.`,
        );
    }
    return properties.size > 0
      ? { ...setting, properties: Object.fromEntries(properties) }
      : setting;
  }
}

/** The member of a setting that a property stands for, if it stands for one. */
function ownMember(
  key: string,
  value: string | null | undefined,
  line?: number,
): Setting | undefined {
  if (key === 'threshold' && value === null) return { threshold: null };
  const text = value?.trim().toLowerCase() ?? '';
  if (key === 'enabled') {
    if (text === 'true' || text === 'false') return { enabled: text === 'true' };
    throw new FileError(`setEnabled is given ${quote(value)}. Expected: true or false.`, line);
  }
  const severity = SEVERITIES.find((known) => known === text);
  if (severity && (key === 'style' || key === 'severity')) return { severity };
  const isNumber = key === 'threshold' && text !== '' && Number.isFinite(Number(text));
  return isNumber ? { threshold: Number(text) } : undefined;
}

export function read10gProfile(root: XmlElement, name: string, type: ProfileType): DataReading {
  const reader = new Reader(root);
  const [format, title, id, analyzers] = childrenOf(root);
  const formatName = reader.nameOf(format) ?? '';
  if (!/profile/i.test(formatName) || analyzers?.tagName !== 'object')
    throw new FileError(
      "This is a Java object in XML, but not JDeveloper's profile: three strings and a map.",
      root.lineNumber,
    );
  const settings = new Map<string, Setting>();
  for (const [analyzer, rules] of callsOf(analyzers, 'put')) {
    for (const [key, setters] of callsOf(reader.resolve(rules), 'put')) {
      const rule = reader.nameOf(key)?.trim();
      if (!rule) throw new FileError('A rule needs an id.', key?.lineNumber);
      // Two analyzers may each have a rule of this name.
      const unique = settings.has(rule) ? `${reader.nameOf(analyzer) ?? ''}.${rule}` : rule;
      if (settings.has(unique))
        throw new FileError(`${quote(rule)} is given twice.`, key?.lineNumber);
      if (unique !== rule)
        reader.warnings.push(
          `Line ${key?.lineNumber}: Two analyzers have ${quote(rule)}. This one is kept as ${quote(unique)}.`,
        );
      settings.set(unique, reader.settingOf(rule, setters));
    }
  }
  const data = {
    type: /^metrics/i.test(formatName) ? 'metrics' : type,
    name: reader.nameOf(title)?.trim() || name,
    settings,
    properties: { id: reader.nameOf(id) ?? '', sealed: 'false' },
  } as const;
  return { data, warnings: reader.warnings };
}
