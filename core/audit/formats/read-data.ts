// Tells the format of a file by its content.
import { decode, type FileContent } from '../../files/decode.js';
import { FileError, lineAt } from '../../files/file-error.js';
import { isObject, memberOf } from '../../files/json-values.js';
import { parseJson, type JsonFile } from '../../files/json.js';
import { parseXml } from '../../files/xml.js';
import { parseYaml } from '../../files/yaml.js';
import type { ProfileType } from '../analyzer.js';
import type { DataReading } from '../profile-data.js';
import { FORMAT, fromRecord } from '../record.js';
import { isEslintrc, readEslintrc } from './eslint/eslintrc.js';
import { isPrintedFlat, readPrintedFlat } from './eslint/flat.js';
import { Place } from './eslint/place.js';
import { toProfile, type Configuration } from './eslint/to-profile.js';
import { is10gProfile, read10gProfile } from './jdeveloper-10g.js';
import { readJDeveloper } from './jdeveloper.js';
import { refusalOf, toolOfJson, toolOfXml } from './other-tools.js';
import { withUnknownWarning } from './unknown-entries.js';

const EXPECTED = 'Expected: a Panelwork profile, a JDeveloper profile or an eslintrc.';
const SCRIPT =
  /^(export default\b|module\.exports\b|export \{|import\b.*['"];?$|(const|let|var) .*=)/m;

function readXml(text: string, name: string, type: ProfileType): DataReading {
  const root = parseXml(text);
  const tool = toolOfXml(root);
  if (tool) throw refusalOf(tool, root.lineNumber);
  const read = is10gProfile(root) ? read10gProfile : readJDeveloper;
  return withUnknownWarning(read(root, name, type));
}

function configurationOf(value: unknown, name: string, root: Place): Configuration | undefined {
  const inPackage = memberOf(value, 'eslintConfig');
  if (inPackage !== undefined) {
    const place = root.at('eslintConfig');
    const config = place.object(inPackage);
    const patterns = root.at('eslintIgnore').texts(memberOf(value, 'eslintIgnore'));
    const ignorePatterns = [
      ...place.at('ignorePatterns').texts(config.ignorePatterns),
      ...patterns,
    ];
    return readEslintrc({ ...config, ignorePatterns }, place);
  }
  const tool = toolOfJson(value, name);
  if (tool) throw refusalOf(tool, undefined);
  if (isPrintedFlat(value)) return readPrintedFlat(value, root);
  return isEslintrc(value) ? readEslintrc(value, root) : undefined;
}

function readValues(file: JsonFile, syntax: 'JSON' | 'YAML', name: string): DataReading {
  if (isObject(file.value) && file.value.format === FORMAT) {
    const data = fromRecord(file.value, (cause, path) => new FileError(cause, file.lineOf(path)));
    return withUnknownWarning({ data: { ...data, name: data.name.trim() || name }, warnings: [] });
  }
  const place = new Place((path) => file.lineOf(path));
  const configuration = configurationOf(file.value, name, place);
  if (!configuration) throw place.error(`This ${syntax} has no rules. ${EXPECTED}`);
  const data = toProfile(configuration, name, place);
  return { data, warnings: place.warnings, gaps: place.gaps };
}

/** `name` and `type` are for a file that does not give its own. */
export function readData(content: FileContent, type: ProfileType, name = 'Imported'): DataReading {
  const text = decode(content);
  const start = text.search(/\S/);
  if (text[start] === '<') return readXml(text, name, type);
  const script = text.search(SCRIPT);
  if (script >= 0) {
    const cause =
      'This is a script, and scripts are not run. Run "panelwork import --out profile.json" in its folder, and import that file.';
    throw new FileError(cause, lineAt(text, script));
  }
  if (/[{[/]/.test(text[start] ?? '')) return readValues(parseJson(text), 'JSON', name);
  if (/^[ \t]*["']?[\w$-]+["']?[ \t]*:(\s|$)/m.test(text))
    return readValues(parseYaml(text), 'YAML', name);
  throw new FileError(`This is neither JSON nor XML nor YAML. ${EXPECTED}`, lineAt(text, start));
}
