/**
 * JDeveloper 12c's `<audit-profile>`: a `<bean>` for each rule, with an element for each property.
 * A property that means nothing here is kept as its text, as `null`, or as `{ xml }` if it has structure.
 */
import { FileError, quote } from '../../files/file-error.js';
import { byKey, isObject, memberOf, sorted } from '../../files/json-values.js';
import {
  childrenOf,
  escapeXml,
  markupOf,
  parseXml,
  textOf,
  type XmlElement,
} from '../../files/xml.js';
import { SEVERITIES, type ProfileType, type Setting } from '../analyzer.js';
import type { DataReading, ProfileData } from '../profile-data.js';
import { FORMAT, fromRecord } from '../record.js';

/** JDeveloper has no place for options by schema, so they go in a property of our own, as JSON. */
const OPTIONS = 'panelworkOptions';
const TYPE = '@panelworkType';
/** Nor has it one for overrides and ignores. */
const BY_FILE = 'panelworkByFile';
const DEFAULT_HEAD = { id: '', sealed: 'false' };

type Property = [name: string, value: unknown];

const attributesOf = (element: XmlElement): Property[] =>
  Array.from(element.attributes, ({ name, value }) => [`@${name}`, value]);

function valueOf(element: XmlElement): unknown {
  const [child, another] = childrenOf(element);
  if (element.attributes.length === 0 && !child) return textOf(element);
  const isNull = element.attributes.length === 0 && child?.tagName === 'null' && !another;
  return isNull ? null : { xml: markupOf(element) };
}

/** The member of a setting that a property stands for, if it stands for one. */
function ownMember(element: XmlElement, value: unknown): Setting | undefined {
  const name = element.tagName;
  if (name === 'threshold' && value === null) return { threshold: null };
  if (typeof value !== 'string') return undefined;
  const text = value.trim();
  const refuse = (expected: string): Error =>
    new FileError(`<${name}> is ${quote(text)}. Expected: ${expected}.`, element.lineNumber);
  if (name === 'enabled') {
    if (!/^(true|false)$/i.test(text)) throw refuse('true or false');
    return { enabled: text.toLowerCase() === 'true' };
  }
  if (name === OPTIONS) {
    try {
      return { options: JSON.parse(text) };
    } catch {
      throw refuse('JSON');
    }
  }
  const severity = SEVERITIES.find((known) => name === 'severity' && known === text.toLowerCase());
  if (severity) return { severity };
  const isNumber = name === 'threshold' && text !== '' && Number.isFinite(Number(text));
  return isNumber ? { threshold: Number(text) } : undefined;
}

function checkUnique(elements: XmlElement[], nameOf: (element: XmlElement) => string): void {
  const seen = new Set<string>();
  for (const element of elements) {
    const name = nameOf(element);
    if (seen.has(name)) throw new FileError(`${quote(name)} is given twice.`, element.lineNumber);
    seen.add(name);
  }
}

function readBean(bean: XmlElement, warnings: string[]): Setting {
  const setting: Setting = {};
  const others = attributesOf(bean).filter(([name]) => name !== '@id');
  checkUnique(childrenOf(bean), ({ tagName }) => tagName);
  for (const element of childrenOf(bean)) {
    const value = valueOf(element);
    const own = ownMember(element, value);
    if (own) Object.assign(setting, own);
    else others.push([element.tagName, value]);
    if (!own && value !== null && /^(severity|threshold)$/.test(element.tagName))
      warnings.push(
        `Line ${element.lineNumber}: The ${element.tagName} ${quote(value)} has no effect here.`,
      );
  }
  return others.length > 0 ? { ...setting, properties: Object.fromEntries(others) } : setting;
}

function readByFile(text: unknown, line?: number): Pick<ProfileData, 'overrides' | 'ignores'> {
  if (text === undefined) return {};
  const refuse = (cause: string): Error => new FileError(`<${BY_FILE}>: ${cause}`, line);
  let members: object;
  try {
    members = { ...(JSON.parse(typeof text === 'string' ? text : '') as object) };
  } catch {
    throw refuse('It is not JSON.');
  }
  const record = { ...members, format: FORMAT, version: 2, type: 'audit', name: '', settings: {} };
  const { overrides, ignores } = fromRecord(record, refuse);
  return { overrides, ignores };
}

