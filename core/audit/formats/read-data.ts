// Tells the format of a file by its content.
import { decode, type FileContent } from '../../files/decode.js';
import { FileError, lineAt } from '../../files/file-error.js';
import { isObject } from '../../files/json-values.js';
import { parseJson } from '../../files/json.js';
import type { ProfileType } from '../analyzer.js';
import type { DataReading } from '../profile-data.js';
import { FORMAT, fromRecord } from '../record.js';
import { isEslintrc, readEslintrc } from './eslintrc.js';
import { readJDeveloper } from './jdeveloper.js';

const FORMATS = 'a Panelwork profile, a JDeveloper profile or an .eslintrc.json';

/** `name` and `type` are for a file that does not give its own. */
export function readData(content: FileContent, type: ProfileType, name = 'Imported'): DataReading {
  const text = decode(content);
  const start = text.search(/\S/);
  if (text[start] === '<') return readJDeveloper(text, name, type);
  const script = text.search(/^(export default|module\.exports)\b/m);
  if (script >= 0) {
    const cause =
      'This is a script, and scripts are not run. Import what "eslint --print-config <file>" prints.';
    throw new FileError(cause, lineAt(text, script));
  }
  if (!/[{[/]/.test(text[start] ?? ''))
    throw new FileError(`This is neither JSON nor XML. Expected: ${FORMATS}.`, lineAt(text, start));
  const file = parseJson(text);
  if (isObject(file.value) && file.value.format === FORMAT) {
    const data = fromRecord(file.value, (cause, path) => new FileError(cause, file.lineOf(path)));
    return { data: { ...data, name: data.name.trim() || name }, warnings: [] };
  }
  if (isEslintrc(file.value)) return readEslintrc(file, file.value, name);
  throw new FileError(`This JSON has no rules. Expected: ${FORMATS}.`, file.lineOf([]));
}
