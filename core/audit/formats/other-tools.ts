/** Tells the files of tools whose rules no analyzer here runs, so that a refusal can name the tool. */
import { FileError } from '../../files/file-error.js';
import { isObject, memberOf } from '../../files/json-values.js';
import { childrenOf, type XmlElement } from '../../files/xml.js';

export const refusalOf = (tool: string, line: number | undefined): FileError =>
  new FileError(`This is a file of ${tool}. No analyzer here runs its rules.`, line);

export function toolOfJson(value: unknown, name: string): string | undefined {
  if (!isObject(value)) return undefined;
  const schema = typeof value.$schema === 'string' ? value.$schema : '';
  const has = (...keys: string[]): boolean => keys.some((key) => key in value);
  if (/biome/i.test(schema) || has('linter', 'formatter', 'organizeImports', 'assist', 'vcs'))
    return 'Biome';
  if (/oxlint|oxc-project/i.test(schema) || (has('categories', 'jsPlugins') && !has('name')))
    return 'oxlint';
  const hasOwnPlugin = Array.isArray(value.plugins) && value.plugins.includes('oxc');
  if (hasOwnPlugin || /oxlintrc/i.test(name)) return 'oxlint';
  return memberOf(value.rules, 'recommended') === true ? 'Biome' : undefined;
}

export function toolOfXml(root: XmlElement): string | undefined {
  const has = (name: string): boolean => childrenOf(root).some((child) => child.localName === name);
  const name = root.localName;
  if (name === 'module' && root.getAttribute('name') === 'Checker') return 'Checkstyle';
  if (name === 'ruleset') return has('rule') || has('description') ? 'PMD' : undefined;
  if (name === 'profile' && (has('language') || has('rules'))) return 'SonarQube';
  const isIntellij =
    /InspectionProjectProfileManager/.test(root.getAttribute('name') ?? '') ||
    root.getElementsByTagName('inspection_tool').length > 0;
  return isIntellij ? 'IntelliJ' : undefined;
}