export function readJDeveloper(root: XmlElement, name: string, type: ProfileType): DataReading {
  if (root.localName !== 'audit-profile')
    throw new FileError(
      `The root element is <${root.tagName}>, not <audit-profile>.`,
      root.lineNumber,
    );
  const warnings: string[] = [];
  const beans = childrenOf(root).filter(({ tagName }) => tagName === 'bean');
  const head = childrenOf(root).filter(({ tagName }) => tagName !== 'bean');
  const idOf = (bean: XmlElement): string => {
    const id = bean.getAttribute('id')?.trim();
    if (!id) throw new FileError('A <bean> needs an id.', bean.lineNumber);
    return id;
  };
  checkUnique(beans, idOf);
  checkUnique(head, ({ tagName }) => tagName);
  const {
    name: given,
    [TYPE]: ownType,
    [BY_FILE]: byFile,
    ...properties
  } = Object.fromEntries([
    ...attributesOf(root),
    ...head.map((element): Property => [element.tagName, valueOf(element)]),
  ]);
  const data: ProfileData = {
    type: ownType === 'metrics' ? ownType : type,
    name: (typeof given === 'string' && given.trim()) || name,
    settings: new Map(beans.map((bean) => [idOf(bean), readBean(bean, warnings)])),
    properties,
    ...readByFile(byFile, head.find(({ tagName }) => tagName === BY_FILE)?.lineNumber),
  };
  return { data, warnings };
}

/** Properties may also have come from JSON, so neither their names nor their markup are trusted. */
function writeElement(
  name: string,
  properties: Property[],
  indent: string,
  more: string[] = [],
): string[] {
  const attributes: string[] = [];
  const lines: string[] = [];
  for (const [key, value] of properties) {
    if (!/^@?[\p{L}_][\p{L}\p{N}_.:-]*$/u.test(key))
      throw new RangeError(`XML cannot hold a property named ${quote(key)}.`);
    const xml = memberOf(value, 'xml');
    const text = escapeXml(typeof value === 'string' ? value : JSON.stringify(value));
    if (key.startsWith('@')) attributes.push(` ${key.slice(1)}="${text}"`);
    else if (typeof xml === 'string') lines.push(markupOf(parseXml(xml)));
    else if (text === '') lines.push(`<${key}/>`);
    else lines.push(`<${key}>${value === null ? '<null/>' : text}</${key}>`);
  }
  return [
    `${indent}<${name}${attributes.join('')}>`,
    ...lines.map((line) => `${indent}  ${line}`),
  ].concat(more, `${indent}</${name}>`);
}

const versionFirst = (a: Property, b: Property): number =>
  Number(b[0] === '@version') - Number(a[0] === '@version') || byKey(a, b);

export function writeJDeveloper(profile: ProfileData): string {
  const { type, name, settings, properties, overrides = [], ignores = [] } = profile;
  const beans = [...settings]
    .sort(byKey)
    .flatMap(([id, { options, properties: others, ...own }]) => {
      const members = { ...others, ...own, [OPTIONS]: JSON.stringify(sorted(options)) };
      const present = Object.entries(members).filter(([, value]) => value !== undefined);
      return writeElement('bean', [['@id', id], ...present.sort(byKey)], '  ');
    });
  const head = {
    '@version': '12.1.2',
    ...(isObject(properties) ? properties : DEFAULT_HEAD),
    ...(type === 'metrics' && { [TYPE]: type }),
    ...(overrides.length + ignores.length > 0 && {
      [BY_FILE]: JSON.stringify(sorted({ overrides, ignores })),
    }),
    name,
  };
  return [
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>',
    ...writeElement('audit-profile', Object.entries(head).sort(versionFirst), '', beans),
    '',
  ].join('\n');
}
